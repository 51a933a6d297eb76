namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Decides whether a function is proper: false on the empty set and on all nodes, the same on a set and its complement
/// (symmetry), and false on the union of two disjoint sets on which it is false (maximality).
/// </summary>
internal static class Properness
{
    /// <summary>The verdict means nothing if the function has a fault afterwards.</summary>
    public static Verdict Decide(SetFunction function, long steps, CancellationToken cancellation)
    {
        if (function.NeedsEdge(function.Empty))
            return new TrueOnNothing();
        if (function.NeedsEdge(function.All))
            return new TrueOnEverything();
        if (new ShapeProof(function).Find() is { } shape)
            return new Proven($"by its shape: {shape}");
        return new Exhaustion(function, new Budget(steps, cancellation)).Decide()
            ?? (Verdict?)new WitnessSearch(function, new Budget(steps, cancellation)).Find()
            ?? new Undecided();
    }

    /// <summary>The steps charged for one merge and one evaluation.</summary>
    public static int StepsToEvaluate(this SetFunction function) => function.Formula.Size + function.Measures.Count;
}
