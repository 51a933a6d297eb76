namespace NetDesign.Dsl.Verifier;

/// <summary>What is true of a result that has passed.</summary>
internal sealed record Findings
{
    /// <summary>Worked out from the model. Null when the result is right that there is no design.</summary>
    public double? Objective { get; init; }

    /// <summary>If so, the objective is an expected cost, and no certificate can prove the bound.</summary>
    public bool HasScenarios { get; init; }

    public double? ClaimedBound { get; init; }

    /// <summary>What the duals prove. Null without a certificate.</summary>
    public double? ProvenBound { get; init; }

    /// <summary>Whether the proven bound reaches the claimed one, within the tolerance.</summary>
    public bool IsBoundChecked { get; init; }

    /// <summary>Whether the duals leave no room at all for a better design.</summary>
    public bool IsProvenOptimal { get; init; }

    /// <summary>
    /// False if a required function is not known to be proper, so that a union of components may need an edge.
    /// </summary>
    public bool AreDemandsChecked { get; init; } = true;
}

/// <summary>Why a result is not accepted, as a clause for a person.</summary>
internal sealed class RefusalException(string reason, string? hint = null) : Exception(reason)
{
    public string? Hint => hint;
}
