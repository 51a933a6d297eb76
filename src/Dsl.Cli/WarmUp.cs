using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

/// <summary>
/// A small run is mostly the runtime loading types. While the main thread reads the arguments and the model, another
/// core runs the later stages on a toy, so that theirs are loaded by the time they are needed.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        if (Environment.ProcessorCount > 1 && args is ["solve" or "check", ..])
            new Thread(Run) { IsBackground = true }.Start();
    }

    private static void Run()
    {
        SyntaxTree.Parse(new SourceText("", "graph {\n a -- b : 1\n}\nroot a\nserve b else pay 1\n"));
        var triangle = new Graph(3, [new(0, 1, 2), new(1, 2, 2), new(0, 2, 3)]);
        Solver.Solve(new Problem(triangle).AddRoot(0).Serve(1).ServeOrPay(2, 3), new SolveOptions { Threads = 1 });
    }
}
