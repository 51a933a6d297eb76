using System.Reflection;
using System.Text.RegularExpressions;
using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class MessageTests
{
    private static readonly Type[] Factories =
    [
        typeof(FileDiagnostics), typeof(BindingDiagnostics), typeof(ExpressionDiagnostics),
        typeof(EvaluationDiagnostics), typeof(DemandDiagnostics), typeof(FunctionDiagnostics),
        typeof(PropernessDiagnostics), typeof(ScenarioDiagnostics), typeof(MapDiagnostics),
    ];

    public static TheoryData<string> Phases => [.. Mistakes.ByPhase.Keys];

    [Theory]
    [MemberData(nameof(Phases))]
    public Task Mistakes_read_as_the_user_sees_them(string phase)
    {
        var shown = Mistakes.ByPhase[phase].Select(Mistakes.Compile)
            .Select(each => $"[{each.Outcome}]\n{Messages(each)}");
        return Verify(string.Join("\n", shown)).UseDirectory("Snapshots").UseFileName(phase);
    }

    [Fact]
    public void Every_code_has_a_snapshot_or_is_a_limit_with_its_own_test()
    {
        var seen = Mistakes.ByPhase.Values.SelectMany(models => models).Select(Mistakes.Compile).SelectMany(Codes);
        Assert.Equal(["ND1000", "ND1203", "ND1307", "ND1314"], CodesOf(Factories).Except(seen).Order());
    }

    [Fact]
    public void The_manual_lists_every_code_once_and_no_other()
    {
        var codes = CodesOf([typeof(SyntaxErrors), .. Factories])
            .Concat(Enum.GetValues<DataProblemKind>().Select(kind => $"ND{DataDiagnostics.NumberOf(kind)}"));
        var manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "diagnostics.md"));
        var listed = Regex.Matches(manual, @"^\| (ND\d{4}) \|", RegexOptions.Multiline)
            .Select(row => row.Groups[1].Value);
        Assert.Equal(codes.Order(), listed);
    }

    [Fact]
    public void One_code_is_shown_only_so_often()
    {
        var compilation = Compile($"graph {{\n{Repeat("a -- b : -1\n", 500)}}}");
        Assert.Equal([.. Enumerable.Repeat("ND1300", 20), "ND1000"], Codes(compilation));
        Assert.Equal("ND1300 occurs 480 more times", compilation.Diagnostics[^1].Message);
    }

    [Theory]
    [InlineData("param rate 4\ngraph { a -- b : rate * 2 }\nconnect a, b")]
    [InlineData("graph { a -- : 1 }\nconnect a, b")]
    [InlineData("table t = \"none.csv\"\ngraph { for r in t where r.ok { r.a -- r.b : r.c * 2 } }\nconnect a, b")]
    [InlineData("param a = nothing\nparam b = a * 2\ngraph { x -- y : b + 1 }")]
    [InlineData("for i in 1..2 where 0.5 << i > 0 { graph { a -- i : 1 }; connect a, i }\nconnect a, 1")]
    public void One_mistake_gives_one_message(string model) => Assert.Single(Compile(model).Diagnostics);

    // Calls each factory with arguments that mean nothing, only to learn its code.
    private static IEnumerable<string> CodesOf(Type[] factories) => factories
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .Select(method => method.Invoke(null, [.. method.GetParameters().Select(each => Any(each.ParameterType))]))
        .Select(diagnostic => ((Diagnostic)diagnostic!).Code);

    private static object Any(Type type)
    {
        var place = Location.OfFile("file");
        var name = new NameSyntax(default, "name");
        var rows = CsvReader.Read(new MemoryStream("a,b\n1,2\n"u8.ToArray()), new TableOptions()).Value!;
        var tally = new Tally();
        tally.Note("name");
        object[] samples =
        [
            "text", place, tally, rows.Columns, new[] { "name" }, Diagnostic.Error(0, place, ""),
            new Token(TokenKind.Name, default, "name"), new AttributeSymbol(name, ValueKind.Number),
            new RowSymbol(name, 0, new TableSymbol(new TableSyntax(default, name, default, [])) { Rows = rows }),
        ];
        return samples.FirstOrDefault(type.IsInstanceOfType) ?? Activator.CreateInstance(type)!;
    }
}
