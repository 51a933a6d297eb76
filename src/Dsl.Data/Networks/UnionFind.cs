namespace NetDesign.Dsl.Data;

/// <summary>Disjoint sets. A set's leader is its lowest member, whatever the order of the joins.</summary>
internal sealed class UnionFind(int count)
{
    private readonly List<int> parents = [.. Enumerable.Range(0, count)];

    public int Add()
    {
        parents.Add(parents.Count);
        return parents.Count - 1;
    }

    public int Find(int member)
    {
        while (parents[member] != member)
            member = parents[member] = parents[parents[member]];
        return member;
    }

    public void Join(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        parents[Math.Max(first, second)] = Math.Min(first, second);
    }
}
