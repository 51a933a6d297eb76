namespace NetDesign.Dsl.LanguageServer;

/// <summary>How a solve ended: with a design, or else with the reason that there is none.</summary>
internal sealed record Attempt(Solution? Solution, string? WhyNone = null);

/// <summary>One version of a model and its data, and what is being worked out from it. No task here fails.</summary>
internal sealed class Revision(OpenModel owner, Snapshot text)
{
    // How long a keystroke's request waits for the compiler before it makes do with what was known.
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(1);

    // A solver always finishes its first design, whatever its budget.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly TaskCompletionSource<Compilation?> compiled =
        new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource<Attempt> solved = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public OpenModel Owner => owner;

    public Snapshot Text => text;

    /// <summary>Null if an edit came first, or if the compiler failed.</summary>
    public Task<Compilation?> Compiled => compiled.Task;

    public Compilation? CompilationSoFar => Compiled.IsCompleted ? Compiled.Result : null;

    public void Finish(Compilation? compilation) => compiled.TrySetResult(compilation);

    public void Finish(Attempt attempt) => solved.TrySetResult(attempt);

    /// <summary>Releases whoever still waits.</summary>
    public void Abandon(string reason)
    {
        compiled.TrySetResult(null);
        solved.TrySetResult(new Attempt(null, reason));
    }

    public async Task<Facts> KnownFactsAsync()
    {
        await Task.WhenAny(Compiled, Task.Delay(Moment));
        return owner.Facts;
    }

    public async Task<Attempt> DesignAsync()
    {
        await Compiled;
        await Task.WhenAny(solved.Task, Task.Delay(Patience));
        return solved.Task.IsCompleted ? await solved.Task : new Attempt(null, "still solving");
    }
}
