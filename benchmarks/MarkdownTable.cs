namespace NetDesign.Benchmarks;

/// <summary>A table whose first column is a label and whose others are figures. Empty columns are left out.</summary>
internal sealed class MarkdownTable(params string[] headers)
{
    private readonly List<string?[]> rows = [];

    public static string? Percent(double? share) => share is { } value ? $"{Math.Round(100 * value, 3) + 0:F3}%" : null;

    public static string? Seconds(double? seconds) =>
        seconds switch { null => null, < 0.01 => $"{seconds:F4} s", _ => $"{seconds:F3} s" };

    public static string? Megabytes(double? bytes) => bytes is null ? null : $"{bytes / (1 << 20):F0} MB";

    public static string? Amount(double? value) => value is null ? null : $"{value:0.######}";

    public static string? Ratio(double? ours, double? theirs, int decimals = 2) =>
        theirs > 0 && ours / theirs is { } ratio ? ratio.ToString($"F{decimals}", null) : null;

    public void Add(params string?[] cells) => rows.Add(cells);

    public void Print()
    {
        var shown = Enumerable.Range(0, headers.Length).Where(i => rows.Exists(row => row[i] is not null)).ToList();
        if (shown.Count == 0)
            return;
        var widths = headers.Select((header, i) => rows.Max(row => Math.Max(header.Length, row[i]?.Length ?? 0)))
            .ToList();
        void PrintRow(Func<int, string?> cell) => Console.WriteLine($"| {string.Join(" | ", shown.Select(
            i => i == 0 ? (cell(i) ?? "").PadRight(widths[i]) : (cell(i) ?? "").PadLeft(widths[i])))} |");

        Console.WriteLine();
        PrintRow(i => headers[i]);
        PrintRow(i => new string('-', widths[i] - 1) + (i == 0 ? '-' : ':'));
        foreach (var row in rows)
            PrintRow(i => row[i]);
    }
}
