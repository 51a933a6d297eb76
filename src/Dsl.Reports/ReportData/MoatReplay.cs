using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>A set of nodes whose moat grows from a start, at unit speed, to its width.</summary>
internal sealed record MoatSet(int Parent, double Start, double Width, bool Counts) : ITemplateData;

/// <summary>The moats of a small model, to be replayed. They need not be what gave the design's own bound.</summary>
/// <param name="Sets">Each comes before its parent.</param>
/// <param name="Innermost">For each node, the least set that holds it, or −1.</param>
/// <param name="Bound">What the moats prove when fully grown, with the penalties that are always paid.</param>
/// <param name="Complete">Whether the widths that count add up to no more, and so are a bound at all times.</param>
/// <param name="Note">What is shown and what it proves, for the reader.</param>
internal sealed record MoatReplay(MoatSet[] Sets, int[] Innermost, double Bound, bool Complete, string Note)
    : ITemplateData
{
    private const int MostNodes = 150;
    private const int MostEdges = 500;
    private const double Tolerance = 1e-12;

    private const string Idea =
        "A moat grows round each group of nodes that needs a connection, and no edge is covered for more than its "
        + "cost. A design must pay to cross a moat, or pay the penalties behind it. ";

    /// <returns>Null if the model is too large to follow, or grows no moats.</returns>
    public static MoatReplay? Of(Problem problem, Solution solution)
    {
        var model = solution.Model;
        if (model.NodeCount > MostNodes || model.EdgeCount > MostEdges || solution.Scenarios.Count > 0)
            return null;

        // With more effort the certificate may be a dual ascent, which has no moats to draw.
        var proof = Certificate.For(problem, solution.Design, new SolveOptions { Effort = Effort.Fast });
        var uncounted = proof.Form == CertificateForm.PrizeMoats ? AroundRoot(proof) : [];
        var total = proof.Widths.Where((_, set) => !uncounted.Contains(set)).Sum();
        if (total <= 0)
            return null;

        // A set begins to grow when the last of the sets inside it stops.
        var sets = new MoatSet[proof.Widths.Count];
        var starts = new double[sets.Length];
        for (var set = 0; set < sets.Length; set++)
        {
            sets[set] = new MoatSet(proof.Parents[set], starts[set], proof.Widths[set], !uncounted.Contains(set));
            if (proof.Parents[set] is >= 0 and var parent)
                starts[parent] = Math.Max(starts[parent], starts[set] + proof.Widths[set]);
        }

        int[] innermost = [.. proof.Innermost.Take(model.NodeCount)];
        foreach (var root in model.Demands.Roots)
            innermost[root.Node] = innermost[model.Demands.Roots[0].Node];

        var bound = proof.Bound + model.Demands.Missing.Sum(demand => demand.Penalty);
        var note = Idea + (uncounted.Count > 0 ? "Grey moats do not count, since a design may lie inside them. " : "");
        return new MoatReplay(
            sets, innermost, bound, total <= proof.Bound * (1 + Tolerance), note + Conclusion(solution, total, bound));
    }

    /// <summary>The sets that hold the root or, with none, the node that it would be worst to take for it.</summary>
    private static HashSet<int> AroundRoot(Certificate proof)
    {
        var leastSets = proof.Root is { } root ? [proof.Innermost[root]] : proof.Innermost;
        return leastSets.Select(Chain).MaxBy(chain => chain.Sum(set => proof.Widths[set])) ?? [];

        HashSet<int> Chain(int set)
        {
            HashSet<int> chain = [];
            for (; set >= 0; set = proof.Parents[set])
                chain.Add(set);
            return chain;
        }
    }

    private static string Conclusion(Solution solution, double total, double bound) =>
        (Math.Abs(total - bound) <= total * Tolerance
            ? $"So none costs less than the widths added up, which come to {AtLeast(bound)}."
            : $"The widths add up to {AtLeast(total)}. Counting each as often as a design must pay for it, and any "
                + $"penalties that cannot be avoided, they prove that none costs less than {AtLeast(bound)}.")
        + (solution.LowerBound > bound * (1 + Tolerance)
            ? $" The verdict rests on a stronger bound, {AtLeast(solution.LowerBound.Value)}, which is not shown here."
            : "");
}
