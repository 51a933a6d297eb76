namespace NetDesign.Dsl.Data;

/// <summary>What a file held. The value is null exactly when one of the problems is an error.</summary>
internal sealed record ReadResult<T>(T? Value, IReadOnlyList<DataProblem> Problems)
    where T : class;

internal static class ReadResult
{
    /// <summary>Runs a reader that adds warnings to a list and stops at its first error.</summary>
    public static ReadResult<T> Of<T>(Func<List<DataProblem>, T> read)
        where T : class
    {
        var problems = new List<DataProblem>();
        try
        {
            return new ReadResult<T>(read(problems), problems);
        }
        catch (DataException stop)
        {
            problems.Add(stop.Problem);
            return new ReadResult<T>(null, problems);
        }
    }
}

/// <summary>Carries an error up to <see cref="ReadResult.Of"/>. It never leaves this project.</summary>
internal sealed class DataException(DataProblem problem) : Exception(problem.Message)
{
    public DataProblem Problem => problem;
}
