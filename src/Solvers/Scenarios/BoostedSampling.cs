using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Sharing;

namespace NetDesign.Solvers.Scenarios;

/// <summary>
/// The first stage of a stochastic Steiner forest (Gupta and Kumar, §1 and §5.2): for an inflation of σ, draw ⌈σ⌉
/// scenarios and build the strict forest of all their demands. The expected cost over the draws is within a constant of
/// the optimum, which promises nothing of one run. It takes one timed primal-dual, and O(s²) to draw from s scenarios.
/// </summary>
internal static class BoostedSampling
{
    public static List<int> FirstStage(TwoStageInstance instance, Random random) =>
        Draw(instance, random) is [_, ..] drawn ? StrictForests.Strict(instance.Meeting(drawn), Work.Unlimited) : [];

    /// <summary>
    /// The distinct scenarios drawn, ascending. Below an inflation of 1 waiting is best, and there are none.
    /// </summary>
    public static List<int> Draw(TwoStageInstance instance, Random random)
    {
        var unseen = instance.Scenarios.Where(scenario => instance.ProbabilityOf(scenario) > 0).ToList();
        var (drawn, total) = (new List<int>(), unseen.Sum(instance.ProbabilityOf));
        var draws = instance.Inflation < 1 ? 0 : Math.Ceiling(instance.Inflation);
        while (unseen.Count > 0)
        {
            // Draws that repeat a scenario are skipped all at once, so a huge inflation takes no longer.
            var mass = unseen.Sum(instance.ProbabilityOf);
            draws -= 1 + FailuresBeforeSuccess(mass / total, random);
            if (draws < 0)
                break;
            var (point, place) = (random.NextDouble() * mass, 0);
            while (place < unseen.Count - 1 && (point -= instance.ProbabilityOf(unseen[place])) >= 0)
                place++;
            drawn.Add(unseen[place]);
            unseen.RemoveAt(place);
        }

        drawn.Sort();
        return drawn;
    }

    private static double FailuresBeforeSuccess(double chance, Random random) => chance >= 1
        ? 0
        : Math.Floor(Math.Log(1 - random.NextDouble()) / (chance < 1e-8 ? -chance : Math.Log(1 - chance)));
}
