using System.Runtime.InteropServices;

namespace NetDesign.Dsl.Compiler;

/// <summary>Runs a bound model for one set of overrides: parameters, then the graph, then demands.</summary>
internal sealed class Evaluator(
    BoundModel bound, Value?[] overrides, Limits limits, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private readonly ValueReader reader = new(new Frame(overrides.Length), new Repeats(), diagnostics);

    public IReadOnlyList<Parameter> Parameters { get; private set; } = [];

    /// <returns>Null if there are errors.</returns>
    public Model? Evaluate()
    {
        var hasParameters = reader.TrySetParameters(bound.Parameters, overrides);
        reader.Repeats.Report(diagnostics);
        if (!hasParameters)
            return null;
        Parameters = [.. bound.Globals.Parameters.Select(parameter => new Parameter(
            parameter.Name, reader.Frame.Parameters[parameter.Slot], overrides[parameter.Slot] is not null))];

        var loops = new LoopRunner(reader, limits, diagnostics, cancellation);
        var graph = new GraphBuilder(reader, limits, diagnostics);
        if (!Run(loops, bound.Statements.Graph, graph))
            return null;
        if (!diagnostics.HasErrors)
            graph.AddMapEdges(bound.Networks, cancellation);

        var unknown = new UnknownNodes(graph.Nodes, reader, isGraphWhole: !graph.HasLostNodes && !loops.HasSkipped);
        var demands = new DemandBuilder(graph.Nodes, reader, unknown, diagnostics);
        if (!Run(loops, bound.Statements.Demands, new DemandLimiter(demands, limits, diagnostics)) || loops.HasSkipped)
            return null;

        loops.ReportIdleLoops();
        var isRootless = !diagnostics.HasErrors && demands.Demands.Roots.Count == 0;
        if (isRootless && bound.FirstRoot is { } root && demands.Demands.FirstServe is { } serve)
            diagnostics.Add(DemandDiagnostics.NoRootGiven(reader.At(root), reader.At(serve)));
        return diagnostics.HasErrors ? null : graph.ToModel(demands.Demands);
    }

    private bool Run(LoopRunner loops, List<BoundStatement> statements, IStatementSink sink)
    {
        var isFinished = loops.Run(CollectionsMarshal.AsSpan(statements), sink);
        reader.Repeats.Report(diagnostics);
        return isFinished;
    }
}
