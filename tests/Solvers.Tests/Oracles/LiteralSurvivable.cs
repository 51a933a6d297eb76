using NetDesign.Solvers.Tests.Support;

namespace NetDesign.Solvers.Tests.Oracles;

/// <summary>
/// The two-phase algorithm by its definition: every set of nodes is tried to find those that lack an edge.
/// </summary>
internal static class LiteralSurvivable
{
    public static LiteralResult Solve(Case problem)
    {
        var edges = problem.Edges;
        var first = LiteralGw.Forest(problem with { Groups = problem.Twice, Twice = [] });
        static bool Cuts(int set, int a, int b) => ((set >> a ^ set >> b) & 1) == 1;
        bool Splits(int set, int[][] groups) => groups.Any(group => group.Any(node => Cuts(set, node, group[0])));
        int Need(int set) => Splits(set, problem.Twice) ? 2 : Splits(set, problem.Groups) ? 1 : 0;
        bool Crosses(int edge, int set) => Cuts(set, edges[edge].From, edges[edge].To);

        var built = first.Edges.OrderBy(edge => edges[edge].Cost).ToList();
        var (loads, dual, hadTie) = (new Fraction[edges.Length], default(Fraction), first.HadTie);
        var lacking = Enumerable.Range(1, (1 << problem.NodeCount) - 1).ToList();
        while ((lacking = lacking.FindAll(set => built.Count(edge => Crosses(edge, set)) < Need(set))).Count > 0)
        {
            var active = lacking.FindAll(set => !lacking.Exists(inner => inner != set && (inner & set) == inner));
            var rates = Enumerable.Range(0, edges.Length)
                .Select(edge => active.Count(set => Crosses(edge, set))).ToArray();
            var waits = Enumerable.Range(0, edges.Length).Select(edge => rates[edge] == 0 || built.Contains(edge)
                ? default(Fraction?)
                : ((long)edges[edge].Cost - loads[edge]) / rates[edge]).ToArray();
            var step = waits.Min().Value;
            hadTie |= step == 0 || waits.Count(wait => wait == step) > 1;
            dual += step * active.Sum(Need);
            for (var edge = 0; edge < edges.Length; edge++)
                loads[edge] += step * rates[edge];
            built.Add(Array.IndexOf(waits, step));
        }

        var overpaid = first.Edges.Sum(edge => Math.Max(0, (double)loads[edge] - edges[edge].Cost));
        var kept = LiteralGw.ReverseDelete(built, rest => double.IsFinite(problem.Penalties(rest)));
        return new LiteralResult(kept, Math.Max(2 * first.LowerBound, (double)dual - overpaid), hadTie);
    }
}
