namespace NetDesign.Solvers;

/// <summary>An undirected candidate edge.</summary>
/// <param name="From">One end, as a node number from 0.</param>
/// <param name="To">The other end.</param>
/// <param name="Cost">What building it costs: from 0 to <see cref="Graph.MaxCost"/>.</param>
public readonly record struct Edge(int From, int To, double Cost)
{
    /// <summary>The end that is not this one.</summary>
    internal int Across(int end) => From ^ To ^ end;
}
