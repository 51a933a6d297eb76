namespace NetDesign.Dsl.Data;

/// <summary>
/// The demands. <c>TP a b</c> is a node and its prize, or in a forest file a pair of nodes. Only the <c>Terminals</c>
/// count tells which, so the choice waits for the end of the section.
/// </summary>
internal sealed class TerminalsSection(LineReader lines, FieldReader fields)
{
    private StatedCount? stated;
    private DataProblem? firstNonPair;

    public List<int> Terminals { get; } = [];

    public List<InstancePrize> Prizes { get; } = [];

    public List<InstancePair> Pairs { get; } = [];

    public int? Root { get; private set; }

    public void ReadLine()
    {
        if (lines.WordIs("TP"u8))
            ReadPrizeOrPair();
        else if (lines.WordIs("T"u8))
            ReadTerminal();
        else if (lines.WordIs("Root"u8) || lines.WordIs("RootP"u8))
            Root = Root is null ? fields.Node() : throw fields.Fail(SteinerProblems.Unsupported("a second root"));
        else if (lines.WordIs("Terminals"u8) && stated is null)
            stated = fields.Count();
        else
            throw fields.Fail(SteinerProblems.UnexpectedLine(lines.WordText, "Terminals", "Terminals, T, TP and Root"));
        fields.EndOfLine();
    }

    public void Close()
    {
        // Some files count the root among the terminals without listing it as one.
        var listed = Terminals.Count + Prizes.Count;
        if (stated is null || stated.Value == listed || (stated.Value == listed + 1 && HasUnlistedRoot()))
            return;
        if (stated.Value != 2L * Prizes.Count || Terminals.Count > 0 || Root is not null)
            throw stated.Refute(SteinerProblems.WrongTerminalCount(stated.Value, listed, Prizes.Count > 0));
        if (firstNonPair is not null)
            throw new DataException(firstNonPair with { Hint = SteinerProblems.ReadAsPairs });

        Pairs.AddRange(Prizes.Select(line => new InstancePair(line.Node, fields.Use((int)line.Prize))));
        Prizes.Clear();
    }

    private bool HasUnlistedRoot() =>
        Root is { } root && !Terminals.Contains(root) && !Prizes.Exists(prize => prize.Node == root);

    private void ReadTerminal()
    {
        Terminals.Add(fields.Node());
        if (lines.NextWord())
            throw fields.Fail(SteinerProblems.Unsupported("node weights"));
    }

    private void ReadPrizeOrPair()
    {
        if (stated is null)
            throw fields.Fail(SteinerProblems.TerminalsNotCounted());
        var node = fields.Node();
        if (!lines.NextWord())
            throw fields.Fail(SteinerProblems.Expected("a prize or a second node", ""));
        Prizes.Add(new InstancePrize(node, fields.Amount("prize")));
        if (firstNonPair is null && !fields.TryNode(out _))
            firstNonPair = fields.NotANode();
    }
}
