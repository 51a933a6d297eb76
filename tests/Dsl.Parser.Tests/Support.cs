using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Parser.Tests;

internal static class Support
{
    /// <summary>Every statement and every way to write a node.</summary>
    public const string WholeLanguage = """
        // A line comment.
        param trench = 40   /* per metre */
        param name = "north"; param strict = true
        table streets = "streets.csv"
        table homes = @"data\survey.xlsx" { sheet = "2026"; snap = 0.01 }
        import "instance.stp"
        inflation 3

        graph {
          exchange -- cross : 120 * trench
          cross -- "Town Hall" : 1_000.5e-1
          007 -- -3 : 4; école -- 学校 : 0
          existing exchange -- depot
          node lone
          node mine {
            load = -2
            x = 10; y = 4
          }
          for s in streets where s.kind != "motorway" {
            s.from -- s["To (id)"] : s.length * (s.paved ? 80 : 35)
            along s : length * 600
          }
          for i in 1..n - 1 where i % 2 == 0 { $"n{i}" -- $"n{i + 1}" : i switch { 1 => 2, _ => 3 } }
          for h in homes { attach h : length }
        }

        root exchange, depot
        connect exchange, // a remark
          cross, "Town Hall"
        connect depot, farm else pay 20_000
        connect a, b twice
        serve mine
        for h in homes { serve h.node else pay h.flats ?? 0 }
        proper Unbalanced(S) => S.Sum(v => v.load) != 0
        require Unbalanced
        scenario boom : 0.3 { connect a, b; connect c, d }
        """;

    public static SyntaxTree Parse(string text) => SyntaxTree.Parse(new SourceText("model.netdesign", text));

    public static SyntaxTree ParseClean(string text)
    {
        var tree = Parse(text);
        Assert.Equal("", Messages(tree));
        return tree;
    }

    public static string Messages(SyntaxTree tree) =>
        string.Concat(tree.Diagnostics.Select(diagnostic => DiagnosticRenderer.Render(diagnostic)));

    public static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    public static Task Snapshot(string text) => Verify(text).UseDirectory("Snapshots").ToTask();

    /// <summary>The statements, one to a line and indented by depth.</summary>
    public static string Outline(SyntaxTree tree)
    {
        var outline = new StringBuilder();
        Write(tree.Statements, 0);
        return outline.ToString();

        void Write(IEnumerable<StatementSyntax> statements, int depth)
        {
            foreach (var statement in statements)
            {
                var parts = statement.GetType().GetProperties()
                    .Where(property => property.Name is not ("Span" or "IsExisting"))
                    .Where(property => statement is not BlockSyntax || property.Name != "Body")
                    .Select(property => $" {property.Name}={Show(property.GetValue(statement))}");
                var start = tree.Source.PositionOf(statement.Span.Start);
                var end = tree.Source.PositionOf(statement.Span.End);
                outline.Append(' ', 2 * depth).Append(statement.GetType().Name.Replace("Syntax", ""))
                    .Append(CultureInfo.InvariantCulture, $" {start.Line}:{start.Column}-{end.Line}:{end.Column}")
                    .AppendJoin("", parts).Append('\n');
                if (statement is BlockSyntax block)
                    Write(block.Body, depth + 1);
            }
        }

        string Show(object? part) => part switch
        {
            null => "none",
            NameSyntax name => name.Text,
            NodeSyntax node => $"{node.Kind}({node.Text}{(node.Column is null ? "" : ", " + node.Column.Text)})",
            ExpressionSyntax { IsLiteral: false } code => $"`{tree.Source.Substring(code.Span)}`",
            ExpressionSyntax literal =>
                $"{literal.Kind}({literal.String ?? literal.Number.ToString(CultureInfo.InvariantCulture)})",
            PropertySyntax property => $"{property.Name.Text}: {Show(property.Value)}",
            System.Collections.IEnumerable list => $"[{string.Join(", ", list.Cast<object>().Select(Show))}]",
            _ => part.ToString(),
        };
    }
}
