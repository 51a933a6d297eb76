namespace NetDesign.Dsl.Data;

/// <summary>
/// The oblique Mercator whose central line runs due east, as in Switzerland, which ProjNET misplaces. The ellipsoid
/// is mapped to a sphere, and the sphere is turned until the origin lies on its equator.
/// </summary>
internal sealed class SwissProjection
{
    private readonly double eccentricity;
    private readonly double radius;
    private readonly double stretch;
    private readonly double tilt;
    private readonly double offset;
    private readonly ProjectionTerms terms;

    public SwissProjection(Datum datum, ProjectionTerms terms)
    {
        var (e2, origin) = (datum.EccentricitySquared, double.DegreesToRadians(terms.Latitude));
        var (sin, cos) = Math.SinCos(origin);
        (this.terms, eccentricity) = (terms, Math.Sqrt(e2));
        radius = terms.Scale * datum.Radius * Math.Sqrt(1 - e2) / (1 - e2 * sin * sin);
        stretch = Math.Sqrt(1 + e2 / (1 - e2) * Math.Pow(cos, 4));
        tilt = Math.Asin(sin / stretch);
        offset = Math.Atanh(Math.Sin(tilt)) - stretch * (Math.Atanh(sin) - Flattening(origin));
    }

    public MapPoint Forward(MapPoint degrees)
    {
        var latitude = double.DegreesToRadians(degrees.Y);
        var isometric = stretch * (Math.Atanh(Math.Sin(latitude)) - Flattening(latitude)) + offset;
        var (x, y) = Turn(stretch * double.DegreesToRadians(degrees.X - terms.Longitude), isometric, tilt);
        return new MapPoint(terms.East + radius * x, terms.North + radius * y);
    }

    public MapPoint Inverse(MapPoint metres)
    {
        var (longitude, isometric) = Turn((metres.X - terms.East) / radius, (metres.Y - terms.North) / radius, -tilt);
        var latitude = tilt;
        for (var step = 0; step < 6; step++)
            latitude = Math.Asin(Math.Tanh((isometric - offset) / stretch + Flattening(latitude)));
        return new MapPoint(
            terms.Longitude + double.RadiansToDegrees(longitude / stretch), double.RadiansToDegrees(latitude));
    }

    private static (double Longitude, double Isometric) Turn(double longitude, double isometric, double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        var (up, across) = (Math.Tanh(isometric), 1 / Math.Cosh(isometric));
        var (east, ahead) = (across * Math.Sin(longitude), across * Math.Cos(longitude));
        return (Math.Atan2(east, sin * up + cos * ahead), Math.Atanh(cos * up - sin * ahead));
    }

    /// <summary>What the ellipsoid takes off a sphere's isometric latitude.</summary>
    private double Flattening(double latitude) => eccentricity * Math.Atanh(eccentricity * Math.Sin(latitude));
}
