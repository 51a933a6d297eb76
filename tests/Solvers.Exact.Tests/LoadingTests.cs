using System.Reflection;
using System.Runtime.Loader;
using NetDesign.Solvers.Tests.Support;

namespace NetDesign.Solvers.Exact.Tests;

public class LoadingTests
{
    private static readonly Edge[] Ring = [.. Enumerable.Range(0, 6).Select(node => new Edge(node, (node + 1) % 6, 1))];

    [Fact]
    public void Trees_lower_efforts_and_proven_designs_need_no_OR_Tools()
    {
        Problem OnRing() => new(new Graph(6, Ring));
        var library = new FreshCopy();

        library.Solve(OnRing().Connect(0, 2, 4), Effort.Best);
        library.Solve(OnRing().Connect(0, 1).Connect(3, 4), Effort.Best);
        library.Solve(OnRing().ConnectTwice(0, 1), Effort.Normal);
        Assert.DoesNotContain("Google.OrTools", library.Requested);

        var unproven = Enumerable.Range(0, 100).Select(seed => RandomCases.Tiny(Family.Twice, seed))
            .First(problem => problem.Solve(Algorithm.Auto, Effort.Normal).Status == DesignStatus.Feasible);
        var design = library.Solve(unproven.ToProblem(), Effort.Best);
        Assert.Contains("Google.OrTools", library.Requested);
        Assert.Contains("could not be loaded", design.WhyUnproven);
    }

    /// <summary>The library as in a new process, where OR-Tools is missing and asking for it cancels.</summary>
    private sealed class FreshCopy : AssemblyLoadContext
    {
        public List<string> Requested { get; } = [];

        private Action Stop { get; set; }

        public Design Solve(Problem problem, Effort effort)
        {
            using var stop = new CancellationTokenSource();
            Stop = stop.Cancel;
            var shared = typeof(ExactSolver);
            var solver = LoadFromAssemblyPath(shared.Assembly.Location).GetType(shared.FullName);
            var options = new SolveOptions { Effort = effort, Threads = 1 };
            return (Design)solver.GetMethod(nameof(ExactSolver.Solve)).Invoke(null, [problem, options, stop.Token]);
        }

        protected override Assembly Load(AssemblyName assemblyName)
        {
            Requested.Add(assemblyName.Name);
            if (assemblyName.Name != "Google.OrTools")
                return null;
            Stop();
            throw new FileNotFoundException();
        }
    }
}
