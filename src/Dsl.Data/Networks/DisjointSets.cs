namespace NetDesign.Dsl.Data;

/// <summary>Union and find. A set's leader is its lowest member, so results do not depend on the order of joins.</summary>
internal sealed class DisjointSets(int count)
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
