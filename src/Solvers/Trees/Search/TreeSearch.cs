using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Trees.Heuristics;
using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Trees.Search;

/// <summary>
/// Improves a tree and its bound until they meet or the work is spent. Rounds of dual ascent, construction and
/// reduction shrink the network while they can. Then branch and bound takes turns with restarts and recombination.
/// </summary>
internal sealed class TreeSearch
{
    private readonly SearchContext context;
    private readonly Network origin;
    private readonly Units units;
    private readonly Random random;
    private readonly ElitePool pool = new();
    private Network network;
    private Candidate best;
    private double bound;

    private TreeSearch(Network origin, Units units, Tree first, SearchContext context)
    {
        (this.origin, network, this.units, this.context) = (origin, origin, units, context);
        random = new Random(context.Seed);
        best = Candidate.Of(origin, first);
        pool.Offer(best.Objective, [.. first.Edges]);
    }

    private bool IsDone => bound >= best.Objective || context.Work.IsOver;

    /// <summary>
    /// As many tasks at a time as still leaves work for many rounds. It must not follow the thread count.
    /// </summary>
    private int Lanes => (context.Work.Left / (network.Size + 1000)) switch { > 10_000 => 8, > 2_500 => 4, _ => 2 };

    /// <summary>A solution that is no worse than the one given, with the same guarantee and a bound no lower.</summary>
    public static Solution Improve(TreeInstance instance, Solution first, SearchContext context)
    {
        var anchor = instance.IsRooted ? instance.Root : first.Anchor;
        if (anchor < 0)
            return first;
        var tree = new Tree([.. first.Edges], anchor);
        var objective = instance.ObjectiveOf(tree);
        if (objective <= first.LowerBound)
            return first;

        var units = Units.For(instance.Graph.EdgeArray.Select(edge => edge.Cost).Concat(instance.Prizes), objective);
        var search = new TreeSearch(Network.InWholeNumbers(instance, units, objective), units, tree, context);
        search.bound = units.AtLeast(first.LowerBound ?? 0);
        search.Run();

        // Rounding and free edges can leave branches that gain nothing.
        var lifted = search.best.In(search.origin).Tree;
        var found = lifted.Edges.Count > 0 ? StrongPruning.Prune(instance, lifted.Edges) : lifted;
        if (instance.ObjectiveOf(found) is var improved && improved <= objective)
            (tree, objective) = (found, improved);
        var isFinished = search.bound >= search.best.Objective;
        var bound = units.FromWhole(Math.Min(search.bound, search.best.Objective));
        return new Solution(tree.Edges, Math.Max(bound, first.LowerBound ?? 0), first.Guarantee)
        {
            Anchor = tree.Anchor,
            IsOptimal = isFinished && units.Proves(search.best.Objective, objective) ? true : null,
            StoppedEarly = !isFinished && context.Work.IsCancelled,
        };
    }

    private void Run()
    {
        Reduce(new NetworkEditor(network), walkLength: 0);
        for (int round = 0, stalls = 0; stalls < 2 && !IsDone; round++)
        {
            var (size, objective) = (network.Size, best.Objective);
            Tighten(round);
            if (!IsDone && network.Size > 0.7 * size)
                Recombine();
            stalls = network.Size < 0.95 * size || best.Objective < objective ? 0 : stalls + 1;
            Report("reducing");
        }

        if (IsDone)
            return;
        var search = new BranchAndBound(network, bound, best.Objective);
        var (rootBound, onHeuristics, onBranching) = (bound, 0L, 0L);
        for (var turn = 1; !IsDone;)
        {
            var before = context.Work.Spent;

            // The more of the gap that branching has closed, the likelier it is to finish.
            var closed = (bound - rootBound) / (best.Objective - rootBound);
            if (onHeuristics < onBranching * (closed > 0.5 ? 0.1 : closed > 0.2 ? 0.5 : 3))
            {
                if (turn++ % 4 == 0)
                    Recombine();
                else
                    Restart();
                search.Lower(best.Objective);
                onHeuristics += context.Work.Spent - before;
            }
            else
            {
                search.Turn(Lanes, random.Next() / 2, context);
                if (search.Best?.Objective < best.Objective)
                    Offer(search.Best);
                onBranching += context.Work.Spent - before;
            }

            bound = Math.Max(bound, search.Bound);
            Report("branching");
        }
    }

