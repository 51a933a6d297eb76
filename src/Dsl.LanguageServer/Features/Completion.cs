using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>Offers what can stand at the cursor.</summary>
internal sealed class Completion(Snapshot text, Facts facts)
{
    // Past this many, only those that hold what has been typed are sent, and the editor asks again as it grows.
    private const int MostItems = 500;

    private static readonly string[] InGraph = ["node", "existing", "for", "along", "attach"];
    private static readonly string[] InScenario = ["connect", "serve", "root", "require", "for"];
    private static readonly string[] InLoop = [.. InScenario, "graph", "scenario"];
    private static readonly string[] AtTop = [.. InLoop, "param", "table", "import", "proper", "inflation"];

    private sealed record Choice(string Label, CompletionItemKind Kind, string? Detail = null, string? Meaning = null)
    {
        public string Written { get; init; } = Label;
    }

    public CompletionList At(Position position)
    {
        var offset = text.OffsetOf(position);
        var cursor = new CursorContext(text.Source, offset);
        var range = text.RangeOf(cursor.Word);
        var offered = cursor.IsInProse || range.Start.Line != range.End.Line ? [] : Choices(cursor);
        var choices = offered.DistinctBy(choice => choice.Written).Take(MostItems + 1).ToList();
        var isIncomplete = choices.Count > MostItems;
        if (isIncomplete)
        {
            var typed = text.Source.Substring(TextSpan.Between(cursor.Word.Start, offset)).TrimStart('"');
            choices = [.. offered.Where(choice => choice.Label.Contains(typed, StringComparison.OrdinalIgnoreCase))
                .DistinctBy(choice => choice.Written).Take(MostItems)];
        }

        return new CompletionList(
            choices.Select(choice => new CompletionItem
            {
                Label = choice.Label,
                Kind = choice.Kind,
                Detail = choice.Detail,
                Documentation = choice.Meaning is null ? null : new StringOrMarkupContent(choice.Meaning),
                FilterText = cursor.IsQuoted ? choice.Written : null,
                TextEdit = new TextEdit { Range = range, NewText = choice.Written },
            }),
            isIncomplete);
    }

    private IEnumerable<Choice> Choices(CursorContext cursor)
    {
        var (last, count) = (cursor.Back(1), cursor.Statement.Count);
        if (last.Is("[") && TableOf(cursor, cursor.Back(2)) is { } table)
            return table.Columns.Select(column => Column(column, column.Header, NodeSpelling.Quote(column.Header)));
        if (last.Is("(") && cursor.Back(2).Is("Contains") && IsSet(cursor, cursor.Back(4)))
            return Nodes(isQuoted: true);
        if (IsAtNode(cursor))
            return Keywords(count > 0 || cursor.IsQuoted ? [] : InGraph).Concat(NodesAndVariables(cursor));
        if (cursor.IsQuoted)
            return [];
        if (last.Is("."))
            return Members(cursor);
        if (count == 0)
            return Keywords(IsIn(cursor, "scenario") ? InScenario : cursor.Blocks.Any() ? InLoop : AtTop);
        if (cursor.IsAtProperty)
            return Properties(cursor.Keyword == "table" ? TableOptions.Names : Attributes().Union(["x", "y"]));
        if (IsInExpression(cursor))
            return Values(cursor);
        return (cursor.Keyword, count) switch
        {
            ("for", 2) => Keywords("in"),
            ("for", 3) => Declared(Role.Table, CompletionItemKind.Struct, "table").Concat(Values(cursor)),
            ("for", > 3) =>
                last.Kind == TokenKind.Symbol && last.DepthChange() >= 0 ? Values(cursor) : Keywords("where"),
            ("require", 1) => Declared(Role.Function, CompletionItemKind.Function, "proper function"),
            ("along" or "attach", 1) => Variables(cursor),
            ("connect" or "serve", _) when last.Is("else") => Keywords("pay"),
            ("connect", _) => Keywords("twice").Prepend(ElsePay),
            ("serve", _) => [ElsePay],
            _ => [],
        };
    }

    private static Choice ElsePay => Keywords("else").Single() with { Label = "else pay", Written = "else pay" };

    private static bool IsIn(CursorContext cursor, string keyword) =>
        cursor.Blocks.Any(block => block.Keyword == keyword);

    private static bool IsAtNode(CursorContext cursor) => !IsInExpression(cursor) && cursor.Statement switch
    {
        [] => IsIn(cursor, "graph"),
        [_] => cursor.Keyword is "connect" or "serve" or "root" or "node" or "existing",
        [.., var last] => last.Is("--") || (last.Is(",") && cursor.Keyword is "connect" or "root"),
    };

    private static bool IsInExpression(CursorContext cursor) => cursor.IsInHole || cursor.Keyword switch
    {
        "import" or "inflation" => true,
        "for" => cursor.Has("where"),
        "connect" or "serve" => cursor.Has("else") && cursor.Has("pay"),
        "proper" => cursor.Has("=>"),
        _ => cursor.Has(":") || cursor.Has("="),
    };

