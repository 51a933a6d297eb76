using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Engine;

// On a large graph each event waits for a chain of cache misses: its edge, then the edge's ends, then their neighbours.
// The queue knows the next events, so each link of the chain is asked for some events ahead. No result depends on this.
internal sealed partial class Moats
{
    private const int EdgesThatFitTheCache = 40_000;
    private const int Lead = 8;
    private const int NeighboursFetched = 6;

    private bool Prefetches => Sse.IsSupported && edges.Length > EdgesThatFitTheCache;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Fetch<T>(ref T item) => Sse.Prefetch0(Unsafe.AsPointer(ref item));

    private void Prefetch(ReadOnlySpan<QueueEntry> upcoming)
    {
        if (upcoming.Length <= 3 * Lead)
            return;
        if (upcoming[3 * Lead] is { Item: >= 0 } far)
        {
            Fetch(ref edges[far.Item]);
            if (far.Tag >= 0)
            {
                Fetch(ref places[far.Tag]);
                Fetch(ref adjacency.First[far.Tag]);
            }
        }

        if (upcoming[2 * Lead] is { Item: >= 0 } middle)
        {
            Fetch(ref places[edges[middle.Item].From]);
            Fetch(ref places[edges[middle.Item].To]);
            if (middle.Tag >= 0 && !places[middle.Tag].IsReached)
            {
                Fetch(ref adjacency.Arcs[adjacency.First[middle.Tag]]);
                Fetch(ref adjacency.Arcs[adjacency.First[middle.Tag + 1] - 1]);
            }
        }

        if (upcoming[Lead] is not { Item: >= 0 } near)
            return;
        var (from, to, _) = edges[near.Item];
        Fetch(ref clusters[Math.Max(0, places[from].Seed)]);
        Fetch(ref clusters[Math.Max(0, places[to].Seed)]);
        if (near.Tag < 0 || places[near.Tag].IsReached)
            return;
        var arcs = adjacency[near.Tag];
        foreach (ref readonly var arc in arcs[..Math.Min(arcs.Length, NeighboursFetched)])
            Fetch(ref places[arc.To]);
    }
}