    private void Report(string stage) => context.Progress?.Report(
        new SolveProgress(stage, units.FromWhole(best.Objective), units.FromWhole(Math.Min(bound, best.Objective))));

    private void Offer(Candidate? found)
    {
        if (found is null || double.IsInfinity(found.Objective))
            return;
        found = found.In(network);
        pool.Offer(found.Objective, [.. found.Tree.Edges]);
        if (found.Objective < best.Objective)
            best = found;
    }

    private T[] InLanes<T>(int lanes, Func<int, Random, Work, T> task)
    {
        var seed = random.Next() / 2;
        return context.InParallel(lanes, long.MaxValue, (lane, work) => task(lane, new Random(seed + lane), work));
    }

    private void Reduce(NetworkEditor editor, int walkLength)
    {
        var before = network;
        network = Reducer.Reduce(editor, walkLength, context.Work);
        pool.Project(before, network);
        if (network.IsSettled)
        {
            Offer(Construction.LoneNode(network));
            bound = best.Objective;
        }
    }

    /// <summary>Ascends from several roots, and removes whatever any of the ascents rules out.</summary>
    private void Tighten(int round)
    {
        var results = InLanes(2, (lane, random, work) =>
        {
            // On a large network the first ascent may take all the work there is, so a tree is improved beside it.
            if (round == 0 && lane == 1)
            {
                var start = Construction.StartOn(network, pool[0], random);
                var tree = Construction.Along(network, pool[0], start, random, work);
                return new Relaxation(0, null, LocalSearch.Improve(tree, random, work));
            }

            var relaxation = Relaxation.Of(network, lane == 1 ? pool[0] : [], best.Objective, random, work);
            return relaxation with { Found = LocalSearch.Improve(relaxation.Found, random, work) };
        });
        foreach (var relaxation in results)
        {
            bound = Math.Max(bound, relaxation.Bound);
            Offer(relaxation.Found);
        }

        if (IsDone)
            return;
        var editor = new NetworkEditor(network);
        foreach (var relaxation in results)
            relaxation.Costs?.Fix(editor, best.Objective, context.Work);
        Reduce(editor, walkLength: 8);
    }

    /// <summary>Builds fresh trees, and crosses each with trees of the pool for as long as that helps.</summary>
    private void Restart()
    {
        var results = InLanes(Lanes, (_, random, work) =>
        {
            Candidate? Improved(Candidate? start) => LocalSearch.Improve(start, random, work);
            int[] AnyGoodTree() => pool[random.Next(pool.Count)];
            var found = Improved(Construction.Perturbed(network, AnyGoodTree(), random, work));
            for (var failures = 0; found is not null && failures < 2 && !work.IsOver;)
            {
                int[] edges = [.. found.Tree.Edges];
                var crossed = Improved(Construction.Crossed(network, edges, AnyGoodTree(), random, work));
                (found, failures) = crossed?.Objective < found.Objective ? (crossed, failures) : (found, failures + 1);
            }

            return found;
        });
        Array.ForEach(results, Offer);
    }

    /// <summary>
    /// Searches exactly among the edges of a few good trees, which reductions usually make short work of.
    /// </summary>
    private void Recombine()
    {
        var results = InLanes(2, (lane, random, work) =>
        {
            var isKept = new bool[network.Graph.EdgeCount];
            var ranks = Enumerable.Range(0, pool.Count).OrderBy(rank => rank == 0 ? -1 : random.Next());
            foreach (var edge in ranks.Take(lane == 0 ? 3 : 6).SelectMany(rank => pool[rank]))
                isKept[edge] = true;
            var editor = new NetworkEditor(network);
            for (var edge = 0; edge < isKept.Length; edge++)
            {
                if (!isKept[edge])
                    editor.DeleteEdge(edge);
            }

            var search = new BranchAndBound(editor.Build(work), bound, best.Objective);
            search.Run(100L * network.Size, depthFirst: false, random, work);
            return LocalSearch.Improve(search.Best?.In(network), random, work);
        });
        Array.ForEach(results, Offer);
    }
}
