using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Trees.Search;

namespace NetDesign.Solvers.Trees;

/// <summary>
/// Rooted prize-collecting Steiner tree within less than 2 (Das, "Approximation Algorithms for Prize-Collecting Steiner
/// Tree"). Each algorithm keeps the best of a few candidates: moat growing with scaled potentials, and a Steiner tree
/// on the nodes that such a run leaves alive. The ratio depends on that tree's own ratio ρ, which is proven in each
/// run.
/// </summary>
internal sealed class BelowTwo
{
    private const double SmallScale = 0.1;

    private readonly TreeInstance instance;
    private readonly SearchContext context;
    private readonly Moats moats;
    private Tree best;
    private double bestObjective = double.PositiveInfinity;
    private double bound;
    private double rho = 1;

    private BelowTwo(TreeInstance instance, SearchContext context)
    {
        (this.instance, this.context, moats) = (instance, context, new Moats(instance.Graph));
        best = new Tree([], instance.Root);
    }

    /// <summary>Archer, Bateni, Hajiaghayi and Karloff (§3).</summary>
    public static Solution Abhk(TreeInstance instance, SearchContext context)
    {
        var run = new BelowTwo(instance, context);
        run.TryGrowth(instance.Prizes, scale: 2);
        run.TrySteinerTree(run.Grow(instance.Prizes, SmallScale).LiveSeeds());

        // The largest δ with ρ(1 + 2δ/γ) + γ + δ ≤ 2 − δ (§3.3).
        var delta = (2 - run.rho - SmallScale) / (2 + 2 * run.rho / SmallScale);
        return run.ToSolution(2 - Math.Max(0, delta));
    }

    /// <summary>Ahmadi, Gholami, Hajiaghayi, Jabbarzade and Mahdavi (§4), with the recursion as a loop.</summary>
    public static Solution Ipcst(TreeInstance instance, SearchContext context)
    {
        var run = new BelowTwo(instance, context);
        var prizes = instance.Prizes;
        for (int round = 1, terminals = instance.Terminals().Length; ; round++)
        {
            run.TryGrowth(prizes, scale: 2);
            var live = run.TryGrowth(prizes, scale: 1).LiveSeeds();

            // A round that loses no node has the same live nodes as the round before, whose tree has been tried.
            if (round == 1 || live.Length < terminals)
                run.TrySteinerTree(live);
            if (live.Length == terminals)
                return run.ToSolution(2 - Math.Clamp((2 - run.rho) / (run.rho + 13.0 / 6), 0, 0.25));
            if (context.Work.IsCancelled)
                return run.ToSolution(GwPcst.Guarantee);
            (prizes, terminals) = (run.PrizesOn(live, node => instance.Prizes[node]), live.Length);
            context.Progress?.Report(new SolveProgress($"round {round + 1}", run.bestObjective, run.bound));
        }
    }

    private Solution ToSolution(double guarantee) =>
        new(best.Edges, bound, guarantee) { StoppedEarly = context.Work.IsCancelled };

    private double[] PrizesOn(int[] nodes, Func<int, double> prize)
    {
        var prizes = new double[instance.Prizes.Length];
        foreach (var node in nodes)
            prizes[node] = prize(node);
        return prizes;
    }

    /// <summary>The paper's GW[γ], in which each node's potential is its prize over the scale.</summary>
    private PrizeGrowth Grow(double[] prizes, double scale) => new(
        moats,
        (instance with { Prizes = prizes }).Terminals(),
        Array.ConvertAll(prizes, prize => prize / scale),
        activeAtEnd: 1);

    /// <summary>Potentials no larger than the prizes give a bound as well as a tree.</summary>
    private PrizeGrowth TryGrowth(double[] prizes, double scale)
    {
        var growth = Grow(prizes, scale);
        bound = Math.Max(bound, growth.LowerBound);
        Try(DeadSetPruning.Prune(instance, growth));
        return growth;
    }

    private void TrySteinerTree(int[] terminals)
    {
        var steiner = instance with { Prizes = PrizesOn(terminals, _ => double.PositiveInfinity) };
        var allowance = context with { Work = context.Work.Portion(context.Work.Left / 2), Progress = null };
        var solution = TreeSearch.Improve(steiner, Kmb.Solve(steiner), allowance);
        context.Work.Spend(allowance.Work.Spent);
        var cost = instance.Graph.CostOf(solution.Edges);
        if (cost > 0)
            rho = Math.Max(rho, Math.Min(Gw.Guarantee(terminals.Length), cost / solution.LowerBound!.Value));
        Try(new Tree([.. solution.Edges], instance.Root));
    }

    private void Try(Tree tree)
    {
        if (instance.ObjectiveOf(tree) is var objective && objective < bestObjective)
            (best, bestObjective) = (tree, objective);
    }
}
