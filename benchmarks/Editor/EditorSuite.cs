using System.ComponentModel;
using System.Diagnostics;

namespace NetDesign.Benchmarks;

/// <summary>The time from an edit to its diagnostics, as an editor sees it on a warm server.</summary>
internal sealed class EditorSuite : ISuite
{
    private const int WarmUpEdits = 20;
    private const int TimedEdits = 41;

    public string Name => "editor";

    public void Run(Bench bench)
    {
        var table = new MarkdownTable("Model", "Start to first diagnostics", "Median", "Slowest", "Processor, mean");
        foreach (var model in EditedModels.In(bench.Scratch))
        {
            try
            {
                table.Add(Measure(bench, model));
            }
            catch (Exception fault) when (fault is IOException or Win32Exception)
            {
                bench.Fail(model.Name, $"the server did not answer. {fault.Message}");
            }
        }

        Console.WriteLine($"\n## From an edit to its diagnostics, {TimedEdits} edits after {WarmUpEdits} to warm up");
        table.Print();
    }

    private static string[] Measure(Bench bench, EditedModel model)
    {
        var path = Path.Combine(bench.Scratch.FullName, "edited.netdesign");
        var clock = Stopwatch.StartNew();
        using var session = new EditorSession(bench.Settings.NetDesign, path, bench.Settings.Timeout);
        var diagnostics = session.Open(string.Join('\n', model.Lines));
        var first = clock.Elapsed.TotalMilliseconds;
        for (var edit = 0; edit < WarmUpEdits; edit++)
            diagnostics += session.Edit(model.Line, model.Edit(edit));

        List<double> times = [];
        var before = session.ProcessorTime;
        for (var edit = WarmUpEdits; times.Count < TimedEdits; edit++)
        {
            clock.Restart();
            diagnostics += session.Edit(model.Line, model.Edit(edit));
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        var processor = (session.ProcessorTime - before).TotalMilliseconds / TimedEdits;
        if (diagnostics > 0)
            bench.Fail(model.Name, "the model has diagnostics, so it may not have been compiled in full.");
        double?[] figures = [first, times.Median(time => time), times.Max(), processor];
        return [model.Name, .. figures.Select(milliseconds => $"{milliseconds:F0} ms")];
    }
}
