using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1400 to ND1419, and ND1450 to ND1499: demands, their mix, and infeasibility.</summary>
internal static class DemandDiagnostics
{
    private const string HowNodesAreDeclared = "a node is declared by an edge or by 'node', inside graph { }";

    public static Diagnostic UnknownNode(Location at, Tally names, string? nearest, bool isParameter) =>
        Diagnostic.Error(
            1400, at, $"the graph has no {(names.Distinct == 1 ? "node" : "nodes")} {names.Names}",
            isParameter
                ? $"for the value of the parameter, write $\"{{{names.First}}}\""
                : DidYouMean(nearest) ?? HowNodesAreDeclared);

    public static Diagnostic RowsNameUnknownNodes(Location at, string table, Tally names, string? nearest) =>
        Diagnostic.Error(
            1401, at, $"{RowsNaming(table, names)}: {names.Names}", InsteadOf(names, nearest) ?? HowNodesAreDeclared);

    public static Diagnostic RowsAlwaysPay(Location at, string table, Tally names, string? nearest) =>
        Diagnostic.Warning(
            1402, at, $"{RowsNaming(table, names)}, and so {(names.Count == 1 ? "pays" : "pay")}: {names.Names}",
            InsteadOf(names, nearest) ?? "add edges that reach them, or leave the rows out with 'where'");

    public static Diagnostic NoRootGiven(Location at, Location serve) => Diagnostic.Error(
            1403, at, "this statement never runs, so the model has no root",
            "check the loop around it; or remove it, and the design is one tree that may stand anywhere")
        .WithLabel(serve, "this needs a root to be served from");

    public static Diagnostic NothingToServe(Location at) => Diagnostic.Warning(
        1404, at, "a root has no effect, since nothing is to be served",
        "say who needs it with 'serve', or name it in a 'connect'");

    public static Diagnostic NoDemands(Location at) => Diagnostic.Warning(
        1405, at, "the model has no demands, so there is nothing to build", "add a 'connect' or a 'serve'");

    public static Diagnostic ConnectsNodeToItself(Location at, Tally nodes) => Diagnostic.Warning(
        1406, at,
        nodes.Count == 1
            ? $"this connects {nodes.Names} to itself, which needs no edge"
            : $"{Number(nodes.Count)} of these demands connect a node to itself, which needs no edge: {nodes.Names}",
        "check that the nodes are the ones meant");

    public static Diagnostic ServeAndConnectWithoutRoot(Location connect, Location serve) => Diagnostic.Error(
            1407, connect, "'connect' and 'serve' can be mixed only under a single root, and this model has none",
            "add a 'root', or write each 'serve' as a 'connect' to the node that it is served from")
        .WithLabel(serve, "'serve' is used here");

    public static Diagnostic ConnectUnderSeveralRoots(Location connect, Location serve, Location root, int roots) =>
        Diagnostic.Error(
                1408, connect,
                $"'connect' and 'serve' can be mixed only under a single root, and this model has {Number(roots)}",
                "keep one root; or, if the roots are linked already, say so with 'existing' edges and name just one")
            .WithLabel(serve, "'serve' is used here")
            .WithLabel(root, "this is a second root");

    public static Diagnostic RequireAndTwice(Location require, Location twice) => Diagnostic.Error(
            1409, require, "'require' and 'twice' cannot be mixed",
            "solve for the 'twice' demands first, then declare that design's edges 'existing' and solve for the rest")
        .WithLabel(twice, "'twice' is used here");

    public static Diagnostic MixedWithServe(Location at, string keyword, Location serve) => Diagnostic.Error(
            1410, at, $"'{keyword}' and 'serve' cannot be mixed",
            "write each 'serve' as a 'connect' to the node that it is served from, with no penalty")
        .WithLabel(serve, "'serve' is used here");

    public static Diagnostic MixedWithPenalty(Location at, string keyword, Location pair) => Diagnostic.Error(
            1411, at, $"'{keyword}' and 'else pay' cannot be mixed",
            "remove the penalty; or solve without that demand, then declare the design's edges 'existing' and add it")
        .WithLabel(pair, "this demand may pay");

    public static Diagnostic SeparateIslands(Location at, string nodes, string islands, bool mayPay) =>
        Diagnostic.Error(
            1450, at, $"{nodes} must be connected, but lie on separate islands",
            $"{islands}; add an edge between the islands"
            + (mayPay ? ", or let the demand go unmet with 'else pay'" : ""));

    public static Diagnostic NoRootInReach(Location at, string nodes, string islands, bool mayPay) => Diagnostic.Error(
        1451, at, $"{nodes} must be served, but no path leads there from a root",
        $"{islands}; add an edge or a root there" + (mayPay ? ", or let the demand go unmet with 'else pay'" : ""));

    public static Diagnostic NoSecondPath(Location at, string nodes, string bridge) => Diagnostic.Error(
        1452, at, $"{nodes} must be connected twice, but every path between them crosses the edge {bridge}",
        "add an edge that bypasses it or runs beside it, or connect these nodes without 'twice'");

    public static Diagnostic IslandNeedsEdge(Location at, string function, string island) => Diagnostic.Error(
        1453, at, $"{Quote(function)} asks for an edge to leave the island of {island}, but the graph has none",
        "add an edge to another island, or change the nodes' attributes so that each island meets its own needs");

    private static string RowsNaming(string table, Tally names) => names.Count == 1
        ? $"a row of {Quote(table)} names a node that is not in the graph"
        : $"{Number(names.Count)} rows of {Quote(table)} name nodes that are not in the graph";

    private static string? InsteadOf(Tally names, string? nearest) =>
        nearest is null ? null : $"the graph has {Quote(nearest)}, but {Quote(names.First)} is another name";
}
