using System.Text.RegularExpressions;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class MutationTests
{
    private const string Model = """
        param rate = 40; param base = rate / 2; param file = "streets.csv"
        table streets = file { separator = "," }
        import "a.stp"
        graph {
          for s in streets where s.kind is not "path" && !s.to.StartsWith("x") {
            s.from -- s["To"] : s.length_m * (s.paved ? rate : base) + (s.lanes ?? 1)
          }
          for i in 1..3 { i -- $"n{i + 1:D2}" : i switch { 1 => Max(1, 2), > 1 when rate > 2 => 3, _ => 4 } }
          existing exchange -- 1
          node farm { x = 1; tag = "far" + rate }
        }
        root exchange
        connect cross, n02 else pay 5
        for s in streets { serve s.to else pay s.length_m }
        """;

    private static readonly string[] Atoms =
    [
        "1", "0", "-2.5", "1e308", "99999999999999999999", "true", "null", "\"a\"", "\"\"", "rate", "i", "s.kind",
        "s.lanes", "s.paved", "s.length_m",
    ];

    private static readonly string[] Shapes =
    [
        "(# + #)", "(# - #)", "(# / #)", "(# % #)", "(# < #)", "(# == #)", "(# != #)", "(# && #)", "(# | #)",
        "(# << #)", "(# ?? #)", "(-(#))", "(!#)", "(# ? # : #)", "(# is @)", "(# is > @ or not @)", "Round(#, #)",
        "Log(#)", "(#).Contains(#)", "(# switch { @ => #, _ when # => # })", "$\"{#}-{#,4:X2}\"",
    ];

    [Fact]
    public void The_model_that_is_mutated_is_sound() => Assert.Equal("", Messages(CompileWithData(Model)));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void No_mutation_throws_or_fails_in_silence(int seed)
    {
        var random = new Random(seed);
        var tokens = Regex.Matches(Model, @"\w+|""[^""\n]*""|\s+|.").Select(match => match.Value).ToArray();
        for (var round = 0; round < 150; round++)
        {
            var mutant = tokens.ToArray();
            for (var edits = random.Next(1, 3); edits > 0; edits--)
            {
                var at = random.Next(mutant.Length);
                mutant[at] = random.Next(4) switch { 0 => "", 1 => Pick(random, Atoms), _ => Pick(random, tokens) };
            }

            Check(string.Concat(mutant));
        }
    }

    [Fact]
    public void Whatever_the_translator_accepts_Roslyn_accepts_too()
    {
        var random = new Random(3);
        var accepted = 0;
        for (var round = 0; round < 1_000; round++)
        {
            var compilation = Check($$"""
                param rate = 2; table streets = "streets.csv"
                graph { for s in streets { for i in 1..1 { node s.to { it = {{Expression(random, 2)}} } } } }
                """);
            Assert.DoesNotContain(
                compilation.Diagnostics, each => each.Message == "this expression cannot be used in a model");
            accepted += compilation.Outcome == Outcome.Ready ? 1 : 0;
        }

        Assert.InRange(accepted, 50, 950);
    }

    private static string Expression(Random random, int depth) => Regex.Replace(Pick(random, Shapes), "[#@]", hole =>
        hole.Value == "@" ? Pick(random, Atoms[..9])
        : depth > 1 && random.Next(4) == 0 ? Expression(random, depth - 1)
        : Pick(random, Atoms));

    private static string Pick(Random random, string[] items) => items[random.Next(items.Length)];

    private static Compilation CompileWithData(string model) =>
        Compile(model, ("streets.csv", Streets), ("a.stp", Instance));

    private static Compilation Check(string model)
    {
        Compilation compilation = null!;
        var thrown = Record.Exception(() =>
        {
            compilation = CompileWithData(model);
            _ = Messages(compilation);
            if (compilation.Plan is not null)
                _ = compilation.Solve().Unserved;
        });
        Assert.True(thrown is null, $"{model}\n{thrown}");
        Assert.True(compilation.Outcome == Outcome.Ready != compilation.Diagnostics.Any(each => each.IsError), model);
        return compilation;
    }
}
