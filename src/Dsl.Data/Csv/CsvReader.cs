namespace NetDesign.Dsl.Data;

/// <summary>Reads CSV and TSV files as people save them, gzipped or not.</summary>
internal static class CsvReader
{
    public static ReadResult<Table> Read(
        Stream stream, TableOptions options, long maxBytes = TextFile.DefaultMaxBytes) =>
        new(null, [new DataProblem(DataProblemKind.EmptyTable, "This build does not read tables.")]);
}
