using System.Globalization;

namespace NetDesign.Dsl.Data;

/// <summary>East and north, or longitude and latitude, in some coordinate system.</summary>
internal readonly record struct MapPoint(double X, double Y)
{
    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    public bool FitsDegrees => Math.Abs(X) <= 360 && Math.Abs(Y) <= 90;

    public MapPoint Toward(MapPoint other, double share) => new(X + share * (other.X - X), Y + share * (other.Y - Y));

    /// <summary>To about a centimetre, in degrees or in metres.</summary>
    public override string ToString() => FitsDegrees
        ? string.Create(CultureInfo.InvariantCulture, $"({X:0.#######}, {Y:0.#######})")
        : string.Create(CultureInfo.InvariantCulture, $"({X:0.##}, {Y:0.##})");
}
