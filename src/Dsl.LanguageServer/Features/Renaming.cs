using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>Renames a thing everywhere, once <see cref="RenameCheck"/> finds that the meaning stays.</summary>
internal static class Renaming
{
    public static PlaceholderRange? Prepare(Snapshot text, Position position) => Target(text, position) is { } name
        ? new PlaceholderRange { Range = text.RangeOf(name.Span), Placeholder = name.Referent.Name }
        : null;

    public static async Task<WorkspaceEdit> RenameAsync(
        Revision revision, Position position, string asked, CancellationToken cancellation)
    {
        var text = revision.Text;
        var target = Target(text, position)?.Referent ?? throw new RefusalException("there is no name here");
        if (text.Tree.HasErrors)
            throw new RefusalException("the model has syntax errors, which may hide uses of the name");
        var name = NameFrom(Accents.Compose(asked), target.Role);
        var needsQuotes = !Characters.IsBareNode(name)
            || text.Index.All.Any(each => each.Role is Role.Parameter or Role.Row or Role.Counter
                && each.Referent.Name == name);
        var edits = text.Index.Of(target).Select(use => (use.Span, Written: Write(use))).ToList();

        if (name != target.Name)
        {
            var renamed = text.With(Snapshot.Splice(text.Source.Text, edits));
            RenameCheck.SameReferents(text, renamed, name);
            var before = await revision.Compiled ?? await revision.Owner.TryAsync(text, cancellation);
            var after = await revision.Owner.TryAsync(renamed, cancellation);
            RenameCheck.SameModel(before, after, text, target, name);
        }

        var changes = edits.Select(edit => new TextEdit { Range = text.RangeOf(edit.Span), NewText = edit.Written });
        return new WorkspaceEdit
        {
            Changes = new Dictionary<DocumentUri, IEnumerable<TextEdit>> { [text.Uri] = [.. changes] },
        };

        string Write(Occurrence use) => use.Role is Role.Node or Role.Scenario
            && (needsQuotes || use.IsInCode || text.Source[use.Span] is [.., '"'])
                ? NodeSpelling.Quote(name)
                : name;
    }

    private static Occurrence? Target(Snapshot text, Position position) => text.Index.At(text.OffsetOf(position)) switch
    {
        { Role: Role.Column } => throw new RefusalException("a column is named by its data file"),
        { Role: Role.Unknown, Referent.Name: var name } => throw new RefusalException($"'{name}' is not declared"),
        { Role: Role.Option or Role.Aggregate or Role.BuiltInFunction or Role.BuiltInValue } =>
            throw new RefusalException("this name is part of the language"),
        var other => other,
    };

    private static string NameFrom(string asked, Role role)
    {
        if (role is not (Role.Node or Role.Scenario))
        {
            return NodeSpelling.IsWord(asked) && !Globals.IsValue(asked)
                ? asked
                : throw new RefusalException($"{Wording.Quote(asked)} cannot be a name");
        }

        var token = new Scanner(new SourceText("", asked)).Read(0);
        var name = token.Kind == TokenKind.String && token.Span.Length == asked.Length ? token.Text : asked;
        return string.IsNullOrWhiteSpace(name) ? throw new RefusalException("a name cannot be empty") : name;
    }
}
