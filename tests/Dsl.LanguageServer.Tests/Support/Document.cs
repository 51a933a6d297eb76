using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NetDesign.Dsl.LanguageServer.Tests;

/// <summary>An open file, with the editor's own copy of its text. A '‸' in the text marks the cursor.</summary>
public sealed partial class Document : IDisposable
{
    private readonly Connection server;
    private readonly int cursor;
    private int version = 1;

    public Document(Connection server, string uri, string text, string languageId = "netdesign")
    {
        (this.server, Uri, Text, cursor) = (server, uri, text.Replace("‸", ""), Math.Max(text.IndexOf('‸'), 0));
        server.Notify("textDocument/didOpen", new { textDocument = new { uri, languageId, version, text = Text } });
    }

    public string Uri { get; }

    public string Text { get; private set; }

    public JsonArray Diagnostics { get; private set; } = [];

    public IEnumerable<string> Codes => Diagnostics.Select(each => (string)each["code"]);

    /// <summary>Waits for the next diagnostics of the current version.</summary>
    public async Task<JsonArray> Diagnose()
    {
        while (true)
        {
            var published = (await server.Next(Uri))["params"];
            if ((int?)published["version"] == version)
                return Diagnostics = published["diagnostics"].AsArray();
        }
    }

    public void Replace(string old, string text) => Edit(Text.IndexOf(old, StringComparison.Ordinal), old.Length, text);

    public void Edit(int start, int length, string text) =>
        Change(Text.Remove(start, length).Insert(start, text), new { range = Range(start, start + length), text });

    public void Rewrite(string text) => Change(text, new { text });

    public void Change(string result, params object[] contentChanges)
    {
        Text = result;
        var textDocument = new { uri = Uri, version = ++version };
        server.Notify("textDocument/didChange", new { textDocument, contentChanges });
    }

    /// <summary>Parameters that suit every request: the cursor, the whole text as a range, and so on.</summary>
    public object Parameters(int? offset = null, string newName = "renamed") => new
    {
        textDocument = new { uri = Uri },
        position = Position(offset ?? Math.Min(cursor, Text.Length)),
        range = Range(0, Text.Length),
        context = new { includeDeclaration = true, triggerKind = 1, diagnostics = Array.Empty<object>() },
        options = new { tabSize = 2, insertSpaces = true },
        newName,
    };

    public Task<JsonNode?> Ask(string feature) => server.Ask($"textDocument/{feature}", Parameters());

    public async Task<JsonArray> List(string feature) =>
        await Ask(feature) is var result && result is JsonObject ? result["items"].AsArray() : result.AsArray();

    public Task<JsonNode> Rename(string newName) => server.Exchange("textDocument/rename", Parameters(null, newName));

    public Task<JsonNode?> Preview() => server.Ask("netdesign/preview", new { textDocument = new { uri = Uri } });

    public string TextIn(JsonNode range) => Text[Offset(range["start"])..Offset(range["end"])];

    public string With(IEnumerable<JsonNode> edits) => edits
        .Select(edit => (Start: Offset(edit["range"]["start"]), End: Offset(edit["range"]["end"]), edit))
        .OrderByDescending(each => each.Start)
        .Aggregate(Text, (text, each) => text[..each.Start] + (string)each.edit["newText"] + text[each.End..]);

    /// <summary>The text with each place in «».</summary>
    public string Marking(IEnumerable<JsonNode> places) => With(places.Select(place =>
        new JsonObject { ["range"] = place["range"].DeepClone(), ["newText"] = $"«{TextIn(place["range"])}»" }));

    public int Offset(JsonNode position) => LineStarts()[(int)position["line"]] + (int)position["character"];

    public void Dispose() => server.Notify("textDocument/didClose", new { textDocument = new { uri = Uri } });

    private object Range(int start, int end) => new { start = Position(start), end = Position(end) };

    private object Position(int offset)
    {
        var starts = LineStarts();
        var line = starts.FindLastIndex(start => start <= offset);
        return new { line, character = offset - starts[line] };
    }

    private List<int> LineStarts() => [0, .. LineEnd().Matches(Text).Select(end => end.Index + end.Length)];

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex LineEnd();
}
