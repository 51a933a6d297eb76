using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Takes a file to a <see cref="BoundModel"/>: parameters, then files, then statements, then Roslyn.</summary>
internal static class Binder
{
    public static BoundModel Bind(CompilationInput input, CancellationToken cancellation)
    {
        var diagnostics = new DiagnosticBag(input.Path);
        var loader = new FileLoader(input, diagnostics);
        if (FileFormats.IsInstance(input.Path))
            return BindInstance(input.Path, loader, diagnostics);
        if (loader.ReadModel() is not { } text)
            return new BoundModel(diagnostics, loader.Paths, new Globals { IsComplete = false });

        var tree = SyntaxTree.Parse(diagnostics.Source = new SourceText(input.Path, text));
        foreach (var diagnostic in tree.Diagnostics)
            diagnostics.Add(diagnostic);

        var globals = Globals.Declare(tree, diagnostics);
        var scope = new Scope(globals, diagnostics);
        var expressions = new ExpressionBinder(tree.Source, diagnostics, cancellation)
        {
            Cache = (input.Files as ICachingFileSystem)?.Forms,
        };
        var readsFiles = tree.Statements.Any(statement => statement is TableSyntax or ImportSyntax);
        if (readsFiles && NeedsRoslyn(tree.Statements, expressions))
            FormCompiler.StartWarmingUp();

        var parameters = ParameterBinder.Bind(globals, scope, expressions, diagnostics);
        var files = new FileBinder(globals, scope, expressions, loader, diagnostics);
        var instances = files.Load(tree, parameters, input.Overrides, cancellation);
        var functions = new FunctionBinder(tree, globals, diagnostics);
        var binder = new StatementBinder(instances, functions, expressions, diagnostics);
        var statements = binder.BindBlock(tree.Statements, scope);
        functions.BindBodies(binder.AttributeKinds, expressions);
        expressions.Compile();
        return new BoundModel(diagnostics, loader.Paths, globals)
        {
            Syntax = tree,
            Parameters = parameters,
            Statements = statements,
            FirstRoot = binder.FirstRoot,
        };
    }

    private static BoundModel BindInstance(string path, FileLoader loader, DiagnosticBag diagnostics)
    {
        var model = new BoundModel(diagnostics, loader.Paths, new Globals());
        if (loader.ReadInstance(path, null) is { } instance)
            model.Statements.AddImport(new BoundImport(default, instance));
        return model;
    }

    private static bool NeedsRoslyn(IReadOnlyList<StatementSyntax> block, ExpressionBinder expressions)
    {
        return block.Any(statement => statement switch
        {
            EdgeSyntax edge => IsCode(edge.Cost) || IsInterpolated(edge.From) || IsInterpolated(edge.To),
            AlongSyntax along => IsCode(along.Cost),
            AttachSyntax attach => IsCode(attach.Cost),
            ProperSyntax => true,
            ParamSyntax parameter => IsCode(parameter.Value),
            NodeDeclarationSyntax node => IsInterpolated(node.Node) || node.Attributes.Any(each => IsCode(each.Value)),
            ServeSyntax serve => IsCode(serve.Penalty) || IsInterpolated(serve.Node),
            ConnectSyntax connect => IsCode(connect.Penalty) || connect.Nodes.Any(IsInterpolated),
            InflationSyntax inflation => IsCode(inflation.Factor),
            ScenarioSyntax scenario when IsCode(scenario.Probability) || IsInterpolated(scenario.Name) => true,
            ForTableSyntax loop when IsCode(loop.Where) => true,
            ForRangeSyntax loop when IsCode(loop.Where) || IsCode(loop.First) || IsCode(loop.Last) => true,
            BlockSyntax inner => NeedsRoslyn(inner.Body, expressions),
            _ => false,
        });

        bool IsCode(ExpressionSyntax? syntax) => syntax is { } given && expressions.NeedsRoslyn(given);

        static bool IsInterpolated(NodeSyntax node) => node.Kind == NodeKind.Interpolated;
    }
}
