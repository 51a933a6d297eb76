using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Reports;

/// <summary>What <c>explain</c> finds, as JSON.</summary>
internal static class JsonExplanation
{
    private const string Indent = "      ";

    public static void Write(TextWriter writer, Solution solution, string node, IEnumerable<Finding> findings)
    {
        writer.Write("{\n  \"schema\": 1");
        writer.Member("node").WriteString(node);
        writer.Member("objective").WriteNumber(solution.Objective);
        if (solution.StoppedEarly)
            writer.Member("stoppedEarly").Write("true");
        writer.Member("note").WriteString(ExplanationSummary.Caveat);
        writer.Member("findings").WriteLines(findings, finding => Write(writer, solution.Model, finding));
        writer.Write("\n}\n");
    }

    private static void Write(TextWriter writer, Model model, Finding finding)
    {
        writer.Write($"{{\n{Indent}\"status\": ");
        writer.WriteString(finding.Standing switch
        {
            Standing.TooCostly => "too-costly",
            Standing.Missing => "unreachable",
            var other => other.ToString().ToLowerInvariant(),
        });
        if (finding.Scenario is { } scenario)
            Member("scenario").WriteString(scenario);
        Member("demand");
        WriteDemand(finding.Demand);
        Member("breakEvenPenalty").WriteNumber(finding.BreakEven);
        if (finding.Joining is { } joining)
        {
            Member("joinCost").WriteNumber(joining.Cost);
            Member("joinEdges").WriteLines(joining.Edges, edge => JsonResult.WriteEdge(writer, model, edge), Indent);
            Member("alsoServed").WriteLines(joining.AlsoServed, WriteDemand, Indent);
        }

        if (finding.Standing == Standing.Served)
        {
            Member("saving").WriteNumber(finding.Saving);
            Member("paths").WriteLines(finding.Paths, WritePath, Indent);
        }

        if (finding.Standing is Standing.Served or Standing.Root or Standing.Junction)
            Member("sharedWith").WriteLines(finding.SharedWith, WriteDemand, Indent);
        writer.Write("\n    }");

        TextWriter Member(string name)
        {
            writer.Write($",\n{Indent}\"{name}\": ");
            return writer;
        }

        void WritePath(Route path)
        {
            writer.Open("nodes").WriteStrings(path.Nodes.Select(model.NodeName));
            writer.Next("edges").WriteList(path.Edges, edge => writer.WriteNumber(edge.Id));
            writer.Write(" }");
        }

        void WriteDemand(NamedDemand? demand)
        {
            if (demand is null)
            {
                writer.Write("null");
                return;
            }

            writer.Open("kind").WriteString(demand.Kind.ToString().ToLowerInvariant());
            writer.Next("nodes").WriteStrings(demand.Nodes);
            writer.Next("penalty").WriteNumber(demand.Penalty);
            writer.Write(" }");
        }
    }
}
