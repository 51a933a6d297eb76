namespace NetDesign.Solvers.Tests.Support;

/// <summary>True where the loads do not add up to zero or, with a modulus, to a multiple of it.</summary>
internal sealed record LoadFunction(int[] Loads, int Modulus) : IProperFunction<int>
{
    public bool IsProven { get; init; } = true;

    public int Summarize(int node) => Loads[node];

    public int Merge(int first, int second) => first + second;

    public bool NeedsEdge(int summary) => (Modulus == 0 ? summary : summary % Modulus) != 0;

    public bool IsTrueOn(IEnumerable<int> nodes) => NeedsEdge(nodes.Sum(Summarize));
}
