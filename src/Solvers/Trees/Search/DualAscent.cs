using NetDesign.Solvers.Certificates;
using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Trees.Search;

/// <summary>
/// Wong's dual ascent on the directed cut model, with prizes as in Leitner, Ljubić, Luipersbeck and Sinnl.
/// <para>
/// Think of a tree as directed away from its root. A set that holds a terminal but not the root must be entered by an
/// arc, or else that terminal pays. So an amount can be taken off every entering arc and off the terminal's prize, and
/// be added to the bound. The set is all that reaches the terminal over spent arcs, and small cuts go first.
/// </para>
/// <para>
/// With no root, the sets around the tree's own root prove nothing, so the most that lies around any one terminal comes
/// off the bound. All amounts are whole, so the result is exact, and it is valid whenever the ascent stops.
/// </para>
/// </summary>
internal sealed class DualAscent
{
    // A set grows on until its cut is this many times the next, so that it need not be found anew for each step.
    private readonly double patience;
    private readonly Adjacency adjacency;
    private readonly int[]? guide;
    private readonly Work work;
    private readonly AscentLog? log;
    private readonly Role[] roles;
    private readonly int[] firstFollower;
    private readonly int[] nextFollower;
    private readonly Visit[] visits;
    private readonly List<int> members = [];
    private readonly List<int> payers = [];
    private MinHeap waiting;
    private MinHeap frontier;
    private int spurt;
    private double total;
    private double mostAround;

    /// <param name="network">The problem.</param>
    /// <param name="root">A required node, or −1 if there is none.</param>
    /// <param name="guide">Each node's parent in a good tree, or −1. Sets that it enters once go first.</param>
    /// <param name="ceiling">The ascent stops once its bound reaches this.</param>
    /// <param name="work">It also stops when this is spent.</param>
    /// <param name="log">If given, receives every amount raised, with the prize that it came off.</param>
    public DualAscent(Network network, int root, int[]? guide, double ceiling, Work work, AscentLog? log = null)
    {
        this.log = log;
        var nodeCount = network.Graph.NodeCount;
        (Network, Root, adjacency, this.guide, this.work) = (network, root, network.Graph.Adjacency, guide, work);
        patience = network.Size > 500_000 ? 2.5 : network.Size > 100_000 ? 1.6 : 1.25;
        ArcsLeft = Array.ConvertAll(adjacency.Arcs, arc => arc.Cost);
        (PrizesLeft, Around) = ((double[])network.Prizes.Clone(), new double[nodeCount]);
        (roles, visits) = (new Role[nodeCount], new Visit[nodeCount]);
        (firstFollower, nextFollower) = (new int[nodeCount], new int[nodeCount]);
        Array.Fill(firstFollower, -1);
        work.Spend(Steps.Pass + network.Size);
        foreach (var terminal in network.Terminals)
        {
            roles[terminal] = terminal == root ? Role.Connected : Role.Leading;
            if (terminal != root)
                waiting.Push(adjacency[terminal].Length, terminal);
        }

        while (waiting.Count > 0 && Bound < ceiling && total < Units.ExactRange / 2 && !work.IsOver)
            Grow(waiting.Pop().Item, root < 0 ? double.PositiveInfinity : ceiling - Bound);
    }

    private enum Role : byte
    {
        None,
        Leading,

        /// <summary>Its set holds a leading terminal's, so it waits to see how that one fares.</summary>
        Following,
        Connected,
    }

    public Network Network { get; }

    public int Root { get; }

    public double Bound => Network.Offset + total - (Root < 0 ? mostAround : 0);

    /// <summary>
    /// For each place in a node's adjacency, the reduced cost of the arc from that neighbour into it.
    /// </summary>
    public double[] ArcsLeft { get; }

    public double[] PrizesLeft { get; }

    private double[] Around { get; }

    /// <summary>How much more than the bound a tree costs for being rooted at this terminal.</summary>
    public double RootingCost(int terminal) =>
        Root < 0 ? mostAround - Around[terminal] : terminal == Root ? 0 : double.PositiveInfinity;

