namespace NetDesign.Solvers.Tests.Support;

/// <summary>
/// A problem with scenarios in the open. The groups of <paramref name="Common"/> hold in all of them.
/// </summary>
internal sealed record ScenarioCase(Case Common, double Inflation, (double Probability, int[][] Groups)[] Scenarios)
{
    public static ScenarioCase Tiny(int seed)
    {
        var random = new Random(~seed);
        var graph = PairCases.Next(seed, 8, 11, 2, costs => costs.Next(seed % 5 == 0 ? 0 : 5, 40));
        var weights = Enumerable.Range(0, random.Next(1, 6))
            .Select(index => random.Next(index == 0 ? 1 : 0, 6))
            .ToArray();
        int[][] Groups() =>
            [.. Enumerable.Range(0, random.Next(1, 3)).Select(
                _ => new[] { random.Next(graph.NodeCount), random.Next(graph.NodeCount) })];
        return new ScenarioCase(
            graph with { Groups = seed % 4 == 0 ? graph.Groups[..1] : [] },
            1.2 + 3 * random.NextDouble(),
            [.. weights.Select(weight => ((double)weight / weights.Sum(), Groups()))]);
    }

    public Case In(int scenario) => Common with { Groups = [.. Common.Groups, .. Scenarios[scenario].Groups] };

    public Problem ToProblem()
    {
        var problem = Common.ToProblem().SetInflation(Inflation);
        foreach (var (index, (probability, groups)) in Scenarios.Index())
        {
            var scenario = problem.AddScenario($"s{index}", probability);
            Array.ForEach(groups, group => scenario.Connect(group));
        }

        return problem;
    }

    public Design Solve(
        Algorithm algorithm = Algorithm.Auto, int seed = 0, int threads = 1, Effort effort = Effort.Normal) =>
        Solver.Solve(
            ToProblem(), new SolveOptions { Algorithm = algorithm, Seed = seed, Threads = threads, Effort = effort });

    /// <summary>The least expected cost, by trying every first stage with every second.</summary>
    public double Optimum()
    {
        var bits = Enumerable.Range(0, Common.Edges.Length).ToArray();
        var sets = Enumerable.Range(0, 1 << bits.Length)
            .Select(set => bits.Where(bit => (set >> bit & 1) == 1).ToArray())
            .ToArray();
        var (expected, components) = (Array.ConvertAll(sets, Common.CostOf), Array.ConvertAll(sets, Common.Components));
        foreach (var scenario in Enumerable.Range(0, Scenarios.Length))
        {
            var (groups, rest) = (In(scenario).Groups, new double[sets.Length]);
            for (var set = sets.Length - 1; set >= 0; set--)
            {
                rest[set] = groups.All(pair => components[set][pair[0]] == components[set][pair[1]])
                    ? 0
                    : bits.Where(bit => (set >> bit & 1) == 0)
                        .Min(bit => Common.Edges[bit].Cost + rest[set | 1 << bit]);
                expected[set] += Scenarios[scenario].Probability * Inflation * rest[set];
            }
        }

        return expected.Min();
    }
}
