using System.Text;
using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

/// <summary>Each way of saving one table gives the same table.</summary>
public class SavedFormTests
{
    private const string Plain = "from,to,cost\nmill,Église,1200.5\nÉglise,Town Hall,35\nTown Hall,farm,0.25\n";
    private const string Expected = "from|to|cost / mill|Église|1200.5 / Église|Town Hall|35 / Town Hall|farm|0.25";

    private static readonly string Semicolons = Plain.Replace(',', ';');

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["plain"] = Plain,
        ["CRLF"] = Plain.Replace("\n", "\r\n"),
        ["CR"] = Plain.Replace('\n', '\r'),
        ["mixed line ends"] = Plain.Replace("5\n", "5\r\n").Replace("t\n", "t\r"),
        ["doubled CR"] = Plain.Replace("\n", "\r\r\n"),
        ["no last line end"] = Plain.TrimEnd(),
        ["DOS end mark"] = Plain + "\u001A",
        ["semicolons"] = Semicolons,
        ["tabs"] = Plain.Replace(',', '\t'),
        ["bars"] = Plain.Replace(',', '|'),
        ["sep line"] = "sep=:\r\n" + Plain.Replace(',', ':'),
        ["quoted sep line"] = "\"sep=;\"\n" + Semicolons,
        ["decimal commas"] = Semicolons.Replace('.', ','),
        ["decimal commas between tabs"] = Plain.Replace(',', '\t').Replace('.', ','),
        ["quoted decimal commas"] = Plain.Replace("1200.5", "\"1200,5\"").Replace("0.25", "\"0,25\""),
        ["thousands commas"] = Plain.Replace("1200.5", "\"1,200.5\""),
        ["thousands points"] = Semicolons.Replace('.', ',').Replace("1200", "1.200"),
        ["thousands spaces"] = Semicolons.Replace('.', ',').Replace("1200", "1\u00A0200"),
        ["thousands apostrophes"] = Semicolons.Replace("1200", "1'200"),
        ["exponents"] = Plain.Replace("1200.5", "1.2005E+3").Replace("0.25", "25e-2"),
        ["all quoted"] = ("\"" + Plain.Replace(",", "\",\"").Replace("\n", "\"\n\""))[..^1],
        ["stray spaces"] = Plain.Replace(",", " , ").Replace("\n", "\u00A0\n "),
        ["spaces round quotes"] = Plain.Replace("Town Hall", " \" Town Hall\" "),
        ["tabs after commas"] = Plain.Replace(",", ",\t"),
        ["empty rows"] = "\n" + Plain.Replace("\n", "\n\n,,\n  \n"),
        ["separator after each row"] = Plain.Replace("5\n", "5,\n"),
        ["separator after the header"] = Plain.Replace("cost", "cost,"),
        ["title"] = "Streets\n" + Plain,
        ["padded title"] = "Streets,,\n,,\n" + Plain,
        ["title with commas"] = "Streets, lanes, tracks, paths\n\n" + Plain,
        ["title with a comma over decimal commas"] = "Streets, 2026\n" + Semicolons.Replace('.', ','),
        ["export details"] = "Exported,2026-01-01,\nRows,3,\n\n" + Plain,
        ["group names"] = "Ends,,Money\n" + Plain,
        ["comments"] = "# costs, in euros\n# a survey\n" + Plain,
        ["header as a comment"] = "# " + Plain,
        ["capital headers"] = Plain.Replace("from,to,cost", "FROM,To ,Cost (€)"),
        ["separate accents"] = Plain.Replace("É", "E\u0301"),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_form_reads_as_the_plain_file(string form) => Assert.Equal(Expected, Csv(Forms[form]).Clean().Show());

    [Fact]
    public void So_does_each_encoding()
    {
        Assert.Equal(Expected, Csv(Marked(Encoding.UTF8, Plain)).Clean().Show());
        Assert.Equal(Expected, Csv(Gzipped(Marked(Encoding.Unicode, Forms["tabs"]))).Clean().Show());

        var legacy = Csv(Encodings.Windows1252.GetBytes(Plain));
        Assert.Equal(Expected, legacy.Value.Show());
        Assert.Contains("encoding =", legacy.Warning().Hint);
    }

    [Fact]
    public void The_encoding_option_reads_other_code_pages()
    {
        var bytes = Encodings.Named("windows-1250").GetBytes("town\nŁódź\n");
        Assert.Equal("town / Łódź", Csv(bytes, "encoding=windows-1250").Clean().Show());
        Assert.Equal(2, Csv(bytes, "encoding=utf-8").Error().Line);
    }

    [Fact]
    public void Any_cells_survive_being_written_and_read()
    {
        var random = new Random(1);
        string[] pieces = ["x", "é", "y z", ",", ";", "\"", "x\nx", "'"];
        for (var round = 0; round < 40; round++)
        {
            var (separator, lineEnd) = (",;\t"[round % 3], new[] { "\n", "\r\n", "\r", "\r\n" }[round % 4]);
            var rows = Enumerable.Range(0, 2000).Select(_ => Enumerable.Range(0, 3)
                .Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, 4)))).ToArray()).ToArray();
            var lines = rows.Prepend(["a", "b", "c"]).Select(row => string.Join(separator, row.Select(Quoted)));

            var table = Csv(string.Join('\n', lines).Replace("\n", lineEnd)).Value;

            Assert.Equal(rows.Length, table.RowCount);
            for (int row = 0, line = 2; row < rows.Length; row++)
            {
                Assert.Equal(rows[row], table.Columns.Select(column => column.Text(row).ToString()));
                Assert.Equal(line, table.LineOf(row));
                line += string.Concat(rows[row]).Split('\n').Length;
            }
        }
    }

    private static string Quoted(string cell) =>
        cell.AsSpan().ContainsAny(",;\n") || cell[0] == '"' ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
}
