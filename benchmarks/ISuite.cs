namespace NetDesign.Benchmarks;

/// <summary>One kind of measurement. It prints Markdown, and tells the bench of anything that went wrong.</summary>
internal interface ISuite
{
    /// <summary>What <c>--suite</c> calls it.</summary>
    string Name { get; }

    void Run(Bench bench);
}
