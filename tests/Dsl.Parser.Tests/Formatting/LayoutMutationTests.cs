using System.Text;
using System.Text.RegularExpressions;
using static NetDesign.Dsl.Parser.Tests.Support;

namespace NetDesign.Dsl.Parser.Tests;

public partial class LayoutMutationTests
{
    private static readonly string[] Blanks = ["", " ", "   ", "\t"];

    private static readonly string[] Breaks =
        ["\n", "\n\n\n", "\r\n", ";", " /* x */ ", " // y \n", "\n/* a\n b */", "\n\n// z\n\n"];

    private static readonly string[] Symbols = "+ - ! ~ < > = . .. ? : ( ) [ ] , 1 .5 x is not -- / *".Split(' ');

    [Fact]
    public void Spacing_has_no_effect_on_the_result()
    {
        var random = new Random(1);
        var compared = 0;
        foreach (var model in Models())
        {
            var expected = Format(model).Text;
            for (var round = 0; round < 3; round++)
            {
                var respaced = Mutate(model, gap => gap.Contains('/') ? gap : Respace(gap, random));
                if (!TreeComparison.SameModel(Parse(model), Parse(respaced)))
                    continue;
                Assert.Equal(expected, Format(respaced).Text);
                compared++;
            }
        }
        Assert.InRange(compared, 200, int.MaxValue);
    }

    [Fact]
    public void Any_layout_that_parses_is_formatted_once_and_for_all()
    {
        var random = new Random(2);
        var formatted = 0;
        foreach (var model in Models())
        {
            for (var round = 0; round < 12; round++)
            {
                // Most gaps inside a statement cannot take a line break, so these get only a few.
                var text = Mutate(model, gap => random.Next(gap.Contains('\n') ? 3 : model.Length / 4 + 1) == 0
                    ? Breaks[random.Next(Breaks.Length)] + gap
                    : gap);
                formatted += CheckIfItParses(text) ? 1 : 0;
            }
        }
        Assert.InRange(formatted, 300, int.MaxValue);
    }

    [Fact]
    public void Odd_expressions_keep_their_tokens()
    {
        var random = new Random(3);
        var formatted = 0;
        for (var round = 0; round < 5_000; round++)
        {
            var parts = random.GetItems(Symbols, random.Next(1, 7))
                .Select(symbol => symbol + (random.Next(8) == 0 ? "\n" : Blanks[random.Next(2)]));
            formatted += CheckIfItParses($"param p = ({string.Concat(parts)})") ? 1 : 0;
        }
        Assert.InRange(formatted, 1_000, int.MaxValue);
    }

    [Fact]
    public void A_long_model_is_formatted()
    {
        var edges = Enumerable.Range(0, 50_000).ToList();
        var text = $"graph{{\n{string.Concat(edges.Select(i => $"{i}--{i + 1}:{i % 9}\n"))}}}";
        var expected = $"graph {{\n{string.Concat(edges.Select(i => $"  {i} -- {i + 1} : {i % 9}\n"))}}}\n";
        Assert.Equal(expected, Format(text).Text);
    }

    private static bool CheckIfItParses(string text)
    {
        var result = Format(text);
        if (result.Outcome == FormatOutcome.SyntaxErrors)
        {
            Assert.Equal(text, result.Text);
            return false;
        }

        Assert.True(result.Outcome != FormatOutcome.MeaningAtRisk, text);
        Assert.Equal(result.Text, Format(result.Text).Text);
        Assert.Equal(Essence(text), Essence(result.Text));
        Assert.Equal(Shape(text), Shape(result.Text));
        return true;
    }

    // These two share no code with the formatter's own comparison.
    private static string Essence(string text) => Layout().Replace(text, "");

    private static string Shape(string text) => Essence(Places().Replace(Outline(Parse(text)), ""));

    private static string Respace(string gap, Random random) =>
        string.Join('\n', gap.Split('\n').Select(_ => Blanks[random.Next(Blanks.Length)]));

    /// <summary>Replaces what stands before each token.</summary>
    private static string Mutate(string model, Func<string, string> replace)
    {
        var tokens = new LayoutTokens(new SourceText("model.netdesign", model));
        var (text, at) = (new StringBuilder(), 0);
        for (var token = tokens.From(0); token.Kind != TokenKind.End; token = tokens.From(at))
        {
            var gap = model[at..token.Span.Start];
            var replacement = replace(gap);
            var joinsWords = replacement == "" && at > 0 && !char.IsPunctuation(model[at - 1]) && token.StartsNode;
            text.Append(joinsWords || (replacement == "" && token.Is("-")) ? gap : replacement);
            text.Append(model, token.Span.Start, token.Span.Length);
            at = token.Span.End;
        }
        return text.Append(model, at, model.Length - at).ToString();
    }

    private static FormatResult Format(string text) => Formatter.Format(new SourceText("model.netdesign", text));

    private static IEnumerable<string> Models()
    {
        var root = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(root, "Dsl.sln")))
            root = Path.GetDirectoryName(root);
        return new[] { Path.Combine(root, "examples"), Path.Combine(root, "tests", "cases") }
            .SelectMany(folder => Directory.GetFiles(folder, "*.netdesign", SearchOption.AllDirectories))
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllText)
            .Concat(Enumerable.Repeat(WholeLanguage, 20));
    }

    [GeneratedRegex(@"[\s;,]")]
    private static partial Regex Layout();

    [GeneratedRegex(@" \d+:\d+-\d+:\d+")]
    private static partial Regex Places();
}
