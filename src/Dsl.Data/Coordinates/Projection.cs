using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace NetDesign.Dsl.Data;

/// <summary>Between degrees and metres on one datum. A point that has no image becomes NaN.</summary>
internal sealed class Projection(Func<MapPoint, MapPoint> forward, Func<MapPoint, MapPoint> inverse)
{
    private const double WebRadius = 6378137;

    /// <summary>A sphere's formulas applied to WGS 84 as it stands.</summary>
    public static Projection WebMercator { get; } = new(
        point => new MapPoint(
            WebRadius * double.DegreesToRadians(point.X),
            WebRadius * Math.Asinh(Math.Tan(double.DegreesToRadians(point.Y)))),
        point => new MapPoint(
            double.RadiansToDegrees(point.X / WebRadius),
            double.RadiansToDegrees(Math.Atan(Math.Sinh(point.Y / WebRadius)))));

    public MapPoint Forward(MapPoint degrees) => forward(degrees);

    public MapPoint Inverse(MapPoint metres) => inverse(metres);

    /// <summary>Null for a method that is not supported.</summary>
    public static Projection? Create(Datum datum, ProjectionTerms terms)
    {
        if (terms.Method == ProjectionTerms.Swiss)
        {
            var swiss = new SwissProjection(datum, terms);
            return new Projection(swiss.Forward, swiss.Inverse);
        }

        try
        {
            var forward = Transform(datum, terms);
            var inverse = Transform(datum, terms).Inverse();

            // Applied here, scale and offset mean the same for every method.
            return new Projection(
                degrees =>
                {
                    var (x, y) = Apply(forward, degrees.X, degrees.Y);
                    return new MapPoint(terms.East + terms.Scale * x, terms.North + terms.Scale * y);
                },
                metres =>
                    Apply(inverse, (metres.X - terms.East) / terms.Scale, (metres.Y - terms.North) / terms.Scale));
        }
        catch (Exception failure) when (FormatProblems.IsLibraryFailure(failure))
        {
            return null;
        }
    }

    private static MathTransform Transform(Datum datum, ProjectionTerms terms)
    {
        var factory = new CoordinateSystemFactory();
        var ellipsoid = factory.CreateFlattenedSphere("e", datum.Radius, datum.InverseFlattening, LinearUnit.Metre);
        var (east, north) = (new AxisInfo("x", AxisOrientationEnum.East), new AxisInfo("y", AxisOrientationEnum.North));
        var horizontal = factory.CreateHorizontalDatum("d", DatumType.HD_Geocentric, ellipsoid, null);
        var degrees = factory.CreateGeographicCoordinateSystem(
            "g", AngularUnit.Degrees, horizontal, PrimeMeridian.Greenwich, east, north);
        List<ProjectionParameter> parameters =
        [
            new("latitude_of_origin", terms.Latitude), new("latitude_of_center", terms.Latitude),
            new("central_meridian", terms.Longitude), new("longitude_of_center", terms.Longitude),
            new("standard_parallel_1", terms.Parallel1), new("standard_parallel_2", terms.Parallel2),
            new("scale_factor", 1), new("false_easting", 0), new("false_northing", 0),
        ];
        var projection = factory.CreateProjection(terms.Method, terms.Method, parameters);
        var grid = factory.CreateProjectedCoordinateSystem("p", degrees, projection, LinearUnit.Metre, east, north);
        return new CoordinateTransformationFactory().CreateFromCoordinateSystems(degrees, grid).MathTransform;
    }

    private static MapPoint Apply(MathTransform transform, double x, double y)
    {
        try
        {
            (x, y) = transform.Transform(x, y);
            return new MapPoint(x, y);
        }
        catch (Exception failure) when (FormatProblems.IsLibraryFailure(failure))
        {
            return new MapPoint(double.NaN, double.NaN);
        }
    }
}

/// <summary>A projection's method and parameters, in degrees and metres.</summary>
internal sealed record ProjectionTerms(
    string Method, double Latitude, double Longitude, double Scale, double East, double North)
{
    public const string TransverseMercator = "transverse_mercator";
    public const string Lambert = "lambert_conformal_conic_2sp";
    public const string Albers = "albers";
    public const string Stereographic = "oblique_stereographic";
    public const string Swiss = "swiss";
    public const string Mercator = "mercator_1sp";

    public double Parallel1 { get; init; }

    public double Parallel2 { get; init; }
}
