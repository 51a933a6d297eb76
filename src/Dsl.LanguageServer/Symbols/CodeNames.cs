using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>Finds the names in one expression from its tokens, so that it need not be valid.</summary>
internal sealed class CodeNames(Scanner scanner, TextSpan span, Func<string, Referent> resolve)
{
    private readonly List<Token> tokens = [.. CodeTokens.Read(scanner, span).Where(token => !token.EndsLine)];
    private readonly Dictionary<int, Referent> referents = [];
    private (Referent Member, int Depth)? lambda;

    public IEnumerable<Occurrence> Find()
    {
        var (depth, followsOperand, isPattern) = (0, false, false);
        foreach (var (index, token) in tokens.Index())
        {
            depth += token.DepthChange();
            if (depth < lambda?.Depth)
                lambda = null;

            // C#'s words are ordinary names, except where only an operator or a pattern can stand.
            var isOperator = followsOperand ? Lookahead.IsWordOperator(token) : isPattern && token.Is("not");
            var isDiscard = token.Is("_") && (isPattern || tokens.At(index + 1).Is("=>")) && !StartsLambda(index);
            if (isOperator)
                isPattern = token.Text != "when";
            else if (token.Kind == TokenKind.Symbol && followsOperand)
                isPattern = token.Text == "," && IsArm(index + 1);
            followsOperand = token.Kind switch
            {
                TokenKind.Symbol => token.DepthChange() < 0,
                TokenKind.Interpolated => token.Text != CodeTokens.OpensHole,
                _ => !isOperator,
            };

            if (isOperator || isDiscard || ReferentOf(index, depth) is not { } referent)
                continue;
            referents[index] = referent;
            var isDeclaration = referent.DeclaredAt == token.Span.Start;
            yield return new Occurrence(token.Span, referent, isDeclaration) { IsInCode = true };
        }
    }

    private Referent? ReferentOf(int index, int depth)
    {
        var token = tokens[index];
        if (token.Kind is TokenKind.String or TokenKind.Number)
            return NamedByLiteral(index);
        if (token.Kind != TokenKind.Name)
            return null;
        if (tokens.At(index - 1).Is("."))
            return MemberOf(Before(index, 2), token.Text);
        if (Globals.IsValue(token.Text))
            return null;
        if (tokens.At(index + 1).Is("("))
            return new Referent(Role.BuiltInFunction, token.Text);
        if (StartsLambda(index))
            lambda = (new Referent(Role.Member, token.Text, token.Span.Start), depth);
        if (lambda is { Member: var member } && member.Name == token.Text)
            return member;
        var referent = resolve(token.Text);
        return referent is { Role: Role.Unknown, Name: "Math" } ? referent with { Role = Role.BuiltInValue } : referent;
    }

    private Referent? NamedByLiteral(int index)
    {
        var text = tokens[index].Text;
        if (tokens.At(index - 1).Is("[") && Before(index, 2) is { Role: Role.Row } row)
            return MemberOf(row, text);
        var isWholeArgument = tokens.At(index - 1).Is("(") && tokens.At(index + 1).Is(")");
        return isWholeArgument && Before(index, 2) is { Role: Role.Aggregate, Name: nameof(AggregateKind.Contains) }
            ? new Referent(Role.Node, text)
            : null;
    }

    private static Referent MemberOf(Referent? owner, string name) => owner switch
    {
        { Role: Role.Row, Table: var table } => new Referent(Role.Column, ColumnNames.Key(name), Table: table),
        { Role: Role.Member } => new Referent(Role.Attribute, name),
        { Role: Role.Set } or { Role: Role.BuiltInValue, Name: SetScope.AllNodes } =>
            new Referent(Role.Aggregate, name),
        _ => new Referent(Role.BuiltInFunction, name),
    };

    private bool StartsLambda(int index) =>
        tokens.At(index + 1).Is("=>") && tokens.At(index - 1).Is("(") && Before(index, 2) is { Role: Role.Aggregate };

    // After a comma in a call, 'not' or '_' is a name, and an operator or a bracket follows it.
    private bool IsArm(int index) => tokens.At(index + 1) is { Kind: not TokenKind.Symbol } or { Text: "=>" or "(" };

    private Referent? Before(int index, int distance) =>
        referents.TryGetValue(index - distance, out var referent) ? referent : null;
}
