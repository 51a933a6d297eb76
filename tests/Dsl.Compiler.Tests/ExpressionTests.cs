using System.Globalization;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class ExpressionTests
{
    private const string Row = """
        id,zip,near,far,kind,flag,gap,class,in,Length (m)
        1234567890123456789,007,7.0,1234567890123456788,Road,1,,3,4,2.5
        """;

    [Theory]
    [InlineData("7 / 2", "3.5")]
    [InlineData("7 % 4 - -1", "4")]
    [InlineData("2147483647 + 1", "2147483648")]
    [InlineData("9223372036854775807 * 2 > 0", "true")]
    [InlineData("100000000000000000000000 / 1e22", "10")]
    [InlineData("0.1f + 0.2m == 0.1 + 0.2", "true")]
    [InlineData("0xFF + 0b11 + 1_000", "1258")]
    [InlineData("(1 << 40) + (6 & 3) + (4 | 1) + (9 >> 1)", "1099511627787")]
    [InlineData("Min(4, 2, 3) + Max(1, 5) + Abs(-1) + Sqrt(9) + Pow(2, 3) + Exp(0)", "20")]
    [InlineData("Log(1000, 10) + Log(1) + Floor(-0.5) + Math.Ceiling(0.2)", "3")]
    [InlineData("$\"{Round(2.5)} {Round(-0.5)} {Round(1.256, 2)} {Round(1250, -2)}\"", "3 -1 1.26 1300")]
    [InlineData("!(1 > 2) && (true ^ false) | false", "true")]
    [InlineData("5 switch { < 0 or 1 => 1, > 2 and <= 5 when 1 > 2 => 2, not (-3 or 7) => 3, _ => 4 }", "3")]
    [InlineData("\"b\" switch { \"a\" => \"x\", \"b\" or \"c\" => \"y\" }", "y")]
    [InlineData("2 is not (1 or 3) /* class */ // new\n", "true")]
    [InlineData("\"a\" + 1.5 + true + 'c'", "a1.5truec")]
    [InlineData("$\"{7:D3}|{7:000}|{1234.5:N1}|{1,3}|{1,-3}|{{}}\\t{0 * -1}\"", "007|007|1,234.5|  1|1  |{}\t0")]
    [InlineData("$@\"\\n\"\"{1e15}\" + @\"\\\"", "\\n\"1000000000000000\\")]
    [InlineData("\"new class\" + $\" if {1} else\"", "new class if 1 else")]
    [InlineData("\"\\\"); evil(\\\"\\u2028\" + \"\"", "\"); evil(\"\u2028")]
    [InlineData("\"Straße\".StartsWith(\"Strass\") || \"a\".EndsWith(\"\\u200d\")", "false")]
    [InlineData("\"abc\".Contains(\"b\") && !\"abc\".Contains(\"B\")", "true")]
    public void An_expression_has_its_value(string expression, string expected) =>
        Assert.Equal(expected, ValueOf(expression));

    [Theory]
    [InlineData("$\"{r.id}\"", "1234567890123456789")]
    [InlineData("\"n\" + r.zip + (r.flag ? r.zip : r.near)", "n007007")]
    [InlineData("r.zip + 1", "8")]
    [InlineData("r.zip == \"007\" && r.zip == 7 && r.zip == r.near && r.zip.StartsWith(\"00\")", "true")]
    [InlineData("r.id == r.far", "false")]
    [InlineData("r.KIND is \"Road\" ? r.length_m * r[\"Length (m)\"] : 0", "6.25")]
    [InlineData("(r.gap ?? 5) + (r.gap ?? r.near ?? 1)", "12")]
    [InlineData("r.gap ?? \"none\"", "none")]
    [InlineData("r.gap == null && r.kind is not null", "true")]
    [InlineData("r.gap != null && r.gap > 1", "false")]
    [InlineData("r.class * r.in + base + fixed", "42")]
    [InlineData("$\"{r.class}{$\"{base}\"}\" + fixed + $\"{r.in + @base}\"", "3102014")]
    public void A_cell_is_read_as_its_place_needs(string expression, string expected)
    {
        var model = $$"""
            param base = 10; param fixed = base * 2
            table t = "t.csv"
            graph { for r in t { node a { result = {{expression}} } } }
            serve a
            """;
        Assert.Equal(expected, CompileClean(model, ("t.csv", Row)).Model!.Attributes[0][0].ToString());
    }

    [Theory]
    [InlineData("int")]
    [InlineData("this")]
    [InlineData("switch")]
    [InlineData("default")]
    [InlineData("from")]
    [InlineData("await")]
    [InlineData("var")]
    [InlineData("frame")]
    [InlineData("Min")]
    [InlineData("_")]
    [InlineData("größe")]
    public void Any_name_will_do_for_a_parameter(string name) =>
        Assert.Equal("6", ValueOf($"{name} - 1 + ({name}) * Min(1, {name}) - 1", $"param {name} = 4"));

    [Fact]
    public void The_culture_changes_nothing()
    {
        var before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal("-1.5 2.50 a  |true", ValueOf("$\"{-1.5} {2.5:F2} {\"a\",-3}|\" + (-0.5 is -0.5)"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Expressions_that_differ_only_in_numbers_are_compiled_as_one()
    {
        var count = Limits.ExpressionForms + 1;
        var edges = Enumerable.Range(1, count).Select(i => $"0 -- {i} : {i} * rate\n");
        var model = CompileClean($"param rate = 2\ngraph {{\n{string.Concat(edges)}}}\nconnect 0, 1").Model!;
        Assert.Equal(2.0 * count, model.Edge(count - 1).Cost);
    }

    private static string ValueOf(string expression, string before = "") =>
        CompileClean($"{before}\nparam it = {expression}\ngraph {{ node a }}\nserve a").Parameters[^1].Value.ToString();
}
