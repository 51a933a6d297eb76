namespace NetDesign.Dsl.LanguageServer;

/// <summary>A model's declarations, blocks and demands. Edges are left out, since they would drown the rest.</summary>
internal static class Outline
{
    private const int LongestName = 60;
    private const int MostInBlock = 2000;

    public static DocumentSymbol[] Nested(Snapshot text) => Of(text.Tree.Statements, text);

    public static SymbolInformation[] Flat(Snapshot text) => [.. Flatten(Nested(text), null, text.Uri)];

    private static IEnumerable<SymbolInformation> Flatten(
        IEnumerable<DocumentSymbol> symbols, string? container, DocumentUri uri) =>
        symbols.SelectMany(symbol => Flatten(symbol.Children!, symbol.Name, uri).Prepend(new SymbolInformation
        {
            Name = symbol.Name,
            Kind = symbol.Kind,
            ContainerName = container,
            Location = new LspLocation { Uri = uri, Range = symbol.Range },
        }));

    private static DocumentSymbol[] Of(IReadOnlyList<StatementSyntax> block, Snapshot text) =>
        [.. block.Select(statement => Of(statement, text)).OfType<DocumentSymbol>().Take(MostInBlock)];

    private static DocumentSymbol? Of(StatementSyntax statement, Snapshot text)
    {
        var start = statement.Span.Start;
        (SymbolKind Kind, TextSpan Name, ExpressionSyntax? Detail)? entry = statement switch
        {
            ParamSyntax parameter => (SymbolKind.Constant, parameter.Name.Span, parameter.Value),
            TableSyntax table => (SymbolKind.Array, table.Name.Span, table.Path),
            ProperSyntax function => (SymbolKind.Function, function.Name.Span, function.Body),
            NodeDeclarationSyntax node => (SymbolKind.Variable, node.Node.Span, null),
            ImportSyntax => (SymbolKind.File, statement.Span, null),
            GraphSyntax => (SymbolKind.Namespace, new TextSpan(start, "graph".Length), null),
            ScenarioSyntax scenario => (SymbolKind.Namespace, scenario.Name.Span, scenario.Probability),
            ForTableSyntax loop => (SymbolKind.Namespace, TextSpan.Between(start, loop.Table.Span.End), loop.Where),
            ForRangeSyntax loop => (SymbolKind.Namespace, TextSpan.Between(start, loop.Last.Span.End), loop.Where),
            ConnectSyntax or ServeSyntax or RootSyntax or RequireSyntax or InflationSyntax =>
                (SymbolKind.Property, statement.Span, null),
            _ => null,
        };
        return entry is not var (kind, name, detail) ? null : new DocumentSymbol
        {
            Name = OnOneLine(name),
            Detail = detail is { } given ? OnOneLine(given.Span) : null,
            Kind = kind,
            Range = text.RangeOf(statement.Span),
            SelectionRange = text.RangeOf(name),
            Children = new(statement is BlockSyntax block ? Of(block.Body, text) : []),
        };

        string OnOneLine(TextSpan span) => TerminalText.Shorten(
            string.Join(' ', text.Source.Substring(span).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Trim())),
            LongestName);
    }
}
