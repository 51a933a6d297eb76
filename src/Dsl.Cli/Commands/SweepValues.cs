using System.Globalization;
using NetDesign.Dsl.Reports;

namespace NetDesign.Dsl.Cli;

/// <summary>A parameter and the values to give it, each as <c>--set</c> would take it.</summary>
internal sealed record SweepValues(string Name, IReadOnlyList<string> Values)
{
    public const int Most = 1_000;

    private const string Examples = "for example: trench=20..60:10, or trench=20,35,50";

    public static SweepValues Parse(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } values])
            throw CommandException.Usage($"'sweep' takes NAME=FROM..TO:STEP or NAME=A,B,C, not '{text}'", Examples);

        // A list of paths may hold '..' too, so only a number starts a range.
        if (values.Split("..", 2) is [var first, var rest] && NumberIn(first) is { } from)
            return new SweepValues(name, Range(from, rest, values));
        var listed = values.Split(',', StringSplitOptions.TrimEntries);
        return listed.Contains("") ? throw CommandException.Usage($"'{values}' has an empty value", Examples)
            : listed.Length > Most ? throw TooMany("the list")
            : new SweepValues(name, listed);
    }

    // Decimal arithmetic, so that 0.1 three times over is 0.3 and the end of the range is reached.
    private static List<string> Range(decimal from, string rest, string whole)
    {
        var parts = rest.Split(':', 2);
        if (NumberIn(parts[0]) is not { } to || NumberIn(parts is [_, var given] ? given : "1") is not { } step)
            throw CommandException.Usage($"'{whole}' is not a range of numbers", Examples);
        if (step == 0 || step < 0 && to > from)
            throw CommandException.Usage($"the step of '{whole}' never leads to its end", "give a step above 0");

        step = to < from ? -Math.Abs(step) : step;
        var steps = (double)to - (double)from > 1e28 || (double)from - (double)to > 1e28
            ? throw CommandException.Usage($"'{whole}' is too wide a range", "list the values instead")
            : Math.Abs((double)(to - from) / (double)step) > Most + 1 ? Most : Math.Floor((to - from) / step);
        return steps >= Most
            ? throw TooMany($"'{whole}'")
            : [.. Enumerable.Range(0, (int)steps + 1).Select(index =>
                (from + index * step).ToString("0.############################", CultureInfo.InvariantCulture))];
    }

    private static decimal? NumberIn(string text) =>
        decimal.TryParse(text.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static CommandException TooMany(string what) => CommandException.Usage(
        $"{what} has more than {Figures.Count(Most)} values, the most that one sweep takes",
        "take a larger step, and then sweep the part that matters");
}
