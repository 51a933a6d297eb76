using System.Globalization;
using NetDesign.Dsl.Reports;

namespace NetDesign.Dsl.Cli.Tests;

public class FiguresTests
{
    [Theory]
    [InlineData(0, "0", "0", "0")]
    [InlineData(0.1 + 0.2, "0.3", "0.3", "0.3")]
    [InlineData(4.0 / 3, "1.333", "1.333", "1.334")]
    [InlineData(1234567.899, "1,234,567.89", "1,234,567.9", "1,234,567.9")]
    [InlineData(0.00123456, "0.001234", "0.001235", "0.001235")]
    [InlineData(-20.5, "-20.5", "-20.5", "-20.5")]
    [InlineData(1.23456e100, "1.234e100", "1.235e100", "1.235e100")]
    [InlineData(1.5e-9, "1.5e-9", "1.5e-9", "1.5e-9")]
    public void Numbers_round_down_to_nearest_and_up(double value, string down, string nearest, string up) =>
        Assert.Equal((down, nearest, up), (Figures.AtLeast(value), Figures.Amount(value), Figures.AtMost(value)));

    [Theory]
    [InlineData(0, "0%")]
    [InlineData(1e-300, "0.01%")]
    [InlineData(0.00121, "0.13%")]
    [InlineData(0.0621, "6.3%")]
    [InlineData(0.07, "7%")]
    [InlineData(1, "100%")]
    public void A_gap_rounds_up(double gap, string expected) => Assert.Equal(expected, Figures.PercentAtMost(gap));

    [Fact]
    public void Rounding_never_strengthens_a_claim()
    {
        var random = new Random(1);
        for (var i = 0; i < 2_000; i++)
        {
            var value = random.NextDouble() * Math.Pow(10, random.Next(-12, 20));
            Assert.InRange(Read(Figures.AtLeast(value)), value * 0.999, value * (1 + 1e-14));
            Assert.InRange(Read(Figures.AtMost(value)), value * (1 - 1e-14), value * 1.001);
        }

        static double Read(string figure) => double.Parse(figure, CultureInfo.InvariantCulture);
    }
}
