using System.Buffers;
using System.Text;
using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Reports;

/// <summary>A design's edges as CSV that a spreadsheet opens safely.</summary>
internal static class CsvResult
{
    // Depending on its settings, a spreadsheet splits at semicolons and tabs too.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static void Write(TextWriter writer, Solution solution)
    {
        var model = solution.Model;
        var later = solution.Scenarios.SelectMany(plan => plan.Edges).SelectMany(edge => new[] { edge.From, edge.To });
        var names = solution.Nodes.Concat(later).Select(model.NodeName)
            .Concat(solution.Scenarios.Select(plan => plan.Name));

        // Excel needs the mark to read UTF-8, but it trips some scripts, so it is there only when it matters.
        if (!names.All(name => Ascii.IsValid(name)))
            writer.Write('\uFEFF');

        var hasScenarios = solution.Scenarios.Count > 0;
        writer.Write($"id,from,to,cost,existing{(hasScenarios ? ",scenario" : "")}\n");
        WriteRows(writer, model, solution.Edges, hasScenarios ? ",\n" : "\n");
        foreach (var plan in solution.Scenarios)
            WriteRows(writer, model, plan.Edges, $",{Cell(plan.Name)}\n");
    }

    private static void WriteRows(TextWriter writer, Model model, IReadOnlyList<ModelEdge> edges, string ending)
    {
        foreach (var edge in edges)
        {
            writer.WriteNumber(edge.Id);
            writer.Write(',');
            writer.Write(Cell(model.NodeName(edge.From)));
            writer.Write(',');
            writer.Write(Cell(model.NodeName(edge.To)));
            writer.Write(',');
            writer.WriteNumber(edge.Cost);
            writer.Write(edge.IsExisting ? ",true" : ",false");
            writer.Write(ending);
        }
    }

    public static string Cell(string name)
    {
        var text = CouldBeFormula(name) ? "'" + name : name;
        return text.AsSpan().ContainsAny(NeedQuotes) || text is [' ', ..] or [.., ' ']
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    private static bool CouldBeFormula(string name) => name.AsSpan().TrimStart() switch
    {
        ['-', .. var digits] => digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'),
        ['=' or '+' or '@', ..] => true,
        _ => false,
    };
}
