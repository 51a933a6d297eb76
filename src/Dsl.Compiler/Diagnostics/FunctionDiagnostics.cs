using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1250 to ND1299: the names and bodies of proper functions.</summary>
internal static class FunctionDiagnostics
{
    public static Diagnostic UnknownFunction(Location at, string name, IReadOnlyList<string> known) => Diagnostic.Error(
        1250, at, $"there is no proper function {Quote(name)}",
        Choices(name, known, "functions", $"declare it with: proper {Clip(name)}(S) => ..."));

    public static Diagnostic NeverRequired(Location at, string name) => Diagnostic.Warning(
        1251, at, $"{Quote(name)} has no effect, since it is never required", $"add: require {Clip(name)}");

    public static Diagnostic SetNamedAsAll(Location at) => Diagnostic.Error(
        1252, at, "'V' is the set of all nodes, so the function's own set needs another name", "call it 'S'");

    public static Diagnostic UnknownSet(Location at, string name, string set, string node) => Diagnostic.Error(
        1253, at, $"there is no set or node {Quote(name)} here",
        $"this function's set is {Quote(set)}, and 'V' is all nodes"
            + (node == "" ? "" : $"; the node is {Quote(node)}"));

    public static Diagnostic NotAValue(Location at, string name, bool isNode) => Diagnostic.Error(
        1254, at, $"{Quote(name)} is {(isNode ? "a node" : "a set of nodes")}, not a single value",
        isNode
            ? $"name one of its attributes, as in {Clip(name)}.load; a set's Contains(\"name\") tests for one node"
            : $"ask something of it, as in {Clip(name)}.Count or {Clip(name)}.Sum(v => v.load)");

    public static Diagnostic UnknownAttribute(Location at, string name, IReadOnlyList<string> attributes) =>
        Diagnostic.Error(
            1255, at, $"no node has an attribute {Quote(name)}",
            Choices(name, attributes, "attributes", $"give it inside graph {{ }}: node a {{ {Clip(name)} = 1 }}"));

    public static Diagnostic BadAggregate(Location at, string set, AggregateKind kind) => Diagnostic.Error(
        1256, at, $"'{kind}' is not given what it needs",
        $"write {Clip(set)}.{kind}" + kind switch
        {
            AggregateKind.Contains => "(\"name\")",
            AggregateKind.Sum or AggregateKind.Min or AggregateKind.Max => "(v => v.load)",
            _ => "(v => v.load > 0)",
        });

    public static Diagnostic NestedAggregate(Location at) => Diagnostic.Error(
        1257, at, "a set cannot be used inside the brackets of another use of a set",
        "move it outside: S.Sum(v => v.load / V.Count) is S.Sum(v => v.load) / V.Count");

    public static Diagnostic RoundedNumber(Location at, string digits) => Diagnostic.Error(
        1258, at, $"{Clip(digits)} cannot be held exactly", "write at most 15 digits, or a fraction such as 1 / 3");
}
