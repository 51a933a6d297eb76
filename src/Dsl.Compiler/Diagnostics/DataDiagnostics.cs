using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// ND1500 to ND1599: mistakes inside data files. The readers word them, and they get their codes here.
/// </summary>
internal static class DataDiagnostics
{
    public static Diagnostic From(string path, DataProblem problem) => From(Locate(path, problem), problem);

    public static Diagnostic From(Location at, DataProblem problem)
    {
        var severity = problem.Severity == DataSeverity.Error ? Severity.Error : Severity.Warning;
        return new Diagnostic(severity, NumberOf(problem.Kind), Wording.Clause(problem.Message), at)
        {
            Hint = problem.Hint is null ? null : Wording.Clause(problem.Hint),
        };
    }

    public static Diagnostic FromCell(Location use, Cell cell, int row, ColumnType wanted)
    {
        var problem = cell.Column.Explain(row, wanted);
        var diagnostic = From(cell.Row.Table.Path, problem).WithLabel(use, "the column is used here");
        if (problem.Kind != DataProblemKind.EmptyCell)
            return diagnostic;

        // Only the model knows what the row is called.
        var column = $"{cell.Row.Name}.{cell.Column.Name}";
        var fallback = wanted == ColumnType.Number ? "0" : "false";
        return diagnostic with
        {
            Hint = wanted == ColumnType.Text
                ? $"fill it in, or skip such rows with: where {column} != null"
                : $"fill it in, or give empty cells a value: ({column} ?? {fallback})",
        };
    }

    public static Location Locate(string path, DataProblem problem) => problem.Line == 0
        ? Location.OfFile(path)
        : Location.InData(path, problem.Line, Math.Max(problem.Column, 1), problem.Length, problem.SourceLine);

    public static int NumberOf(DataProblemKind kind) => kind switch
    {
        DataProblemKind.CorruptGzip => 1501,
        DataProblemKind.TooLarge => 1502,
        DataProblemKind.NotText => 1503,
        DataProblemKind.BadEncoding => 1504,
        DataProblemKind.EmptyTable => 1520,
        DataProblemKind.UnclosedQuote => 1521,
        DataProblemKind.RaggedRow => 1522,
        DataProblemKind.DuplicateHeader => 1523,
        DataProblemKind.AmbiguousSeparator => 1524,
        DataProblemKind.AmbiguousHeader => 1525,
        DataProblemKind.WrongColumnNames => 1526,
        DataProblemKind.EmptyCell => 1527,
        DataProblemKind.BadCell => 1528,
        DataProblemKind.AmbiguousNumber => 1529,
        DataProblemKind.NotAnInstance => 1550,
        DataProblemKind.MalformedLine => 1551,
        DataProblemKind.WrongCount => 1552,
        DataProblemKind.UnknownNode => 1553,
        DataProblemKind.BadCost => 1554,
        DataProblemKind.UnsupportedVariant => 1555,
        DataProblemKind.DamagedFile => 1560,
        DataProblemKind.WrongFormat => 1561,
        DataProblemKind.UnknownLayer => 1562,
        DataProblemKind.UnusedOption => 1563,
        DataProblemKind.DirectedGraph => 1564,
        DataProblemKind.MissingSibling => 1565,
        DataProblemKind.UnknownIdColumn => 1566,
        DataProblemKind.BadGeometry => 1567,
        DataProblemKind.UnknownCoordinateSystem => 1568,
        DataProblemKind.WrongCoordinates => 1569,
        DataProblemKind.MixedCoordinateSystems => 1570,
        DataProblemKind.NoLines => 1571,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
