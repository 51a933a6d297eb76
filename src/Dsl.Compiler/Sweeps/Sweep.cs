using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

internal enum SweepStatus
{
    Optimal,
    Feasible,
    Infeasible,
    Error,

    /// <summary>The sweep was interrupted before this value's turn.</summary>
    Skipped,
}

/// <summary>All that a sweep keeps of a design, so that many values take no more memory than a few.</summary>
internal sealed record SweepFigures(
    double Objective, double BuildCost, double PenaltyCost, int Served, int Demands, double? LowerBound, double? Gap,
    bool StoppedEarly, bool HasScenarios);

/// <summary>What one value gave.</summary>
internal sealed record SweepRow(string Value, SweepStatus Status)
{
    /// <summary>Null if there is no design.</summary>
    public SweepFigures? Figures { get; init; }

    /// <summary>Why there is no design, for an error or an infeasible model.</summary>
    public string? Message { get; init; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    public IReadOnlyList<string> Files { get; init; } = [];
}

/// <summary>A row for each value of a parameter, in the order given.</summary>
internal sealed record Sweep(string Path, string Parameter, ValueKind Kind, IReadOnlyList<SweepRow> Rows)
{
    public bool HasScenarios => Rows.Any(row => row.Figures is { HasScenarios: true });

    /// <summary>Each mistake once, however many values met it.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
        [.. Rows.SelectMany(row => row.Diagnostics).DistinctBy(each => (each.Number, each.Location))];
}
