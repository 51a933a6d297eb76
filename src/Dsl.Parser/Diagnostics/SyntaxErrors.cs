using System.Globalization;
using System.Text;
using static NetDesign.Dsl.Parser.Diagnostic;

namespace NetDesign.Dsl.Parser;

/// <summary>Every diagnostic of the parser. A code never changes its meaning and is never reused.</summary>
internal static class SyntaxErrors
{
    private const int LongestQuote = 40;

    // Characters and literals.

    public static Diagnostic UnexpectedCharacter(Location at, Rune character) => Error(1, at,
        TerminalText.IsInvisible(character)
            ? $"unexpected invisible character {CodePoint(character.Value)}"
            : $"unexpected character '{character}'",
        character.Value switch
        {
            '#' => "a comment starts with //",
            '×' or '·' => "multiply with *",
            '÷' => "divide with /",
            '−' or '–' or '—' => "type a plain hyphen: -",
            '≤' or '≥' or '≠' => "compare with <=, >= or !=",
            0 or 0xFFFD => "save the model as plain text in UTF-8",
            _ when TerminalText.IsInvisible(character) => "delete it; it probably came with pasted text",
            _ when Rune.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol =>
                "write an amount as a plain number, with no currency",
            _ => "a name with this character needs double quotes around it",
        });

    public static Diagnostic UnusualSpace(Location at, char space) => Warning(2, at,
        $"this is {(space is '\u00A0' or '\u202F' ? "a no-break" : "an unusual")} space ({CodePoint(space)})",
        "outside quotes it is read as a plain space, as are any others; inside quotes it makes a different name");

    public static Diagnostic CurlyQuotes(Location at) => Error(3, at,
        "curly quotes do not make a string", "use straight double quotes, as in \"Town Hall\"");

    public static Diagnostic SingleQuotes(Location at) => Error(4, at,
        "single quotes do not make a string", "put the whole text in double quotes, as in \"St Mary's\"");

    public static Diagnostic UnclosedString(Location at, bool interpolated) => Error(5, at,
        "this string is never closed",
        interpolated ? "close each { with } and end the string with \"" : "end it with \" on the same line");

    public static Diagnostic UnknownEscape(Location at) => Error(6, at,
        "this backslash starts no known escape", "write \\\\ for a backslash, or use / in a path");

    public static Diagnostic TripleQuotes(Location at) => Error(7, at,
        "strings in triple quotes are not supported", "use one quote at each end, and \\\" for a quote inside");

    public static Diagnostic UnclosedComment(Location at) => Error(8, at,
        "this comment is never closed", "end it with */");

    public static Diagnostic MalformedNumber(Location at, string text) => Error(9, at,
        $"{Quote(text)} is not a number", "write a number like 1200, 1_200, 0.5 or 1e6, with no unit");

    public static Diagnostic SeparatorInNumber(Location at) => Error(10, at,
        "a number cannot hold a comma or a space", "write thousands as 20000 or 20_000, and fractions as 1.5");

    // Brackets and expressions.

