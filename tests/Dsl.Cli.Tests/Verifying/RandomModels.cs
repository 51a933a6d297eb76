using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Cli.Tests;

/// <summary>
/// Small seeded models with ties, free and parallel edges, loops, islands, and amounts of every size.
/// </summary>
internal static class RandomModels
{
    public static readonly string[] Kinds =
        ["tree", "forest", "rooted", "roots", "unrooted", "anchored", "pairs", "mixed", "twice", "proper"];

    public static string Of(string kind, int seed)
    {
        var random = new Random(seed);
        var (count, text) = (random.Next(4, 24), new StringBuilder("graph {\n"));
        string Node() => $"n{random.Next(count)}";
        string Amount(int most) => Number(most).ToString(CultureInfo.InvariantCulture);
        double Number(int most) => (seed % 5) switch
        {
            0 => random.Next(most / 4 + 2),
            1 => random.Next(100 * most) / 100.0,
            2 => random.NextDouble() * most * 1e-9,
            3 => random.NextDouble() * Math.Pow(10, random.Next(most)),
            _ => random.Next(1, most) * 1e12,
        };
        void Lines(int most, Func<string> line)
        {
            for (var left = random.Next(1, most + 1); left > 0; left--)
                text.Append(line()).Append('\n');
        }

        for (var node = 0; node < count; node++)
            text.Append(
                random.Next(30) == 0 ? $"node n{node}\n" : $"n{node} -- n{(node + 1) % count} : {Amount(12)}\n");
        Lines(2 * count, () =>
            random.Next(20) == 0 ? $"existing {Node()} -- {Node()}" : $"{Node()} -- {Node()} : {Amount(12)}");
        for (var left = kind == "proper" ? random.Next(1, count / 2 + 1) : 0; left > 0; left--)
            Lines(1, () => $"node n{left - 1} {{ load = 1 }}; node n{count - left} {{ load = -1 }}");
        text.Append("}\n");
        if (kind is "proper")
            text.Append("proper Unbalanced(S) => S.Sum(v => v.load) != 0\nrequire Unbalanced\n");
        if (kind is "twice")
            Lines(3, () => $"connect {Node()}, {Node()} twice");
        if (kind is "tree" or "rooted" or "roots" or "mixed")
            Lines(kind == "roots" ? 4 : 1, () => $"root {Node()}");
        if (kind is "tree" or "anchored" or "roots")
            Lines(kind == "tree" ? count : 2, () => $"serve {Node()}");
        if (kind is "rooted" or "roots" or "unrooted" or "anchored" or "mixed")
            Lines(count, () => $"serve {Node()} else pay {Amount(15)}");
        if (kind is "forest" or "mixed" || (kind is "twice" or "proper" && seed % 2 == 0))
            Lines(4, () => $"connect {Node()}, {Node()}");
        if (kind is "pairs" or "mixed")
            Lines(count, () => $"connect {Node()}, {Node()} else pay {Amount(15)}");
        return text.ToString();
    }
}
