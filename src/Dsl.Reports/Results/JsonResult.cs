using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Reports;

/// <summary>A design as the JSON that scripts read.</summary>
internal static class JsonResult
{
    public static void Write(TextWriter writer, Solution solution, Timings timings, JsonCertificate? certificate = null)
    {
        var model = solution.Model;
        var exists = solution.Status != DesignStatus.Infeasible;

        writer.Write("{\n  \"schema\": 1");
        writer.Member("problem").WriteString(solution.Kind.Name());
        writer.Member("algorithm").WriteString(solution.Algorithm.Name());
        writer.Member("status").WriteString(NameOf(solution.Status));
        if (solution.StoppedEarly)
            writer.Member("stoppedEarly").Write("true");
        if (solution.Design.WhyUnproven is { } why)
            writer.Member("whyUnproven").WriteString(why);

        writer.Member("objective").WriteNumber(exists ? solution.Objective : null);
        writer.Member("buildCost").WriteNumber(exists ? solution.BuildCost : null);
        writer.Member("penaltyCost").WriteNumber(exists ? solution.PenaltyCost : null);
        writer.Member("lowerBound").WriteNumber(solution.LowerBound);
        writer.Member("gap").WriteNumber(solution.Gap);
        writer.Member("guarantee").WriteNumber(solution.Guarantee);
        writer.Member("nodes").WriteStrings(solution.Nodes.Select(model.NodeName));
        writer.Member("edges").WriteLines(solution.Edges, edge => WriteEdge(writer, model, edge));
        writer.Member("unserved").WriteLines(solution.Unserved, demand => WriteUnserved(writer, demand));
        if (solution.Kind == ProblemKind.StochasticForest)
        {
            writer.Member("expectedLaterCost").WriteNumber(exists ? solution.ExpectedLaterCost : null);
            writer.Member("savingOverWaiting").WriteNumber(solution.SavingOverWaiting);
            writer.Member("scenarios").WriteLines(solution.Scenarios, plan => WriteScenario(writer, model, plan));
        }

        certificate?.Write(writer.Member("certificate"), solution);

        writer.Member("seconds").Write("{ \"read\": ");
        writer.WriteNumber(Math.Round(timings.Read.TotalSeconds, 6));
        writer.Write(", \"solve\": ");
        writer.WriteNumber(Math.Round(timings.Solve.TotalSeconds, 6));
        writer.Write(" }\n}\n");
    }

    public static string NameOf(DesignStatus status) => status switch
    {
        DesignStatus.Optimal => "optimal",
        DesignStatus.Feasible => "feasible",
        _ => "infeasible",
    };

    public static void WriteEdge(TextWriter writer, Model model, ModelEdge edge)
    {
        writer.Write("{ \"id\": ");
        writer.WriteNumber(edge.Id);
        writer.Write(", \"from\": ");
        writer.WriteString(model.NodeName(edge.From));
        writer.Write(", \"to\": ");
        writer.WriteString(model.NodeName(edge.To));
        writer.Write(", \"cost\": ");
        writer.WriteNumber(edge.Cost);
        writer.Write(edge.IsExisting ? ", \"existing\": true }" : " }");
    }

    private static void WriteScenario(TextWriter writer, Model model, ScenarioPlan plan)
    {
        writer.Open("name").WriteString(plan.Name);
        writer.Next("probability").WriteNumber(plan.Probability);
        writer.Next("cost").WriteNumber(plan.Cost);
        writer.Next("edges").WriteLines(plan.Edges, edge => WriteEdge(writer, model, edge), indent: "    ");
        writer.Write(" }");
    }

    private static void WriteUnserved(TextWriter writer, Unserved demand)
    {
        writer.Write("{ \"nodes\": ");
        writer.WriteStrings(demand.Nodes);
        writer.Write(", \"penalty\": ");
        writer.WriteNumber(demand.Penalty);
        writer.Write(", \"reason\": ");
        writer.WriteString(demand.Reason == UnservedReason.Unreachable ? "unreachable" : "too-costly");
        writer.Write(" }");
    }
}
