using System.Text.Json;
using System.Text.Json.Serialization;

namespace NetDesign.Benchmarks;

/// <summary>One solve: what the program printed, and what it cost. A peer gives only the required members.</summary>
internal sealed record Measurement
{
    public required double Objective { get; init; }

    public required Phases Seconds { get; init; }

    public string? Problem { get; init; }

    public string? Status { get; init; }

    public double? LowerBound { get; init; }

    public double? Gap { get; init; }

    public double? Guarantee { get; init; }

    [JsonIgnore]
    public double ProcessSeconds { get; init; }

    [JsonIgnore]
    public long? PeakBytes { get; init; }

    public bool IsOptimal => Status == "optimal";

    public static Measurement From(ChildResult child)
    {
        var printed = JsonSerializer.Deserialize<Measurement>(child.Output, JsonSerializerOptions.Web)
            ?? throw new JsonException("It printed null.");
        return printed with { ProcessSeconds = child.Seconds, PeakBytes = child.PeakBytes };
    }

    internal sealed record Phases(double Read, double Solve);
}