    public static Diagnostic UnclosedBracket(Location at, string bracket) => Error(20, at,
        $"this '{bracket}' is never closed",
        $"add the matching '{bracket switch { "(" => ')', "[" => ']', _ => '}' }}'");

    public static Diagnostic UnmatchedBrace(Location at) => Error(21, at,
        "this '}' closes nothing", "remove it, or add the '{' that it belongs to");

    public static Diagnostic NestedTooDeeply(Location at, string what) => Error(22, at,
        string.Create(CultureInfo.InvariantCulture, $"{what} nest more than {SyntaxTree.MaxNesting} deep"),
        "split this into simpler parts");

    public static Diagnostic UnfinishedExpression(Location at, string last) => Error(23, at,
        $"the expression is unfinished after {Quote(last)}",
        last == "%" ? "write a percentage as a fraction: 0.3 for 30%" : "add a value after it, or remove it");

    public static Diagnostic WrongOperator(Location at, string written, string meant) => Error(24, at,
        $"'{written}' is not an operator here", $"write '{meant}'");

    // Statements.

    public static Diagnostic Expected(Location at, string what, Token found, string form) => Error(30, at,
        $"expected {what}, but found {Describe(found)}", $"for example: {form}");

    public static Diagnostic UnknownStatement(Location at, string first) => Error(31, at,
        $"no statement starts with {Quote(first)}",
        $"write an edge, as in {StatementForms.Edge}, or start with a keyword such as graph, connect, root or serve");

    public static Diagnostic MisspeltKeyword(Location at, string written, string keyword) => Error(32, at,
        $"{Quote(written)} is not a keyword", $"did you mean '{keyword}'?");

    public static Diagnostic MissingParam(Location at, string name) => Error(33, at,
        $"{Quote(name)} is given a value without 'param'", $"for example: {StatementForms.Param}");

    public static Diagnostic TextAfterStatement(Location at, Token found, bool afterNumber) => Error(34, at,
        $"expected the end of the statement, but found {Describe(found)}",
        found switch
        {
            { Kind: TokenKind.Symbol, Text: ")" or "]" } => "it closes no bracket; remove it, or add the opening one",
            { Kind: TokenKind.Symbol, Text: "," } => "a line end or ';' separates statements",
            { Kind: TokenKind.Name } when afterNumber => "write an amount as a plain number, with no unit",
            _ => "remove the rest of the line, or put // before it if it is a remark",
        });

    public static Diagnostic TwoStatementsOnALine(Location at) => Error(35, at,
        "a second statement starts on the same line", "start a new line, or put ';' between them");

    public static Diagnostic DetachedContinuation(Location at, string first) => Error(36, at,
        $"a statement cannot start with {Quote(first)}",
        "to continue the line above, move this onto it: a statement runs on only after a comma or an operator");

    public static Diagnostic OutsideGraph(Location at, string what) => Error(37, at,
        $"{what} must be inside 'graph'", "put 'graph {' before the edges and nodes, and '}' after them");

    public static Diagnostic InsideBlock(Location at, string keyword, string block) => Error(38, at,
        $"'{keyword}' cannot be inside {block}", "move it after the block's closing '}'");

    public static Diagnostic TooManyErrors(Location at) => Error(39, at,
        "too many errors; the rest of the file was not read", "check that this file is a .netdesign model");

    // Edges and nodes.

    public static Diagnostic WrongEdgeSymbol(Location at, string written) => Error(50, at,
        $"an edge is written with '--', not {Quote(written)}",
        written.AsSpan().ContainsAny("<>→←")
            ? $"edges have no direction: {StatementForms.Edge}"
            : $"type two plain hyphens: {StatementForms.Edge}");

    public static Diagnostic MissingCost(Location at) => Error(51, at,
        "this edge has no cost",
        $"write '{StatementForms.Edge}', or '{StatementForms.Existing}' if it is already built");

    public static Diagnostic CostOnExisting(Location at) => Error(52, at,
        "an existing edge has no cost", "it is already built; remove either the cost or 'existing'");

    public static Diagnostic ChainedEdges(Location at) => Error(53, at,
        "an edge joins exactly two nodes", "write each edge on its own: a -- b : 10; b -- c : 20");

    public static Diagnostic UnquotedName(Location at, string name) => Error(54, at,
        "this node's name needs quotes", $"write \"{Shorten(name)}\"");

    // Demands.

    public static Diagnostic MissingComma(Location at, Token found) => Error(60, at,
        $"expected ',' between nodes, but found {Describe(found)}",
        "put commas between nodes, and quotes around a name with spaces: a, \"Town Hall\"");

    public static Diagnostic ConnectNeedsTwo(Location at) => Error(61, at,
        "'connect' needs at least two nodes", "name another after a comma, or use 'serve' to join one node to a root");

    public static Diagnostic PenaltyNeedsPair(Location at) => Error(62, at,
        "'connect … else pay' takes exactly two nodes", "write one statement for each pair, with its own penalty");

    public static Diagnostic PenaltyOnTwice(Location at) => Error(63, at,
        "'connect … twice' cannot have a penalty", "remove either 'twice' or 'else pay'");

    public static Diagnostic ServeTakesOne(Location at) => Error(64, at,
        "'serve' takes one node", "write one statement for each: serve a; serve b");

    private static string Describe(Token token) => token.Kind switch
    {
        TokenKind.LineEnd => "the end of the line",
        TokenKind.End => "the end of the file",
        TokenKind.String or TokenKind.Interpolated => "a string",
        _ => Quote(token.Text),
    };

    private static string Quote(string text) => $"'{Shorten(text)}'";

    private static string Shorten(string text) => TerminalText.Shorten(text, LongestQuote);

    private static string CodePoint(int value) => "U+" + value.ToString("X4", CultureInfo.InvariantCulture);
}
