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

    public int Nodes { get; init; } = 10_000_000;

    /// <summary>Also the most lines in a delimited table.</summary>
    public int Edges { get; init; } = 16_000_000;

    /// <summary>The nodes that demands name, each as often as it is named.</summary>
    public int Mentions { get; init; } = 10_000_000;

    /// <summary>Optional demands on nodes that the graph lacks. Each keeps its names as strings.</summary>
    public int MissingDemands { get; init; } = 1_000_000;

    /// <summary>Those given, of all attributes together.</summary>
    public int AttributeValues { get; init; } = 5_000_000;

    /// <summary>The characters in all node names and text attributes together.</summary>
    public int NameCharacters { get; init; } = 128_000_000;

    /// <summary>The size of the model itself, which takes far more memory for each byte than its data does.</summary>
    public long ModelBytes { get; init; } = 64 << 20;

    /// <summary>The size of one file, after decompression.</summary>
    public long FileBytes { get; init; } = TextFile.DefaultMaxBytes;

    /// <summary>These limits with every size, and the loop steps, multiplied as far as an array can follow.</summary>
    public Limits Times(int factor)
    {
        return this with
        {
            Steps = Steps * factor,
            Nodes = Scale(Nodes, 500_000_000),
            Edges = Scale(Edges),
            Mentions = Scale(Mentions),
            MissingDemands = Scale(MissingDemands),
            AttributeValues = Scale(AttributeValues),
            NameCharacters = Scale(NameCharacters),
            ModelBytes = ModelBytes * factor,
            FileBytes = FileBytes * factor,
        };

        int Scale(int size, int ceiling = 1_000_000_000) => (int)Math.Min((long)size * factor, ceiling);
    }
}
