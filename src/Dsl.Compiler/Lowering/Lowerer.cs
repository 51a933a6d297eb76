using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>A model as the solvers take it.</summary>
internal sealed record LoweredModel(Model Model, Problem Problem, Plan Plan)
{
    /// <summary>Demands that always pay are kept from the solvers, but still make the model prize-collecting.</summary>
    public ProblemKind Kind => Model.Demands.Missing.Count == 0 ? Plan.Kind : Plan.Kind switch
    {
        ProblemKind.SteinerTree => ProblemKind.PrizeCollectingTree,
        ProblemKind.SteinerForest => ProblemKind.PrizeCollectingForest,
        var kind => kind,
    };

    public string Reason => Kind == Plan.Kind ? Plan.Reason : "the only demands that may pay are outside the graph";
}

/// <summary>Checks that a solver covers a model's mix of demands, and states them as a <see cref="Problem"/>.</summary>
internal static class Lowerer
{
    /// <returns>Null if no solver covers the mix.</returns>
    public static LoweredModel? Lower(Model model, DiagnosticBag diagnostics)
    {
        if (CheckMix(model.Demands, diagnostics) is { } mistake)
        {
            diagnostics.Add(mistake);
            if (mistake.IsError)
                return null;
        }

        var problem = ToProblem(model);
        var plan = Solver.Plan(problem);
        Obstacles.Report(plan.Obstacles, model, diagnostics);
        return new LoweredModel(model, problem, plan);
    }

    private static Diagnostic? CheckMix(Demands demands, DiagnosticBag diagnostics)
    {
        return (demands.FirstConnect, demands.FirstServe, demands.Roots) switch
        {
            ({ } connect, { } serve, []) => DemandDiagnostics.ServeAndConnectWithoutRoot(At(connect), At(serve)),
            ({ } connect, { } serve, [_, var second, ..]) =>
                DemandDiagnostics.ConnectUnderSeveralRoots(
                    At(connect), At(serve), At(second.Span), demands.Roots.Count),
            (_, null, [var root, ..]) => DemandDiagnostics.NothingToServe(At(root.Span)),
            (null, null, _) => DemandDiagnostics.NoDemands(Location.OfFile(At(default).Path)),
            _ => null,
        };

        Location At(TextSpan span) => diagnostics.Locate(span);
    }

    private static Problem ToProblem(Model model)
    {
        var demands = model.Demands;
        var problem = new Problem(model.Graph);

        // Roots that serve nobody would only keep a solver from taking the rest.
        if (demands.FirstServe is not null)
            demands.Roots.ForEach(root => problem.AddRoot(root.Node));
        foreach (var group in demands.Groups)
            problem.Connect(Array.ConvertAll(group, mention => mention.Node));
        foreach (var (first, second, penalty) in demands.OptionalPairs)
            problem.ConnectOrPay(first, second, penalty);
        foreach (var (node, _) in demands.RequiredNodes)
            problem.Serve(node);
        foreach (var (node, penalty) in demands.OptionalNodes)
            problem.ServeOrPay(node, penalty);
        return problem;
    }
}
