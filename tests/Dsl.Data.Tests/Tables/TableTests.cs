using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

public class TableTests
{
    [Theory]
    [InlineData("length_m", "Length (m)")]
    [InlineData("LengthM", "Length (m)")]
    [InlineData("Length (m)", "Length (m)")]
    [InlineData("größe", "Größe")]
    [InlineData("Cost", "Cost")]
    [InlineData("cost", null)]
    [InlineData("length", null)]
    public void A_name_finds_the_one_column_that_it_can_mean(string name, string? header) =>
        Assert.Equal(header, Csv("Length (m),Größe,Cost,cost (€)\n").Clean().Find(name)?.Header);

    [Theory]
    [InlineData("columns", "a,,b")]
    [InlineData("columns", "a, A")]
    [InlineData("columns", 3.0)]
    [InlineData("decimal", "comma")]
    [InlineData("encoding", "klingon")]
    [InlineData("header", -1.0)]
    [InlineData("header", 1.5)]
    [InlineData("separator", "\"")]
    [InlineData("separator", ",,")]
    [InlineData("delimiter", ",")]
    public void A_wrong_option_is_refused_by_name(string name, object value)
    {
        Assert.False(new TableOptions().TrySet(name, value, out var error));
        Assert.Contains($"'{name}'", error);
    }

    [Theory]
    [InlineData(3.0, 3)]
    [InlineData(3L, 3)]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void Header_takes_a_number_or_a_boolean(object value, int line)
    {
        var options = new TableOptions();
        Assert.True(options.TrySet("header", value, out _));
        Assert.Equal(line, options.HeaderLine);
    }
}
