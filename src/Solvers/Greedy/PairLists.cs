namespace NetDesign.Solvers.Greedy;

/// <summary>
/// For each set, the pairs with an end in it that may still keep it active. Lists join in constant time, and a pair
/// that fails the test once is dropped for good, so all searches together take linear time.
/// </summary>
internal sealed class PairLists
{
    // Rings of ends, numbered 2 × pair and 2 × pair + 1. A set holds its last end plus one, and 0 if it has none.
    private readonly int[] lastFromOne;
    private readonly int[] next;

    public PairLists(int setCount, Pair[] pairs, Func<int, int> setOfNode)
    {
        (lastFromOne, next) = (new int[setCount], new int[2 * pairs.Length]);
        for (var end = 0; end < next.Length; end++)
        {
            next[end] = end;
            Append(setOfNode(end % 2 == 0 ? pairs[end / 2].First : pairs[end / 2].Second), end);
        }
    }

    /// <summary>Gives the union, which goes by one of the two names, the pairs of both.</summary>
    public void Join(int first, int second, int union)
    {
        var absorbed = union == first ? second : first;
        if (lastFromOne[absorbed] > 0)
            Append(union, lastFromOne[absorbed] - 1);
        lastFromOne[absorbed] = 0;
    }

    /// <summary>A pair of this set that passes the test, or −1.</summary>
    public int Find(int set, Func<int, bool> test)
    {
        while (lastFromOne[set] - 1 is >= 0 and var last)
        {
            var first = next[last];
            if (test(first / 2))
                return first / 2;
            next[last] = next[first];
            if (first == last)
                lastFromOne[set] = 0;
        }

        return -1;
    }

    private void Append(int set, int last)
    {
        if (lastFromOne[set] - 1 is >= 0 and var held)
            (next[held], next[last]) = (next[last], next[held]);
        lastFromOne[set] = last + 1;
    }
}
