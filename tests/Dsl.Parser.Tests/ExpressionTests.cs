using static NetDesign.Dsl.Parser.Tests.Support;

namespace NetDesign.Dsl.Parser.Tests;

public class ExpressionTests
{
    [Theory]
    [InlineData("a ? b ? 1 : 2 : 3")]
    [InlineData("a ?\n 1 :\n 2")]
    [InlineData("Max(a,\n b\n)")]
    [InlineData("1 + // why\n 2")]
    [InlineData("k switch { \"a\" or \"b\" => 1, _ when x > 2 => 2, _ => 3 }")]
    [InlineData("k switch\n{\n  < 0 => 1,\n  _ => 2,\n} * 2")]
    [InlineData("(k switch { _ => 1 })")]
    [InlineData("x is > 1 and not 5 or null")]
    [InlineData("x is { Length: > 0 }")]
    [InlineData("x is double d && d > 1")]
    [InlineData("(int)x")]
    [InlineData("!a && b!")]
    [InlineData("h[\"a ) } ; // b\"] ?? 0")]
    [InlineData("s.Contains('}') || s.Contains('\\'')")]
    [InlineData("s == @\"a\\\"\"\n}\"")]
    [InlineData("$\"{{ {(a ? \"}\" : $\"{b:00}\")} \\\" }}\"")]
    [InlineData("$@\"\\{a}\"\"\n\"")]
    [InlineData("0x1F + 2.5f + .5")]
    [InlineData("root * node")]
    public void An_expression_ends_in_the_same_place_in_every_position(string code)
    {
        string[] positions =
        [
            "param p = §\nroot a", "param p = §; root a", "param p = § // remark", "graph { a -- b : § }",
            "graph { node a { x = §; y = 1 } }", "for r in t where § { root a }", "for i in 1..§ { root a }",
            "for i in §..9 { root a }", "for i in 1..§ where true { root a }", "scenario a : § { root a }",
        ];
        foreach (var position in positions)
        {
            var outline = Outline(ParseClean(position.Replace("§", code)));
            Assert.Contains($"`{code}`", outline);
        }
    }

    [Theory]
    [InlineData("40", "WholeNumber", 40)]
    [InlineData("-1", "WholeNumber", -1)]
    [InlineData("+20_000", "WholeNumber", 20000)]
    [InlineData("9007199254740992", "WholeNumber", 9007199254740992)]
    [InlineData("9007199254740993", "RealNumber", 9007199254740992)]
    [InlineData("2.0", "RealNumber", 2)]
    [InlineData("-.5E+1", "RealNumber", -5)]
    [InlineData("1e999", "RealNumber", double.PositiveInfinity)]
    [InlineData("true", "Boolean", 1)]
    [InlineData("false", "Boolean", 0)]
    [InlineData("7 / 2", "Code", 0)]
    [InlineData("(7)", "Code", 0)]
    [InlineData("7m", "Code", 0)]
    [InlineData("new Thing()", "Code", 0)]
    [InlineData("-true", "Code", 0)]
    [InlineData("$\"a\"", "Code", 0)]
    public void A_plain_literal_carries_its_value(string code, string kind, double number) =>
        Assert.Equal((kind, number), (Value(code).Kind.ToString(), Value(code).Number));

    [Theory]
    [InlineData("-0")]
    [InlineData("-0.0")]
    public void Zero_has_no_sign(string code) => Assert.False(double.IsNegative(Value(code).Number));

    [Theory]
    [InlineData("\"\"", "")]
    [InlineData("\"a\\\"b\\\\c\\n\"", "a\"b\\c\n")]
    [InlineData("\"\\u00e9\\x41 \\U0001F600\"", "éA 😀")]
    [InlineData("@\"c:\\a \"\"b\"\"\"", "c:\\a \"b\"")]
    public void A_string_is_unescaped(string code, string value) => Assert.Equal(value, Value(code).String);

    [Theory]
    [InlineData("(", ")", 64)]
    [InlineData("a[", "]", 64)]
    [InlineData("a switch { _ => ", "}", 64)]
    [InlineData("$\"{", "}\"", 32)]
    public void Brackets_nest_up_to_the_limit_and_no_further(string open, string close, int deepest)
    {
        string Model(int depth) => $"param p = {Repeat(open, depth)}1{Repeat(close, depth)}";

        ParseClean(Model(deepest));
        Assert.Equal("ND0022", Assert.Single(Parse(Model(deepest + 1)).Diagnostics).Code);
        Assert.Equal("ND0022", Assert.Single(Parse(Model(50_000)).Diagnostics).Code);
    }

    private static ExpressionSyntax Value(string code) =>
        Assert.IsType<ParamSyntax>(Assert.Single(ParseClean($"param p = {code}").Statements)).Value;
}
