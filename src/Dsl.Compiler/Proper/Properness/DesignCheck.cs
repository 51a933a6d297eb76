using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Checks a design against a function that is not known to be proper. No edge leaves a union of its components,
/// so the function must be false on each: all are tried where they have few summaries, and a seeded sample otherwise.
/// </summary>
[SuppressMessage("Security", "CA5394", Justification = "The check must be the same on every run.")]
internal sealed class DesignCheck
{
    private readonly SetFunction function;
    private readonly Component[] components;

    public DesignCheck(SetFunction function, ReadOnlySpan<int> componentOf)
    {
        this.function = function;
        var labels = componentOf.ToArray();
        components = [.. function.Members.SelectMany(nodes => nodes)
            .GroupBy(node => labels[node], (_, nodes) => new Component([.. nodes], function.Summarize(nodes)))];
    }

    public TrueOnUnion? FindTrueUnion(long steps)
    {
        if (Array.Exists(components, component => function.NeedsEdge(component.Summary)))
            throw new UnreachableException("The solver left a component that needs an edge.");
        var budget = new Budget(steps, default);
        return TryAll(budget) ?? (budget.IsSpent ? TrySample(new Budget(steps, default)) : null);
    }

    private TrueOnUnion? TryAll(Budget budget)
    {
        List<Union> unions = [new Union(function.Empty, null, [])];
        HashSet<Summary> seen = [function.Empty];
        foreach (var component in components)
        {
            for (int index = 0, count = unions.Count; index < count; index++)
            {
                budget.Spend(function.StepsToEvaluate());
                if (budget.IsSpent)
                    return null;
                var union = With(unions[index], component);
                if (function.NeedsEdge(union.Summary))
                    return union.AsWitness();
                if (seen.Add(union.Summary))
                    unions.Add(union);
            }
        }

        return null;
    }

    // Short runs of a random order try small unions, and long runs large ones.
    private TrueOnUnion? TrySample(Budget budget)
    {
        var random = new Random(1);
        for (var round = 0; !budget.IsSpent; round++)
        {
            random.Shuffle(components);
            foreach (var run in components.Chunk(round % 2 == 0 ? components.Length : random.Next(2, 9)))
            {
                var union = new Union(function.Empty, null, []);
                foreach (var component in run)
                {
                    budget.Spend(function.StepsToEvaluate());
                    if (function.NeedsEdge((union = With(union, component)).Summary))
                        return union.AsWitness();
                }
            }
        }

        return null;
    }

    private Union With(Union union, Component component) =>
        new(function.Merge(union.Summary, component.Summary), union, component.Nodes);

    private sealed record Component(int[] Nodes, Summary Summary);

    private sealed record Union(Summary Summary, Union? Before, int[] Added)
    {
        public TrueOnUnion AsWitness()
        {
            List<int> earlier = [];
            for (var union = Before; union is not null; union = union.Before)
                earlier.AddRange(union.Added);
            return new TrueOnUnion([.. earlier], Added);
        }
    }
}
