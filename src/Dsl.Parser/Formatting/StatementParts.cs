namespace NetDesign.Dsl.Parser;

/// <summary>The parts of a statement whose extent its tokens alone do not tell.</summary>
internal static class StatementParts
{
    /// <summary>The expressions that come before any braces of the statement's own, in the order written.</summary>
    public static ExpressionSyntax[] HeadExpressions(StatementSyntax statement) => statement switch
    {
        EdgeSyntax { Cost: { } cost } => [cost],
        ParamSyntax param => [param.Value],
        TableSyntax table => [table.Path],
        ImportSyntax import => [import.Path],
        AlongSyntax along => [along.Cost],
        AttachSyntax attach => [attach.Cost],
        ConnectSyntax { Penalty: { } penalty } => [penalty],
        ServeSyntax { Penalty: { } penalty } => [penalty],
        ProperSyntax proper => [proper.Body],
        InflationSyntax inflation => [inflation.Factor],
        ScenarioSyntax scenario => [scenario.Probability],
        ForTableSyntax { Where: { } condition } => [condition],
        ForRangeSyntax { Where: { } condition } range => [range.First, range.Last, condition],
        ForRangeSyntax range => [range.First, range.Last],
        _ => [],
    };

    public static IReadOnlyList<PropertySyntax> Properties(StatementSyntax statement) => statement switch
    {
        TableSyntax table => table.Options,
        NodeDeclarationSyntax node => node.Attributes,
        _ => [],
    };
}