    private static bool IsSet(CursorContext cursor, Token name) =>
        cursor.Keyword == "proper" && (name.Is(SetScope.AllNodes) || name.Is(cursor.Statement.At(3).Text));

    private static IEnumerable<string> LambdaNames(CursorContext cursor) => cursor.Statement
        .Where((token, index) => token.Kind == TokenKind.Name && cursor.Statement.At(index + 1).Is("=>")
            && IsSet(cursor, cursor.Statement.At(index - 4)))
        .Select(token => token.Text);

    private Table? TableOf(CursorContext cursor, Token row) =>
        facts.Table(cursor.Blocks.LastOrDefault(block => block.Variable is { } name && row.Is(name))?.Table)?.Rows;

    private IEnumerable<Choice> Members(CursorContext cursor)
    {
        var owner = cursor.Back(2);
        if (cursor.Back(3).Is("."))
            return Words(Vocabulary.TextFunctions, CompletionItemKind.Method);
        if (TableOf(cursor, owner) is { } table)
        {
            // The others can be named only by their headers, in square brackets.
            return table.Columns.Where(column => NodeSpelling.IsWord(column.Name) && table.Find(column.Name) == column)
                .Select(column => Column(column, column.Name, column.Name));
        }

        return IsSet(cursor, owner) ? Words(Vocabulary.Aggregates, CompletionItemKind.Method)
            : LambdaNames(cursor).Contains(owner.Text) ? Properties(Attributes())
            : owner.Is("Math") ? Words(Vocabulary.NumberFunctions, CompletionItemKind.Function)
            : owner.Is("]") || text.Index.Declared(Role.Parameter).Contains(owner.Text)
                ? Words(Vocabulary.TextFunctions, CompletionItemKind.Method)
            : [];
    }

    private IEnumerable<Choice> Values(CursorContext cursor)
    {
        IEnumerable<Choice> own = cursor.Keyword switch
        {
            "along" or "attach" => Words([Vocabulary.Length], CompletionItemKind.Variable),
            "proper" => LambdaNames(cursor).TakeLast(1).Append(cursor.Statement.At(3).Text)
                .Where(NodeSpelling.IsWord).Select(name => new Choice(name, CompletionItemKind.Variable))
                .Concat(Words([Vocabulary.AllNodes], CompletionItemKind.Variable)),
            _ => [],
        };
        return
        [
            .. own,
            .. Variables(cursor),
            .. Declared(Role.Parameter, CompletionItemKind.Variable, "parameter"),
            .. Words(Vocabulary.NumberFunctions, CompletionItemKind.Function),
            new Choice("true", CompletionItemKind.Keyword),
            new Choice("false", CompletionItemKind.Keyword),
        ];
    }

    private IEnumerable<Choice> NodesAndVariables(CursorContext cursor) =>
        cursor.IsQuoted ? Nodes(isQuoted: true) : Variables(cursor).Concat(Nodes(isQuoted: false));

    private IEnumerable<Choice> Nodes(bool isQuoted)
    {
        var computed = facts.Model is { } model ? Enumerable.Range(0, model.NodeCount).Select(model.NodeName) : [];
        return text.Index.Declared(Role.Node).Concat(computed).Where(name => name.Length > 0).Select(name =>
            new Choice(name, CompletionItemKind.Value, "node")
            {
                Written = isQuoted ? NodeSpelling.Quote(name) : NodeSpelling.Write(name),
            });
    }

    private IEnumerable<string> Attributes() =>
        text.Index.Declared(Role.Attribute).Union(facts.Model?.Attributes.Select(each => each.Name) ?? []);

    private IEnumerable<Choice> Declared(Role role, CompletionItemKind kind, string detail) =>
        text.Index.Declared(role).Select(name => new Choice(name, kind, detail));

    private static IEnumerable<Choice> Variables(CursorContext cursor) => cursor.Blocks
        .Where(block => block.Variable is { } name && NodeSpelling.IsWord(name))
        .Select(loop => new Choice(
            loop.Variable!, CompletionItemKind.Variable, loop.Table is { } table ? $"row of {table}" : "counter"));

    private static Choice Column(TableColumn column, string label, string written) =>
        new(label, CompletionItemKind.Field, Hovering.Describe(column)) { Written = written };

    private static IEnumerable<Choice> Properties(IEnumerable<string> names) =>
        names.Select(name => new Choice(name, CompletionItemKind.Property));

    private static IEnumerable<Choice> Keywords(params string[] names) =>
        Words(Vocabulary.Keywords.Where(word => names.Contains(word.Name)), CompletionItemKind.Keyword);

    private static IEnumerable<Choice> Words(IEnumerable<Word> words, CompletionItemKind kind) =>
        words.Select(word => new Choice(word.Name, kind, word.Usage, word.Meaning));
}
