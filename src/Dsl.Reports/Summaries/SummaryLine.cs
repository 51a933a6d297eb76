namespace NetDesign.Dsl.Reports;

/// <summary>How much attention a line deserves. The command line chooses how to show that.</summary>
internal enum Emphasis
{
    Plain,
    Heading,
    Aside,
}

/// <summary>A line of a summary, safe to print.</summary>
internal sealed record SummaryLine(string Text, Emphasis Emphasis = Emphasis.Plain)
{
    public static SummaryLine Blank { get; } = new("");
}
