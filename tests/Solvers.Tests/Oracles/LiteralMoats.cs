using NetDesign.Solvers.Tests.Support;

namespace NetDesign.Solvers.Tests.Oracles;

internal sealed class MoatSet(IEnumerable<int> nodes)
{
    public HashSet<int> Nodes { get; } = [.. nodes];

    public Fraction Width { get; set; }

    public bool IsActive { get; set; } = true;

    public bool Cuts(int first, int second) => Nodes.Contains(first) != Nodes.Contains(second);
}

/// <summary>Moat growing as the papers print it: every edge is looked at in every step, in exact fractions.</summary>
internal sealed class LiteralMoats
{
    private readonly Edge[] edges;
    private readonly MoatSet[] componentOf;
    private readonly Fraction[] depths;

    public LiteralMoats(Case problem)
    {
        edges = problem.Edges;
        componentOf = [.. Enumerable.Range(0, problem.NodeCount).Select(node => new MoatSet([node]))];
        depths = new Fraction[problem.NodeCount];
        Sets = [.. componentOf];
    }

    /// <summary>Every set that was ever a component.</summary>
    public List<MoatSet> Sets { get; }

    public List<int> Forest { get; } = [];

    /// <summary>Whether two events fell together, so that another order of them is as right.</summary>
    public bool HadTie { get; private set; }

    public IEnumerable<MoatSet> Components => componentOf.Distinct();

    public Fraction MoatSum => Fraction.Sum(Sets.Select(set => set.Width));

    /// <param name="mustStop">Whether a component may grow no further.</param>
    /// <param name="timeLeft">How long until some active component must stop, or null for no limit.</param>
    public LiteralMoats Run(Func<MoatSet, bool> mustStop, Func<Fraction?> timeLeft)
    {
        while (true)
        {
            foreach (var set in Components.Where(set => set.IsActive && mustStop(set)).ToList())
                set.IsActive = false;
            if (!Components.Any(set => set.IsActive))
                return this;

            var waits = Enumerable.Range(0, edges.Length).Select(Wait).ToArray();
            var limit = timeLeft();
            if (waits.Append(limit).Min() is not { } step)
                return this;
            HadTie |= waits.Append(limit).Count(wait => wait == step) > 1 || step == 0;
            foreach (var set in Components.Where(set => set.IsActive))
            {
                set.Width += step;
                foreach (var node in set.Nodes)
                    depths[node] += step;
            }

            if (Array.IndexOf(waits, step) is >= 0 and var tight)
                Merge(tight);
        }
    }

    private Fraction? Wait(int edge)
    {
        var (from, to, cost) = edges[edge];
        var rate = (componentOf[from].IsActive ? 1 : 0) + (componentOf[to].IsActive ? 1 : 0);
        return componentOf[from] == componentOf[to] || rate == 0
            ? null
            : ((long)cost - depths[from] - depths[to]) / rate;
    }

    private void Merge(int edge)
    {
        var union = new MoatSet(componentOf[edges[edge].From].Nodes.Concat(componentOf[edges[edge].To].Nodes));
        foreach (var node in union.Nodes)
            componentOf[node] = union;
        Sets.Add(union);
        Forest.Add(edge);
    }
}
