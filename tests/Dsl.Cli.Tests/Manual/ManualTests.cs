using System.Text.RegularExpressions;

namespace NetDesign.Dsl.Cli.Tests;

/// <summary>The models in the README and under docs/. The files that they name are in Data, beside this one.</summary>
public sealed partial class ManualTests
{
    private const string Whole = "netdesign";
    private const string Fragment = "netdesign fragment";

    public static TheoryData<string, int> Models
    {
        get
        {
            var models = new TheoryData<string, int>();
            foreach (var block in Pages().SelectMany(BlocksOf).Where(block => block.Mark == Whole))
                models.Add(block.Page, block.Line);
            return models;
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_model_solves_without_a_warning(string page, int line)
    {
        using var folder = new Folder();
        foreach (var file in Directory.GetFiles(Folder.InRepository("tests", "Dsl.Cli.Tests", "Manual", "Data")))
            File.Copy(file, folder[Path.GetFileName(file)]);
        var model = folder.Model(BlocksOf(page).Single(block => block.Line == line).Text);

        var run = Run.Of("solve", model, "--json").Succeeded();

        Assert.Equal("", run.Errors);
        Assert.True(run.Number("objective") > 0);
    }

    [Fact]
    public void Every_block_of_the_language_is_marked_as_a_model_or_as_a_fragment() => Assert.Empty(
        from block in Pages().SelectMany(BlocksOf)
        where block.Mark is not (Whole or Fragment)
        where block.Mark.StartsWith(Whole, StringComparison.Ordinal) || Statement().IsMatch(block.Text)
        select $"{block.Page}:{block.Line} needs ```{Whole} or ```{Fragment}");

    private static IEnumerable<string> Pages() => Directory
        .GetFiles(Folder.InRepository("docs"), "*.md", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Folder.InRepository(), path))
        .Append("README.md");

    private static IEnumerable<Block> BlocksOf(string page)
    {
        var text = File.ReadAllText(Folder.InRepository(page)).ReplaceLineEndings("\n");
        return Fenced().Matches(text).Select(match => new Block(
            page, 1 + text.AsSpan(0, match.Index).Count('\n'), match.Groups[1].Value.Trim(), match.Groups[2].Value));
    }

    [GeneratedRegex("^ *```([^\n]*)\n(.*?)^ *```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fenced();

    [GeneratedRegex(@"^(graph \{|(table|param) \w+ =|root \S+$|scenario \S+ :|proper \w+\()", RegexOptions.Multiline)]
    private static partial Regex Statement();

    private sealed record Block(string Page, int Line, string Mark, string Text);
}
