namespace NetDesign.Solvers.Tests.Support;

/// <summary>A problem in the open, which prices any set of edges with none of the solvers' code.</summary>
internal sealed record Case(int NodeCount, Edge[] Edges)
{
    public int[][] Groups { get; init; } = [];

    public (int First, int Second, double Penalty)[] Pairs { get; init; } = [];

    public int[] Roots { get; init; } = [];

    public int[] Required { get; init; } = [];

    public (int Node, double Penalty)[] Optional { get; init; } = [];

    public int[][] Twice { get; init; } = [];

    public LoadFunction[] Functions { get; init; } = [];

    public Problem ToProblem()
    {
        var problem = new Problem(new Graph(NodeCount, Edges));
        Array.ForEach(Groups, group => problem.Connect(group));
        Array.ForEach(Pairs, pair => problem.ConnectOrPay(pair.First, pair.Second, pair.Penalty));
        Array.ForEach(Roots, root => problem.AddRoot(root));
        Array.ForEach(Required, node => problem.Serve(node));
        Array.ForEach(Optional, node => problem.ServeOrPay(node.Node, node.Penalty));
        Array.ForEach(Twice, group => problem.ConnectTwice(group));
        Array.ForEach(Functions, function => problem.Require(function, function.IsProven));
        return problem;
    }

    public Design Solve(Algorithm algorithm, Effort effort = Effort.Fast) =>
        Solver.Solve(ToProblem(), new SolveOptions { Algorithm = algorithm, Effort = effort, Threads = 1 });

    public Case Scaled(double factor) => WithAmounts(amount => amount * factor);

    public Case SpreadOverMagnitudes(Random random) =>
        WithAmounts(amount => amount * Math.Pow(10, random.Next(-9, 13)));

    private Case WithAmounts(Func<double, double> change) => this with
    {
        Edges = [.. Edges.Select(edge => edge with { Cost = change(edge.Cost) })],
        Pairs = [.. Pairs.Select(pair => pair with { Penalty = change(pair.Penalty) })],
        Optional = [.. Optional.Select(node => node with { Penalty = change(node.Penalty) })],
    };

    /// <summary>For each node, a number that it shares with just the nodes that these edges join it to.</summary>
    public int[] Components(IEnumerable<int> edges)
    {
        var labels = Enumerable.Range(0, NodeCount).ToArray();
        foreach (var edge in edges)
            labels.AsSpan().Replace(labels[Edges[edge].From], labels[Edges[edge].To]);
        return labels;
    }

    /// <summary>The penalties that these edges leave, which are infinite if a required demand is not met.</summary>
    public double Penalties(IReadOnlyCollection<int> edges)
    {
        var labels = Components(edges);
        static bool Splits(int[] labels, int[][] groups) =>
            groups.Any(group => group.Any(node => labels[node] != labels[group[0]]));
        var parts = Enumerable.Range(0, NodeCount).GroupBy(node => labels[node]);
        if (Splits(labels, Groups) || Splits(labels, Twice)
            || Functions.Any(function => parts.Any(function.IsTrueOn))
            || (Twice.Length > 0 && edges.Any(failed => Splits(Components(edges.Except([failed])), Twice))))
        {
            return double.PositiveInfinity;
        }

        double ServedFrom(int[] sources)
        {
            bool IsLeftOut(int node) => sources.All(source => labels[source] != labels[node]);
            return Required.Any(IsLeftOut)
                ? double.PositiveInfinity
                : Optional.Where(node => IsLeftOut(node.Node)).Sum(node => node.Penalty);
        }

        return Pairs.Where(pair => labels[pair.First] != labels[pair.Second]).Sum(pair => pair.Penalty)
            + (Roots.Length > 0 ? ServedFrom(Roots) : labels.Distinct().Min(node => ServedFrom([node])));
    }

    public double Objective(IReadOnlyCollection<int> edges) => edges.Sum(edge => Edges[edge].Cost) + Penalties(edges);

    /// <summary>The optimum, by trying every forest or, where second paths are wanted, every set of edges.</summary>
    public double Optimum()
    {
        var (best, chosen) = (double.PositiveInfinity, new List<int>());
        Extend(0, 0);
        return best;

        void Extend(int next, double cost)
        {
            best = Math.Min(best, cost + Penalties(chosen));
            var labels = Components(chosen);
            for (var edge = next; edge < Edges.Length; edge++)
            {
                var closesCycle = labels[Edges[edge].From] == labels[Edges[edge].To];
                if ((closesCycle && Twice.Length == 0) || cost + Edges[edge].Cost >= best)
                    continue;
                chosen.Add(edge);
                Extend(edge + 1, cost + Edges[edge].Cost);
                chosen.RemoveAt(chosen.Count - 1);
            }
        }
    }
}
