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

        // Excel needs the mark to read UTF-8, but it trips some scripts, so it is there only when it matters.
        if (!solution.Nodes.All(node => Ascii.IsValid(model.NodeName(node))))
            writer.Write('\uFEFF');

        writer.Write("id,from,to,cost,existing\n");
        foreach (var edge in solution.Edges)
        {
            writer.WriteNumber(edge.Id);
            writer.Write(',');
            writer.Write(Cell(model.NodeName(edge.From)));
            writer.Write(',');
            writer.Write(Cell(model.NodeName(edge.To)));
            writer.Write(',');
            writer.WriteNumber(edge.Cost);
            writer.Write(edge.IsExisting ? ",true\n" : ",false\n");
        }
    }

    private static string Cell(string name)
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
