using System.Text.Json;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.Verifier;

/// <summary>Parses a result file in whatever encoding it was saved.</summary>
internal static class ResultText
{
    public static JsonDocument Parse(Stream stream, Model model)
    {
        // Parsing takes several times a file's size, so a small model does not admit a huge result.
        var items =
            (long)model.NodeCount + model.EdgeCount + model.Demands.OptionalPairs.Count + model.Demands.Missing.Count
            + (long)model.Demands.Scenarios.Count * model.NodeCount;
        var text = TextFile.Read(stream, (64L << 20) + 1024 * items);
        if (text.Value is null)
        {
            var problem = text.Problems[^1].Message.TrimEnd('.');
            throw new RefusalException(char.ToLowerInvariant(problem[0]) + problem[1..]);
        }

        try
        {
            // Readers disagree on which of two members of one name counts, so a forger could show each another.
            return JsonDocument.Parse(text.Value, new JsonDocumentOptions { AllowDuplicateProperties = false });
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw new RefusalException(
                exception is JsonException { LineNumber: { } line }
                    ? $"it is not JSON, or is cut short, at line {line + 1}"
                    : "a member is repeated, or its name is not valid text",
                "write a result with 'netdesign solve MODEL --certificate -o result.json'");
        }
    }
}
