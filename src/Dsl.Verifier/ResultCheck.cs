using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Verifier;

/// <summary>Checks a JSON result against a model, in exact arithmetic and with none of the solvers' code.</summary>
internal static class ResultCheck
{
    /// <summary>
    /// The fraction by which a printed bound may be above the proven one, since moats grow in doubles.
    /// </summary>
    public const double BoundTolerance = 1e-9;

    /// <exception cref="RefusalException">The result is malformed or false.</exception>
    public static Findings Run(Model model, IReadOnlyList<RequiredFunction> functions, Stream file)
    {
        using var document = ResultText.Parse(file, model);
        var result = new Field(document.RootElement, "the result");
        if (result["schema"].Number() != 1)
            throw new RefusalException("this version reads only results of schema 1");
        var certificate = result["certificate"];
        if (!certificate.IsAbsent && certificate["model"].Text() != Fingerprint.Of(model, functions))
            throw ForAnotherModel(certificate["set"].List(setting => setting.Text()));

        var instance = new Instance(model, functions);
        return result["status"].Text() switch
        {
            "infeasible" => CheckInfeasible(instance, result),
            "feasible" => CheckDesign(instance, result, claimsOptimum: false),
            "optimal" => CheckDesign(instance, result, claimsOptimum: true),
            _ => throw new RefusalException("'status' must be optimal, feasible or infeasible"),
        };
    }

    // The settings are named and not applied, since a result must not choose the model that it is checked against.
    private static RefusalException ForAnotherModel(string[] settings) => new(
        "it is for another model: the graph or the demands differ",
        settings.Length == 0
            ? "it was solved with no --set"
            : "it was solved with "
                + string.Join(' ', settings.Take(20).Select(each => $"--set {Instance.Quoted(each)}")));

    private static Findings CheckInfeasible(Instance instance, Field result)
    {
        if (instance.UnmetBy(instance.Edges, instance.Model.Demands.Scenarios) is null)
            throw new RefusalException("it says infeasible, but building every edge meets the demands");
        string[] figures = ["objective", "buildCost", "penaltyCost", "lowerBound", "gap"];
        string[] lists = ["nodes", "edges", "unserved"];
        return figures.All(name => result[name].IsAbsent) && lists.All(name => result[name].List(item => item) is [])
            ? new Findings()
            : throw new RefusalException("it says infeasible, but gives a design or figures");
    }

    private static Findings CheckDesign(Instance instance, Field result, bool claimsOptimum)
    {
        var design = new DesignCheck(instance, result);
        var objective = design.Run();
        var claimed = result["lowerBound"].AmountOrNull();
        if (claimed is { } bound && bound > objective + objective * design.Tolerance)
            throw new RefusalException($"the lower bound {(Exact)bound} is above the objective {objective}");
        if (claimsOptimum && (claimed ?? 0) < objective - objective * design.Tolerance)
            throw new RefusalException("it says optimal, but its lower bound is below its objective");
        CheckGap(result["gap"], objective, claimed);

        var findings = new Findings
        {
            Objective = objective.ToDouble(),
            ClaimedBound = claimed,
            AreDemandsChecked = instance.Functions.All(required => required.IsProven),
            HasScenarios = instance.Model.Demands.Scenarios.Count > 0,
        };
        if (findings.HasScenarios || result["certificate"] is not { IsAbsent: false } certificate)
            return findings;

        var fromDuals = CheckDuals(instance, certificate);
        var proven = instance.AlwaysPaid + Rounding.Up(instance, fromDuals, objective - instance.AlwaysPaid);
        var isChecked = Reaches(proven, claimed ?? 0);
        if (!isChecked && !(claimed <= certificate["searchBound"].AmountOrNull()))
            throw new RefusalException(
                $"the lower bound {(Exact)claimed!.Value} is beyond the {proven} that the duals prove");
        return findings with
        {
            ProvenBound = proven.ToDouble(),
            IsBoundChecked = isChecked,
            IsProvenOptimal = findings.AreDemandsChecked && !(proven < objective),
        };
    }

    private static void CheckGap(Field gap, Exact objective, double? bound)
    {
        var expected = bound is null ? (double?)null : objective.Sign == 0 ? 0 : 1 - bound / objective.ToDouble();
        if (expected is null ? !gap.IsAbsent : Math.Abs(gap.Number() - expected.Value) > BoundTolerance)
            throw new RefusalException("the gap does not follow from the objective and the lower bound");
    }

    /// <returns>The bound that they prove, without the demands that always pay.</returns>
    private static Exact CheckDuals(Instance instance, Field certificate)
    {
        var proof = certificate["form"].Text() switch
        {
            "moats" => MoatProofs.OfDemands(instance, certificate),
            "prize-moats" => MoatProofs.OfPrizes(instance, certificate),
            "ascent" => AscentReplay.Of(instance, certificate),
            _ => throw new RefusalException("'form' must be moats, prize-moats or ascent"),
        };
        var allowance = Exact.Max(proof.Value, default) * BoundTolerance;
        if (proof.OnEdges > allowance)
            throw new RefusalException(
                $"the duals are not feasible: they exceed the costs of edges by {proof.OnEdges}");
        if (proof.OnPenalties > allowance)
            throw new RefusalException($"the duals are not feasible: no demand pays for {proof.OnPenalties} of them");

        var (said, proven) = (certificate["bound"].Amount(), proof.Bound + instance.AlwaysPaid);
        return Reaches(proven, said)
            ? proof.Bound
            : throw new RefusalException($"the duals are said to prove {(Exact)said}, but prove only {proven}");
    }

    private static bool Reaches(Exact proven, double printed) => !(printed > proven + proven * BoundTolerance);
}