    /// <summary>Finds a terminal's set and raises it, which is Dijkstra's algorithm run against the arcs.</summary>
    private void Grow(int terminal, double room)
    {
        spurt++;
        members.Clear();
        payers.Clear();
        frontier.Clear();
        var (raised, cut, entries, steps) = (0.0, 0, 0, 2 * Steps.HeapEntry);
        var (scoreLimit, mostInside) = (double.NaN, 0.0);
        var isLast = Root < 0 && waiting.Count == 0;
        Admit(terminal, 0);
        for (var scanned = 0; ;)
        {
            for (; scanned < members.Count; scanned++)
            {
                var node = members[scanned];
                if (node != terminal && roles[node] is Role.Leading or Role.Connected)
                {
                    Follow(terminal, node);
                    Finish(raised, scanned, steps);
                    return;
                }

                if (PrizesLeft[node] > 0 && (payers.Count == 0 || double.IsFinite(PrizesLeft[payers[^1]])))
                    payers.Add(node);
                if (Network.Prizes[node] > 0)
                    mostInside = Math.Max(mostInside, Around[node]);
                steps += 2 + Scan(node, raised, ref cut, ref entries);
            }

            var score = cut * (entries > 1 ? (double)entries * entries : 1);
            if (double.IsNaN(scoreLimit))
                scoreLimit = patience * (waiting.Count > 0 ? waiting.Top.Key : double.PositiveInfinity);
            if (score > scoreLimit || raised >= room)
            {
                waiting.Push(score, terminal);
                break;
            }

            while (frontier.Count > 0 && visits[frontier.Top.Item].IsMember)
                frontier.Pop();
            var wanted = Math.Min(room, frontier.Count > 0 ? frontier.Top.Key : room) - raised;

            // The last set of an unrooted run adds to the bound only until it is the widest.
            var useful = isLast ? Math.Max(0, Math.Min(wanted, mostAround - mostInside)) : wanted;
            var paid = Pay(terminal, useful);
            (raised, mostInside) = (raised + paid, mostInside + paid);
            if (payers.Count == 0)
                ReleaseFollowers(terminal);
            if (payers.Count == 0 || useful < wanted)
                break;
            while (frontier.Count > 0 && frontier.Top.Key <= raised)
            {
                steps += Steps.HeapEntry;
                if (frontier.Pop().Item is var next && !visits[next].IsMember)
                    Admit(next, raised);
            }
        }

        Finish(raised, members.Count, steps);
    }

    private void Admit(int node, double raised)
    {
        visits[node] = new Visit { Spurt = spurt, Level = raised, IsMember = true };
        members.Add(node);
    }

    private int Scan(int node, double raised, ref int cut, ref int entries)
    {
        var (arcs, left, end) = (adjacency.Arcs, ArcsLeft, adjacency.First[node + 1]);
        visits[node].IsScanned = true;
        if (guide is not null && guide[node] >= 0)
            entries++;
        for (var place = adjacency.First[node]; place < end; place++)
        {
            var tail = arcs[place].To;
            ref var visit = ref visits[tail];
            var level = raised + left[place];
            cut++;
            if (visit.Spurt == spurt && visit.IsScanned)
            {
                cut -= 2;
                if (guide is not null && (guide[node] == tail || guide[tail] == node))
                    entries--;
            }
            else if (visit.Spurt != spurt || level < visit.Level)
            {
                visit = new Visit { Spurt = spurt, Level = level };
                if (level == raised)
                    Admit(tail, raised);
                else
                    frontier.Push(level, tail);
            }
        }

        return end - adjacency.First[node];
    }

    /// <summary>Takes up to this amount off the prizes in the set, the leader's last.</summary>
    private double Pay(int terminal, double amount)
    {
        var paid = 0.0;
        while (paid < amount && payers.Count > 0)
        {
            var part = Math.Min(amount - paid, PrizesLeft[payers[^1]]);
            paid += part;
            log?.Add(terminal, payers[^1], part);
            if ((PrizesLeft[payers[^1]] -= part) == 0)
                payers.RemoveAt(payers.Count - 1);
        }

        return paid;
    }

    /// <summary>Takes off each arc what was raised between its head's joining the set and its tail's.</summary>
    private void Finish(double raised, int scanned, long steps)
    {
        var (arcs, left) = (adjacency.Arcs, ArcsLeft);
        total += raised;
        for (var index = 0; index < scanned && visits[members[index]].Level < raised; index++)
        {
            var node = members[index];
            var (joined, end) = (visits[node].Level, adjacency.First[node + 1]);
            Around[node] += raised - joined;
            if (Network.Prizes[node] > 0)
                mostAround = Math.Max(mostAround, Around[node]);
            steps += end - adjacency.First[node];
            for (var place = adjacency.First[node]; place < end; place++)
            {
                var tailJoined = visits[arcs[place].To].Level;
                if (tailJoined > joined)
                    left[place] -= (tailJoined < raised ? tailJoined : raised) - joined;
            }
        }

        work.Spend(steps);
    }

    private void Follow(int terminal, int leader)
    {
        roles[terminal] = roles[leader] == Role.Connected ? Role.Connected : Role.Following;
        (nextFollower[terminal], firstFollower[leader]) = (firstFollower[leader], terminal);
    }

    /// <summary>A leader has spent its prize, so those of its followers that have any left must lead.</summary>
    private void ReleaseFollowers(int leader)
    {
        for (var spent = new Stack<int>([leader]); spent.TryPop(out var node); firstFollower[node] = -1)
        {
            roles[node] = Role.None;
            for (var follower = firstFollower[node]; follower >= 0; follower = nextFollower[follower])
            {
                roles[follower] = Role.Leading;
                if (PrizesLeft[follower] > 0)
                    waiting.Push(adjacency[follower].Length, follower);
                else
                    spent.Push(follower);
            }
        }
    }

    private struct Visit
    {
        /// <summary>How far the set was raised when the node joined it, or will have been.</summary>
        public double Level;
        public int Spurt;
        public bool IsMember;
        public bool IsScanned;
    }
}
