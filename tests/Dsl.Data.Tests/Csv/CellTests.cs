using System.Globalization;
using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

public class CellTests
{
    [Theory]
    [InlineData("n,v\nx,1.234", "x|1.234")]
    [InlineData("n;v\nx;1.234", "x|<AmbiguousNumber>")]
    [InlineData("n\tv\nx\t1,234\ny\t7", "x|<AmbiguousNumber> / y|7")]
    [InlineData("n,v\nx,\"1,234\"", "x|<AmbiguousNumber>")]
    [InlineData("n;v\nx;1.234\ny;0.125", "x|1.234 / y|0.125")]
    [InlineData("n;v\nx;1.234\ny;2,5", "x|1234 / y|2.5")]
    [InlineData("n;v\nx;1,234\ny;1,000,000", "x|1234 / y|1000000")]
    [InlineData("n;v\n0,5;1,234", "0.5|1.234")]
    [InlineData("n;v\n0.5;1,234", "0.5|1234")]
    [InlineData("n,v\n\"1,2\",1.234", "1.2|<AmbiguousNumber>")]
    [InlineData("n;v\nx;1.5\ny;2,5\nz;1,234", "x|1.5 / y|<BadCell> / z|<AmbiguousNumber>")]
    public void The_decimal_mark_is_never_a_bare_guess(string text, string rows) =>
        Assert.Equal($"n|v / {rows}", Csv(text).Clean().Show());

    [Fact]
    public void An_ambiguous_number_names_its_line_its_value_and_the_option()
    {
        const string Text = "n;v\n\nx; 1.234";
        var problem = Csv(Text).Clean().Find("v").Explain(0, ColumnType.Number);
        Assert.Equal((3, 4, 5, "x; 1.234"), (problem.Line, problem.Column, problem.Length, problem.SourceLine));
        Assert.Contains("'1.234'", problem.Message);
        Assert.Contains("{ decimal = \",\" } if this is 1234", problem.Hint);
        Assert.Equal("n|v / x|1234", Csv(Text, "decimal=,").Clean().Show());
        Assert.Equal("n|v / x|1.234", Csv(Text, "decimal=.").Clean().Show());
    }

    [Theory]
    [InlineData("n/a")]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("1e999")]
    [InlineData("#DIV/0!")]
    [InlineData("12 m")]
    [InlineData("1 2")]
    [InlineData("1.2.3")]
    [InlineData("12,34.5")]
    [InlineData("2026-01-02")]
    [InlineData("0x10")]
    [InlineData("-")]
    public void A_bad_cell_leaves_its_column_a_number_column(string cell) =>
        Assert.Equal(
            "n|v / w|1 / x|<BadCell> / y|<EmptyCell> / z|-0.5",
            Csv($"n;v\nw;1\nx;{cell}\ny;\nz;\u2212.5").Clean().Show());

    [Fact]
    public void Numbers_are_rounded_as_the_runtime_rounds_them()
    {
        var random = new Random(1);
        for (var round = 0; round < 20_000; round++)
        {
            var digits = random.GetString("0123456789", random.Next(2, 20));
            var text = digits.Insert(random.Next(digits.Length + 1), ".");
            Assert.True(CellValues.TryNumber(text, '.', out var value));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value);
        }
    }

    [Fact]
    public void A_number_keeps_its_text_for_use_as_a_name()
    {
        var column = Csv("id\n007\n9223372036854775807").Clean().Columns[0];
        Assert.Equal(["007", "9223372036854775807"], [column.Text(0).ToString(), column.Text(1).ToString()]);
    }

    [Fact]
    public void Booleans_are_words_in_any_case_or_digits() =>
        Assert.Equal(
            "v / true / false / true / false / <BadCell>", Csv("v\nTRUE\nNo\nyes\n0\nperhaps").Clean().Show());

    [Fact]
    public void One_filled_cell_in_a_long_column_gives_its_type()
    {
        var rows = Enumerable.Range(0, 9000).Select(row => row == 4321 ? "x,steep" : "x,");
        Assert.Equal(ColumnType.Text, Csv("n,note\n" + string.Join('\n', rows)).Clean().Find("note").Type);
    }

    [Fact]
    public void A_cell_after_a_quoted_line_end_is_placed_on_its_own_line()
    {
        var problem = Csv("note,v\n\"one\ntwo\",\n").Clean().Find("v").Explain(0, ColumnType.Number);
        Assert.Equal((DataProblemKind.EmptyCell, 3, 6), (problem.Kind, problem.Line, problem.Column));
    }
}
