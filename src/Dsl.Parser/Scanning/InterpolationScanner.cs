namespace NetDesign.Dsl.Parser;

/// <summary>Finds the end of an interpolated string, whose holes may hold brackets and further strings.</summary>
internal sealed class InterpolationScanner
{
    private readonly string text;
    private readonly Stack<Part> open = new();
    private int at;

    private InterpolationScanner(string text, int start, StringOpening opening)
    {
        (this.text, at) = (text, start);
        Enter(opening);
    }

    private enum Part
    {
        Text,
        VerbatimText,
        Hole,
        Format,
        Bracket,
    }

    public static Token Read(SourceText source, int start, StringOpening opening)
    {
        var scanner = new InterpolationScanner(source.Text, start, opening);
        var deepest = 0;
        while (scanner.open.Count > 0)
        {
            var offset = scanner.at;
            var endsLine = !opening.Verbatim && source.Text.At(offset) is '\r' or '\n';
            if (offset >= source.Text.Length || endsLine || !scanner.Step())
                return StringScanner.Unclosed(source, start, opening);

            deepest = Math.Max(deepest, scanner.open.Count);
            if (deepest > SyntaxTree.MaxNesting)
            {
                var mistake = SyntaxErrors.NestedTooDeeply(source.Locate(new TextSpan(offset, 1)), "brackets");
                return StringScanner.BadToLineEnd(source, start, mistake);
            }
        }

        var span = TextSpan.Between(start, scanner.at);
        return new Token(TokenKind.Interpolated, span, source.Substring(span)) { Nesting = deepest };
    }

    /// <summary>Moves past one thing, and tells whether the string can still be closed.</summary>
    private bool Step()
    {
        switch (open.Peek())
        {
            case Part.Text or Part.VerbatimText:
                StepInText(verbatim: open.Peek() == Part.VerbatimText);
                return true;
            case Part.Format:
                if (text[at] == '}')
                    open.Pop();
                return text[at++] != '"';
            default:
                return StepInCode();
        }
    }

    private void StepInText(bool verbatim)
    {
        var (c, next) = (text[at++], text.At(at));
        var isPair = (c, next) is ('{', '{') || (verbatim ? (c, next) is ('"', '"') : (c, next) is ('\\', '"' or '\\'));
        if (isPair)
            at++;
        else if (c == '"')
            open.Pop();
        else if (c == '{')
            open.Push(Part.Hole);
    }

    private bool StepInCode()
    {
        if (StringScanner.OpeningAt(text, at) is { } opening)
        {
            var quote = at + opening.Length - 1;
            if (StringScanner.IsRaw(text, quote, opening))
                return false;
            if (!opening.Interpolated)
                return SkipQuoted(quote, opening.Verbatim);
            Enter(opening);
            return true;
        }

        switch (text[at])
        {
            case '\'':
                return SkipQuoted(at, verbatim: false);
            case '/' when text.At(at + 1) is '/' or '*':
                var slash = at;
                at = Scanner.CommentEnd(text, slash);
                return at > slash;
            case '(' or '[' or '{':
                open.Push(Part.Bracket);
                break;
            case '}':
            case ')' or ']' when open.Peek() == Part.Bracket:
                open.Pop();
                break;
            case ':' when open.Peek() == Part.Hole:
                open.Pop();
                open.Push(Part.Format);
                break;
        }
        at++;
        return true;
    }

    private void Enter(StringOpening opening)
    {
        open.Push(opening.Verbatim ? Part.VerbatimText : Part.Text);
        at += opening.Length;
    }

    private bool SkipQuoted(int quote, bool verbatim)
    {
        var end = StringScanner.QuotedEnd(text, quote, verbatim);
        at = end ?? at;
        return end is not null;
    }
}
