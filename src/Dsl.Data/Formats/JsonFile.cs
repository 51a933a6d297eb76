using System.Text.Json;
using System.Text.RegularExpressions;

namespace NetDesign.Dsl.Data;

/// <summary>Parses JSON, and tells GeoJSON from a node-link graph.</summary>
internal static partial class JsonFile
{
    public static Table Read(TableSource source)
    {
        var options = new JsonDocumentOptions
        {
            MaxDepth = FormatProblems.MaxDepth,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        try
        {
            using var document = JsonDocument.Parse(WithoutBareWords(source.Text()), options);
            var root = document.RootElement;
            if (root.Member("nodes").ValueKind == JsonValueKind.Array)
                return NodeLinkReader.Read(root, source);
            if (root.Member("type").AsText() is not ("" or "Topology"))
                return GeoJsonReader.Read(root, source);
            throw FormatProblems.Error(
                DataProblemKind.WrongFormat,
                "This JSON is neither GeoJSON nor a node-link graph.",
                "GeoJSON has \"type\": \"FeatureCollection\". A graph has \"nodes\", and \"links\" or \"edges\".");
        }
        catch (JsonException fault)
        {
            var cause = fault.Message.Split(" LineNumber:")[0];
            throw FormatProblems.Damaged("JSON file", cause, (int)(fault.LineNumber ?? -1) + 1);
        }
        catch (InvalidOperationException fault)
            when (fault.Source?.StartsWith("System.Text.Json", StringComparison.Ordinal) == true)
        {
            // Escapes are checked only when a string is read.
            throw FormatProblems.Damaged("JSON file", fault.Message);
        }
    }

    /// <summary>An undefined element if there is no such member, or no object to have it.</summary>
    public static JsonElement Member(this JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;

    public static string AsText(this JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Undefined or JsonValueKind.Null => "",
        JsonValueKind.String => value.GetString()!,
        _ => value.GetRawText(),
    };

    public static RecordCell AsCell(this JsonElement value) => new(value.AsText(), value.ValueKind switch
    {
        JsonValueKind.Number => CellKind.Number,
        JsonValueKind.True or JsonValueKind.False => CellKind.Boolean,
        _ => CellKind.Text,
    });

    // Python writes NaN for a missing number, and Infinity, neither of which JSON has. They should cost only a cell.
    private static string WithoutBareWords(string json) =>
        json.Contains("NaN", StringComparison.Ordinal) || json.Contains("Infinity", StringComparison.Ordinal)
            ? StringOrBareWord().Replace(json, match => match.Value switch
            {
                ['"', ..] text => text,
                "NaN" => "null",
                var infinity => $"\"{infinity}\"",
            })
            : json;

    [GeneratedRegex("""
        "(?>[^"\\]+|\\.)*"?|NaN|-?Infinity
        """)]
    private static partial Regex StringOrBareWord();
}
