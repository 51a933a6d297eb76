using System.Globalization;

namespace NetDesign.Dsl.Reports;

/// <summary>Figures in a column, which are easier to compare with their decimal points in line.</summary>
internal static class Columns
{
    private const int MostDecimals = 6;

    /// <summary>None for whole numbers, or else at least two, and enough to give the median three digits.</summary>
    public static int Decimals(IEnumerable<double> figures)
    {
        double[] sizes = [.. figures.Select(Math.Abs).Where(size => size > 0).Order()];
        return Array.TrueForAll(sizes, double.IsInteger)
            ? 0
            : (int)Math.Clamp(2 - Math.Floor(Math.Log10(sizes[sizes.Length / 2])), 2, MostDecimals);
    }

    /// <summary>A figure that would read as 0, or run to many digits, is written as it would be alone.</summary>
    public static string Write(double figure, int decimals) =>
        figure != 0 && (Math.Abs(figure) < Math.Pow(10, -decimals) || Math.Abs(figure) >= 1e15)
            ? Figures.Amount(figure)
            : figure.ToString($"N{Math.Clamp(decimals, 0, MostDecimals)}", CultureInfo.InvariantCulture);
}
