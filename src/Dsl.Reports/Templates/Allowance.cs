using System.Diagnostics;

namespace NetDesign.Dsl.Reports;

/// <summary>What a template may use. It grows with the model, so that no honest report runs out.</summary>
/// <param name="size">The model's nodes, edges and demands together.</param>
internal sealed class Allowance(long size)
{
    private const long BytesBetweenWeighings = 32 << 20;

    private readonly long mostSteps = 5_000_000 + (1_000 * size);
    private readonly long mostBytes = GC.GetTotalMemory(forceFullCollection: false) + (1L << 30) + (4_000 * size);

    // Steps end a loop at the same place on every machine. The clock is for steps that are each very slow.
    private readonly TimeSpan mostTime = TimeSpan.FromSeconds(120 + (size / 1_000.0));
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long steps;
    private long nextWeighing;

    /// <summary>In one text, or in the whole output.</summary>
    public int MostCharacters { get; } = (int)Math.Min(32_000_000 + (1_000 * size), 1_000_000_000);

    /// <summary>In one list.</summary>
    public int MostItems { get; } = (int)Math.Min(1_000_000 + (10 * size), 100_000_000);

    /// <summary>Takes one step.</summary>
    /// <returns>What has run out, or null.</returns>
    public string? Step()
    {
        if (++steps > mostSteps || (steps % 16 == 0 && clock.Elapsed > mostTime))
            return "time";

        var allocated = GC.GetAllocatedBytesForCurrentThread();
        if (allocated < nextWeighing)
            return null;
        nextWeighing = allocated + BytesBetweenWeighings;
        return GC.GetTotalMemory(forceFullCollection: false) > mostBytes
            && GC.GetTotalMemory(forceFullCollection: true) > mostBytes
                ? "memory"
                : null;
    }
}
