using static NetDesign.Dsl.Parser.Tests.Support;

namespace NetDesign.Dsl.Parser.Tests;

public class RendererTests
{
    [Fact]
    public Task Markers_line_up_and_places_take_every_form()
    {
        var padding = Repeat("word ", 60);
        var source = new SourceText("model.netdesign", "one\r\ntwo\rthree\n" + new string('\n', 8) + "twelve");
        Diagnostic[] diagnostics =
        [
            Marking("\ta\t-- HERE : 1"),
            Marking("学校 -- e\u0301cole😀 HERE"),
            Marking("HERE " + padding),
            Marking(padding + "HERE " + padding),
            Marking(padding + "HERE"),
            Diagnostic.Error(1, source.Locate(new TextSpan(5, 9)), "a span over several lines", "a hint")
                .WithLabel(source.Locate(new TextSpan(source.Text.Length - 6, 6)), "a label"),
            Diagnostic.Warning(1234, Location.InData("homes.csv", 7, 3, 4, "a,lots,c"), "a cell"),
            Diagnostic.Error(1234, Location.InData("homes.xlsx", 7, 3), "a cell with no line to show"),
            Diagnostic.Error(1234, Location.InData("homes.csv", 7, 99, 99, "a,b"), "a cell past the end"),
            Diagnostic.Error(1234, Location.OfFile("homes.csv"), "a whole file"),
        ];
        return Snapshot(string.Join("\n", diagnostics.Select(diagnostic => DiagnosticRenderer.Render(diagnostic))));
    }

    [Fact]
    public void Control_characters_never_reach_the_terminal()
    {
        const string Text = "a\e[2J\u009B\u202E\a\r\n";
        var at = Location.InData(Text, 1, 2, 1, Text);
        var rendered = DiagnosticRenderer.Render(Diagnostic.Error(1, at, Text, Text).WithLabel(at, Text));

        Assert.Contains("a<U+001B>[2J<U+009B><U+202E><U+0007><U+000D><U+000A>", rendered);
        Assert.All(rendered.Replace("\n", ""), c => Assert.InRange(c, ' ', '~'));
        Assert.Equal(7, rendered.Count(c => c == '\n'));
    }

    private static Diagnostic Marking(string line)
    {
        var span = new TextSpan(line.IndexOf("HERE", StringComparison.Ordinal), 4);
        return Diagnostic.Error(1, new SourceText("model.netdesign", line).Locate(span), "here");
    }
}
