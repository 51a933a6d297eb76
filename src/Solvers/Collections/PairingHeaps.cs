namespace NetDesign.Solvers.Collections;

/// <summary>
/// Many heaps in one array, which meld in constant time. A heap is named by its top, and 0 is the empty one.
/// </summary>
internal sealed class PairingHeaps
{
    private Node[] nodes = new Node[64];
    private int count = 1;

    public QueueEntry Top(int heap) => nodes[heap].Entry;

    public int Push(int heap, in QueueEntry entry)
    {
        if (count == nodes.Length)
            Array.Resize(ref nodes, 2 * count);
        nodes[count] = new Node { Entry = entry };
        return Meld(heap, count++);
    }

    public int Meld(int first, int second)
    {
        if (first == 0 || second == 0)
            return first | second;
        if (nodes[second].Entry.Key < nodes[first].Entry.Key)
            (first, second) = (second, first);
        nodes[second].Sibling = nodes[first].Child;
        nodes[first].Child = second;
        return first;
    }

    public int Pop(int heap)
    {
        var pairs = 0;
        for (var child = nodes[heap].Child; child != 0;)
        {
            var partner = nodes[child].Sibling;
            var next = nodes[partner].Sibling;
            var pair = Meld(child, partner);
            nodes[pair].Sibling = pairs;
            (pairs, child) = (pair, next);
        }

        var rest = 0;
        while (pairs != 0)
        {
            var next = nodes[pairs].Sibling;
            (rest, pairs) = (Meld(rest, pairs), next);
        }

        return rest;
    }

    private struct Node
    {
        public QueueEntry Entry;
        public int Child;
        public int Sibling;
    }
}
