namespace NetDesign.Dsl.LanguageServer;

/// <summary>A word of the language, how it is used and what it does.</summary>
internal sealed record Word(string Name, string Usage, string Meaning);

/// <summary>What completion and hover say of the language's own words.</summary>
internal static class Vocabulary
{
    public static Word[] Keywords { get; } =
    [
        new("graph", StatementForms.Graph, "The nodes, and the edges that could be built."),
        new("node", StatementForms.Node, "A node, perhaps with attributes."),
        new("existing", StatementForms.Existing, "An edge that is there already, and costs nothing."),
        new("along", StatementForms.Along, "Edges that follow the line of a map's row."),
        new("attach", StatementForms.Attach, "A map's row as a node, with an edge to the nearest line."),
        new("param", StatementForms.Param, "A value that --set can replace."),
        new("table", StatementForms.Table, "The rows of a data file."),
        new("import", StatementForms.Import, "The graph and demands of a SteinLib, DIMACS or PACE file."),
        new("for", StatementForms.For, "Runs its block for each row of a table, or each number of a range."),
        new("in", StatementForms.ForRange, "Names the table or the range of a loop."),
        new("where", "for s in streets where s.paved { … }", "Skips the rounds in which the condition is false."),
        new("connect", StatementForms.Connect, "Paths must join all of these."),
        new("twice", "connect a, b twice", "They must stay joined when any one edge fails."),
        new("root", StatementForms.Root, "Service comes from these nodes. Any one of them will do."),
        new("serve", StatementForms.Serve, "A path must join this node to a root."),
        new("else", StatementForms.Serve, "The demand may go unmet, at a price."),
        new("pay", StatementForms.ConnectOrPay, "The price of leaving the demand unmet."),
        new("proper", StatementForms.Proper, "A function that says which sets of nodes need an edge leaving them."),
        new("require", StatementForms.Require, "An edge must leave every set on which the function is true."),
        new("scenario", StatementForms.Scenario, "Demands that may arise later, and their probability."),
        new("inflation", StatementForms.Inflation, "How many times dearer it is to build later."),
    ];

    public static Word[] Aggregates { get; } =
    [
        new("Count", "S.Count or S.Count(v => TEST)", "How many nodes there are, or pass."),
        new("Sum", "S.Sum(v => NUMBER)", "The total."),
        new("Min", "S.Min(v => NUMBER)", "The least, or infinity on the empty set."),
        new("Max", "S.Max(v => NUMBER)", "The greatest, or minus infinity on the empty set."),
        new("Any", "S.Any() or S.Any(v => TEST)", "Whether there is a node, or one that passes."),
        new("All", "S.All(v => TEST)", "Whether every node passes."),
        new("Contains", "S.Contains(\"name\")", "Whether the set holds that node."),
    ];

    public static Word[] NumberFunctions { get; } =
    [
        new("Min", "Min(a, b, …)", "The least."),
        new("Max", "Max(a, b, …)", "The greatest."),
        new("Abs", "Abs(x)", "The number without its sign."),
        new("Sqrt", "Sqrt(x)", "The square root."),
        new("Pow", "Pow(x, power)", "x to that power."),
        new("Exp", "Exp(x)", "e to the power x."),
        new("Log", "Log(x) or Log(x, base)", "The logarithm, natural unless a base is given."),
        new("Round", "Round(x) or Round(x, decimals)", "Rounds, taking halves away from zero."),
        new("Floor", "Floor(x)", "Rounds down."),
        new("Ceiling", "Ceiling(x)", "Rounds up."),
    ];

    public static Word[] TextFunctions { get; } =
    [
        new("StartsWith", "a.StartsWith(b)", "Whether the text starts so."),
        new("EndsWith", "a.EndsWith(b)", "Whether the text ends so."),
        new("Contains", "a.Contains(b)", "Whether the text holds the other."),
    ];

    public static Word AllNodes { get; } = new(SetScope.AllNodes, "V.Count", "The set of all nodes.");

    public static Word Length { get; } = new(LengthSymbol.Word, StatementForms.Along, "The edge's length in metres.");

    public static Word? Find(this IEnumerable<Word> words, string name) =>
        words.FirstOrDefault(word => word.Name == name);
}
