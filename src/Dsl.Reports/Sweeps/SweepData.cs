using System.Globalization;
using System.Text;
using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Reports;

/// <summary>A sweep as JSON and as CSV, with the same columns in both.</summary>
internal static class SweepData
{
    private static readonly (string Name, Func<SweepFigures, double?> Read)[] Columns =
    [
        ("objective", figures => figures.Objective),
        ("buildCost", figures => figures.BuildCost),
        ("penaltyCost", figures => figures.PenaltyCost),
        ("served", figures => figures.Served),
        ("demands", figures => figures.Demands),
        ("lowerBound", figures => figures.LowerBound),
        ("gap", figures => figures.Gap),
    ];

    public static string NameOf(SweepStatus status) => status.ToString().ToLowerInvariant();

    /// <summary>Null unless the parameter is a number.</summary>
    public static double? NumberOf(Sweep sweep, SweepRow row) => sweep.Kind == ValueKind.Number
        ? double.Parse(row.Value.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture)
        : null;

    public static void WriteJson(TextWriter writer, Sweep sweep)
    {
        writer.Write("{\n  \"schema\": 1");
        writer.Member("parameter").WriteString(sweep.Parameter);
        writer.Member("rows").WriteLines(sweep.Rows, row =>
        {
            writer.Open("value");
            if (NumberOf(sweep, row) is { } number)
                writer.WriteNumber(number);
            else if (sweep.Kind == ValueKind.Boolean)
                writer.Write(bool.Parse(row.Value) ? "true" : "false");
            else
                writer.WriteString(row.Value);

            writer.Next("status").WriteString(NameOf(row.Status));
            if (row.Figures is { StoppedEarly: true })
                writer.Next("stoppedEarly").Write("true");
            foreach (var (name, read) in Columns)
                writer.Next(name).WriteNumber(row.Figures is { } figures ? read(figures) : null);
            if (row.Message is { } message)
                writer.Next("message").WriteString(message);
            writer.Write(" }");
        });
        writer.Write("\n}\n");
    }

    public static void WriteCsv(TextWriter writer, Sweep sweep)
    {
        if (!sweep.Rows.All(row => Ascii.IsValid(row.Value) && Ascii.IsValid(row.Message)))
            writer.Write('\uFEFF');

        writer.Write($"value,status,{string.Join(',', Columns.Select(column => column.Name))},message\n");
        foreach (var row in sweep.Rows)
        {
            if (NumberOf(sweep, row) is { } number)
                writer.WriteNumber(number);
            else
                writer.Write(CsvResult.Cell(row.Value));
            writer.Write($",{NameOf(row.Status)},");
            foreach (var (_, read) in Columns)
            {
                if (row.Figures is { } figures && read(figures) is { } figure)
                    writer.WriteNumber(figure);
                writer.Write(',');
            }

            writer.Write(CsvResult.Cell(row.Message ?? (row.Figures is { StoppedEarly: true } ? "stopped early" : "")));
            writer.Write('\n');
        }
    }
}
