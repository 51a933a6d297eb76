using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1300 to ND1399: values, loops and the graph.</summary>
internal static class EvaluationDiagnostics
{
    public static Diagnostic NegativeAmount(Location at, string noun, double amount) => Diagnostic.Error(
        1300, at, $"this {noun} is negative: {Value.Of(amount)}",
        "costs and penalties are zero or more; Max(0, ...) keeps a formula from going below");

    public static Diagnostic NotFinite(Location at, string noun, double amount) => Diagnostic.Error(
        1301, at, $"this {noun} is {(double.IsNaN(amount) ? "not a number" : "infinite")}",
        "look for a division by zero, Sqrt or Log of a number that is not positive, or a huge power");

    public static Diagnostic AmountTooLarge(Location at, string noun, double amount) => Diagnostic.Error(
        1302, at, $"this {noun} is too large: {Value.Of(amount)}",
        "the most is 1e100; leave out an edge that must not be built, and 'else pay' where a demand must be met");

    public static Diagnostic TextTooLong(Location at) => Diagnostic.Error(
        1303, at, $"this makes a text of more than {Number(Limits.TextLength)} characters",
        "join fewer or shorter parts");

    public static Diagnostic NoCaseMatches(Location at) => Diagnostic.Error(
        1304, at, "no case of this 'switch' matches", "add a last case for everything else: _ => ...");

    public static Diagnostic NotWhole(Location at, string user, double number) => Diagnostic.Error(
        1305, at, $"{user} must be a whole number of at most 15 digits, but is {Value.Of(number)}",
        double.IsInteger(number) ? "write a long id as text, in double quotes"
        : double.IsFinite(number) ? "'/' keeps fractions; Floor(...), Ceiling(...) and Round(...) give whole numbers"
        : "look for a division by zero");

    public static Diagnostic TooManySteps(Location at, long limit) => Diagnostic.Error(
        1306, at, $"this loop takes the model past {Number(limit)} steps",
        $"check its range, and those of the loops around it; {SizeProblems.HowToRaise}");

    public static Diagnostic NamesTooLong(Location at, int limit) => Diagnostic.Error(
        1307, at, $"the names and text attributes of the nodes come to more than {Number(limit)} characters",
        $"use shorter names, or numbers; {SizeProblems.HowToRaise}");

    public static Diagnostic EmptyNodeName(Location at) => Diagnostic.Error(
        1308, at, "this node's name is empty", "give the node a name, or skip the row with 'where'");

    public static Diagnostic SelfLoops(Location at, Tally nodes) => Diagnostic.Warning(
        1309, at,
        nodes.Count == 1
            ? $"an edge from {nodes.Names} to itself is ignored"
            : $"{Number(nodes.Count)} edges from a node to itself are ignored, at {nodes.Names}",
        "such an edge connects nothing; check that both ends are the ones meant");

    public static Diagnostic ConflictingAttribute(Location at, string node, string name, Value first, Value second) =>
        Diagnostic.Error(
            1310, at, $"the node {Quote(node)} is given {Clip(name)} = {Clip($"{first}")} and also {Clip($"{second}")}",
            "a node has one value for each attribute; look for a repeated row or declaration");

    public static Diagnostic EmptyTable(Location at, string table) => Diagnostic.Warning(
        1311, at, $"this loop does nothing, since {Quote(table)} has no rows",
        "if the file's only line is data, name its columns with { columns = \"...\" }");

    public static Diagnostic EmptyRange(Location at) => Diagnostic.Warning(
        1312, at, "this loop does nothing, since its range ends before it starts", "a range counts upwards: 1..10");

    public static Diagnostic ConditionNeverHolds(Location at) => Diagnostic.Warning(
        1313, at, "this condition never holds, so its loop does nothing",
        "check it against the data; text is compared exactly, letter case included");

    public static Diagnostic TooMany(Location at, string things, int limit) => Diagnostic.Error(
        1314, at, $"this takes the model past {Number(limit)} {things}",
        $"check the ranges of its loops and the size of its data; {SizeProblems.HowToRaise}");
}
