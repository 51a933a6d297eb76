namespace NetDesign.Solvers.Collections;

/// <summary>
/// The longest link on the path between two items of a minimum spanning forest, in O(log n). It is a union-find by
/// size that is never compressed, so links get longer towards the top.
/// </summary>
internal readonly struct Bottlenecks
{
    private readonly (double Length, int Parent, int Size)[] items;

    public Bottlenecks(int count)
    {
        items = new (double, int, int)[count];
        Array.Fill(items, (double.PositiveInfinity, -1, 1));
    }

    /// <summary>Adds a link, no shorter than any before it, and tells whether its ends were apart.</summary>
    public bool Join(int first, int second, double length)
    {
        (first, second) = (Top(first), Top(second));
        if (first == second)
            return false;
        var (small, large) = items[first].Size < items[second].Size ? (first, second) : (second, first);
        (items[small].Length, items[small].Parent) = (length, large);
        items[large].Size += items[small].Size;
        return true;
    }

    /// <summary>Zero from an item to itself, and infinite between trees.</summary>
    public double Between(int first, int second)
    {
        var longest = 0.0;
        while (first != second)
        {
            // The smaller set cannot be above the larger, so it is the one to climb from.
            ref var lower = ref items[first].Size <= items[second].Size ? ref first : ref second;
            if (items[lower].Parent < 0)
                return double.PositiveInfinity;
            longest = Math.Max(longest, items[lower].Length);
            lower = items[lower].Parent;
        }

        return longest;
    }

    private int Top(int item)
    {
        while (items[item].Parent >= 0)
            item = items[item].Parent;
        return item;
    }
}
