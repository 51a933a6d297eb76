using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Checks a model's required functions: for properness before solving, and against the design after.</summary>
internal sealed class RequirementChecker(Model model, Limits limits, DiagnosticBag diagnostics)
{
    // Shared out, so that many functions take no longer than one.
    private long StepsEach => limits.ProofSteps / model.Demands.Requirements.Count;

    /// <summary>The functions, each once. Those with errors are reported and left out.</summary>
    public List<RequiredFunction> Prove(IReadOnlyList<Parameter> parameters, CancellationToken cancellation)
    {
        List<RequiredFunction> required = [];
        var builder = new SetFunctionBuilder(model, parameters, limits, diagnostics, cancellation);
        foreach (var (symbol, span) in model.Demands.Requirements)
        {
            if (builder.Build(symbol) is not { } function)
                continue;
            var verdict = Properness.Decide(function, StepsEach, cancellation);
            if (new VerdictWording(symbol, function, model, diagnostics).Describe(verdict) is { } message)
                diagnostics.Add(message);
            if (verdict is not Refuted && function.Fault is null)
                required.Add(new RequiredFunction(symbol, span, function, (verdict as Proven)?.How));
        }

        return required;
    }

    /// <exception cref="RefutedException">The design does not meet one of the functions.</exception>
    public void Check(IReadOnlyList<RequiredFunction> functions, Design design)
    {
        var components = new Lazy<Graph>(
            () => new Graph(model.NodeCount, [.. design.Edges.Select(id => model.Graph.Edges[id])]));
        foreach (var (symbol, _, function, proof) in functions)
        {
            var refuted = proof is null && design.Status != DesignStatus.Infeasible
                ? new DesignCheck(function, components.Value.Islands).FindTrueUnion(StepsEach)
                : null;
            if (new VerdictWording(symbol, function, model, diagnostics).Describe(refuted) is { } message)
                throw new RefutedException(message);
        }
    }
}
