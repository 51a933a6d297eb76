using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Greedy;

/// <summary>A shortest path between two active supernodes, with a member of each at its ends.</summary>
internal readonly record struct Meeting(double Length, int First, int Second);

/// <summary>
/// Finds the closest two active supernodes again and again, while they merge, swallow paths and retire.
/// <para>
/// One run of Dijkstra's algorithm grows a Voronoi region around each, only as far as half the distance in question
/// (Mehlhorn: the closest two are joined over an edge between their regions). A merge changes no label. A swallowed
/// path lowers the labels near it. A retired supernode gives up its region, and stays as a point that others cross for
/// nothing. The time is O(m log m), times how often a node is labelled again.
/// </para>
/// </summary>
internal sealed class Regions
{
    private const int Settling = 0;
    private const int Linking = 1;

    private readonly Supernodes sets;
    private readonly Adjacency adjacency;
    private readonly Work work;
    private readonly Label[] labels;
    private readonly List<int> scratch = [];

    // Keyed by the length of a link, and by twice the distance of a node, so that the two kinds come up in step.
    private MinHeap events;

    public Regions(Supernodes sets, IReadOnlyList<int> active, Work work)
    {
        (this.sets, this.work, adjacency) = (sets, work, sets.Graph.Adjacency);
        labels = new Label[sets.Graph.NodeCount];
        Array.Fill(labels, Label.None);
        work.Spend(Steps.Pass + labels.Length);
        foreach (var set in active)
            labels[set] = Label.OfSource(set);
        foreach (var set in active)
            Scan(set);
    }

    /// <summary>The edges of the last meeting's path, without those inside the supernodes that it crosses.</summary>
    public List<int> Path { get; } = [];

    public bool IsActive(int set) => labels[set] is { IsSettled: true, Via: < 0 };

    /// <summary>Finds the closest two, if they are less than the limit apart. The caller must join them.</summary>
    public bool TryMeet(double limit, out Meeting meeting)
    {
        while (events.Count > 0 && events.Top.Key < limit)
        {
            var (key, item, kind) = events.Pop();
            work.Spend(Steps.HeapEntry);
            if (kind == Linking)
            {
                if (TryLink(item, key, out meeting))
                    return true;
            }
            else if (!labels[item].IsSettled && 2 * labels[item].Distance == key)
            {
                labels[item].IsSettled = true;
                Scan(item);
            }
        }

        meeting = default;
        return false;
    }

    /// <summary>Makes one supernode of the two that met, and returns it.</summary>
    public int Merge(Meeting meeting) => Unite(meeting.First, meeting.Second);

    /// <summary>Makes one supernode of the two that met and of all that lies on their path, and returns it.</summary>
    public int Contract(Meeting meeting)
    {
        var union = Unite(meeting.First, meeting.Second);
        scratch.Clear();
        foreach (var edge in Path)
        {
            var (from, to, _) = sets.Graph.EdgeArray[edge];
            Swallow(sets.Find(from));
            Swallow(sets.Find(to));
        }

        foreach (var member in scratch)
            Scan(member, union);
        return union;

        void Swallow(int set)
        {
            if (set == union)
                return;
            foreach (var member in sets.MembersOf(set))
                scratch.Add(member);
            union = Unite(union, set);
        }
    }

    /// <summary>Clears an active supernode's region, and lets the regions around it grow into the gap.</summary>
    public void Retire(int set)
    {
        scratch.Clear();
        scratch.Add(set);
        labels[set] = Label.None;
        for (var index = 0; index < scratch.Count; index++)
        {
            foreach (var member in sets.MembersOf(scratch[index]))
            {
                foreach (var (to, edge, _) in ArcsOf(member))
                {
                    var child = sets.Find(to);
                    if (labels[child].Via != edge)
                        continue;
                    labels[child] = Label.None;
                    scratch.Add(child);
                }
            }
        }

        foreach (var freed in scratch)
        {
            foreach (var member in sets.MembersOf(freed))
            {
                foreach (var (to, edge, cost) in ArcsOf(member))
                {
                    var near = labels[sets.Find(to)];
                    if (near.IsSettled && near.Distance + cost < labels[freed].Distance)
                        Relabel(freed, near.Distance + cost, near.Source, edge);
                }
            }
        }
    }

    private ReadOnlySpan<Arc> ArcsOf(int node)
    {
        var arcs = adjacency[node];
        work.Spend(1 + arcs.Length);
        return arcs;
    }

    private int Unite(int first, int second)
    {
        labels[sets.Find(first)] = labels[sets.Find(second)] = Label.None;
        var union = sets.Union(first, second);
        labels[union] = Label.OfSource(union);
        return union;
    }

    private void Scan(int set)
    {
        foreach (var member in sets.MembersOf(set))
            Scan(member, set);
    }

    private void Scan(int member, int set)
    {
        var (distance, source) = (labels[set].Distance, sets.Find(labels[set].Source));
        foreach (var (to, edge, cost) in ArcsOf(member))
        {
            var neighbour = sets.Find(to);
            var far = labels[neighbour];
            if (distance + cost < far.Distance)
            {
                Relabel(neighbour, distance + cost, source, edge);
            }
            else if (far.Source != source && sets.Find(far.Source) != source)
            {
                // A child follows its parent into a new region, even where rounding hides that it has come closer.
                if (far.Via == edge)
                    Relabel(neighbour, distance + cost, source, edge);
                else if (far.IsSettled)
                    events.Push(distance + far.Distance + cost, edge, Linking);
            }
        }
    }

    private void Relabel(int set, double distance, int source, int via)
    {
        labels[set] = new Label(distance, source, via, IsSettled: false);
        events.Push(2 * distance, set, Settling);
    }

    private bool TryLink(int edge, double length, out Meeting meeting)
    {
        meeting = default;
        var (from, to, cost) = sets.Graph.EdgeArray[edge];
        var (near, far) = (labels[sets.Find(from)], labels[sets.Find(to)]);
        if (!near.IsSettled || !far.IsSettled || near.Distance + far.Distance + cost > length
            || sets.Find(near.Source) == sets.Find(far.Source))
        {
            return false;
        }

        Path.Clear();
        Path.Add(edge);
        meeting = new Meeting(length, TraceToSource(from), TraceToSource(to));
        return sets.Find(meeting.First) != sets.Find(meeting.Second);
    }

    private int TraceToSource(int node)
    {
        for (var set = sets.Find(node); labels[set].Via is >= 0 and var via; set = sets.Find(node))
        {
            Path.Add(via);
            node = sets.EndOutside(via, set);
        }

        return node;
    }

    /// <summary>
    /// How far a set is from the nearest active supernode, a member of that, and the first edge there.
    /// </summary>
    private record struct Label(double Distance, int Source, int Via, bool IsSettled)
    {
        public static Label None => new(double.PositiveInfinity, -1, -1, false);

        public static Label OfSource(int set) => new(0, set, -1, true);
    }
}
