using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Reports;

/// <summary>All that a template can see. What is costly is worked out when first asked for.</summary>
internal sealed class Report(Compilation compilation, Solution solution) : ITemplateData
{
    private readonly Scene scene = new(compilation, solution);
    private readonly Model model = solution.Model;

    public string File => Path.GetFileName(compilation.Path);

    public string Problem => solution.Kind.Name();

    public string Algorithm => solution.Algorithm.Name();

    public string Status => solution.Status.Key();

    public Verdict Verdict => field ??= Verdict.Of(compilation, solution, Counts);

    public double? Objective => scene.Solution?.Objective;

    public double? BuildCost => scene.Solution?.BuildCost;

    public double? PenaltyCost => scene.Solution?.PenaltyCost;

    public double? PenaltiesAvoided => scene.Solution?.PenaltiesAvoided;

    public double? LaterCost => scene.Solution?.ExpectedLaterCost;

    public double? LowerBound => scene.Solution?.LowerBound;

    public double? Gap => scene.Solution?.Gap;

    public double? Guarantee => scene.Solution?.Guarantee;

    public double? BuildLength => model.Geography.Map is null
        ? null
        : solution.Edges.Where(edge => !edge.IsExisting).Sum(edge => model.Geography.MapEdgeOf(edge.Id)?.Length);

    public ReportCounts Counts => field ??= new(
        model.NodeCount,
        model.EdgeCount,
        solution.Edges.Count(edge => !edge.IsExisting),
        solution.Edges.Count(edge => edge.IsExisting),
        scene.Demands.Count,
        scene.Demands.Count(demand => demand.IsMet == true),
        scene.Demands.Count(demand => demand.IsMet == false));

    public ReportParameter[] Parameters => field ??=
    [
        .. compilation.Parameters.Select(each => new ReportParameter(each.Name, Plain(each.Value), each.IsOverridden)),
    ];

    public ReportEdge[] Edges => field ??= [.. solution.Edges.Select(Row)];

    public ReportEdge[] AllEdges => field ??= [.. Enumerable.Range(0, model.EdgeCount).Select(model.Edge).Select(Row)];

    public ReportNode[] Nodes => field ??=
    [
        .. scene.Nodes.Select((state, node) => new ReportNode(
            node, model.NodeName(node), state.Key(),
            model.Attributes.ToDictionary(
                attribute => attribute.Name, attribute => attribute.IsGiven(node) ? Plain(attribute[node]) : null))),
    ];

    public ReportDemand[] Demands => field ??= [.. scene.Demands.Select(Row)];

    public ReportShare[] Shares => field ??=
    [
        .. (solution.Bills ?? []).Select(
            bill => new ReportShare(bill.Nodes, bill.Amount, bill.Alone, bill.Penalty, bill.ExceedsPenalty)),
    ];

    public double Inflation => model.Demands.Inflation;

    public ReportScenario[] Scenarios => field ??=
    [
        .. solution.Scenarios.Select(plan => new ReportScenario(
            plan.Name, plan.Probability, plan.Cost, plan.Edges.Count(edge => !edge.IsExisting),
            [.. plan.Edges.Select(edge => Row(edge with { Cost = edge.Cost * Inflation }))])),
    ];

    public ReportMap Map => field ??= new ReportMap(scene);

    public MoatReplay? Moats => field ??= scene.Solution is null ? null : MoatReplay.Of(compilation.Problem!, solution);

    private static object Plain(Value value) => value.Kind switch
    {
        ValueKind.Number => value.Number,
        ValueKind.Boolean => value.Boolean,
        _ => value.Text,
    };

    private ReportEdge Row(ModelEdge edge) => new(
        edge.Id, model.NodeName(edge.From), model.NodeName(edge.To), edge.Cost, scene.Edges[edge.Id].Key(),
        model.Geography.MapEdgeOf(edge.Id)?.Length, model.Geography.RowOfEdge(edge.Id)?.Name);

    private static ReportDemand Row(ListedDemand demand) => new(
        demand.Kind, demand.Names, demand.Penalty, demand.Scenario, demand.IsMet == true,
        demand.Reason switch { null => null, UnservedReason.TooCostly => "too-costly", _ => "unreachable" },
        demand.Outcome);
}
