namespace NetDesign.Dsl.Parser;

/// <summary>The kind of block that a statement stands in. A loop takes the kind of the block around it.</summary>
internal enum Scope
{
    Top,
    TopLoop,
    Graph,
    Scenario,

    /// <summary>A block whose head could not be read, where anything might belong.</summary>
    Unknown,
}

/// <summary>Which statements belong in which blocks.</summary>
internal static class Placement
{
    public static Scope Inside(BlockSyntax block, Scope around) => block switch
    {
        GraphSyntax => Scope.Graph,
        ScenarioSyntax => Scope.Scenario,
        _ => around == Scope.Top ? Scope.TopLoop : around,
    };

    public static bool Allows(Scope scope, StatementSyntax statement) => scope == Scope.Unknown || statement switch
    {
        ForTableSyntax or ForRangeSyntax => true,
        EdgeSyntax or NodeDeclarationSyntax or AlongSyntax or AttachSyntax => scope == Scope.Graph,
        ConnectSyntax or ServeSyntax or RootSyntax or RequireSyntax => scope != Scope.Graph,
        GraphSyntax or ScenarioSyntax => scope is Scope.Top or Scope.TopLoop,
        _ => scope == Scope.Top,
    };

    public static Diagnostic Mistake(Scope scope, StatementSyntax statement, Cursor start)
    {
        if (statement is EdgeSyntax)
            return SyntaxErrors.OutsideGraph(start.SourceText.Locate(statement.Span), "an edge");
        if (Allows(Scope.Graph, statement))
            return SyntaxErrors.OutsideGraph(start.Location, $"'{start.Token.Text}'");

        var block = scope switch { Scope.Graph => "'graph'", Scope.Scenario => "a scenario", _ => "a loop" };
        return SyntaxErrors.InsideBlock(start.Location, start.Token.Text, block);
    }
}
