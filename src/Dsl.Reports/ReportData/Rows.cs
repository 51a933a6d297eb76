namespace NetDesign.Dsl.Reports;

// Templates see these, so a change of name here breaks users' templates. docs/reports.md describes each member.

internal sealed record ReportCounts(
    int Nodes, int Edges, int Built, int Existing, int Demands, int Served, int Unserved) : ITemplateData;

internal sealed record KeyFigure(string Name, string Value, string Meaning) : ITemplateData;

internal sealed record ReportParameter(string Name, object Value, bool Overridden) : ITemplateData;

internal sealed record ReportNode(int Id, string Name, string State, Dictionary<string, object?> Attributes)
    : ITemplateData;

internal sealed record ReportEdge(
    int Id, string From, string To, double Cost, string State, double? Length, string? Source) : ITemplateData;

internal sealed record ReportDemand(
    string Kind, IReadOnlyList<string> Nodes, double? Penalty, string? Scenario, bool Served, string? Reason,
    string Outcome) : ITemplateData;

internal sealed record ReportShare(
    IReadOnlyList<string> Nodes, double Amount, double Alone, double? Penalty, bool ExceedsPenalty) : ITemplateData;

internal sealed record ReportScenario(string Name, double Probability, double Cost, int Added, ReportEdge[] Edges)
    : ITemplateData;

internal sealed record LegendEntry(string State, string Caption, Verbatim Swatch) : ITemplateData;
