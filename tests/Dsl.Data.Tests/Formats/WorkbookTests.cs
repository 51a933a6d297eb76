using static NetDesign.Dsl.Data.Tests.BinarySamples;
using static NetDesign.Dsl.Data.Tests.Samples;
using static NetDesign.Dsl.Data.Tests.TableSamples;

namespace NetDesign.Dsl.Data.Tests;

public class WorkbookTests
{
    [Theory]
    [InlineData("from|cost;a|=1.234;b|=20")]
    [InlineData("Survey 2026;;from|cost;;a|=1.234;;b|=20;;")]
    [InlineData("Edges|Edges;from|cost;a|=1.234;b|=20")]
    [InlineData(" from | cost ;a|=1.234;b| 20 ")]
    [InlineData("from|cost;a|1,234;b|20,0")]
    [InlineData("from|cost;a|=1.234;b|20,0")]
    [InlineData("x|y;from|cost;a|=1.234;b|=20", "header=2")]
    [InlineData("a|=1.234;b|=20", "columns=from, cost")]
    public void Each_layout_gives_the_same_table(string sheet, params string[] options) =>
        Assert.Equal("from|cost / a|1.234 / b|20", Read("t.xlsx", Workbook(sheet), options).Clean().Show());

    [Fact]
    public void An_error_cell_is_bad_and_not_empty()
    {
        var table = Read("t.xlsx", Workbook("n|cost;a|=1;;b|!#DIV/0!;c;d|1.234")).Clean();
        Assert.Equal("n|cost / a|1 / b|<BadCell> / c|<EmptyCell> / d|<AmbiguousNumber>", table.Show());
        Assert.Equal(
            "'#DIV/0!' in column 'cost' is not a number (row 4 of sheet 'S1').",
            table.Columns[1].Explain(1, ColumnType.Number).Message);
    }

    [Fact]
    public void A_row_of_totals_draws_a_warning_that_names_it()
    {
        var warning = Read("t.xlsx", Workbook("n|cost;a|=1;b|=2;Total|=3")).Warning();
        Assert.Contains("looks like a total, but is read as data (row 4", warning.Message);
        Assert.Equal(0, warning.Line);
    }

    [Fact]
    public void A_sheet_must_be_named_only_if_several_hold_data()
    {
        Assert.Equal("b / 2", Read("t.xlsx", Workbook("", "b;=2")).Clean().Show());
        Assert.Equal("b / 2", Read("t.xlsx", Workbook("a;=1", "b;=2"), "sheet=s2").Clean().Show());
        Assert.Contains("'S1', 'S2'", Read("t.xlsx", Workbook("a;=1", "b;=2")).Error().Hint);
        Assert.Equal(DataProblemKind.UnknownLayer, Read("t.xlsx", Workbook("a;=1"), "sheet=x").Error().Kind);
    }

    [Fact]
    public void A_claimed_row_beyond_any_sheet_is_refused()
    {
        var parts = WorkbookParts("a;=1").Select(part => (part.Name, part.Text.Replace("r='2'", "r='2000000000'")));
        Assert.Contains("not a place", Read("t.xlsx", Zip([.. parts])).Error().Message);
    }

    [Fact]
    public void Content_decides_the_format()
    {
        Assert.Equal("a / 1", Read("t.csv", Gzipped(Workbook("a;=1"))).Clean().Show());
        Assert.Equal("a|b / 1|2", Read("t.txt.gz", Gzipped(Utf8("a,b\n1,2"))).Clean().Show());
        Assert.Contains("holds text", Read("t.xlsx", "a,b\n1,2").Error().Message);
        Assert.Contains("zip archive", Read("t.xlsx", Zip(("roads.shp", ""))).Error().Message);
        Assert.Contains("web page", Read("t.geojson", "<!DOCTYPE html><html></html>").Error().Message);
        Assert.Equal(DataProblemKind.UnusedOption, Read("t.csv", "a,b\n1,2", "sheet=x").Warning().Kind);
    }
}
