using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Variation;

/// <summary>
/// Simulated annealing: a walk among designs that accepts less and less of a loss as its steps run out.
/// </summary>
internal static class Annealing
{
    // At first, a loss of this share of an average edge is usually accepted.
    private const double Warmth = 0.5;

    /// <summary>The best design on the walk, which may be its start.</summary>
    public static Draft Run(IMoves moves, Draft start, long steps, Random random, Work work)
    {
        var (best, current, until) = (start, start, work.Spent + steps);
        var warmth = Warmth * start.Objective / Math.Max(20, start.Edges.Count);
        while (work.Spent < until && !work.IsOver && moves.Vary(current, random, work) is { } next)
        {
            var tolerated = 2 * random.NextDouble() * warmth * Math.Max(0, until - work.Spent) / steps;
            if (next.Objective <= current.Objective + tolerated)
                current = next;
            best = best.Or(next);
        }

        return best;
    }
}
