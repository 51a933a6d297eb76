using System.Text.RegularExpressions;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>Replaces a misspelt name with the one that the compiler's hint suggests.</summary>
internal static partial class QuickFixes
{
    public static List<CodeAction> In(Snapshot text, Compilation? compilation, Range range)
    {
        List<CodeAction> fixes = [];
        foreach (var diagnostic in compilation?.Diagnostics.Where(each => each.Location.Path == text.Path) ?? [])
        {
            var span = text.SpanOf(diagnostic.Location);
            if (!span.Touches(text.SpanOf(range))
                || Suggested().Match(diagnostic.Hint ?? "") is not { Success: true } hint
                || Spell(hint.Groups[1].Value, span, text) is not { } written)
            {
                continue;
            }

            TextEdit[] edits = [new TextEdit { Range = text.RangeOf(span), NewText = written }];
            fixes.Add(new CodeAction
            {
                Title = $"Change to {written}",
                Kind = CodeActionKind.QuickFix,
                IsPreferred = true,
                Diagnostics = new(new DiagnosticPlacer(text, compilation).Convert(diagnostic)),
                Edit = new WorkspaceEdit
                {
                    Changes = new Dictionary<DocumentUri, IEnumerable<TextEdit>> { [text.Uri] = edits },
                },
            });
        }

        return fixes;
    }

    // Null unless the span is the misspelt name itself, rather than a cell or a counter that gave it.
    private static string? Spell(string meant, TextSpan span, Snapshot text)
    {
        var token = new Scanner(text.Source).Read(span.Start);
        if (token.Span != span)
            return null;
        return (token.Kind, text.Index.At(span.Start)?.Role) switch
        {
            (TokenKind.String, Role.Node or Role.Column) => NodeSpelling.Quote(meant),
            (_, Role.Node) => NodeSpelling.Write(meant),
            (TokenKind.Name, not (Role.Counter or Role.Row or Role.Parameter))
                when meant.Split('.').All(NodeSpelling.IsWord) => meant,
            _ => null,
        };
    }

    // A name that was cut short to fit the message is of no use.
    [GeneratedRegex(@"^did you mean '((?:(?!\.\.\.|…).)+)'\?")]
    private static partial Regex Suggested();
}
