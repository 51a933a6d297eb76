using NetDesign.Solvers.Greedy;

namespace NetDesign.Solvers.Instances;

/// <summary>Which algorithms accept a problem, and which of them has the best guarantee for the least work.</summary>
internal static class Planner
{
    private const string NothingPays = "no demand may pay a penalty";

    public static Plan Plan(Demands demands, Shape shape, Algorithm algorithm)
    {
        var (applicable, reason) = Choices(demands, shape);
        if (algorithm != Algorithm.Auto && !applicable.Contains(algorithm))
        {
            var names = string.Join(", ", applicable.Select(Names.Name));
            throw new ArgumentException(
                $"{algorithm.Name()} does not solve this {shape.Kind.Name()} problem. These do: {names}.",
                nameof(algorithm));
        }

        return new Plan
        {
            Kind = shape.Kind,
            Algorithm = algorithm == Algorithm.Auto ? applicable[0] : algorithm,
            Reason = algorithm == Algorithm.Auto ? reason : "it was asked for by name",
            Applicable = applicable,
            Obstacles = Obstacles.Of(demands),
        };
    }

    /// <summary>The algorithms that apply, the automatic choice first, and the reason for that choice.</summary>
    private static (Algorithm[] Applicable, string Reason) Choices(Demands demands, Shape shape)
    {
        Algorithm[] forPairs = [Algorithm.Ipcsf, Algorithm.Pcsf3];
        Algorithm[] forRootedTrees = [Algorithm.GwPcst, Algorithm.Abhk, Algorithm.Ipcst, .. forPairs];
        Algorithm[] forRequired = [Algorithm.Survivable, .. GreedyForests.Algorithms];
        return shape.Kind switch
        {
            ProblemKind.StochasticForest => ([Algorithm.BoostedSampling], "the demands depend on the scenario"),
            ProblemKind.Proper => ([Algorithm.Gw], "a proper function says which sets need an edge"),
            ProblemKind.Survivable => ([Algorithm.Survivable], "some nodes need a second path"),
            ProblemKind.SteinerTree => ([Algorithm.Gw, Algorithm.Kmb, .. forRootedTrees, .. forRequired], NothingPays),
            ProblemKind.SteinerForest => ([Algorithm.Gw, .. forPairs, .. forRequired], NothingPays),
            ProblemKind.PrizeCollectingTree when demands.IsUnrootedTree =>
                ([Algorithm.GwPcst], "nodes may pay penalties, and with no root the design is one tree anywhere"),
            ProblemKind.PrizeCollectingTree => (forRootedTrees, "demands may pay penalties, and all share one end"),
            _ => (forPairs, "pairs may pay penalties, and they share no end"),
        };
    }
}
