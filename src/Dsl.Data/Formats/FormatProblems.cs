namespace NetDesign.Dsl.Data;

/// <summary>The problems that every structured format shares.</summary>
internal static class FormatProblems
{
    public const int MaxDepth = 64;

    public static DataException Error(DataProblemKind kind, string message, string? hint = null) =>
        new(new DataProblem(kind, message, hint));

    public static DataProblem Warning(DataProblemKind kind, string message, string? hint = null) =>
        new(kind, message, hint) { Severity = DataSeverity.Warning };

    public static DataException Damaged(string format, string cause, int line = 0) => new(new DataProblem(
        DataProblemKind.DamagedFile,
        $"This {format} is damaged: {cause.TrimEnd('.')}.",
        "Export or download it again.")
    {
        Line = line,
    });

    /// <summary>Whether a library failed on bytes in memory. They document no list of what they throw.</summary>
    public static bool IsLibraryFailure(Exception failure) => failure is not (DataException or OutOfMemoryException);

    /// <summary>The first few of a list, and how many more there are.</summary>
    public static string Few(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(3)) + (names.Count > 3 ? $" and {names.Count - 3} more" : "");
}
