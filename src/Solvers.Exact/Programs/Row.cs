namespace NetDesign.Solvers.Exact.Programs;

/// <summary>The sum of some variables, less the sum of others, is at least a number, or is exactly that.</summary>
internal sealed record Row(int[] Plus, int[] Minus, int Least = 0, bool IsEquation = false)
{
    /// <summary>Negative where the values break the row.</summary>
    public double SlackAt(double[] values)
    {
        double slack = -Least;
        foreach (var variable in Plus)
            slack += values[variable];
        foreach (var variable in Minus)
            slack -= values[variable];
        return slack;
    }
}

/// <summary>Every cut between two nodes must hold arcs that add up to a variable.</summary>
/// <param name="Arcs">The variable of each arc, by its place in the adjacency, or −1 if it has none.</param>
/// <param name="Source">Where paths start.</param>
/// <param name="Target">Where they end.</param>
/// <param name="Amount">The variable that says whether a path is needed.</param>
internal sealed record Connection(int[] Arcs, int Source, int Target, int Amount);
