using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Takes the statements that loops come down to.</summary>
internal interface IStatementSink
{
    /// <returns>False if a limit has been passed and reported, so that nothing more should run.</returns>
    bool Add(BoundStatement statement);
}

/// <summary>
/// Runs loops, within a limit on their steps. It recurses no deeper than the parser lets blocks nest.
/// </summary>
internal sealed class LoopRunner(
    ValueReader reader, Limits limits, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private const int CharactersPerStep = 200;

    private readonly Dictionary<LoopSymbol, Progress> progress = [];
    private readonly List<BoundLoop> loopsMet = [];
    private long steps;

    private enum Progress
    {
        NoRound,
        NoneChosen,
        BodyRun,
    }

    /// <summary>Whether an error in a range or a condition has kept some statement from running.</summary>
    public bool HasSkipped { get; private set; }

    /// <returns>False if it had to stop short.</returns>
    public bool Run(ReadOnlySpan<BoundStatement> statements, IStatementSink sink)
    {
        foreach (var statement in statements)
        {
            if (!(statement is BoundLoop loop ? Run(loop, sink) : sink.Add(statement)))
                return false;
        }

        return true;
    }

    /// <summary>Warns of each loop that was reached and yet never ran its body.</summary>
    public void ReportIdleLoops()
    {
        foreach (var loop in loopsMet.Where(loop => progress[loop.Variable] != Progress.BodyRun))
        {
            if (progress[loop.Variable] == Progress.NoneChosen)
            {
                // A condition that reads no cell is a switch, such as 'where withBackup', and may well be off.
                if (loop.Where!.FirstCell is not null)
                    diagnostics.Add(EvaluationDiagnostics.ConditionNeverHolds(reader.At(loop.Where.Span)));
            }
            else
            {
                diagnostics.Add(loop.Variable is RowSymbol row
                    ? EvaluationDiagnostics.EmptyTable(reader.At(loop.Span), row.Table.Name)
                    : EvaluationDiagnostics.EmptyRange(reader.At(loop.Span)));
            }
        }
    }

    private bool Run(BoundLoop loop, IStatementSink sink)
    {
        if (RoundsOf(loop) is not var (first, last))
        {
            HasSkipped = true;
            return !reader.HasGivenUp;
        }

        // The rounds are charged at the start, so that a range far too long fails at once.
        if (!Charge(Math.Max(0, last - first + 1) * StepsFor(loop.Where?.Span ?? default), loop))
            return false;
        var reached = first > last ? Progress.NoRound : Progress.NoneChosen;
        var bodySteps = loop.Body.Sum(statement => StepsFor(statement.Span));
        reader.OpenLoops.Add(loop.Variable);
        for (var position = first; position <= last; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (reader.HasGivenUp)
                return false;
            reader.Frame.Positions[loop.Variable.Depth] = position;
            if (!IsChosen(loop))
                continue;
            reached = Progress.BodyRun;
            if (!Charge(bodySteps, loop) || !Run(loop.Body, sink))
                return false;
        }

        reader.OpenLoops.RemoveAt(reader.OpenLoops.Count - 1);
        if (progress.TryAdd(loop.Variable, reached))
            loopsMet.Add(loop);
        else if (reached > progress[loop.Variable])
            progress[loop.Variable] = reached;
        return true;
    }

    private (long First, long Last)? RoundsOf(BoundLoop loop)
    {
        if (loop.Range is not var (from, to))
            return (0, ((RowSymbol)loop.Variable).Table.Rows!.RowCount - 1);
        return reader.TryRangeEnd(from, out var first) && reader.TryRangeEnd(to, out var last) ? (first, last) : null;
    }

    private bool IsChosen(BoundLoop loop)
    {
        if (loop.Where is null)
            return true;
        if (reader.TryCondition(loop.Where, out var holds))
            return holds;
        HasSkipped = true;
        return false;
    }

    // Long text is more work, and must not slip a great deal of it past the limit.
    private static long StepsFor(TextSpan span) => 1 + span.Length / CharactersPerStep;

    private bool Charge(long count, BoundLoop loop)
    {
        steps += count;
        if (steps > limits.Steps)
            diagnostics.Add(EvaluationDiagnostics.TooManySteps(reader.At(loop.Span), limits.Steps));
        return steps <= limits.Steps;
    }
}
