using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

public class ShapeTests
{
    [Theory]
    [InlineData("", "EmptyTable", 0, 0)]
    [InlineData(" \n,,\n", "EmptyTable", 0, 0)]
    [InlineData("a,b,c\nx,y,1\nx,2\nx,y,3", "RaggedRow", 3, 1)]
    [InlineData("a,b,c\nx,y,1\nx,y,2,5\nx,y,3", "RaggedRow", 3, 7)]
    [InlineData("a,b,c\nx,y,1,5\nx,y,2,5", "RaggedRow", 2, 7)]
    [InlineData("a,b,c\nx,1,\nx,1,200,\nx,2,", "RaggedRow", 3, 9)]
    [InlineData("a,b,c\nx,y,1\nx,y,2\nSource: a survey", "RaggedRow", 4, 1)]
    [InlineData("a,b\n1,2,3,4,5", "RaggedRow", 2, 5)]
    [InlineData("a,b\nx,\"y\nz,w\n", "UnclosedQuote", 2, 3)]
    [InlineData("a,b\nx,\"y\nz,\"w\"\n", "UnclosedQuote", 2, 3)]
    [InlineData("a,b,c\n\"x,\"y\",1\n", "UnclosedQuote", 2, 1)]
    [InlineData("a,cost,cost\nx,1,2", "DuplicateHeader", 1, 8)]
    [InlineData("a,b;c\nx,y;z", "AmbiguousSeparator", 1, 1)]
    [InlineData("x,y,1\ny,z,2", "AmbiguousHeader", 1, 1)]
    public void A_fault_is_an_error_at_its_place(string text, string kind, int line, int column)
    {
        var error = Csv(text).Error();
        Assert.Equal((kind, line, column), (error.Kind.ToString(), error.Line, error.Column));
        Assert.Equal(line == 0 ? null : text.Split('\n')[line - 1], error.SourceLine);
    }

    [Theory]
    [InlineData("a,b\n", "a|b")]
    [InlineData("name\nx\ny", "name / x / y")]
    [InlineData("\tprize\nx\t1\ny\t2", "column1|prize / x|1 / y|2")]
    [InlineData("name,\nx,1\ny,2", "name|column2 / x|1 / y|2")]
    [InlineData(",,,cost\nx,y,z,1\n", "column1|column2|column3|cost / x|y|z|1")]
    [InlineData(",a,b\nx,y,z\nu,v,w", "column1|a|b / x|y|z / u|v|w")]
    [InlineData("Homes,\nname,flats\nx,1", "name|flats / x|1")]
    [InlineData("a,b,\nx,1,\n", "a|b|column3 / x|1|<EmptyCell>")]
    [InlineData("name,flats,2026\nx,1,2", "name|flats|2026 / x|1|2")]
    [InlineData("a,b\n6\" pipe,1\n8\" pipe,2", "a|b / 6\" pipe|1 / 8\" pipe|2")]
    [InlineData("a,b\n\"Old\" Mill,1\n\"x, \"\"y\"\"\",2", "a|b / \"Old\" Mill|1 / x, \"y\"|2")]
    [InlineData("a,tags\nx,p;q;r\ny,p;q;r", "a|tags / x|p;q;r / y|p;q;r")]
    [InlineData("a;Length, m\nx;1,5\ny;2,5", "a|length_m / x|1.5 / y|2.5")]
    [InlineData("a,b\n#1,2\n#2,3", "a|b / #1|2 / #2|3")]
    public void An_odd_table_is_read_as_meant(string text, string expected) =>
        Assert.Equal(expected, Csv(text).Clean().Show());

    [Theory]
    [InlineData("a,b;c\nx,y;z", "separator=;", "a_b|c / x,y|z")]
    [InlineData("a b\nx 1", "separator=space", "a|b / x|1")]
    [InlineData("name,2025,2026\nx,1,2", "header=1", "name|2025|2026 / x|1|2")]
    [InlineData("\"odd,title\n\na,b\nx,1", "header=3", "a|b / x|1")]
    [InlineData("x,1\ny,2", "header=false", "column1|column2 / x|1 / y|2")]
    [InlineData("n,cost,cost\nx,1,2", "columns=n,old,new", "n|old|new / x|1|2")]
    public void An_option_settles_it(string text, string option, string expected) =>
        Assert.Equal(expected, Csv(text, option).Clean().Show());

    [Fact]
    public void A_header_line_that_is_not_there_is_an_error()
    {
        Assert.Equal(DataProblemKind.AmbiguousHeader, Csv("a,b\n\nx,1", "header=2").Error().Kind);
        Assert.Equal(DataProblemKind.AmbiguousHeader, Csv("a,b\nx,1", "header=2000000000").Error().Kind);
    }

    [Theory]
    [InlineData("a,b,c\nx,\",1\ny,q,2\nz,6\",3\n", 2)]
    [InlineData("a,b\nx,1\ny,2\nTotal,3\n", 4)]
    public void Rows_that_may_be_misread_get_a_warning(string text, int line) =>
        Assert.Equal(line, Csv(text).Warning().Line);

    [Fact]
    public void A_row_too_long_for_Sep_is_an_error() =>
        Assert.Equal(DataProblemKind.TooLarge, Csv("a\n" + new string('x', 17_000_000)).Error().Kind);
}
