using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.Compiler;

/// <summary>How much a model may ask for. Past a limit the answer is a diagnostic.</summary>
internal sealed record Limits
{
    public const int ExpressionLength = 10_000;

    public const int ExpressionDepth = 128;

    /// <summary>Expressions that differ only in their numbers and columns count as one form.</summary>
    public const int ExpressionForms = 10_000;

    /// <summary>The longest text that an expression can put together.</summary>
    public const int TextLength = 4_096;

    /// <summary>The solvers keep a forest for each.</summary>
    public const int Scenarios = 10_000;

    /// <summary>Rounds of loops, and statements run inside them, in all.</summary>
    public long Steps { get; init; } = 50_000_000;

    /// <summary>For each way of checking that functions are proper. Past it a function is undecided.</summary>
    public long ProofSteps { get; init; } = 1_000_000;

    /// <summary>The characters in all node names together.</summary>
    public int NameCharacters { get; init; } = 1 << 28;

    /// <summary>The size of one file, after decompression.</summary>
    public long FileBytes { get; init; } = TextFile.DefaultMaxBytes;
}
