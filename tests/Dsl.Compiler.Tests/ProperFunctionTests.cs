using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class ProperFunctionTests
{
    private const string Graph = """
        param k = 3; param town = "b"
        graph {
          node a { load = 0.1; big = 1e30; kind = "pump"; open = true }
          node b { load = 0.2; big = 1 }
          node c { load = -0.3; big = -1e30 }
          a -- b : 1; b -- c : 2; c -- 007 : 4
        }

        """;

    private const string LongPath = """
        graph { for i in 1..3000 { node i { load = i % 2 * 2 - 1; hub = i % 7 == 0; size = i }; i -- $"{i + 1}" : 1 } }

        """;

    [Theory]
    [InlineData("V.Sum(v => v.load) == 0 && V.Sum(v => Max(v.load, 0)) == 0.3")]
    [InlineData("V.Sum(v => v.big) == 1 && V.Sum(v => Abs(v.big)) % k == 0")]
    [InlineData("V.Sum(v => 1 / k) * k == V.Count && 0.7 % 0.1 == 0 && -7 % 2 == -1")]
    [InlineData("V.Min(v => v.load) == -0.3 && V.Max(v => v.load) is > 0.1 and <= 0.2")]
    [InlineData("V.Count(v => v.kind == \"\") == 3 && V.Any(v => v.open && v.kind.StartsWith(\"p\"))")]
    [InlineData("!V.All(base => base.open) && V.Any() && V.Contains(town) && V.Contains(007)")]
    [InlineData("V.Contains($\"{7:D3}\") && $\"{k,2}{k > 1}\" == \" 3true\"")]
    [InlineData("V.Sum(v => v.kind switch { \"pump\" when v.open => 5, _ => 1 }) == 8")]
    [InlineData("Round(2.5) + Round(-0.125, 2) == 2.87 && Floor(-0.5) == -1 && Ceiling(0.5) == 1")]
    [InlineData("Pow(0.1, 2) == 0.01 && Pow(-1, 1e9 + 1) == -1 && Sqrt(2.25) == 1.5 && (6 & 3 | 1 << 3) == 10")]
    [InlineData("1 / 0 > 1e300 && 0 / 0 != 0 / 0 && 1 / (1 / 0) == 0")]
    public void A_body_is_worked_out_exactly(string fact)
    {
        CompileClean(Require(Graph, $"!({fact})"));
        Assert.Equal(["ND1420"], Codes(Compile(Require(Graph, fact))));
    }

    [Fact]
    public void The_extremes_of_the_empty_set_are_infinite() => Assert.Equal(
        ["ND1420"], Codes(Compile(Require(Graph, "S.Min(v => v.big) == 1 / 0 && S.Max(v => v.big) == -1 / 0"))));

    [Theory]
    [InlineData("S.Sum(v => v.load) != 0", "by its shape: a sum that is not zero")]
    [InlineData("S.Count(v => v.load > 0) != S.Count(v => v.load < 0)", "by its shape: a sum that is not zero")]
    [InlineData("S.Count(v => v.load != 0) % 2 == 1", "by its shape: a sum that is not a multiple of 2")]
    [InlineData("S.Sum(v => v.size) % 3 > 0", "by its shape: a sum that is not a multiple of 3")]
    [InlineData(
        "S.Any(v => v.hub) && S.Count(v => v.hub) < V.Count(v => v.hub) || S.Count(v => v.load < 0) % 2 != 0",
        "by its shape: some but not all of a group, or a sum that is not a multiple of 2")]
    [InlineData(
        "S.Contains(1) ? !S.Contains(9) : S.Contains(9)", "by trying all 4 kinds of set that it can tell apart")]
    public void A_function_on_a_large_graph_is_proven(string body, string proof) =>
        Assert.Equal(proof, CompileClean(Require(LongPath, body)).Functions.Single().Proof);

    [Theory]
    [InlineData("S.Sum(v => v.size * v.load + 0.5 * (v.size > 0 ? 1 : 0)) > 0", "ND1422")]
    [InlineData("Abs(S.Sum(v => v.load)) > 1", "ND1423")]
    public void The_search_refutes_what_is_too_large_to_exhaust(string body, string code) =>
        Assert.Equal([code], Codes(CompileWithin(20_000, Require(LongPath, body))));

    [Fact]
    public void An_undecided_function_is_solved_without_a_guarantee()
    {
        var compilation = CompileWithin(20_000, Require(LongPath, "Pow(S.Sum(v => v.load), 2) > 0"));
        var solution = compilation.Solve();
        Assert.Equal(["ND1424"], Codes(compilation));
        Assert.Equal((1500, null), (solution.Objective, solution.Guarantee));
    }

    [Fact]
    public void Solving_gives_no_design_that_fails_an_undecided_function()
    {
        // Only the first four nodes together break it, which a short search does not meet.
        const string Body = "S.Sum(v => v.load) != 0 || S.Count(v => v.size > 0) == 4 && S.Sum(v => v.size) == 10";
        var compilation = CompileWithin(20_000, Require(LongPath, Body));
        Assert.Equal(["ND1424"], Codes(compilation));
        var refusal = Assert.Throws<RefutedException>(() => compilation.Solve()).Diagnostic;
        Assert.Contains("false on {'1', '2'} and on {'3', '4'}", DiagnosticRenderer.Render(refusal));
    }

    [Fact]
    public void Functions_and_groups_are_all_met_and_follow_overrides()
    {
        var compilation = CompileClean("""
            param k = 2
            graph { a -- b : 1; b -- c : 10; c -- d : 1; d -- e : 20; e -- f : 1 }
            proper F(S) => S.Count % k != 0
            proper G(T) => T.Contains("a") != T.Contains("b")
            for i in 1..3 { require F }
            require G
            connect c, d
            """);
        Assert.Equal(["F", "G"], compilation.Functions.Select(function => function.Name));
        Assert.Equal(3, compilation.Solve().Objective);
        Assert.Equal(33, compilation.With(Set("k=3")).Solve().Objective);
        Assert.Equal(["ND1421"], Codes(compilation.With(Set("k=4"))));
    }

    [Fact]
    public void Nodes_that_count_for_nothing_cost_no_memory()
    {
        var function = CompileClean(Require(LongPath, "S.Contains(1) != S.Contains(2)")).Functions[0].Function;
        var set = function.Summarize(0);
        Assert.True(function.NeedsEdge(set));
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var node = 2; node < 3000; node++)
            set = function.NeedsEdge(function.Summarize(node))
                ? function.Empty
                : function.Merge(set, function.Summarize(node));
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.True(function.NeedsEdge(set));
    }

    [Theory]
    [InlineData("System.IO.File.Exists(\"x\")")]
    [InlineData("S.Any(v => System.Diagnostics.Process.Start(\"x\") != null)")]
    [InlineData("S.GetType() != null")]
    [InlineData("S.Any(v => v.GetType().Name == \"\")")]
    [InlineData("S.Any(v => v.kind.PadLeft(2000000000) == \"\")")]
    [InlineData("S.Any(v => { while (true) { } })")]
    [InlineData("S.Any(v => S.Any(w => w.load == v.load))")]
    [InlineData("S.Any(v => w => true)")]
    [InlineData("S.Any(v, true)")]
    [InlineData("S.Where(v => true).Any()")]
    [InlineData("S.Any(async v => true)")]
    [InlineData("Math.Min(k => 1) > 0")]
    [InlineData("F(S)")]
    [InlineData("frame.Counter(0) > 0")]
    [InlineData("Pow(3, 1e15) > S.Count")]
    [InlineData("1 << 1e15 > S.Count")]
    [InlineData("Round(S.Count, 1e15) > 0")]
    [InlineData("S.Count > 1e-999999999")]
    [InlineData("S.Sum(v => Pow(Pow(v.big, 9), 9)) > 0")]
    public void A_body_cannot_reach_outside_or_work_without_bound(string body)
    {
        var compilation = Compile(Require(Graph, body));
        Assert.Equal(Outcome.Errors, compilation.Outcome);
        Assert.Matches("^ND(00|1[12]|1425)", Assert.Single(Codes(compilation)));
    }

    [Theory]
    [InlineData("S.Any(v => ", "true", ")")]
    [InlineData("S.Any(v => k > 1 ? (", "true", ") : true)")]
    public void Nested_lambdas_are_an_ordinary_error(string before, string middle, string after) =>
        Assert.Single(Compile(Require(Graph, Repeat(before, 25) + middle + Repeat(after, 25))).Diagnostics);

    [Fact]
    public void Applying_a_function_to_the_nodes_is_limited()
    {
        Assert.Equal(["ND1425"], Codes(Compile(Require(LongPath, "S.Sum(v => 1 / (v.size + 1)) < 0"))));
        var files = new MemoryFiles((ModelPath, Require(LongPath, $"S.Sum(v => {Repeat("v.size + ", 50)}0) < 0")));
        Assert.Equal(["ND1425"], Codes(Compilation.Create(ModelPath, files, limits: new Limits { Steps = 100_000 })));
    }

    private static string Require(string graph, string body) => $"{graph}proper F(S) => {body}\nrequire F";

    private static Compilation CompileWithin(int steps, string model) =>
        Compilation.Create(ModelPath, new MemoryFiles((ModelPath, model)), limits: new Limits { ProofSteps = steps });
}
