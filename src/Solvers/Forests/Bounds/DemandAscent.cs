using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Forests.Bounds;

/// <summary>
/// Wong's dual ascent on directed cuts, paid for by demands. A moat lies around a node of the demand that pays for it,
/// and no arc is charged more than its cost by the moats that it enters. So a tree, directed away from any of its
/// nodes, costs at least what the demands that it serves have paid, less the moats around that node.
/// </summary>
internal sealed class DemandAscent
{
    private const int Nobody = -1;

    private readonly Adjacency adjacency;
    private readonly double growth;
    private readonly Terminal[] terminals;
    private readonly int[] terminalFromOne;

    // The place of an arc out of a node stands for the opposite arc, into it.
    private readonly double[] reducedCosts;
    private readonly double[] distances;
    private readonly List<int> reached = [];
    private MinHeap frontier;
    private MinHeap queue;

    /// <summary>
    /// Each turn widens a set until it has <paramref name="growth"/> times the arcs. Less is slower and better.
    /// </summary>
    public DemandAscent(Graph graph, Demand[] demands, double growth)
    {
        (adjacency, this.growth) = (graph.Adjacency, growth);
        terminals =
        [
            .. demands.SelectMany((demand, index) => demand.Nodes.Select(node => (Node: node, Demand: index)))
                .GroupBy(end => end.Node, end => end.Demand).Select(ends => new Terminal(ends.Key, [.. ends])),
        ];
        terminalFromOne = new int[graph.NodeCount];
        for (var index = 0; index < terminals.Length; index++)
            terminalFromOne[terminals[index].Node] = index + 1;
        (reducedCosts, distances) = (new double[adjacency.Arcs.Length], new double[graph.NodeCount]);
        Array.Fill(distances, double.PositiveInfinity);
        Budgets = new double[demands.Length];
    }

    private enum Outcome
    {
        Widened,
        Blocked,
        Spent,
        Met,
    }

    /// <summary>What each demand may still pay. Set it before a run.</summary>
    public double[] Budgets { get; }

    /// <summary>Ascends, and returns the width of all moats. It is true however early the work runs out.</summary>
    /// <param name="limits">
    /// Nodes of demands, each with the greatest width of the moats around it. Demands that come before all of the
    /// node's own are not held to that.
    /// </param>
    /// <param name="work">The allowance.</param>
    public double Run(ReadOnlySpan<(int Node, double Room)> limits, Work work)
    {
        work.Spend(Steps.Pass + reducedCosts.Length / 4 + 2L * Budgets.Length + Steps.HeapEntry * terminals.Length);
        for (var place = 0; place < reducedCosts.Length; place++)
            reducedCosts[place] = adjacency.Arcs[place].Cost;
        queue.Clear();
        for (var index = 0; index < terminals.Length; index++)
        {
            var terminal = terminals[index];
            (terminal.Room, terminal.FirstPayer, terminal.FirstWaiting) = (double.PositiveInfinity, 0, Nobody);
            terminal.LimitsFrom = terminal.Demands[0];
            Enqueue(index, adjacency[terminal.Node].Length);
        }

        foreach (var (node, room) in limits)
        {
            var terminal = terminals[terminalFromOne[node] - 1];
            terminal.Room = Math.Min(terminal.Room, room);
        }

        var total = 0.0;
        while (queue.Count > 0 && !work.IsOver)
            total += TakeTurn(queue.Pop().Item, work);
        return total;
    }

    private void Enqueue(int index, int cutSize)
    {
        var terminal = terminals[index];
        while (terminal.FirstPayer < terminal.Demands.Length && Budgets[terminal.Demands[terminal.FirstPayer]] == 0)
            terminal.FirstPayer++;
        terminal.CutSize = cutSize;
        terminal.IsQueued = terminal.FirstPayer < terminal.Demands.Length || terminal.FirstWaiting != Nobody;
        if (terminal.IsQueued)
            queue.Push(cutSize, index);
    }

