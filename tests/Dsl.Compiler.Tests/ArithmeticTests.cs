using System.Globalization;
using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class ArithmeticTests
{
    private static readonly string[] Operands =
    [
        "0", "3", "007", "0.1", "1_200.5", "1e-7", "2.5E+30", "9007199254740993", "rate", "base", "größe", "i",
        "s.length_m", "s[\"Length (m)\"]",
    ];

    private static readonly (string, string) Table = ("t.csv", "Length (m)\n12.7\n");

    [Fact]
    public void Plain_arithmetic_agrees_with_Roslyn_bit_for_bit()
    {
        var random = new Random(1);
        string[] expressions = [.. Enumerable.Range(0, 300).Select(_ => Expression(random, depth: 4))];
        Assert.All(expressions, text => Assert.True(IsPlain(text), text));

        // Written as text, so that infinities can be compared too. The format keeps every bit and the sign of zero.
        var nodes = expressions.Select((text, index) => $"node n{index} {{ a = $\"{{{text}:R}}\" }}\n");
        var model = CompileClean(Model(string.Concat(nodes)), Table).Model!;
        var costs = Model(string.Concat(expressions.Select(text => $"x -- y : {text}\n")));
        var files = new MemoryFiles((ModelPath, costs), Table);
        var bound = Binder.Bind(new CompilationInput(ModelPath, files, [], new Limits()), default);

        var frame = new Frame(bound.Parameters.Count);
        frame.Positions[1] = 7;
        foreach (var parameter in bound.Parameters)
            frame.Parameters[parameter.Slot] = parameter.Value.Evaluate(frame);
        var edges = ((BoundLoop)((BoundLoop)bound.Statements.Graph[^1]).Body[0]).Body.Cast<BoundEdge>().ToList();
        Assert.Equal(expressions.Length, edges.Count);
        Assert.All(edges, (edge, index) =>
        {
            Assert.IsNotType<BoundCode>(edge.Cost);
            var expected = model.Attributes[0][model.FindNode($"n{index}")!.Value].Text;
            Assert.Equal(expected, edge.Cost!.Number(frame).ToString("R", CultureInfo.InvariantCulture));
        });
    }

    [Theory]
    [InlineData("1--2")]
    [InlineData("--a")]
    [InlineData("1++2")]
    [InlineData("2 * 3m")]
    [InlineData("2 * 0x10")]
    [InlineData("2 * 1e999")]
    [InlineData("2 * 1_")]
    [InlineData("2 * 1.")]
    [InlineData("(a)(b)")]
    [InlineData("a /* b */ * 2")]
    [InlineData("2 * true")]
    [InlineData("2 * a.b.c")]
    [InlineData("(1 + 2")]
    [InlineData("5 % 2")]
    public void Anything_else_is_left_to_Roslyn(string text) => Assert.False(IsPlain(text));

    private static string Model(string statements) => $$"""
        param rate = 1 / 3; param base = -rate * 2; param größe = 1e-300
        table t = "t.csv"
        graph { x -- y : 1; for s in t { for i in 7..7 { {{statements}} } } }
        connect x, y
        """;

    private static bool IsPlain(string text) =>
        ArithmeticReader.Read(new SourceText(ModelPath, text), new TextSpan(0, text.Length)) is not null;

    private static string Expression(Random random, int depth) => random.Next(depth == 0 ? 1 : 7) switch
    {
        0 => Operands[random.Next(Operands.Length)],
        1 => $"({Expression(random, depth - 1)})",
        2 => $"- {Expression(random, depth - 1)}",
        _ => $"{Expression(random, depth - 1)} {"+-*/"[random.Next(4)]} {Expression(random, depth - 1)}",
    };
}
