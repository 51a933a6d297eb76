using System.Runtime.ExceptionServices;

namespace NetDesign.Solvers.Improvement;

/// <summary>What every improving search is given: its allowance, its seed, its threads and someone to tell.</summary>
internal sealed record SearchContext(Work Work, int Seed, int Threads, IProgress<SolveProgress>? Progress)
{
    // Chosen so that on two cores the normal effort stays under 3 s, or under ten times the fast effort.
    private const double NormalSteps = 88_000_000;
    private const double NormalStepsPerEdge = 60;

    // A step takes twice as long on a graph of this size, which no longer fits the processor's cache.
    private const double EdgesThatHalveSpeed = 350_000;

    public static SearchContext For(SolveOptions options, Graph graph, CancellationToken cancellation)
    {
        var steps = options.Effort == Effort.Best ? long.MaxValue : NormalStepsFor(graph);
        var threads = options.Threads > 0 ? options.Threads : Environment.ProcessorCount;
        return new SearchContext(new Work(steps, cancellation), options.Seed, threads, options.Progress);
    }

    public static long NormalStepsFor(Graph graph) => (long)Math.Max(
        NormalSteps / (1 + graph.EdgeCount / EdgesThatHalveSpeed), NormalStepsPerEdge * graph.EdgeCount);

    /// <summary>A search within a search: on one thread, and in silence.</summary>
    public static SearchContext Inner(Work work, int seed) => new(work, seed, 1, null);

    /// <summary>
    /// Runs independent tasks side by side, each with at most <paramref name="stepsEach"/>. They are charged as if two
    /// cores ran them, whatever the number of threads, so that what they return does not depend on it.
    /// </summary>
    public T[] InParallel<T>(int count, long stepsEach, Func<int, Work, T> task)
    {
        var results = new T[count];
        var portions = new Work[count];
        for (var index = 0; index < count; index++)
            portions[index] = Work.Portion(Math.Min(stepsEach, Work.Left / ((count + 1) / 2) + 1));
        void Run(int index) => results[index] = task(index, portions[index]);

        if (Threads == 1 || count == 1)
        {
            for (var index = 0; index < count; index++)
                Run(index);
        }
        else
        {
            RunOnThreads(count, Run);
        }

        Work.Spend(Math.Max(portions.Sum(portion => portion.Spent) / 2, portions.Max(portion => portion.Spent)));
        return results;
    }

    private void RunOnThreads(int count, Action<int> run)
    {
        var taken = -1;
        try
        {
            Parallel.For(0, Math.Min(count, Threads), _ =>
            {
                while (Interlocked.Increment(ref taken) is var index && index < count)
                    run(index);
            });
        }
        catch (AggregateException failure)
        {
            // A caller's own function may throw, and should do so alike on one thread and on many.
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
