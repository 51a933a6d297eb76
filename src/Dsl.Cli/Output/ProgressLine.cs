using NetDesign.Dsl.Reports;
using NetDesign.Solvers;
using Spectre.Console;

namespace NetDesign.Dsl.Cli;

/// <summary>One line on standard error that shows how far slow work has come, and is gone when it ends.</summary>
internal sealed class ProgressLine(Terminal terminal, string stage) : IProgress<SolveProgress>
{
    private const string ShowCursor = "\e[?25h";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(0.1);

    private volatile string status = stage;
    private volatile string advice = "";

    /// <summary>A few words after the status, such as what Ctrl-C would do.</summary>
    public void Advise(string text) => advice = $" ({text})";

    public void Report(SolveProgress value) => status = value.Stage
        + (value.Objective is { } objective ? $", best {Figures.Amount(objective)}" : "")
        + (value.LowerBound is { } bound ? $", bound {Figures.AtLeast(bound)}" : "")
        + (value is { Objective: > 0 and var best, LowerBound: { } least }
            ? $", gap {Figures.PercentAtMost(Math.Max(0, 1 - least / best))}"
            : "");

    /// <summary>Runs the work. Spectre is not even loaded unless that is slow and someone is watching.</summary>
    public T During<T>(Func<T> work)
    {
        if (!terminal.ShowsProgress)
            return work();

        var task = Task.Factory.StartNew(
            work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (Task.WaitAny([task], Patience) < 0)
            SpinUntilDone(task);
        return task.GetAwaiter().GetResult();
    }

    private void SpinUntilDone(Task task)
    {
        using var restore = Signals.BeforeTermination(() => terminal.Tell(ShowCursor));
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Ansi = AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            ColorSystem = terminal.ColoursErrors ? ColorSystemSupport.Legacy : ColorSystemSupport.NoColors,
        });
        console.Status().Start(Text(), context =>
        {
            while (Task.WaitAny([task], Refresh) < 0)
                context.Status(Text());
        });

        string Text() => Markup.Escape(status + advice);
    }
}
