namespace NetDesign.Dsl.Compiler;

/// <summary>What is known of whether a function is proper.</summary>
internal abstract record Verdict;

/// <param name="How">As a phrase for a person: "by its shape: a sum that is not zero".</param>
internal sealed record Proven(string How) : Verdict;

internal sealed record Undecided : Verdict;

/// <summary>A function breaks an axiom on the sets given.</summary>
internal abstract record Refuted : Verdict;

internal sealed record TrueOnNothing : Refuted;

internal sealed record TrueOnEverything : Refuted;

/// <summary>The function differs on this set and on all the other nodes.</summary>
internal sealed record Asymmetric(int[] Set) : Refuted;

/// <summary>The function is false on these two disjoint sets, and true on their union.</summary>
internal sealed record TrueOnUnion(int[] First, int[] Second) : Refuted;

/// <summary>A count of steps that may still be taken.</summary>
internal sealed class Budget(long steps, CancellationToken cancellation)
{
    public bool IsSpent => steps < 0;

    public void Spend(long cost)
    {
        cancellation.ThrowIfCancellationRequested();
        steps -= cost;
    }
}
