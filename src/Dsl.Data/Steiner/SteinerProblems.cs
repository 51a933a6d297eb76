using static NetDesign.Dsl.Data.TextLines;

namespace NetDesign.Dsl.Data;

/// <summary>What can be wrong with a SteinLib, DIMACS or PACE file.</summary>
internal static class SteinerProblems
{
    public const string ReadAsPairs =
        "The Terminals count is twice the number of TP lines, so each is a pair of nodes. If they hold prizes, "
        + "correct the count.";

    private const string Format = "Such a file has a 'SECTION Graph' and a 'SECTION Terminals', each closed by 'END'.";
    private const string MendCount = "Lines may have been lost or added. If the list is right, correct the count.";

    public static DataProblem NotAnInstance() => new(
        DataProblemKind.NotAnInstance, "This is not how a SteinLib, DIMACS or PACE Steiner file starts.", Format);

    public static DataProblem NoGraph() => new(DataProblemKind.NotAnInstance, "This file holds no graph.", Format);

    public static DataProblem CutOff() => new(
        DataProblemKind.WrongCount,
        "The file stops here, before the instance is complete.",
        $"It may have been cut off. {Format}");

    public static DataProblem LineTooLong(int line) =>
        new(DataProblemKind.TooLarge, "This line is millions of characters long.", Format) { Line = line };

    public static DataProblem Expected(string what, string found) => new(
        DataProblemKind.MalformedLine,
        found == "" ? $"The line ends where {what} should be." : $"Expected {what}, but found {Quote(found)}.");

    public static DataProblem UnexpectedLine(string keyword, string section, string allowed) =>
        VariantOf(keyword) is { } variant
            ? Unsupported(variant)
            : new DataProblem(
                DataProblemKind.MalformedLine,
                $"{Quote(keyword)} does not belong here in the {section} section.",
                $"Its lines start with {allowed}.");

    public static DataProblem RepeatedSection(string name) => new(
        DataProblemKind.MalformedLine, $"This is a second {name} section.", "Keep one instance in each file.");

    public static DataProblem UnknownSection(string name) => new(
        DataProblemKind.UnsupportedVariant,
        $"The section {Quote(name)} is not known, and is skipped.",
        "If it restricts the design, the result will not respect that.")
    {
        Severity = DataSeverity.Warning,
    };

    public static DataProblem NodesNotCounted() => new(
        DataProblemKind.MalformedLine,
        "A node is used before the 'Nodes' line.",
        "The Graph section comes first, and starts with 'Nodes' and the number of nodes.");

    public static DataProblem TerminalsNotCounted() => new(
        DataProblemKind.WrongCount,
        "Without a 'Terminals' line above it, this could be a prize or a pair.",
        "State the number of TP lines if they hold prizes, or twice that if they hold pairs.");

    public static DataProblem UnknownNode(string node, long limit) => new(
        DataProblemKind.UnknownNode,
        $"There is no node {Quote(node)}.",
        $"Nodes are whole numbers from 1 to {limit}, the count on the 'Nodes' line.");

    public static DataProblem BadAmount(string what, string text, bool isNegative) => new(
        DataProblemKind.BadCost,
        isNegative ? $"The {what} {Quote(text)} is negative." : $"{Quote(text)} is not a valid {what}.",
        $"A {what} is a number from 0 to 1e100, with a point for decimals.");

    public static DataProblem EdgeWithoutCost() => new(
        DataProblemKind.MalformedLine,
        "This edge has no cost.",
        "Write 'E', two nodes and a cost. Maximum-weight subgraph files, whose edges have none, are not supported.");

    public static DataProblem WrongEdgeCount(int stated, int found) => new(
        DataProblemKind.WrongCount, $"The count of edges is {stated}, but the section lists {found}.", MendCount);

    public static DataProblem WrongTerminalCount(int stated, int found, bool mayBePairs) => new(
        DataProblemKind.WrongCount,
        $"The count of terminals is {stated}, but the section lists {found}.",
        mayBePairs ? "The count is that of the lines when TP gives a prize, and twice that for pairs." : MendCount);

    public static DataProblem Unsupported(string feature) => new(
        DataProblemKind.UnsupportedVariant,
        $"This file has {feature}, which netdesign does not support.",
        "It reads undirected Steiner tree, Steiner forest and prize-collecting tree instances.");

    /// <summary>The feature of another Steiner problem that a keyword or a section's name stands for.</summary>
    public static string? VariantOf(string keyword) => keyword.ToUpperInvariant() switch
    {
        "A" or "AA" or "ARCS" => "directed arcs",
        "NW" or "NODEWEIGHTS" => "node weights",
        "MD" or "MAXIMUMDEGREES" => "degree limits",
        "HOPLIMIT" or "HOPCONSTRAINT" => "a hop limit",
        "BUDGET" => "a budget",
        "G" or "GROUP" or "GROUPS" => "groups of terminals",
        "OBSTACLES" => "obstacles",
        _ => null,
    };
}