    private double TakeTurn(int index, Work work)
    {
        var terminal = terminals[index];
        terminal.IsQueued = false;
        var (outcome, width, met) = Explore(terminal, work);
        terminal.CutSize = Charge(terminal, width);
        for (var (payer, owed) = (terminal.FirstPayer, width); owed > 0; payer++)
        {
            var paid = Math.Min(owed, Budgets[terminal.Demands[payer]]);
            Budgets[terminal.Demands[payer]] -= paid;
            owed -= paid;
        }

        if (outcome == Outcome.Widened)
        {
            Enqueue(index, terminal.CutSize);
        }
        else if (outcome == Outcome.Met)
        {
            // Its set now holds the other's, which is the cheaper one to widen.
            (terminal.NextWaiting, met!.FirstWaiting) = (met.FirstWaiting, index);
        }
        else
        {
            if (outcome == Outcome.Blocked)
                (terminal.Room, terminal.LimitsFrom) = (0, Math.Min(terminal.LimitsFrom, met!.LimitsFrom));
            for (var waiting = terminal.FirstWaiting; waiting != Nobody; waiting = terminals[waiting].NextWaiting)
                Enqueue(waiting, Math.Max(terminal.CutSize, terminals[waiting].CutSize));
            terminal.FirstWaiting = Nobody;
        }

        return width;
    }

    /// <summary>Finds the reduced distances to a terminal, as far out as its moats may grow in this turn.</summary>
    private (Outcome Outcome, double Width, Terminal? Met) Explore(Terminal terminal, Work work)
    {
        var (budget, room, payer, arcs, arcsWithin) = (0.0, double.PositiveInfinity, terminal.FirstPayer, 0, 0);
        Terminal? blocker = null;
        frontier.Clear();
        reached.Add(terminal.Node);
        frontier.Push(distances[terminal.Node] = 0, terminal.Node);
        work.Spend(2 * Steps.HeapEntry);
        while (true)
        {
            var (distance, node, _) =
                frontier.Count > 0 ? frontier.Pop() : new QueueEntry(double.PositiveInfinity, terminal.Node, 0);
            if (distance > distances[node] && double.IsFinite(distance))
                continue;
            for (; budget <= distance && payer < terminal.Demands.Length; work.Spend(1))
                budget += Budgets[terminal.Demands[payer++]];
            var other = terminalFromOne[node] > 0 ? terminals[terminalFromOne[node] - 1] : null;
            if (other is not null && other.Limits(terminal) && distance + other.Room < room)
                (room, blocker) = (distance + other.Room, other);
            if (Math.Min(room, budget) <= distance)
                return room <= budget ? (Outcome.Blocked, room, blocker) : (Outcome.Spent, budget, null);
            if (other is { IsQueued: true })
                return (Outcome.Met, distance, other);
            if (distance > 0 && arcs >= growth * arcsWithin)
                return (Outcome.Widened, distance, null);

            var (first, end) = (adjacency.First[node], adjacency.First[node + 1]);
            arcs += end - first;
            arcsWithin = distance == 0 ? arcs : arcsWithin;
            var entries = frontier.Count;
            for (var place = first; place < end; place++)
            {
                var (next, further) = (adjacency.Arcs[place].To, distance + reducedCosts[place]);
                if (further >= distances[next])
                    continue;
                if (double.IsInfinity(distances[next]))
                    reached.Add(next);
                frontier.Push(distances[next] = further, next);
            }

            work.Spend(4 + end - first + 3 * (frontier.Count - entries));
        }
    }

    /// <summary>
    /// Lays moats of this width over what was explored, and counts the arcs that enter the outermost.
    /// </summary>
    private int Charge(Terminal owner, double width)
    {
        var cutSize = 0;
        foreach (var node in reached)
        {
            var distance = distances[node];
            if (distance >= width)
                continue;
            if (terminalFromOne[node] > 0 && terminals[terminalFromOne[node] - 1] is var inside && inside.Limits(owner))
                inside.Room -= width - distance;
            for (int place = adjacency.First[node], end = adjacency.First[node + 1]; place < end; place++)
            {
                var outer = distances[adjacency.Arcs[place].To];
                if (outer >= width)
                    (outer, cutSize) = (width, cutSize + 1);
                if (outer > distance)
                    reducedCosts[place] -= outer - distance;
            }
        }

        foreach (var node in reached)
            distances[node] = double.PositiveInfinity;
        reached.Clear();
        return cutSize;
    }

    private sealed class Terminal(int node, int[] demands)
    {
        public readonly int Node = node;
        public readonly int[] Demands = demands;
        public double Room;
        public int LimitsFrom;
        public int FirstPayer;
        public int CutSize;
        public int FirstWaiting;
        public int NextWaiting;
        public bool IsQueued;

        public bool Limits(Terminal owner) => owner.Demands[^1] >= LimitsFrom;
    }
}
