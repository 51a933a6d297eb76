namespace NetDesign.Benchmarks;

/// <summary>What was asked for. <see cref="CommandLine"/> describes each value.</summary>
internal sealed record Settings
{
    public required DirectoryInfo Data { get; init; }

    public required string NetDesign { get; init; }

    public required string? PcstFast { get; init; }

    public required string? Dapcstp { get; init; }

    public required bool Verifies { get; init; }

    public required string[] Suites { get; init; }

    public required string? Effort { get; init; }

    public required string? Algorithm { get; init; }

    public required TimeSpan Timeout { get; init; }

    public required string[] Only { get; init; }

    public required bool ListFiles { get; init; }

    public required DirectoryInfo? Grids { get; init; }

    public required string[] Topics { get; init; }

    public required int Edges { get; init; }

    public required int Runs { get; init; }

    /// <summary>The effort and algorithm to pass to netdesign.</summary>
    public string[] Options(string usualEffort) =>
        ["--effort", Effort ?? usualEffort, "--algorithm", Algorithm ?? "auto"];
}
