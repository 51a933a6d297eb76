namespace NetDesign.Dsl.Data;

/// <summary>An ellipsoid, and the Helmert shift from it to WGS 84 if that is known.</summary>
/// <param name="Shift">Three offsets in metres, three position-vector turns in seconds, and parts per million.</param>
internal sealed record Datum(double Radius, double InverseFlattening, double[]? Shift)
{
    public static readonly Datum Wgs84 = new(6378137, 298.257223563, []);
    public static readonly Datum Osgb36 =
        new(6377563.396, 299.3249646, [446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489]);
    public static readonly Datum Dhdn = Bessel(598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7);
    public static readonly Datum Amersfoort = Bessel(565.417, 50.3319, 465.552, -0.398957, 0.343988, -1.8774, 4.0725);
    public static readonly Datum Ch1903 = Bessel(674.374, 15.056, 405.346);
    public static readonly Datum Mgi = Bessel(577.326, 90.129, 463.919, 5.137, 1.474, 5.297, 2.4232);
    public static readonly Datum Ed50 = new(6378388, 297, [-87, -98, -121]);

    public double EccentricitySquared => InverseFlattening == 0 ? 0 : (2 - 1 / InverseFlattening) / InverseFlattening;

    /// <summary>For a .prj file, which seldom states a shift.</summary>
    public static double[]? ShiftByName(string name, double radius)
    {
        var key = ColumnNames.Key(name);
        (string Part, Datum Datum)[] known =
        [
            ("osgb", Osgb36), ("greatbritain1936", Osgb36), ("hauptdreiecksnetz", Dhdn), ("amersfoort", Amersfoort),
            ("ch1903", Ch1903), ("militargeographische", Mgi), ("dmgi", Mgi), ("european1950", Ed50),
            ("europeandatum1950", Ed50),
        ];

        // The datums of the satellite age share this radius, and nearly all lie within two metres of WGS 84.
        return Array.Find(known, datum => key.Contains(datum.Part, StringComparison.Ordinal)).Datum?.Shift
            ?? (radius == Wgs84.Radius && !key.Contains("ggrs", StringComparison.Ordinal) ? [] : null);
    }

    /// <summary>Metres over the ellipsoid: the chord, bent to the earth's curve.</summary>
    public double Distance(MapPoint from, MapPoint to)
    {
        var (a, b) = (ToSpace(from), ToSpace(to));
        var chord = double.Hypot(double.Hypot(a.X - b.X, a.Y - b.Y), a.Z - b.Z);
        var diameter = 2 * Radius * (1 - EccentricitySquared / 6);
        return diameter * Math.Asin(Math.Min(1, chord / diameter));
    }

    public MapPoint ToWgs84(MapPoint point) => IsShifted ? Wgs84.FromSpace(Move(ToSpace(point), 1)) : point;

    public MapPoint FromWgs84(MapPoint point) => IsShifted ? FromSpace(Move(Wgs84.ToSpace(point), -1)) : point;

    private bool IsShifted => Shift is not null && Shift.AsSpan().ContainsAnyExcept(0);

    private static Datum Bessel(params double[] shift) => new(6377397.155, 299.1528128, shift);

    private (double X, double Y, double Z) Move((double X, double Y, double Z) p, int sign)
    {
        double Part(int index) => sign * Shift!.ElementAtOrDefault(index);
        double Turn(int index) => double.DegreesToRadians(Part(index) / 3600);
        var scale = 1 + Part(6) / 1e6;
        return (
            Part(0) + scale * (p.X - Turn(5) * p.Y + Turn(4) * p.Z),
            Part(1) + scale * (Turn(5) * p.X + p.Y - Turn(3) * p.Z),
            Part(2) + scale * (Turn(3) * p.Y - Turn(4) * p.X + p.Z));
    }

    private (double X, double Y, double Z) ToSpace(MapPoint point)
    {
        var (sinLon, cosLon) = Math.SinCos(double.DegreesToRadians(point.X));
        var (sinLat, cosLat) = Math.SinCos(double.DegreesToRadians(point.Y));
        var normal = Radius / Math.Sqrt(1 - EccentricitySquared * sinLat * sinLat);
        return (normal * cosLat * cosLon, normal * cosLat * sinLon, normal * (1 - EccentricitySquared) * sinLat);
    }

    // Bowring's formula, exact to far under a millimetre near the surface.
    private MapPoint FromSpace((double X, double Y, double Z) p)
    {
        var (e2, across) = (EccentricitySquared, double.Hypot(p.X, p.Y));
        var polar = Radius * Math.Sqrt(1 - e2);
        var (sin, cos) = Math.SinCos(Math.Atan2(p.Z * Radius, across * polar));
        var latitude = Math.Atan2(
            p.Z + e2 / (1 - e2) * polar * sin * sin * sin, across - e2 * Radius * cos * cos * cos);
        return new MapPoint(double.RadiansToDegrees(Math.Atan2(p.Y, p.X)), double.RadiansToDegrees(latitude));
    }
}
