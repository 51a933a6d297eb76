using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

/// <summary>The option names or renames columns, and never loses a row without saying so.</summary>
public class ColumnsOptionTests
{
    private const string Columns = "columns=from, to, cost";

    [Theory]
    [InlineData("x,y,1\ny,z,2", "x|y|1 / y|z|2")]
    [InlineData("x,y,1", "x|y|1")]
    [InlineData("1;2;3,5\n2;3;4,5", "1|2|3.5 / 2|3|4.5")]
    [InlineData("x,y,1,\ny,z,2,", "x|y|1 / y|z|2")]
    [InlineData("# a survey\nx,y,1\ny,z,2", "x|y|1 / y|z|2")]
    [InlineData("x,y,n/a\ny,z,2", "x|y|<BadCell> / y|z|2")]
    [InlineData("x,y,\ny,z,2", "x|y|<EmptyCell> / y|z|2")]
    [InlineData("From,To,Cost\nx,y,1", "x|y|1")]
    [InlineData("from,to,weight\nx,y,1", "x|y|1")]
    [InlineData("Streets\n\nu,v,w\n1,2,3", "1|2|3")]
    public void A_clear_first_row_needs_no_message(string text, string rows) =>
        Assert.Equal($"from|to|cost / {rows}", Csv(text, Columns).Clean().Show());

    [Theory]
    [InlineData("source,target,weight\nx,y,1", "x|y|1", "header=1")]
    [InlineData("p,q,r\nx,y,z", "p|q|r / x|y|z", "header=false")]
    public void A_likely_reading_is_taken_with_a_warning(string text, string rows, string option)
    {
        var result = Csv(text, Columns);
        Assert.Equal($"from|to|cost / {rows}", result.Value.Show());
        Assert.Contains(option.Replace("=", " = "), result.Warning().Hint);
        Assert.Equal(result.Value.Show(), Csv(text, Columns, option).Clean().Show());
    }

    [Theory]
    [InlineData("x,y,unknown\ny,z,2")]
    [InlineData("1,2,unknown\n3,4,2")]
    [InlineData("Streets\nx,y,1\ny,z,2")]
    [InlineData("x,,\nx,y,1\ny,z,2")]
    public void A_doubtful_first_row_is_an_error(string text)
    {
        var error = Csv(text, Columns).Error();
        Assert.Equal((DataProblemKind.AmbiguousHeader, 1), (error.Kind, error.Line));
    }

    [Fact]
    public void Header_may_name_any_line_above_the_data() =>
        Assert.Equal("from|to|cost / x|y|1", Csv("Streets\n\nx,y,1", Columns, "header=2").Clean().Show());

    [Theory]
    [InlineData("x,1\ny,2")]
    [InlineData("x,y,1,2\ny,z,2,3")]
    public void The_names_must_fit_the_file(string text) =>
        Assert.Equal(DataProblemKind.WrongColumnNames, Csv(text, Columns).Error().Kind);
}
