namespace NetDesign.Solvers;

/// <summary>A published rule for sharing the cost of a forest. Each one's shares sum to at most the optimum.</summary>
public enum ShareMethod
{
    /// <summary>The timed primal-dual's: no share rises when a demand joins, and they cover half the optimum.</summary>
    PrimalDual,

    /// <summary>7,680 times a demand's share pays for adding it to the forest of the others.</summary>
    UniStrict,

    /// <summary>
    /// 2,880 times the shares of any set of demands pays for adding them to the forest of the others.
    /// </summary>
    Strict,
}

/// <summary>What one demand pays.</summary>
/// <param name="Node">The node served, or the first of the pair or group.</param>
/// <param name="Partner">The other node of the pair, or null for a node that asked to be served.</param>
/// <param name="Amount">Its bill or share.</param>
/// <param name="Alone">What it would cost with no other demand: the length of its shortest path.</param>
/// <param name="Penalty">What it would pay unserved, or null if it is required.</param>
public readonly record struct CostShare(int Node, int? Partner, double Amount, double Alone, double? Penalty)
{
    /// <summary>Whether it would be better off paying its penalty, by more than rounding explains.</summary>
    public bool ExceedsPenalty => Amount > Penalty * (1 + 1e-12);
}
