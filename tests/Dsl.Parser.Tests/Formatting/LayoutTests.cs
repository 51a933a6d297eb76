using static NetDesign.Dsl.Parser.Tests.Support;

namespace NetDesign.Dsl.Parser.Tests;

public class LayoutTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData(" \n;\n", "")]
    [InlineData("\n\n  root   a ,b;;serve\u00A0c", "root a, b\nserve c\n")]
    [InlineData("root a\n\n\n\nserve b  \n\n", "root a\n\nserve b\n")]
    [InlineData("\uFEFF root a", "\uFEFFroot a\n")]
    [InlineData("graph{a--b:1;existing 7-- -3;}", "graph { a -- b : 1; existing 7 -- -3 }\n")]
    [InlineData("graph\n{\n\n\ta--b:1;b--c:- 2\n\n}", "graph {\n  a -- b : 1\n  b -- c : -2\n}\n")]
    [InlineData("graph { a -- b : 1\n}graph{}", "graph {\n  a -- b : 1\n}\ngraph { }\n")]
    [InlineData("graph{for s in t{s . a--s [ \"b\" ]:1}\n}", "graph {\n  for s in t { s.a -- s[\"b\"] : 1 }\n}\n")]
    [InlineData("for i in 1 .. n-1 where(i>2){serve i}", "for i in 1..n - 1 where (i > 2) { serve i }\n")]
    [InlineData("table t=\"t\"{a=1,b=2,}", "table t = \"t\" { a = 1; b = 2 }\n")]
    [InlineData("table t=\"t\"\n{a=1,b=2\n}", "table t = \"t\" {\n  a = 1\n  b = 2\n}\n")]
    [InlineData("proper F ( S )=>S . Sum (v=>v.x)!=0", "proper F(S) => S.Sum(v => v.x) != 0\n")]
    [InlineData("scenario s:1/2{connect a,b else  pay(1)}", "scenario s : 1 / 2 { connect a, b else pay (1) }\n")]
    [InlineData("connect a,\n\n      b,\nc twice", "connect a,\n  b,\n  c twice\n")]
    [InlineData("param p = Max(1,\n(2 +\n3\n)\n)", "param p = Max(1,\n  (2 +\n    3\n  )\n)\n")]
    [InlineData("param p = x switch\n{\n1=>2,\n_=>3\n  }", "param p = x switch {\n  1 => 2,\n  _ => 3\n}\n")]
    public void Statements_are_laid_out(string text, string expected) => AssertLayout(text, expected);

    [Theory]
    [InlineData("1+2*-x/( 3- -4 )", "1 + 2 * -x / (3 - -4)")]
    [InlineData("- -x+ + +y", "- -x + + +y")]
    [InlineData("a<<2>>1<b", "a << 2 >> 1 < b")]
    [InlineData("a< <2", "a < < 2")]
    [InlineData("! a&&!( b||c )^d", "!a && !(b || c) ^ d")]
    [InlineData("c?.5:s.x??-1", "c ? .5 : s.x ?? -1")]
    [InlineData("x is>0 and< -5 or not(1 or 2)", "x is > 0 and < -5 or not (1 or 2)")]
    [InlineData("x switch{<10=>-1,20 when(big)=>2,_=>3}", "x switch { < 10 => -1, 20 when (big) => 2, _ => 3 }")]
    [InlineData("s.is-s.when*not-1", "s.is - s.when * not - 1")]
    [InlineData("\"(\"+$\"n{ i+1 }\"+@\"a  \n  b\"", "\"(\" + $\"n{ i+1 }\" + @\"a  \n  b\"")]
    public void Expressions_are_spaced(string text, string expected) =>
        AssertLayout($"param p={text}", $"param p = {expected}\n");

    [Theory]
    [InlineData("  // a \t\n\n\n// b", "// a\n\n// b\n")]
    [InlineData("root a// x\nserve bc/* y */\n\nroot d// z", "root a     // x\nserve bc   /* y */\n\nroot d   // z\n")]
    [InlineData("/* a */root/* b */x", "/* a */ root /* b */ x\n")]
    [InlineData("graph { // a\n\n// b\n\nnode x\n\n// c\n\n}", "graph {   // a\n\n  // b\n\n  node x\n\n  // c\n}\n")]
    [InlineData("graph // a\n  {\n}", "graph   // a\n{\n}\n")]
    [InlineData("root a, // x\n// y\nb", "root a,   // x\n  // y\n  b\n")]
    [InlineData("graph {\n/* a\n      b */\n}", "graph {\n  /* a\n      b */\n}\n")]
    public void Comments_are_kept(string text, string expected) => AssertLayout(text, expected);

    [Theory]
    [InlineData("graph {node a\r\n}", "graph {\r\n  node a\r\n}\r\n")]
    [InlineData("root a\r\r\rserve b", "root a\r\rserve b\r")]
    [InlineData("/* a\nb */\r\nroot a\nserve b", "/* a\nb */\r\nroot a\r\nserve b\r\n")]
    public void The_first_line_end_is_the_one_used(string text, string expected) => AssertLayout(text, expected);

    [Fact]
    public void A_very_long_expression_does_not_grow()
    {
        var sum = "1" + Repeat("+1", 4_000);
        AssertLayout($"param p={sum}", $"param p = {sum}\n");
    }

    [Fact]
    public void A_model_with_syntax_errors_is_left_alone()
    {
        const string Text = "graph {   a -> b : 1 }";
        var result = Formatter.Format(new SourceText("model.netdesign", Text));
        Assert.Equal((FormatOutcome.SyntaxErrors, Text), (result.Outcome, result.Text));
        Assert.True(Assert.Single(result.Diagnostics).IsError);
    }

    [Theory]
    [InlineData("root a // x", "root a // y")]
    [InlineData("root a // x", "root a")]
    [InlineData("root a", "serve a")]
    [InlineData("root 7", "root 007")]
    [InlineData("connect a, b", "connect a, b twice")]
    [InlineData("param p = a << b", "param p = a < < b")]
    [InlineData("param p = F(a, -b)", "param p = F(a -b)")]
    [InlineData("graph { a -- b : 1 }", "graph { a -- c : 1 }")]
    [InlineData("graph { a -- b : 0 }", "graph { existing a -- b }")]
    [InlineData("graph { node a { x = 1 } }", "graph { node a { x = 2 } }")]
    [InlineData("for r in t { root a }\nroot b", "for r in t { root a\nroot b }")]
    [InlineData("for r in t { root a }", "for r in u { root a }")]
    public void The_comparison_notices_more_than_layout(string before, string after) =>
        Assert.False(TreeComparison.SameModel(ParseClean(before), ParseClean(after)));

    private static void AssertLayout(string text, string expected)
    {
        Assert.Equal(expected, Formatter.Format(new SourceText("model.netdesign", text)).Text);
        Assert.Equal(FormatOutcome.Unchanged, Formatter.Format(new SourceText("model.netdesign", expected)).Outcome);
    }
}
