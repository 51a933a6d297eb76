using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>A model as the solvers take it.</summary>
internal sealed record LoweredModel(Model Model, Problem Problem, Plan Plan, IReadOnlyList<RequiredFunction> Functions)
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
    /// <returns>Null if no solver covers the mix, or a function is not proper.</returns>
    public static LoweredModel? Lower(
        Model model, IReadOnlyList<Parameter> parameters, Limits limits, DiagnosticBag diagnostics,
        CancellationToken cancellation)
    {
        foreach (var diagnostic in ScenarioRules.Check(model.Demands, diagnostics.Locate))
            diagnostics.Add(diagnostic);
        if (diagnostics.HasErrors)
            return null;

        if ((CheckExclusive(model.Demands, diagnostics) ?? CheckMix(model.Demands, diagnostics)) is { } mistake)
        {
            diagnostics.Add(mistake);
            if (mistake.IsError)
                return null;
        }

        var functions = new RequirementChecker(model, limits, diagnostics).Prove(parameters, cancellation);
        if (diagnostics.HasErrors)
            return null;

        if (model.Geography.Map is { } map
            && new MapIslands(model, map).Warning(diagnostics.Locate(map.Span)) is { } gaps)
        {
            diagnostics.Add(gaps);
        }

        var problem = ToProblem(model);
        functions.ForEach(required => problem.Require(required.Function, required.IsProven));
        var plan = Solver.Plan(problem);
        Obstacles.Report(plan.Obstacles, model, functions, diagnostics);
        return new LoweredModel(model, problem, plan, functions);
    }

    // 'require' and 'twice' each mix with plain 'connect' alone.
    private static Diagnostic? CheckExclusive(Demands demands, DiagnosticBag diagnostics)
    {
        if (demands is { FirstRequire: { } require, FirstTwice: { } twice })
            return DemandDiagnostics.RequireAndTwice(At(require), At(twice));
        if ((demands.FirstRequire ?? demands.FirstTwice) is not { } first)
            return null;
        var keyword = demands.FirstRequire is null ? "twice" : "require";
        return demands.FirstServe is { } serve ? DemandDiagnostics.MixedWithServe(At(first), keyword, At(serve))
            : demands.FirstOptionalPair is { } pair ? DemandDiagnostics.MixedWithPenalty(At(first), keyword, At(pair))
            : null;

        Location At(TextSpan span) => diagnostics.Locate(span);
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
            (null, null, _) when demands.FirstRequire is null =>
                DemandDiagnostics.NoDemands(Location.OfFile(At(default).Path)),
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
        foreach (var group in demands.TwiceGroups)
            problem.ConnectTwice(Array.ConvertAll(group, mention => mention.Node));
        foreach (var (first, second, penalty) in demands.OptionalPairs)
            problem.ConnectOrPay(first, second, penalty);
        foreach (var (node, _) in demands.RequiredNodes)
            problem.Serve(node);
        foreach (var (node, penalty) in demands.OptionalNodes)
            problem.ServeOrPay(node, penalty);
        problem.SetInflation(demands.Inflation);
        foreach (var declared in demands.Scenarios)
        {
            var scenario = problem.AddScenario(declared.Name, declared.Probability);
            declared.Groups.ForEach(group => scenario.Connect(Array.ConvertAll(group, mention => mention.Node)));
            declared.RequiredNodes.ForEach(mention => scenario.Serve(mention.Node));
        }

        return problem;
    }
}
