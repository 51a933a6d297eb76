namespace NetDesign.Benchmarks;

/// <summary>A model, and the edits to one of its lines. No edit brings an error, so each is compiled in full.</summary>
/// <param name="Name">For the table.</param>
/// <param name="Lines">Its text.</param>
/// <param name="Line">Which line changes, from 0.</param>
/// <param name="Edit">That line after a number of edits.</param>
internal sealed record EditedModel(string Name, string[] Lines, int Line, Func<int, string> Edit);

internal static class EditedModels
{
    private const int Rows = 100_000;
    private const int RowsInStreet = 250;

    /// <summary>Writes the data that they need into a folder.</summary>
    public static EditedModel[] In(DirectoryInfo folder)
    {
        File.WriteAllLines(Path.Combine(folder.FullName, "streets.csv"), Streets());
        string[] overTable =
        [
            "param rate = 35",
            "table streets = \"streets.csv\"",
            "graph {",
            "  for s in streets where s.kind != \"motorway\" {",
            Cost("90"),
            "  }",
            "}",
            "root j0",
            "for s in streets where s.homes > 0 && s.kind != \"motorway\" { serve s.to else pay s.homes * 900 }",
        ];
        return
        [
            new("1,000 lines", [.. ThousandLines()], 2, edit => $"  n0 -- n1 : {edit + 1} * rate"),
            new("100,000 rows, a number changes", overTable, 4, edit => Cost($"{90 + edit}")),

            // Text is part of the compiled code, so each of these edits needs Roslyn.
            new("100,000 rows, the code changes", overTable, 4, edit => Cost($"(s.kind == \"k{edit}\" ? 1 : 90)")),
        ];

        static string Cost(string paved) =>
            $"    s.from -- s.to : Max(s.length, 5) * rate * (s.paved ? {paved} : 40) * (s.lanes ?? 1)";
    }

    private static IEnumerable<string> ThousandLines()
    {
        var random = new Random(1);
        string Cost(int edge) => (edge % 3) switch
        {
            0 => $"{random.Next(1, 500)}",
            1 => $"{random.Next(1, 500)} * rate",
            _ => $"Max({random.Next(1, 500)}, rate) * (rate > 50 ? 2 : 1)",
        };
        return
        [
            "param rate = 35",
            "graph {",
            .. Enumerable.Range(1, 796)
                .Select(edge => $"  n{random.Next(Math.Min(edge, 400))} -- n{End(edge)} : {Cost(edge)}"),
            "}",
            "root n0",
            .. Enumerable.Range(1, 200).Select(node => $"serve n{2 * node} else pay {random.Next(1, 900)} * rate"),
        ];

        // The first edges make a tree, and the rest lead to nodes beyond it.
        static int End(int edge) => edge < 400 ? edge : 400 + edge % 200;
    }

    private static IEnumerable<string> Streets()
    {
        var random = new Random(2);
        yield return "from,to,length,kind,paved,lanes,homes";
        for (var row = 0; row < Rows; row++)
        {
            var (junction, isAcross) = (row / 2, row % 2 == 0);
            var kind = isAcross && row % 100 == 0 ? "motorway" : "street";
            var lanes = row % 7 == 0 ? "" : $"{random.Next(1, 4)}";
            yield return $"j{junction},j{junction + (isAcross ? 1 : RowsInStreet)},{random.Next(10, 300)}.5,{kind},"
                + $"{(row % 3 == 0 ? "no" : "yes")},{lanes},{(row % 10 == 1 ? random.Next(1, 40) : 0)}";
        }
    }
}
