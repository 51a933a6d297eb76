using NetDesign.Dsl.Data;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>Says what the word under the pointer is.</summary>
internal sealed class Hovering(Revision revision, Facts facts)
{
    private const int LongestCode = 200;
    private const int MostListed = 20;
    private const int Examples = 3;

    private readonly Snapshot text = revision.Text;
    private readonly Compilation? compilation = revision.CompilationSoFar;

    public Hover? At(Position position, bool asMarkdown)
    {
        var offset = text.OffsetOf(position);
        var name = text.Index.At(offset);
        var keyword = name is null ? KeywordAt(offset) : null;
        var described = name is not null ? Describe(name) : Describe(Vocabulary.Keywords.Find(keyword?.Text ?? ""));
        if (described is not var (code, prose))
            return null;
        code = TerminalText.Shorten(code, LongestCode);
        return new Hover
        {
            Range = text.RangeOf(name?.Span ?? keyword!.Span),
            Contents = new MarkedStringsOrMarkupContent(new MarkupContent
            {
                Kind = asMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
                Value = asMarkdown ? $"```netdesign\n{code}\n```\n{Escape(prose)}" : $"{code}\n{prose}",
            }),
        };
    }

    public static string Describe(TableColumn column) => $"column \"{column.Header}\", of " + column.Type switch
    {
        ColumnType.Number => "numbers",
        ColumnType.Boolean => "true and false",
        _ => "text",
    };

    /// <summary>The column that an occurrence names, if its table has been read.</summary>
    public static TableColumn? ColumnOf(Occurrence name, Snapshot text, Facts facts) =>
        facts.Table(name.Referent.Table)?.Rows?.Find(new Scanner(text.Source).Read(name.Span.Start).Text);

    private Token? KeywordAt(int offset) =>
        text.Tree.Statements.WithNested().LastOrDefault(each => each.Span.Touches(new TextSpan(offset, 0)))
            is { } around
            ? CodeTokens.Read(new Scanner(text.Source), TextSpan.Between(around.Span.Start, offset + 1))
                .LastOrDefault(token => token.Kind == TokenKind.Name && offset <= token.Span.End)
            : null;

    private (string Code, string Prose)? Describe(Occurrence occurrence)
    {
        var (name, written) = (occurrence.Referent.Name, text.Source.Substring(occurrence.Span));
        return occurrence.Role switch
        {
            Role.Node => ($"node {NodeSpelling.Write(name)}", DescribeNode(name)),
            Role.Parameter => (Declaration(occurrence), DescribeParameter(name)),
            Role.Table => (Declaration(occurrence), DescribeTable(name)),
            Role.Row => ($"for {name} in {occurrence.Referent.Table}", DescribeTable(occurrence.Referent.Table)),
            Role.Counter => (name, "A loop's counter."),
            Role.Function => (Declaration(occurrence), DescribeFunction(name)),
            Role.Set => (name, "The set of nodes that the function is asked about."),
            Role.Member => (name, "Each node of the set in turn."),
            Role.Attribute => (name, DescribeAttribute(name)),
            Role.Column => (written, DescribeColumn(occurrence)),
            Role.Option => (name, "An option of the table."),
            Role.Scenario => ($"scenario {written}", "A future that may come about."),
            Role.Aggregate => Describe(Vocabulary.Aggregates.Find(name)),
            Role.BuiltInFunction => Describe(Vocabulary.NumberFunctions.Concat(Vocabulary.TextFunctions).Find(name)),
            Role.BuiltInValue => Describe(new[] { Vocabulary.AllNodes, Vocabulary.Length }.Find(name)),
            _ => null,
        };
    }

    private static (string Code, string Prose)? Describe(Word? word) =>
        word is null ? null : (word.Usage, word.Meaning);

    private string Declaration(Occurrence occurrence) =>
        text.Index.DeclarationOf(occurrence.Referent) is { } declared
        && text.Tree.Statements.FirstOrDefault(each => each.Span.Touches(declared.Span)) is { } statement
            ? string.Join(' ', text.Source.Substring(statement.Span).Split('\n', StringSplitOptions.TrimEntries))
            : occurrence.Referent.Name;

    private string DescribeNode(string name)
    {
        if (compilation?.Model is not { } model || model.FindNode(name) is not { } node)
            return "A node.";
        var edges = 0;
        foreach (var (from, to, _) in model.Graph.Edges)
            edges += from == node || to == node ? 1 : 0;
        var given = model.Attributes.Where(each => each.IsGiven(node)).Take(MostListed)
            .Select(each => $"; {each.Name} = {Show(each[node])}");
        return $"A node with {Count(edges, "edge")}{string.Concat(given)}.";
    }

    private string DescribeParameter(string name) =>
        compilation?.Parameters.FirstOrDefault(each => each.Name == name) is { Value: var value }
            ? $"A parameter, whose value is {Show(value)}."
            : "A parameter.";

    private string DescribeTable(string? name) => facts.Table(name)?.Rows is { Columns: var columns } table
        ? $"A table of {Count(table.RowCount, "row")}, with the columns "
            + $"{Wording.List(columns.Select(column => column.Name), columns.Count, MostListed)}."
        : "A table that has not been read.";

    private string DescribeFunction(string name) =>
        compilation?.Functions.FirstOrDefault(each => each.Name == name) switch
        {
            { Proof: { } proof } => $"Proper, proven {proof}.",
            not null => "Neither proven proper nor refuted.",
            _ => "A function on sets of nodes.",
        };

    private string DescribeAttribute(string name) =>
        compilation?.Model?.Attributes.FirstOrDefault(each => each.Name == name) is { } attribute
            ? $"An attribute that is {attribute.Kind.Noun()}, given on {Count(attribute.Given.Count(), "node")}."
            : "An attribute of nodes.";

    private string DescribeColumn(Occurrence occurrence)
    {
        if (ColumnOf(occurrence, text, facts) is not { } column)
            return "A column that has not been found.";
        var rows = facts.Table(occurrence.Referent.Table)!.Rows!.RowCount;
        var cells = Enumerable.Range(0, Math.Min(rows, Examples))
            .Select(row => Wording.Clip(column.Text(row).ToString()));
        return $"The {Describe(column)}: {string.Join(", ", cells)}{(rows > Examples ? ", …" : "")}";
    }

    private static string Show(Value value) =>
        value.Kind == ValueKind.Text ? NodeSpelling.Quote(Wording.Clip(value.Text)) : value.ToString();

    // Cells and names come from files, and must not turn into links or images.
    private static string Escape(string prose) =>
        string.Concat(prose.Select(letter => "\\`*_[]<>&~".Contains(letter) ? $"\\{letter}" : $"{letter}"));
}
