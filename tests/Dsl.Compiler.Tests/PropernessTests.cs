using NetDesign.Solvers;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

/// <summary>Verdicts and designs against brute force.</summary>
public class PropernessTests
{
    [Fact]
    public void Verdicts_agree_with_brute_force_and_every_witness_is_real()
    {
        Dictionary<string, int> seen = [];
        for (var seed = 0; seed < 2_000; seed++)
        {
            var oracle = new RandomFunction(seed);
            var compilation = Compile(oracle.Model());
            var why = $"{oracle.Model()}\n{Messages(compilation)}";
            Assert.True(compilation.Model is not null, why);
            var function = FunctionOf(compilation.Model);
            Assert.True(oracle.Sets.All(set => function.IsTrueOn(oracle.Nodes(set)) == oracle.Holds(set)), why);

            var isProper = oracle.IsProper;
            Assert.True(isProper == (compilation.Functions is [{ IsProven: true }]), why);
            Assert.True(isProper == (compilation.Outcome != Outcome.Errors), why);
            Assert.True(isProper || new ShapeProof(function).Find() is null, why);

            // With few steps the search has its turn, and exhaustion is cut short at every point.
            foreach (var steps in new[] { 1_000_000, seed % 200 })
            {
                var verdict = Properness.Decide(function, steps, default);
                Assert.True(verdict is Proven ? isProper : verdict is Undecided || IsReal(verdict, oracle), why);
                var kind = verdict is Proven(var how) ? how[..6] : verdict.GetType().Name;
                seen[kind] = seen.GetValueOrDefault(kind) + 1;
            }
        }

        Assert.Equal(7, seen.Count);
        Assert.All(seen, each => Assert.True(each.Value >= 10, $"{each}"));
    }

    [Fact]
    public void Designs_for_functions_agree_with_brute_force()
    {
        var solved = 0;
        foreach (var (seed, oracle) in Enumerable.Range(0, 600).Select(seed => new RandomFunction(seed)).Index())
        {
            var edges = RandomEdges(new Random(seed), oracle.NodeCount);
            var limits = new Limits { ProofSteps = seed % 2 == 0 ? 100_000 : 0 };
            var files = new MemoryFiles((ModelPath, oracle.Model(Written(edges))));
            if (oracle.IsProper)
            {
                var compilation = Compilation.Create(ModelPath, files, limits: limits);
                solved += AssertAgrees(compilation, edges, oracle.NodeCount, set => oracle.Holds(set) ? 1 : 0, 2);
            }
        }

        Assert.InRange(solved, 50, 600);
    }

    [Fact]
    public void Designs_for_twice_agree_with_brute_force()
    {
        var solved = 0;
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var edges = RandomEdges(random, 5);
            int[] nodes = [0, 1, 2, 3, 4];
            random.Shuffle(nodes);
            var (twice, once) = (nodes[..random.Next(2, 4)], nodes[random.Next(2, 4)..]);
            var compilation = Compile(
                $"graph {{ for i in 0..4 {{ node i }}; {Written(edges)} }}\n"
                + $"connect {string.Join(", ", twice)} twice\nconnect {string.Join(", ", once)}");
            solved += AssertAgrees(compilation, edges, 5, set => Cuts(set, twice) ? 2 : Cuts(set, once) ? 1 : 0, 3);
        }

        Assert.InRange(solved, 30, 190);
    }

    [Theory]
    [InlineData(3, 1_000)]
    [InlineData(200, 3_000)]
    public void A_design_whose_components_have_a_true_union_refutes_the_function(int pairs, int steps)
    {
        // False on each pair and on all nodes, and true on all pairs but one.
        var model = Compile($$"""
            graph { for i in 1..{{pairs}} { node i { w = i * i }; i -- $"n{i}" : 1 } }
            proper F(S) => S.Count % 2 == 1 || S.Count == V.Count - 2 && S.Sum(v => v.w) > 0
            require F
            """).Model!;
        var function = FunctionOf(model);
        var (first, second) = new DesignCheck(function, model.Graph.Islands).FindTrueUnion(steps)!;
        Assert.Equal((2 * pairs - 4, 2), (first.Length, second.Length));
        Assert.Empty(first.Intersect(second));
    }

    // A refuted function is not among a compilation's own.
    private static SetFunction FunctionOf(Model model) =>
        new SetFunctionBuilder(model, [], new Limits(), new DiagnosticBag(""), default)
            .Build(model.Demands.Requirements.Keys.Single())!;

    private static bool IsReal(Verdict verdict, RandomFunction oracle) => verdict switch
    {
        TrueOnNothing => oracle.Holds(0),
        TrueOnEverything => oracle.Holds(oracle.All),
        Asymmetric(var set) => oracle.Holds(Mask(set)) != oracle.Holds(oracle.All ^ Mask(set)),
        TrueOnUnion(var a, var b) => (Mask(a) & Mask(b)) == 0
            && !oracle.Holds(Mask(a)) && !oracle.Holds(Mask(b)) && oracle.Holds(Mask(a) | Mask(b)),
        _ => false,
    };

    /// <returns>1 if the model is feasible.</returns>
    private static int AssertAgrees(
        Compilation compilation, Edge[] edges, int nodeCount, Func<int, int> need, int ratio)
    {
        var cuts = Enumerable.Range(0, 1 << nodeCount)
            .Select(set => (Need: need(set), Edges: Mask(Ids().Where(id => Cuts(set, [edges[id].From, edges[id].To])))))
            .ToList();
        var optimum = Enumerable.Range(0, 1 << edges.Length).Where(IsFeasible)
            .Min(built => (double?)Ids().Sum(id => (built >> id & 1) * edges[id].Cost));
        Assert.Equal(optimum is null ? Outcome.Infeasible : Outcome.Ready, compilation.Outcome);
        if (optimum is not { } best)
            return 0;

        var solution = compilation.Solve();
        Assert.True(IsFeasible(Mask(solution.Design.Edges)));
        Assert.InRange(solution.LowerBound!.Value, 0, best + 1e-9);
        if (compilation.Functions.Any(function => !function.IsProven))
            Assert.Null(solution.Guarantee);
        else
            Assert.InRange(solution.Objective, best, Math.Min(ratio, solution.Guarantee!.Value) * best + 1e-9);
        Assert.True(solution.Status != DesignStatus.Optimal || solution.Objective == best);
        return 1;

        IEnumerable<int> Ids() => Enumerable.Range(0, edges.Length);

        bool IsFeasible(int built) => cuts.TrueForAll(cut => int.PopCount(cut.Edges & built) >= cut.Need);
    }

    private static Edge[] RandomEdges(Random random, int nodeCount) =>
    [
        .. Enumerable.Range(0, random.Next(4, 10)).Select(_ => random.Next(nodeCount))
            .Select(from => new Edge(from, (from + random.Next(1, nodeCount)) % nodeCount, random.Next(10))),
    ];

    private static string Written(Edge[] edges) =>
        string.Join("; ", edges.Select(edge => $"{edge.From} -- {edge.To} : {edge.Cost}"));

    private static int Mask(IEnumerable<int> members) => members.Sum(member => 1 << member);

    private static bool Cuts(int set, int[] group) => (set & Mask(group)) != 0 && (~set & Mask(group)) != 0;
}
