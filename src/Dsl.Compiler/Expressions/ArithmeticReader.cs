using System.Globalization;
using System.Text.RegularExpressions;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>A step of plain arithmetic in postfix order: an operator, a reference, or else a number.</summary>
internal readonly record struct ArithmeticStep(char Operator = '\0', Reference? Reference = null, double Number = 0)
{
    public const char Negate = '~';

    public TextSpan Span { get; init; }
}

/// <summary>
/// Reads <c>+ - * /</c> and brackets on numbers and references, so that most models need no Roslyn. It reports nothing:
/// whatever it does not fully understand is left to Roslyn.
/// </summary>
internal sealed partial class ArithmeticReader(SourceText source, TextSpan span)
{
    // Keeps well inside the depth that any expression may have.
    private const int MostParts = Limits.ExpressionDepth / 2;

    private readonly List<ArithmeticStep> steps = [];
    private int at = span.Start;
    private int parts;

    private ReadOnlySpan<char> Rest => source.Text.AsSpan(at, span.End - at);

    public static List<ArithmeticStep>? Read(SourceText source, TextSpan span)
    {
        var reader = new ArithmeticReader(source, span);
        return span.Length <= Limits.ExpressionLength && reader.ReadSum() && reader.Rest.IsEmpty ? reader.steps : null;
    }

    [GeneratedRegex(@"^[0-9]+(_[0-9]+)*(\.[0-9]+(_[0-9]+)*)?([eE][+-]?[0-9]{1,2})?")]
    private static partial Regex Number { get; }

    [GeneratedRegex("""^[\p{L}_][\p{L}0-9_]*(\.[\p{L}_][\p{L}0-9_]*|\["[^"\\\p{C}\p{Zl}\p{Zp}]*"\])?""")]
    private static partial Regex Name { get; }

    private bool ReadSum() => ReadChain("+-", ReadProduct);

    private bool ReadProduct() => ReadChain("*/", ReadFactor);

    private bool ReadChain(string marks, Func<bool> readOperand)
    {
        var isRead = readOperand();
        while (isRead && Take(marks) is { } mark)
        {
            isRead = readOperand();
            steps.Add(new ArithmeticStep(mark));
        }

        return isRead;
    }

    private bool ReadFactor()
    {
        if (++parts > MostParts)
            return false;
        switch (Take("(-"))
        {
            case '(':
                return ReadSum() && Take(")") is not null;
            case '-':
                var isRead = ReadFactor();
                steps.Add(new ArithmeticStep(ArithmeticStep.Negate));
                return isRead;
        }

        if (Take(Number) is { } digits)
        {
            var number = double.Parse(source.Substring(digits).Replace("_", ""), CultureInfo.InvariantCulture);
            steps.Add(new ArithmeticStep(Number: number) { Span = digits });
            return double.IsFinite(number);
        }

        if (Take(Name) is not { } name || Reference.Read(source, name) is not { } reference)
            return false;
        steps.Add(new ArithmeticStep(Reference: reference) { Span = name });
        return true;
    }

    private char? Take(string marks)
    {
        at = span.End - Rest.TrimStart(" \t\r\n").Length;

        // To C#, two minus signs together are one operator.
        if (Rest is not [var mark, ..] || !marks.Contains(mark) || Rest is ['-', '-', ..])
            return null;
        at++;
        return mark;
    }

    private TextSpan? Take(Regex pattern)
    {
        foreach (var match in pattern.EnumerateMatches(Rest))
        {
            at += match.Length;
            return new TextSpan(at - match.Length, match.Length);
        }

        return null;
    }
}
