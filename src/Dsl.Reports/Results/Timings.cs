namespace NetDesign.Dsl.Reports;

/// <summary>How long a run took.</summary>
/// <param name="Read">Parsing, compiling and loading.</param>
/// <param name="Solve">Everything from there to the finished design.</param>
internal sealed record Timings(TimeSpan Read, TimeSpan Solve);
