using System.Diagnostics;
using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Works out expressions, checks that the values suit their places, and reports those that do not.</summary>
internal sealed class ValueReader(Frame frame, Repeats repeats, DiagnosticBag diagnostics)
{
    // Past this many failures, counting the rest is not worth the wait.
    private const int MostFailures = 100_000;

    private int failures;

    public Frame Frame => frame;

    public Repeats Repeats => repeats;

    /// <summary>The loops that are running, from the outermost.</summary>
    public List<LoopSymbol> OpenLoops { get; } = [];

    public bool HasGivenUp => failures >= MostFailures;

    public void CountFailure() => failures++;

    public Location At(TextSpan span) => diagnostics.Locate(span);

    public bool TrySetParameters(IEnumerable<ParameterSymbol> parameters, Value?[] overrides)
    {
        foreach (var parameter in parameters)
        {
            if (overrides[parameter.Slot] is not { } value && !TryValue(parameter.Value, out value))
                return false;
            frame.Parameters[parameter.Slot] = value;
        }

        return true;
    }

    public bool TryValue(BoundExpression expression, out Value value)
    {
        value = expression.Evaluate(frame);
        return frame.Fault is null || ReportFault(expression);
    }

    public bool TryCondition(BoundExpression expression, out bool holds)
    {
        holds = expression.Boolean(frame);
        return frame.Fault is null || ReportFault(expression);
    }

    /// <summary>A cost or a penalty, as <paramref name="noun"/> says.</summary>
    public bool TryAmount(BoundExpression expression, string noun, out double amount)
    {
        // Adding zero turns minus zero, which would be printed so, into zero.
        amount = expression.Number(frame) + 0.0;
        return frame.Fault is not null
            ? ReportFault(expression)
            : amount is >= 0 and <= Graph.MaxCost || ReportAmount(expression, noun, amount);
    }

    public bool TryRangeEnd(BoundExpression expression, out long end)
    {
        end = frame.Whole(expression.Number(frame));
        return frame.Fault is null || ReportFault(expression, "the end of a range");
    }

    /// <summary>A node's name, which lasts until the next expression is worked out.</summary>
    public bool TryName(BoundNode node, out ReadOnlySpan<char> name)
    {
        name = node.Name.Text(frame);
        return frame.Fault is not null
            ? ReportFault(node.Name)
            : !name.IsEmpty || Fail(node.Name, "empty name", EvaluationDiagnostics.EmptyNodeName);
    }

    /// <summary>Reports a bad value once for its expression, with the first round that gave one and a count.</summary>
    /// <returns>False.</returns>
    public bool Fail(BoundExpression expression, string mistake, Func<Location, Diagnostic> word)
    {
        CountFailure();
        repeats.Count(mistake, expression.Span, () =>
        {
            var first = WithRound(word(At(expression.Span)), expression.FirstCell);
            return tally => tally.Count == 1
                ? first
                : first with { Message = $"{first.Message} (the first of {AtLeast}{Wording.Number(tally.Count)})" };
        });
        return false;
    }

    public bool ReportAmount(BoundExpression expression, string noun, double amount) => amount switch
    {
        _ when !double.IsFinite(amount) =>
            Fail(expression, "not finite", at => EvaluationDiagnostics.NotFinite(at, noun, amount)),
        < 0 => Fail(expression, "negative", at => EvaluationDiagnostics.NegativeAmount(at, noun, amount)),
        _ => Fail(expression, "too large", at => EvaluationDiagnostics.AmountTooLarge(at, noun, amount)),
    };

    private string AtLeast => HasGivenUp ? "at least " : "";

    // Says where the open loops stand: the counters in the message, and the row by a label in its file.
    private Diagnostic WithRound(Diagnostic diagnostic, Cell? cell)
    {
        var counters = OpenLoops.OfType<CounterSymbol>()
            .Select(counter => $"{counter.Name} = {Value.Of(frame.Counter(counter.Depth))}").ToList();
        if (counters.Count > 0)
            diagnostic = diagnostic with { Message = $"{diagnostic.Message}, when {string.Join(", ", counters)}" };
        if (cell is null && OpenLoops.OfType<RowSymbol>().LastOrDefault() is { } row)
        {
            var column = row.Table.Rows!.Columns is [var first, ..] ? first : row.Table.NameColumn;
            cell = new Cell(default, row, column);
        }

        return cell is null ? diagnostic : cell.Label(diagnostic, frame.RowOf(cell), "for this row");
    }

    private bool ReportFault(BoundExpression expression, string needsWhole = "a value used here")
    {
        var fault = frame.Fault;
        frame.Fault = null;
        return fault switch
        {
            CellFault cell => ReportCell(cell),
            LongTextFault => Fail(expression, "long text", EvaluationDiagnostics.TextTooLong),
            NoCaseFault => Fail(expression, "no case", EvaluationDiagnostics.NoCaseMatches),
            FractionFault(var number) =>
                Fail(expression, "fraction", at => EvaluationDiagnostics.NotWhole(at, needsWhole, number)),
            _ => throw new UnreachableException(),
        };
    }

    // One message for a column, however many expressions read it and however often.
    private bool ReportCell(CellFault fault)
    {
        CountFailure();
        var (cell, row, wanted) = fault;
        var table = cell.Row.Table.Rows!;
        var place = table.PlaceName(row);
        var lines = repeats.Count(frame.IsEmpty(cell) ? "empty cell" : "bad cell", cell.Column, () => tally =>
        {
            var first = DataDiagnostics.FromCell(At(cell.Span), cell, row, wanted);
            var where = $"{(place is null ? "on lines" : "in")} {tally.List(line => line)}";
            var others = $"{AtLeast}{Wording.Number(tally.Distinct)} such cells, {where}";
            return tally.Distinct == 1 ? first : first with { Message = $"{first.Message} ({others})" };
        });
        lines.Note(place is null ? frame.ClearText().Write(table.LineOf(row)) : place);
        return false;
    }
}
