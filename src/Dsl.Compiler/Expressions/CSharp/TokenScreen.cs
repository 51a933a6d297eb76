using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Diagnostic = NetDesign.Dsl.Parser.Diagnostic;
using Location = NetDesign.Dsl.Parser.Location;
using SourceText = NetDesign.Dsl.Parser.SourceText;
using TextSpan = NetDesign.Dsl.Parser.TextSpan;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// The allow-list on tokens. Roslyn's parser backtracks over lambdas, queries, collections and types in patterns, which
/// can take it exponential time, so it is never shown the tokens that start them.
/// </summary>
/// <remarks>
/// A model's names are not reserved, so C# keywords are disguised here by a change of one letter. That keeps every
/// offset, and a name is always read back from the model's own text. Likewise the arrow in <c>S.Sum(v => …)</c> is
/// disguised as a comma, so that even a proper function shows the parser no lambda.
/// </remarks>
internal sealed class TokenScreen(SourceText source, TextSpan span, SetScope? sets)
{
    private const string LambdaUsage = "it goes after one name, in a function on a set: S.Sum(v => v.load)";

    private readonly string original = source.Substring(span);
    private readonly char[] disguised = source[span].ToArray();
    private int lessThans;

    /// <summary>The expression for Roslyn to parse, once <see cref="FindMistake"/> has found none.</summary>
    public string Disguised => new(disguised);

    public Diagnostic? FindMistake() => ScreenCode(0, original.Length, isHole: false, out _);

    // Recurses into interpolated strings, whose nesting the model's parser has limited.
    private Diagnostic? ScreenCode(int start, int end, bool isHole, out int stop)
    {
        // What is open: '(', '[', or a switch, which is '{' before an arm's arrow and '>' after it.
        Stack<char> open = [];
        var (previous, followsOperand, isPattern) = ("", false, false);
        List<string> before = [];
        stop = end;
        foreach (var token in SyntaxFactory.ParseTokens(original[start..end], 0, start, ExpressionParser.Options))
        {
            var text = token.Text;
            if (token.IsKind(SyntaxKind.EndOfFileToken) || (isHole && open.Count == 0 && text is "}" or ":" or "::"))
            {
                stop = token.SpanStart;
                break;
            }

            var isMark = SyntaxFacts.IsPunctuation(token.Kind());
            var isOperator = followsOperand
                ? text is "is" or "switch" or "and" or "or" or "when"
                : isPattern && text == "not";
            var mistake = text == "=>" && StartsLambda(before) ? DisguiseArrow(token)
                : isMark ? ScreenMark(token, previous, followsOperand, open)
                : isOperator ? null
                : isPattern && IsName(token) && (text != "_" || !open.Contains('{'))
                    ? ExpressionDiagnostics.PatternNeedsPlainValue(At(token.SpanStart, text), text)
                : ScreenOperand(token, previous, followsOperand);
            if (mistake is not null)
                return mistake;

            if (isOperator)
                isPattern = text is not ("when" or "switch");
            else if (isMark && (followsOperand || text == "{"))
                isPattern = text is "{" or "," && open.TryPeek(out var innermost) && innermost == '{';
            followsOperand = isMark ? text is ")" or "]" or "}" : !isOperator;
            before.Add(previous = text);
        }

        return null;
    }

    private bool StartsLambda(List<string> before) =>
        sets is not null && before is [.., var set, ".", _, "(", var node]
        && sets.IsSet(set) && Parser.Characters.NameEnd(node, 0) == node.Length;

    private Diagnostic? DisguiseArrow(SyntaxToken arrow)
    {
        ", ".CopyTo(disguised.AsSpan(arrow.SpanStart));
        return null;
    }

    private static bool IsName(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken) || (token.IsReservedKeyword() && !Globals.IsValue(token.Text));

    private Diagnostic? ScreenMark(SyntaxToken token, string previous, bool followsOperand, Stack<char> open)
    {
        var mark = token.Text;
        var innermost = open.Count > 0 ? open.Peek() : ' ';
        var isAllowed = mark switch
        {
            "." or "[" or "?" or ":" => followsOperand,
            "{" => previous == "switch" && !followsOperand,
            "=>" => innermost == '{',
            _ => mark is "(" or ")" or "]" or "}" or "," or "??" or "+" or "-" or "*" or "/" or "%" or "!"
                or "&&" or "||" or "&" or "|" or "^" or "==" or "!=" or "<" or "<=" or ">" or ">=" or "<<",
        };
        if (!isAllowed && mark == "=>" && sets is not null)
            return ExpressionDiagnostics.NotAllowed(At(token.SpanStart, mark), "'=>' in this place", LambdaUsage);
        if (!isAllowed)
            return mark is "." or "?" or ":" ? DoesNotFit(token) : NotAllowed(token.SpanStart, mark);

        // Roslyn guards its stack, except where it looks ahead to see whether 'a < b < c' names a generic type.
        if (mark == "<" && ++lessThans > 2 * Limits.ExpressionDepth)
            return ExpressionDiagnostics.TooComplex(source.Locate(span));

        if (mark is ")" or "]" or "}" or "=>" || (mark, innermost) is (",", '>'))
            open.TryPop(out _);
        if (mark is "(" or "[" or "{" or "=>" || (mark, innermost) is (",", '>'))
            open.Push(mark switch { "=>" => '>', "," => '{', _ => mark[0] });
        return null;
    }

    private Diagnostic? ScreenOperand(SyntaxToken token, string previous, bool followsOperand)
    {
        // After a bracket it is a cast, which the translator explains better.
        if (followsOperand && previous != ")")
        {
            var isKeyword = SyntaxFacts.GetKeywordKind(previous) != SyntaxKind.None && !Globals.IsValue(previous);
            return isKeyword
                ? NotAllowed(original.LastIndexOf(previous, token.SpanStart, StringComparison.Ordinal), previous)
                : DoesNotFit(token);
        }

        if (token.IsKind(SyntaxKind.InterpolatedStringToken))
            return ScreenHoles(token);
        var isReserved = token.IsReservedKeyword() && (previous == "." || !Globals.IsValue(token.Text));
        if (isReserved || (token.Text != "_" && SyntaxFacts.GetContextualKeywordKind(token.Text) != SyntaxKind.None))
            disguised[token.SpanStart] = 'Q';
        return null;
    }

    private Diagnostic? ScreenHoles(SyntaxToken token)
    {
        for (var at = token.SpanStart; at < token.Span.End - 1; at++)
        {
            if (original[at] != '{' || original[++at] == '{')
                continue;
            if (ScreenCode(at, token.Span.End, isHole: true, out at) is { } mistake)
                return mistake;
        }

        return null;
    }

    private Diagnostic DoesNotFit(SyntaxToken token) =>
        ExpressionDiagnostics.DoesNotFit(At(token.SpanStart, token.Text), token.Text);

    private Diagnostic NotAllowed(int start, string text) =>
        ExpressionDiagnostics.NotAllowed(At(start, text), Wording.Quote(text));

    private Location At(int start, string text) => source.Locate(new TextSpan(span.Start + start, text.Length));
}
