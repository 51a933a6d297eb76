using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1420 to ND1449: whether a required function is proper.</summary>
internal static class PropernessDiagnostics
{
    public static Diagnostic TrueOnNothing(Location at, string name, string values) => Diagnostic.Error(
        1420, at, $"{Quote(name)} is not proper: it must be false on the empty set, but is true", values);

    public static Diagnostic TrueOnEverything(Location at, string name, string values) => Diagnostic.Error(
        1421, at, $"{Quote(name)} is not proper: it must be false on the set of all nodes, but is true", values);

    public static Diagnostic Asymmetric(
        Location at, string name, bool onSet, string set, string others, string values) =>
        Diagnostic.Error(
            1422, at,
            $"{Quote(name)} is not proper: it breaks symmetry, being {Value.Of(onSet)} on {set} "
            + $"but {Value.Of(!onSet)} on the other nodes, {others}",
            $"an edge that leaves one leaves the other, so they must agree; {values}");

    public static Diagnostic TrueOnUnion(Location at, string name, string first, string second, string values) =>
        Diagnostic.Error(
            1423, at,
            $"{Quote(name)} is not proper: it breaks maximality, being false on {first} and on {second} "
            + "but true on their union",
            $"two sets that need no edge must need none together; {values}");

    public static Diagnostic Undecided(Location at, string name) => Diagnostic.Warning(
        1424, at, $"{Quote(name)} could be neither proven proper nor refuted, so the design will have no guarantee",
        "these are proven at any size: a sum that is not 0, or not a multiple of k; some but not all of a group; "
        + "and any of them joined by ||");

    public static Diagnostic NoValue(Location at, string name, string reason) => Diagnostic.Error(
        1425, at, $"{Quote(name)} cannot be worked out: {reason}",
        "a proper function needs an exact value for every node and every set");
}
