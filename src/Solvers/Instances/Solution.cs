namespace NetDesign.Solvers.Instances;

/// <summary>What an algorithm hands back, before it is priced against the demands as they were written.</summary>
/// <param name="Edges">The edges to build, in any order.</param>
/// <param name="LowerBound">A proven bound on the optimum.</param>
/// <param name="Guarantee">The worst-case ratio that holds for this run.</param>
internal sealed record Solution(IReadOnlyList<int> Edges, double? LowerBound, double? Guarantee)
{
    /// <summary>With no root, a node of the one tree, which may be all of it. Otherwise unused.</summary>
    public int Anchor { get; init; } = -1;

    /// <summary>
    /// True after a finished exact search, and false where it is not certain that the edges meet the demands. Null
    /// leaves it to the bound.
    /// </summary>
    public bool? IsOptimal { get; init; }

    public string? WhyUnproven { get; init; }

    public bool StoppedEarly { get; init; }
}
