namespace NetDesign.Dsl.LanguageServer;

/// <summary>Compares a model with its renamed self, and refuses the rename if they differ in meaning.</summary>
internal static class RenameCheck
{
    /// <summary>Names that stood for one thing still do, and names that stood for two have not met.</summary>
    public static void SameReferents(Snapshot before, Snapshot after, string name)
    {
        var pairs = before.Index.All.Zip(after.Index.All, (old, now) => (Old: old.Referent, New: now.Referent))
            .Distinct().ToList();
        var isOneToOne = pairs.DistinctBy(pair => pair.Old).Count() == pairs.Count
            && pairs.DistinctBy(pair => pair.New).Count() == pairs.Count;
        if (after.Tree.HasErrors || before.Index.All.Count != after.Index.All.Count)
            throw new RefusalException($"{Wording.Quote(name)} would not be read as a name everywhere");
        if (!isOneToOne || pairs.Exists(pair => pair.Old.Role != pair.New.Role))
            throw new RefusalException($"{Wording.Quote(name)} already stands for something else");
    }

    public static void SameModel(Compilation before, Compilation after, Snapshot text, Referent target, string name)
    {
        if (target.Role == Role.Node)
            SameNodes(before.Model, after.Model, text.Tree, target.Name, name);
        if (target.Role == Role.Attribute && (target.Name is "x" or "y" || name is "x" or "y"))
            throw new RefusalException("'x' and 'y' say where a node is");

        var known = before.Diagnostics.CountBy(each => each.Number).ToDictionary();
        var added = after.Diagnostics.GroupBy(each => each.Number)
            .FirstOrDefault(code => code.Count() > known.GetValueOrDefault(code.Key));
        if (added is not null)
            throw new RefusalException($"after the rename, {added.Last().Message}");
    }

    // Tables, imports and expressions name nodes too, and no edit to the text reaches those.
    private static void SameNodes(Model? before, Model? after, SyntaxTree tree, string old, string name)
    {
        if (before is null)
        {
            if (tree.Statements.WithNested().Any(MayComputeNodes))
                throw new RefusalException("the model has errors, so it is not known which nodes its data names");
            return;
        }

        if (before.FindNode(name) is not null || IsMissing(before, name))
            throw new RefusalException($"the model already names a node {Wording.Quote(name)}");
        if (after is not null && (after.FindNode(old) is not null || IsMissing(after, old)))
            throw new RefusalException($"{Wording.Quote(old)} is also named by a data file or an expression");

        static bool IsMissing(Model model, string node) =>
            model.Demands.Missing.Exists(each => each.Nodes.Contains(node));
    }

    private static bool MayComputeNodes(StatementSyntax statement) => statement switch
    {
        ImportSyntax or ForTableSyntax or ForRangeSyntax => true,
        EdgeSyntax edge => AnyInterpolated([edge.From, edge.To]),
        NodeDeclarationSyntax node => AnyInterpolated([node.Node]),
        ServeSyntax serve => AnyInterpolated([serve.Node]),
        ConnectSyntax connect => AnyInterpolated(connect.Nodes),
        RootSyntax root => AnyInterpolated(root.Nodes),
        _ => false,
    };

    private static bool AnyInterpolated(IEnumerable<NodeSyntax> nodes) =>
        nodes.Any(node => node.Kind == NodeKind.Interpolated);
}
