using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Exact.Programs;

namespace NetDesign.Solvers.Exact.Search;

/// <summary>Finds rows that a solution of the relaxation breaks. Cuts come from maximum flows.</summary>
internal sealed class Separator(Formulation formulation)
{
    public const double Tolerance = 1e-6;

    // A little capacity on every arc makes the least cut one with few arcs, which is both sparser and stronger.
    private const double Creep = 1e-3;
    private const int MostNestedCuts = 3;
    private const double NoCapacity = 1e-10;
    private const int Unreached = -1;

    private readonly Adjacency adjacency = formulation.Instance.Graph.Adjacency;
    private readonly double[] residual = new double[2 * formulation.Instance.Graph.EdgeCount];
    private readonly int[] reachedBy = new int[formulation.Instance.Graph.NodeCount];
    private readonly List<int> reached = [];

    public List<Row> BrokenAt(double[] values, CancellationToken cancellation)
    {
        var broken = new List<Row>();
        foreach (var creep in (double[])[Creep, 0])
        {
            foreach (var connection in formulation.Connections.TakeWhile(_ => !cancellation.IsCancellationRequested))
            {
                if (values[connection.Amount] > Tolerance)
                    AddCuts(connection, values, creep, broken);
            }

            if (broken.Count > 0)
                break;
        }

        broken.AddRange(formulation.LazyRows.Where(row => row.SlackAt(values) < -Tolerance));
        return broken;
    }

    /// <summary>Each cut found is filled, so that the next shares no arc with it.</summary>
    private void AddCuts(Connection connection, double[] values, double creep, List<Row> broken)
    {
        var (arcs, source, target, amount) = connection;
        for (var place = 0; place < arcs.Length; place++)
            residual[place] = arcs[place] < 0 ? 0 : Math.Max(0, values[arcs[place]]) + creep;
        var missing = values[amount];
        for (var nested = 0; nested < MostNestedCuts; nested++)
        {
            while (missing > Tolerance && Search(source, target, isForward: true))
                missing -= Augment(source, target);
            if (missing <= Tolerance)
                return;

            var nearSource = CutAroundReached(arcs, isForward: true);
            Search(target, source, isForward: false);
            var nearTarget = CutAroundReached(arcs, isForward: false);
            List<int>[] cuts = nearSource.SequenceEqual(nearTarget) ? [nearTarget] : [nearSource, nearTarget];
            foreach (var cut in cuts)
            {
                broken.Add(new Row([.. cut.Select(place => arcs[place])], [amount]));
                cut.ForEach(place => residual[place] += 1);
            }
        }
    }

    private bool Search(int start, int goal, bool isForward)
    {
        var (first, arcs, twins) = (adjacency.First, adjacency.Arcs, adjacency.Twins);
        Array.Fill(reachedBy, Unreached);
        reached.Clear();
        reached.Add(start);
        reachedBy[start] = int.MaxValue;
        for (var next = 0; next < reached.Count; next++)
        {
            var node = reached[next];
            for (var place = first[node]; place < first[node + 1]; place++)
            {
                var neighbour = arcs[place].To;
                if (reachedBy[neighbour] != Unreached || residual[isForward ? place : twins[place]] <= NoCapacity)
                    continue;
                reachedBy[neighbour] = place;
                if (neighbour == goal)
                    return true;
                reached.Add(neighbour);
            }
        }

        return false;
    }

    private double Augment(int source, int target)
    {
        var (arcs, twins, flow) = (adjacency.Arcs, adjacency.Twins, double.PositiveInfinity);
        for (var node = target; node != source; node = arcs[twins[reachedBy[node]]].To)
            flow = Math.Min(flow, residual[reachedBy[node]]);
        for (var node = target; node != source; node = arcs[twins[reachedBy[node]]].To)
        {
            residual[reachedBy[node]] -= flow;
            residual[twins[reachedBy[node]]] += flow;
        }

        return flow;
    }

    /// <summary>The places of the arcs that leave the nodes reached or, after a backward search, enter them.</summary>
    private List<int> CutAroundReached(int[] arcs, bool isForward)
    {
        var cut = new List<int>();
        foreach (var node in reached)
        {
            for (var place = adjacency.First[node]; place < adjacency.First[node + 1]; place++)
            {
                var crossing = isForward ? place : adjacency.Twins[place];
                if (reachedBy[adjacency.Arcs[place].To] == Unreached && arcs[crossing] >= 0)
                    cut.Add(crossing);
            }
        }

        cut.Sort();
        return cut;
    }
}
