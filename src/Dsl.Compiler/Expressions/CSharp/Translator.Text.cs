using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static System.FormattableString;

namespace NetDesign.Dsl.Compiler;

internal sealed partial class Translator
{
    private const int WidestField = 100;
    private const int LongestFormat = 32;

    private static string Quoted(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static Term TextTerm(string text) => new($"Functions.Text({Quoted(text)})", ValueKind.Text);

    /// <summary>Any term as text. A cell stays as it is written, so 007 keeps its zeros.</summary>
    private static string AsWritten(Term term) => term.As(ValueKind.Text)?.Code
        ?? (term.Kind == ValueKind.Number ? $"frame.Write({term.Code})" : $"Functions.Write({term.Code})");

    private Term TranslateInterpolated(InterpolatedStringExpressionSyntax syntax)
    {
        // Roslyn leaves doubled braces in the text.
        string[] parts = [.. syntax.Contents.Select(content => content switch
        {
            InterpolatedStringTextSyntax { TextToken.ValueText: var text } =>
                TextTerm(text.Replace("{{", "{").Replace("}}", "}")).Code,
            _ => TranslateHole((InterpolationSyntax)content),
        })];
        return parts.Length == 0 ? TextTerm("") : new Term(Term.Fold("frame.Join", parts), ValueKind.Text);
    }

    private string TranslateHole(InterpolationSyntax hole)
    {
        var term = Translate(hole.Expression);
        var code = AsWritten(term);
        if (hole.FormatClause is { FormatStringToken.ValueText: var format } clause)
        {
            if (!IsFormat(format))
                throw Refuse(ExpressionDiagnostics.BadFormat(At(clause), Written(clause)));
            var number = Require(term, hole.Expression, ValueKind.Number, "a value with a format");
            code = $"frame.Write({number.Code}, {Quoted(format)})";
        }

        if (hole.AlignmentClause is not { } alignment)
            return code;
        var digits = Written(alignment.Value);
        return int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var width)
            && width is >= -WidestField and <= WidestField
                ? Invariant($"frame.Pad({code}, {width})")
                : throw Refuse(ExpressionDiagnostics.BadFormat(At(alignment), Written(alignment)));
    }

    // A letter with at most two digits of precision, or a picture such as 000 or #,##0.00.
    private static bool IsFormat(string format) => format.Length is > 0 and <= LongestFormat
        && (char.IsAsciiLetter(format[0])
            ? "BDEFGNPRXbdefgnprx".Contains(format[0]) && format.Length <= 3 && format.Skip(1).All(char.IsAsciiDigit)
            : format.All("0#.,-_ %".Contains));
}
