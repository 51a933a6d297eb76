using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Works out the paths and options of tables and imports, and reads the files, whose columns give types.
/// </summary>
internal sealed class FileBinder(
    Globals globals, Scope scope, ExpressionBinder expressions, FileLoader loader, DiagnosticBag diagnostics)
{
    private static readonly Expected FilePath = new(ValueKind.Text, "a file's path");

    private readonly Dictionary<TextSpan, BoundExpression> settings = [];
    private readonly ValueReader reader = new(new Frame(globals.Parameters.Count), new Repeats(), diagnostics);

    /// <summary>Fills in the tables' symbols.</summary>
    /// <returns>The instances that could be read, by the span of their <c>import</c>.</returns>
    public Dictionary<TextSpan, SteinerInstance> Load(
        SyntaxTree tree, IReadOnlyList<ParameterSymbol> parameters,
        IReadOnlyList<KeyValuePair<string, string>> overrides, CancellationToken cancellation)
    {
        var imports = tree.Statements.OfType<ImportSyntax>().ToList();
        foreach (var import in imports)
            BindSetting(import.Path, FilePath);
        foreach (var table in globals.Tables)
        {
            BindSetting(table.Syntax.Path, FilePath);
            foreach (var option in table.Syntax.Options)
                BindSetting(option.Value, null);
        }

        if (!EvaluateParameters(parameters, overrides))
        {
            foreach (var span in settings.Keys.Where(span => settings[span] is not BoundLiteral).ToList())
                settings[span] = new BoundError(span);
        }

        Dictionary<TextSpan, SteinerInstance> instances = [];
        foreach (var table in globals.Tables)
        {
            cancellation.ThrowIfCancellationRequested();
            LoadTable(table);
        }

        foreach (var import in imports)
        {
            cancellation.ThrowIfCancellationRequested();
            var place = diagnostics.Locate(import.Path.Span);
            if (ValueOf(import.Path) is { } written && loader.Resolve(written.Text, place) is { } path
                && loader.ReadInstance(path, place) is { } instance)
            {
                instances.Add(import.Span, instance);
            }
        }

        reader.Repeats.Report(diagnostics);
        return instances;
    }

    private void BindSetting(ExpressionSyntax syntax, Expected? expected)
    {
        settings[syntax.Span] = expressions.Bind(syntax, scope, expected);
        foreach (var parameter in expressions.NamesIn(syntax).Select(globals.FindParameter))
            parameter?.ChoosesFiles = true;
    }

    // Only a path or option that takes C# to work out makes Roslyn run before the tables are read, and so twice.
    private bool EvaluateParameters(
        IReadOnlyList<ParameterSymbol> parameters, IReadOnlyList<KeyValuePair<string, string>> overrides)
    {
        foreach (var parameter in parameters.Reverse().Where(each => each.ChoosesFiles))
        {
            foreach (var used in parameter.Uses)
                used.ChoosesFiles = true;
        }

        var needed = parameters.Where(parameter => parameter.ChoosesFiles).ToList();
        var needsCode = settings.Values.Concat(needed.Select(each => each.Value)).Any(each => each is BoundCode);
        if (needsCode && !expressions.Compile())
            return false;

        // The compilation reports bad overrides, since it may be given others later.
        var relevant = overrides.Where(pair => globals.FindParameter(pair.Key) is { ChoosesFiles: true }).ToList();
        return Overrides.Bind(relevant, globals, diagnostics.Copy()) is { } values
            && needed.TrueForAll(parameter => parameter.Kind != ValueKind.Error)
            && reader.TrySetParameters(needed, values);
    }

    private Value? ValueOf(ExpressionSyntax syntax) =>
        settings[syntax.Span] is { Kind: not ValueKind.Error } bound && reader.TryValue(bound, out var value)
            ? value
            : null;

    private void LoadTable(TableSymbol table)
    {
        var place = diagnostics.Locate(table.Syntax.Path.Span);
        if (ValueOf(table.Syntax.Path) is not { Text: var written } || loader.Resolve(written, place) is not { } path)
            return;
        table.Path = path;
        if (FileFormats.IsInstance(path))
            diagnostics.Add(FileDiagnostics.InstanceAsTable(place, written));
        else if (BindOptions(table.Syntax.Options) is { } options)
            table.Rows = loader.ReadTable(path, options, place);
    }

    private TableOptions? BindOptions(IReadOnlyList<PropertySyntax> properties)
    {
        var options = new TableOptions();
        var areGood = Properties.AreDistinct(properties, diagnostics);
        foreach (var (name, syntax) in properties)
        {
            if (!TableOptions.Names.Contains(name.Text))
            {
                diagnostics.Add(
                    FileDiagnostics.UnknownOption(diagnostics.Locate(name.Span), name.Text, TableOptions.Names));
            }
            else if (ValueOf(syntax) is { } value)
            {
                if (options.TrySet(name.Text, value.ToString(), out var expected))
                    continue;
                diagnostics.Add(FileDiagnostics.BadOption(diagnostics.Locate(syntax.Span), name.Text, expected));
            }

            areGood = false;
        }

        return areGood ? options : null;
    }
}
