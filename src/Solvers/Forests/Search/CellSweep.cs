using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Forests.Search;

/// <summary>
/// Makes moves local on a large graph, by cutting it into cells that are improved independently. Each stretch of a
/// served pair's path through a cell becomes a pair of that cell, with the whole penalty. So whatever the cells do,
/// the design gains at least the sum of what they gain.
/// </summary>
internal sealed class CellSweep
{
    /// <summary>A graph with more nodes than this is worth cutting up.</summary>
    public const int LargeGraph = 3000;

    /// <summary>The steps for each node, edge and pair to spend on whole trees first, which gains faster.</summary>
    public const long StepsForWholeTrees = 150;

    private const int NoCell = -1;
    private const long LeastStepsPerItem = 60;
    private const long MostStepsPerItem = 1000;

    private readonly CappedForest problem;
    private readonly int[] cellOf;
    private readonly int[] places;
    private readonly bool[] isBuilt;
    private readonly List<(List<int> Nodes, List<Pair> Pairs)> cells = [];

    private CellSweep(CappedForest problem)
    {
        this.problem = problem;
        (cellOf, places) = (new int[problem.Graph.NodeCount], new int[problem.Graph.NodeCount]);
        isBuilt = new bool[problem.Graph.EdgeCount];
        Array.Fill(cellOf, NoCell);
    }

    /// <summary>Sweeps with new cells each time, until that gains little.</summary>
    public static Draft Repeat(CappedForest problem, Draft draft, SearchContext context, Action<Draft> onSweep)
    {
        var (random, work) = (new Random(context.Seed), context.Work);
        for (var stalls = 0; stalls < 2 && work.Left > 10 * problem.Size && !work.IsOver;)
        {
            var next = draft.Or(new CellSweep(problem).Sweep(draft, random, context));
            stalls = next.Objective < draft.Objective * 0.9998 ? 0 : stalls + 1;
            onSweep(draft = next);
        }

        return draft;
    }

    private Draft? Sweep(Draft draft, Random random, SearchContext context)
    {
        var work = context.Work;
        work.Spend(3 * problem.Size + 6L * draft.Edges.Count);
        draft.Edges.ForEach(edge => isBuilt[edge] = true);
        GrowCells(draft.Edges, random.Next(100, 1000), random);
        if (cells.Count == 0 || !SplitPairs(draft.Edges, work))
            return null;

        // Where the work cannot cover every cell, it is better spent on some than spread too thin.
        var stepsPerItem = Math.Clamp(work.Left / problem.Size / 3, LeastStepsPerItem, MostStepsPerItem);
        var (lanes, seed) = (Math.Min(8, cells.Count), random.Next() / 2);
        var found = context.InParallel(lanes, long.MaxValue, (lane, work) =>
        {
            var (edges, random) = (new List<int>(), new Random(seed + lane));
            for (var cell = lane; cell < cells.Count && !work.IsOver; cell += lanes)
                edges.AddRange(Improve(cell, stepsPerItem, random, work));
            return edges;
        });
        var untouched = draft.Edges.Where(edge => isBuilt[edge]);
        var forest = Spanning.Cheapest(problem.Graph, found.SelectMany(edges => edges).Concat(untouched), work);
        return new PenaltyPruning(problem).Prune(forest, work);
    }

    /// <summary>
    /// Grows cells breadth first from random nodes of the design, all at once so that they come out round.
    /// </summary>
    private void GrowCells(List<int> forest, int nodesEach, Random random)
    {
        var queue = new Queue<int>();
        void Include(int node, int cell)
        {
            (cellOf[node], places[node]) = (cell, cells[cell].Nodes.Count);
            cells[cell].Nodes.Add(node);
            queue.Enqueue(node);
        }

        for (var seeds = Math.Min(forest.Count, 1 + cellOf.Length / nodesEach); seeds > 0; seeds--)
        {
            var node = problem.Graph.EdgeArray[forest[random.Next(forest.Count)]].From;
            if (cellOf[node] != NoCell)
                continue;
            cells.Add(([], []));
            Include(node, cells.Count - 1);
        }

        while (queue.TryDequeue(out var node))
        {
            foreach (var arc in problem.Graph.Adjacency[node])
            {
                if (cellOf[arc.To] == NoCell && cells[cellOf[node]].Nodes.Count < 3 * nodesEach)
                    Include(arc.To, cellOf[node]);
            }
        }
    }

    /// <summary>Gives each cell its pairs, unless the work runs out.</summary>
    private bool SplitPairs(List<int> forest, Work work)
    {
        var hung = new HungForest(problem.Graph);
        hung.Hang(forest);

        // The highest node that the forest leads up to without leaving the cell, so that a path is walked cell by cell.
        int[] tops = [.. Enumerable.Range(0, cellOf.Length)];
        foreach (var (node, parent, _) in Enumerable.Reverse(hung.Branches))
            tops[node] = cellOf[node] == cellOf[parent] ? tops[parent] : node;
        foreach (var (first, second, penalty) in problem.Pairs)
        {
            if (work.IsOver)
                return false;
            if (hung.RootOf(first) != hung.RootOf(second))
            {
                Add(first, second, penalty);
                continue;
            }

            var top = tops[hung.Meeting(first, second)];
            Add(Climb(first), Climb(second), penalty);

            int Climb(int node)
            {
                for (; tops[node] != top; node = hung.ParentOf(tops[node]))
                    Add(node, tops[node], penalty);
                return node;
            }
        }

        return true;

        void Add(int first, int second, double penalty)
        {
            work.Spend(8);
            if (first != second && cellOf[first] == cellOf[second] && cellOf[first] != NoCell)
                cells[cellOf[first]].Pairs.Add(new Pair(places[first], places[second], penalty));
        }
    }

    /// <summary>Returns the cell's new edges, and takes its old ones out of the design.</summary>
    private List<int> Improve(int cell, long stepsPerItem, Random random, Work work)
    {
        var (nodes, stretches) = cells[cell];
        var part = Subgraph.Among(problem.Graph, nodes, places, work);
        work.Spend(Steps.Pass + 4L * nodes.Count + 10L * stretches.Count);
        Pair[] pairs =
        [
            .. stretches.GroupBy(pair => (long)pair.First * nodes.Count + pair.Second)
                .Select(same => same.First() with { Penalty = Math.Min(problem.Cap, same.Sum(pair => pair.Penalty)) }),
        ];
        var local = new CappedForest(part.Graph, pairs, problem.Cap);
        var (moves, old, steps) =
            (new ForestMoves(local), part.Where(edge => isBuilt[edge]), stepsPerItem * local.Size);
        var polished = moves.Polish(moves.Prune(old, work), steps / 3, random, work);
        var found = Annealing.Run(moves, polished, steps * 2 / 3, random, work);
        old.ForEach(edge => isBuilt[part.EdgeIds[edge]] = false);
        return part.Lift(found.Edges);
    }
}
