using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>Reads and checks the counts, nodes and amounts that follow a line's keyword.</summary>
internal sealed class FieldReader(LineReader lines)
{
    // Far above any real cost, and low enough that no sum of costs overflows.
    private const double MaxAmount = 1e100;

    /// <summary>What the <c>Nodes</c> line says; null until it is met.</summary>
    public long? NodeLimit { get; set; }

    public int HighestNode { get; private set; }

    public StatedCount Count()
    {
        lines.NextWord();
        if (!lines.TryWhole(out var count) || count > int.MaxValue)
            throw Fail(SteinerProblems.Expected("a count", lines.WordText));
        var stated = new StatedCount((int)count, lines.Locate(new DataProblem(DataProblemKind.WrongCount, "")));
        EndOfLine();
        return stated;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Node()
    {
        lines.NextWord();
        return TryNode(out var node) ? Use(node) : throw new DataException(NotANode());
    }

    /// <summary>The word last read as a node, without counting that node as used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNode(out int node)
    {
        var isNode = lines.TryWhole(out var number) && number >= 1 && number <= NodeLimit;
        node = (int)number;
        return isNode;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Use(int node)
    {
        HighestNode = Math.Max(HighestNode, node);
        return node;
    }

    public DataProblem NotANode() => lines.Locate(
        NodeLimit is not { } limit ? SteinerProblems.NodesNotCounted()
        : lines.TryNumber(out _) ? SteinerProblems.UnknownNode(lines.WordText, limit)
        : SteinerProblems.Expected("a node's number", lines.WordText));

    /// <summary>The word last read as a cost or a prize.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Amount(string what) =>
        lines.TryNumber(out var amount) && amount is >= 0 and <= MaxAmount
            ? Math.Abs(amount)
            : throw Fail(SteinerProblems.BadAmount(what, lines.WordText, amount < 0));

    public void EndOfLine()
    {
        if (lines.NextWord())
            throw Fail(SteinerProblems.Expected("the end of the line", lines.WordText));
    }

    /// <summary>An error at the word last read, unless the true fault is that the file stops there.</summary>
    public DataException Fail(DataProblem problem) =>
        new(lines.Locate(lines.IsUnfinished ? SteinerProblems.CutOff() : problem));
}

/// <summary>A count that the file claims, with its place for a message if it proves wrong.</summary>
internal sealed record StatedCount(int Value, DataProblem Place)
{
    public DataException Refute(DataProblem problem) =>
        new(Place with { Kind = problem.Kind, Message = problem.Message, Hint = problem.Hint });
}
