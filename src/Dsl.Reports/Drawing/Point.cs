using System.Globalization;

namespace NetDesign.Dsl.Reports;

internal readonly record struct Point(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    /// <summary>As SVG writes it.</summary>
    public override string ToString() => $"{Write(X)} {Write(Y)}";

    /// <summary>A hundredth of a unit is finer than the deepest zoom can show.</summary>
    public static double Round(double coordinate) => Math.Round(coordinate, 2);

    public static string Write(double coordinate) => Round(coordinate).ToString(CultureInfo.InvariantCulture);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);
}

/// <summary>An upright rectangle, by its least and its greatest corner.</summary>
internal readonly record struct Box(Point Least, Point Most)
{
    public Point Size => Most - Least;

    public Point Centre => (Least * 0.5) + (Most * 0.5);

    /// <param name="points">At least one.</param>
    public static Box Around(IEnumerable<Point> points) => points
        .Select(point => new Box(point, point))
        .Aggregate((a, b) => new Box(
            new Point(Math.Min(a.Least.X, b.Least.X), Math.Min(a.Least.Y, b.Least.Y)),
            new Point(Math.Max(a.Most.X, b.Most.X), Math.Max(a.Most.Y, b.Most.Y))));

    public bool Overlaps(Box other) =>
        Least.X < other.Most.X && other.Least.X < Most.X && Least.Y < other.Most.Y && other.Least.Y < Most.Y;
}
