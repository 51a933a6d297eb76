using static System.FormattableString;

namespace NetDesign.Dsl.Compiler.Tests;

/// <summary>A random body, as text and as a plain function that walks a set given as a bit mask.</summary>
internal sealed class RandomFunction
{
    private static readonly decimal[] Amounts = [0, 0, 1, 1, -1, 2, -2, 3, 0.1m, 0.2m, -0.3m];

    private readonly Random random;
    private readonly decimal[] loads;

    public RandomFunction(int seed)
    {
        random = new Random(seed);
        var kinds = random.Next(2) == 0 ? Amounts[..8] : Amounts;
        loads = random.GetItems(kinds, random.Next(2, 8));
        if (random.Next(3) > 0)
            loads[0] -= loads.Sum();
        (Body, Holds) = Condition(depth: 2);
    }

    public string Body { get; }

    public Func<int, bool> Holds { get; }

    public int NodeCount => loads.Length;

    public int All => (1 << NodeCount) - 1;

    public IEnumerable<int> Sets => Enumerable.Range(0, All + 1);

    public bool IsProper
    {
        get
        {
            bool[] holds = [.. Sets.Select(Holds)];
            return !holds[0] && Sets.All(a => holds[a] == holds[All ^ a]
                && Sets.All(b => (a & b) != 0 || holds[a] || holds[b] || !holds[a | b]));
        }
    }

    public string Model(string edges = "") =>
        string.Concat(loads.Select((load, node) => Invariant($"graph {{ node {node} {{ load = {load} }} }}\n")))
        + $"graph {{ {edges} }}\nproper F(S) => {Body}\nrequire F";

    public IEnumerable<int> Nodes(int set) => Enumerable.Range(0, NodeCount).Where(node => (set >> node & 1) == 1);

    private IEnumerable<decimal> Loads(int set) => Nodes(set).Select(node => loads[node]);

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    // Mostly the proper shapes and their near misses, since that is where a false proof would lie.
    private (string Text, Func<int, bool> Holds) Condition(int depth)
    {
        var (sum, zero, k) = (Sum(), Number(0), Pick(2m, 2, 3, -2, 0.5m));
        (string, Func<int, decimal>) residue = (Invariant($"{sum.Text} % {k}"), set => sum.Of(set) % k);
        (string, Func<int, decimal>) total = (sum.Text.Replace("S.", "V."), _ => sum.Of(All));
        var (test, node, other) = (Test(), random.Next(NodeCount), random.Next(NodeCount));
        return random.Next(depth > 0 ? 13 : 9) switch
        {
            0 => Compare(Pick(sum, Abs(sum)), Pick("!=", "!=", ">", "<="), Pick(zero, zero, Number(1), total)),
            1 or 2 => Compare(Pick(residue, Abs(residue)), Pick("!=", "!=", "==", ">"), Pick(zero, zero, Number(1))),
            3 or 4 => Join(
                Pick(
                    Compare(sum, Pick(">", "!=", ">=", "<"), Pick(zero, zero, Number(1))),
                    ($"S.Any(v => {test.Text})", set => Loads(set).Any(test.Holds)),
                    ($"!S.All(v => {test.Text})", set => !Loads(set).All(test.Holds))),
                "&&", Compare(sum, Pick("<", "!=", "<=", ">"), total)),
            5 => Join(Contains(node), Pick("!=", "^", "&&", "=="), Contains(other)),
            6 => Invariant($"{k}") is var limit && random.Next(2) == 0
                ? ($"S.Min(v => v.load) < {limit}", set => Loads(set).Any(load => load < k))
                : ("S.Max(v => v.load) == V.Max(v => v.load)", set => Loads(set).Contains(loads.Max())),
            7 => ($"({sum.Text} switch {{ 0 => false, > 0 and < 9 or < 0 => true, _ => false }})",
                set => sum.Of(set) is not 0 and < 9),
            8 => Join(Compare(sum, "!=", zero), "&&", Compare(sum, "!=", total)),
            9 => Not(Join(Not(Condition(depth - 1)), Pick("&&", "||"), Not(Condition(depth - 1)))),
            _ => Join(Condition(depth - 1), Pick("||", "||", "&&", "^"), Condition(depth - 1)),
        };
    }

    private (string Text, Func<int, decimal> Of) Sum()
    {
        var (test, factor) = (Test(), Pick(1, 2, -1));
        return Pick<(string, Func<int, decimal>)>(
            ("S.Count", set => Nodes(set).Count()),
            ("S.Sum(v => v.load)", set => Loads(set).Sum()),
            ("S.Sum(v => v.load)", set => Loads(set).Sum()),
            ($"S.Count(v => {test.Text})", set => Loads(set).Count(test.Holds)),
            (Invariant($"(S.Sum(v => v.load * {factor}) / 2)"), set => Loads(set).Sum() * factor / 2),
            (Invariant($"({factor} * S.Count + 2)"), set => factor * Nodes(set).Count() + 2),
            ("(S.Count(v => v.load > 0) - S.Count(v => v.load < 0))", set => Loads(set).Sum(Math.Sign)));
    }

    private (string Text, Func<decimal, bool> Holds) Test() => Pick<(string, Func<decimal, bool>)>(
        ("v.load > 0", load => load > 0), ("v.load != 0", load => load != 0), ("v.load <= 0", load => load <= 0));

    private static (string, Func<int, decimal>) Number(int number) => (Invariant($"{number}"), _ => number);

    private static (string, Func<int, bool>) Contains(int node) =>
        ($"S.Contains(\"{node}\")", set => (set >> node & 1) == 1);

    private static (string, Func<int, decimal>) Abs((string Text, Func<int, decimal> Of) a) =>
        ($"Abs({a.Text})", set => Math.Abs(a.Of(set)));

    private static (string, Func<int, bool>) Not((string Text, Func<int, bool> Holds) a) =>
        ($"!({a.Text})", set => !a.Holds(set));

    private static (string, Func<int, bool>) Compare(
        (string Text, Func<int, decimal> Of) a, string mark, (string Text, Func<int, decimal> Of) b) =>
        ($"{a.Text} {mark} {b.Text}", set => a.Of(set).CompareTo(b.Of(set)) switch
        {
            < 0 => mark is "<" or "<=" or "!=",
            0 => mark is "==" or "<=" or ">=",
            _ => mark is ">" or ">=" or "!=",
        });

    private static (string, Func<int, bool>) Join(
        (string Text, Func<int, bool> Holds) a, string mark, (string Text, Func<int, bool> Holds) b) =>
        ($"({a.Text}) {mark} ({b.Text})", set => mark switch
        {
            "&&" => a.Holds(set) && b.Holds(set),
            "||" => a.Holds(set) || b.Holds(set),
            _ => a.Holds(set) == b.Holds(set) == (mark == "=="),
        });
}
