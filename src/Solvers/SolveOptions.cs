namespace NetDesign.Solvers;

/// <summary>How much work <see cref="Algorithm.Auto"/> adds to the guaranteed algorithm.</summary>
public enum Effort
{
    /// <summary>A clean-up in linear time.</summary>
    Fast,

    /// <summary>A fixed amount of improvement, so the result is the same on every machine.</summary>
    Normal,

    /// <summary>All the improvement there is, until the optimum is proven or the solve is cancelled.</summary>
    Best,
}

/// <summary>How far a long solve has come.</summary>
/// <param name="Stage">What is running, for a person: "round 3".</param>
/// <param name="Objective">The best objective so far, if there is a design yet.</param>
/// <param name="LowerBound">The best bound so far, if there is one yet.</param>
public readonly record struct SolveProgress(string Stage, double? Objective, double? LowerBound);

/// <summary>The choices that a solve leaves open.</summary>
public sealed record SolveOptions
{
    /// <summary>A named algorithm runs alone, with no improvement and with its own bound.</summary>
    public Algorithm Algorithm { get; init; } = Algorithm.Auto;

    /// <summary>How hard <see cref="Algorithm.Auto"/> tries.</summary>
    public Effort Effort { get; init; } = Effort.Normal;

    /// <summary>Seeds every random choice.</summary>
    public int Seed { get; init; }

    /// <summary>The most threads to use, or 0 for one a core. It never changes the design.</summary>
    public int Threads { get; init; }

    /// <summary>Told of each step of a long solve, from any thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }
}
