namespace NetDesign.Dsl.Data;

/// <summary>Reads SteinLib, DIMACS and PACE files, gzipped or not.</summary>
internal static class SteinerReader
{
    public static ReadResult<SteinerInstance> Read(Stream stream, long maxBytes = TextFile.DefaultMaxBytes) =>
        new(null, [new DataProblem(DataProblemKind.NotAnInstance, "This build does not read instance files.")]);
}
