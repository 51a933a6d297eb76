using NetDesign.Dsl.Reports;
using NetDesign.Solvers;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>Compiles and solves each revision of one model in the background, and cancels that at the next.</summary>
/// <remarks>
/// At most one compilation and one solve run at a time, each on a thread of its own. So a burst of edits costs one
/// compilation more, and a slow model holds up neither other models nor requests.
/// </remarks>
internal sealed class OpenModel(DiagnosticBoard board, Client client, Func<string, FileStamp> stampOf) : IDisposable
{
    /// <summary>Larger graphs are not solved, since the first design cannot be cancelled.</summary>
    public const int MostEdges = 250_000;

    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(2);

    // Only solving waits for a pause in the typing.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    private readonly Lock gate = new();
    private readonly DataCache cache = new();
    private CancellationTokenSource work = new();
    private Task compiling = Task.CompletedTask;
    private Task solving = Task.CompletedTask;
    private ModelFiles? filesRead;

    /// <summary>Runs requests one at a time, so that those on a huge text take one thread and can be dropped.</summary>
    public TaskFactory Requests { get; } = new(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);

    /// <summary>The same for drawings, which must not hold up other requests.</summary>
    public TaskFactory Drawings { get; } = new(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);

    public Revision? Current { get; private set; }

    public Facts Facts { get; private set; } = Facts.None;

    public void Revise(Snapshot text)
    {
        lock (gate)
        {
            Cancel();
            work = new CancellationTokenSource();
            var (revision, cancellation) = (Current = new Revision(this, text), work.Token);
            compiling = After(compiling, revision, () => Compile(revision, cancellation), cancellation);
        }
    }

    public void CheckFiles()
    {
        // The disk may be slow, so it is not asked while edits are locked out.
        if (filesRead is not { HaveChanged: true } stale)
            return;
        lock (gate)
        {
            if (filesRead == stale)
                Revise(Current!.Text);
        }
    }

    /// <summary>Compiles a text that the model might have, and tells the editor nothing of it.</summary>
    public Task<Compilation> TryAsync(Snapshot text, CancellationToken cancellation) => Task.Run(
        () => Compilation.Create(text.Path, new ModelFiles(text, stampOf, cache), cancellation: cancellation),
        cancellation);

    public void Cancel()
    {
        lock (gate)
        {
            filesRead = null;
            work.Cancel();
            Current?.Abandon("the model has changed");
        }
    }

    public void Dispose()
    {
        Cancel();
        board.Clear(this);
    }

    private Task After(Task earlier, Revision revision, Action step, CancellationToken cancellation) =>
        earlier.ContinueWith(
            _ => Guard(revision, step, cancellation), cancellation,
            TaskContinuationOptions.LongRunning | TaskContinuationOptions.LazyCancellation, TaskScheduler.Default);

    private void Guard(Revision revision, Action step, CancellationToken cancellation)
    {
        try
        {
            step();
        }
        catch (Exception fault)
        {
            if (cancellation.IsCancellationRequested)
                return;
            var reason = fault is OutOfMemoryException
                ? "there is not enough memory for this model"
                : $"internal error: {fault.Message}";
            client.Log(revision.Text.Path, fault);
            Publish(revision, [Diagnostic.Error(0, Location.OfFile(revision.Text.Path), reason)], cancellation);
            revision.Abandon(reason);
        }
    }

    private void Compile(Revision revision, CancellationToken cancellation)
    {
        var files = new ModelFiles(revision.Text, stampOf, cache);
        var compilation = Compilation.Create(revision.Text.Path, files, cancellation: cancellation);
        if (compilation.Model is not null)
            files.ForgetUnusedData();
        lock (gate)
        {
            Facts = Facts.After(compilation);
            if (cancellation.IsCancellationRequested)
                return;
            filesRead = files;
            revision.Finish(compilation);
            if (WhyNotToSolve(compilation) is { } reason)
            {
                revision.Finish(new Attempt(null, reason));
                client.RefreshPreviews();
            }
            else
            {
                var turn = Task.WhenAll(solving, Task.Delay(Pause, cancellation));
                solving = After(turn, revision, () => Solve(revision, compilation, cancellation), cancellation);
            }

            Publish(revision, compilation.Diagnostics, cancellation);
        }
    }

    private static string? WhyNotToSolve(Compilation compilation) => compilation switch
    {
        { Outcome: Outcome.Infeasible } => "infeasible",
        { Outcome: not Outcome.Ready } =>
            $"the model has {Figures.Count(compilation.Diagnostics.Count(each => each.IsError), "error")}",
        { Model.EdgeCount: > MostEdges } => "too large to solve in the editor",
        _ => null,
    };

    private void Solve(Revision revision, Compilation compilation, CancellationToken cancellation)
    {
        using var budget = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        budget.CancelAfter(Budget);
        try
        {
            revision.Finish(new Attempt(compilation.Solve(new SolveOptions { Threads = 1 }, budget.Token)));
        }
        catch (RefutedException refuted)
        {
            Publish(revision, [.. compilation.Diagnostics, refuted.Diagnostic], cancellation);
            revision.Finish(new Attempt(null, refuted.Message));
        }

        if (!cancellation.IsCancellationRequested)
            client.RefreshPreviews();
    }

    private void Publish(Revision revision, IReadOnlyList<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        lock (gate)
        {
            if (cancellation.IsCancellationRequested)
                return;
            var placer = new DiagnosticPlacer(revision.Text, revision.CompilationSoFar);
            board.Post(this, revision.Text, placer.Place(diagnostics));
        }
    }
}
