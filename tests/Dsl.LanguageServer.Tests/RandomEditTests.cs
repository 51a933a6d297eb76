namespace NetDesign.Dsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public sealed class RandomEditTests(Editor editor)
{
    private const int Rounds = 12;
    private const int RequestFailed = -32803;

    private static readonly string[] Features =
    [
        "completion", "hover", "definition", "references", "documentHighlight", "prepareRename", "rename",
        "documentSymbol", "foldingRange", "semanticTokens/full", "semanticTokens/range", "formatting", "codeAction",
        "codeLens", "inlayHint",
    ];

    private static readonly string[] Insertions =
    [
        "", "", "{", "}", "(", ")", "[", "\"", "$\"{", "@\"", "'", ".", ",", " -- ", " : ", "=>", "/*", "//", "\n",
        "\r\n", "😀", "e\u0301", "\0", "7", "x", " for i in ", " graph { ", " else pay ", " switch { ",
    ];

    private static string Examples
    {
        get
        {
            var folder = new DirectoryInfo(AppContext.BaseDirectory);
            while (!File.Exists(Path.Combine(folder.FullName, "Dsl.sln")))
                folder = folder.Parent;
            return Path.Combine(folder.FullName, "examples");
        }
    }

    public static TheoryData<string> Models => new(Directory
        .GetFiles(Examples, "*.netdesign", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Examples, path)).Order(StringComparer.Ordinal));

    [Theory]
    [MemberData(nameof(Models))]
    public async Task No_request_fails_on_an_example_that_is_edited_at_random(string name)
    {
        var path = Path.Combine(Examples, name);
        var original = File.ReadAllText(path);
        var random = new Random(Path.GetFileName(name).Sum(letter => letter));
        using var model = await editor.Open(original, new Uri(path).AbsoluteUri);
        var atFirst = model.Diagnostics.ToJsonString();

        for (var round = 1; round <= Rounds; round++)
        {
            var start = Boundary(model.Text, random.Next(model.Text.Length + 1));
            var end = Boundary(model.Text, Math.Min(start + random.Next(3) * random.Next(8), model.Text.Length));
            model.Edit(start, end - start, Insertions[random.Next(Insertions.Length)]);
            await AskEverything(model, round % 2 == 0 ? start : random.Next(model.Text.Length + 1));

            // A fault in the compiler would come as a diagnostic without a code.
            await model.Diagnose();
            Assert.DoesNotContain(null, model.Codes);
            if (round % 3 == 0)
                model.Rewrite(original);
        }

        Assert.Equal(atFirst, (await model.Diagnose()).ToJsonString());
    }

    private async Task AskEverything(Document model, int offset)
    {
        var methods = Features.Select(feature => $"textDocument/{feature}").Append("netdesign/preview").ToList();
        var responses = await Task.WhenAll(
            methods.Select(each => editor.Server.Exchange(each, model.Parameters(offset))));
        foreach (var (method, response) in methods.Zip(responses))
        {
            var isRefusal = method.EndsWith("ename", StringComparison.Ordinal)
                && (int?)response["error"]?["code"] == RequestFailed;
            Assert.True(response["error"] is null || isRefusal, $"{method} at {offset}: {response}\n{model.Text}");
        }
    }

    // No position lies within a surrogate pair or a line end.
    private static int Boundary(string text, int offset) =>
        offset > 0 && offset < text.Length && (char.IsLowSurrogate(text[offset]) || text[offset - 1] == '\r')
            ? offset + 1
            : offset;
}
