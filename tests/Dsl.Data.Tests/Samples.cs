using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace NetDesign.Dsl.Data.Tests;

/// <summary>Makes files in memory, reads them, and writes out what was read so that it can be compared.</summary>
internal static class Samples
{
    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    public static byte[] Gzipped(byte[] bytes, CompressionLevel level = CompressionLevel.Optimal)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, level))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    /// <param name="options">Each written as <c>name=value</c>.</param>
    public static ReadResult<Table> Csv(byte[] bytes, params string[] options)
    {
        var set = new TableOptions();
        foreach (var option in options.Select(option => option.Split('=', 2)))
            Assert.True(set.TrySet(option[0], option[1], out var error), error);
        return CsvReader.Read(new MemoryStream(bytes), set);
    }

    public static ReadResult<Table> Csv(string text, params string[] options) => Csv(Utf8(text), options);

    public static ReadResult<SteinerInstance> Stp(byte[] bytes) => SteinerReader.Read(new MemoryStream(bytes));

    public static ReadResult<SteinerInstance> Stp(string text) => Stp(Utf8(text));

    public static T Clean<T>(this ReadResult<T> result)
        where T : class
    {
        Assert.Empty(result.Problems);
        return result.Value;
    }

    public static DataProblem Error<T>(this ReadResult<T> result)
        where T : class
    {
        Assert.Null(result.Value);
        return Assert.Single(result.Problems, problem => problem.Severity == DataSeverity.Error);
    }

    public static DataProblem Warning<T>(this ReadResult<T> result)
        where T : class
    {
        Assert.NotNull(result.Value);
        var problem = Assert.Single(result.Problems);
        Assert.Equal(DataSeverity.Warning, problem.Severity);
        return problem;
    }

    /// <summary>The names and then the rows, as in <c>a|b / 1|2</c>. A cell that fails shows why.</summary>
    public static string Show(this Table table) => string.Join(" / ", Enumerable.Range(-1, table.RowCount + 1).Select(
        row => string.Join('|', table.Columns.Select(column => row < 0 ? column.Name : Show(column, row)))));

    public static string Show(this SteinerInstance instance) => string.Join(' ', [
        .. instance.Edges.ToArray().Select(edge => $"{edge.From}-{edge.To}:{Show(edge.Cost)}"),
        .. instance.Terminals.Select(node => $"T{node}"),
        .. instance.Prizes.Select(prize => $"{prize.Node}${Show(prize.Prize)}"),
        .. instance.Pairs.Select(pair => $"{pair.First}~{pair.Second}"),
        .. instance.Root is { } root ? [$"R{root}"] : Array.Empty<string>()]);

    private static string Show(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Show(TableColumn column, int row) => column.Type switch
    {
        ColumnType.Text => column.Text(row).ToString(),
        ColumnType.Number when column.Number(row, out var number) == CellState.Value => Show(number),
        ColumnType.Boolean when column.Boolean(row, out var truth) == CellState.Value => truth ? "true" : "false",
        var type => $"<{column.Explain(row, type).Kind}>",
    };
}
