using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Sharing;

namespace NetDesign.Solvers;

/// <summary>Says who pays what.</summary>
/// <remarks>
/// A demand is a pair. A group is the pairs of its first node with each other one, and a served node is a pair with
/// the roots, taken as one node. Results list required nodes, groups, optional nodes and optional pairs, each as added.
/// </remarks>
public static class CostSharing
{
    /// <summary>
    /// A bill for each demand that the design meets. They add up to its build cost, in proportion to the shares of
    /// <see cref="ShareMethod.PrimalDual"/> among those demands.
    /// </summary>
    /// <exception cref="NotSupportedException">The demands are not pairs. The message says why.</exception>
    /// <exception cref="ArgumentException">The problem is infeasible, or the design is not for it.</exception>
    public static IReadOnlyList<CostShare> Bills(Problem problem, Design design)
    {
        ArgumentNullException.ThrowIfNull(design);
        return Payers.ServedBy(problem, design).Charge((instance, distances) =>
        {
            var shares = MoatShares.Of(instance, distances);
            var total = shares.Sum();
            return Array.ConvertAll(
                shares, share => design.BuildCost * (total > 0 ? share / total : 1.0 / shares.Length));
        });
    }

    /// <summary>A method's own shares, unscaled. They depend on no design.</summary>
    /// <exception cref="NotSupportedException">The demands are not required pairs. The message says why.</exception>
    /// <exception cref="ArgumentException">The problem is infeasible.</exception>
    public static IReadOnlyList<CostShare> Shares(Problem problem, ShareMethod method) =>
        Payers.AllOf(problem).Charge(method switch
        {
            ShareMethod.PrimalDual => MoatShares.Of,
            ShareMethod.UniStrict => LeaderShares.UniStrict,
            ShareMethod.Strict => LeaderShares.Strict,
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        });

    /// <summary>
    /// The ids, ascending, of the edges of the forest that a method's promise is about. The two strict ones hold edges
    /// that no demand needs, which are what makes later demands cheap.
    /// </summary>
    /// <exception cref="NotSupportedException">The demands are not required pairs. The message says why.</exception>
    /// <exception cref="ArgumentException">The problem is infeasible.</exception>
    public static IReadOnlyList<int> Forest(Problem problem, ShareMethod method)
    {
        var instance = Payers.AllOf(problem).Instance;
        var forest = method switch
        {
            ShareMethod.PrimalDual => TimedPrimalDual.Solve(instance).Edges,
            ShareMethod.UniStrict => StrictForests.UniStrict(instance),
            ShareMethod.Strict => StrictForests.Strict(instance, Work.Unlimited),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
        return [.. forest.Order()];
    }
}
