using System.Collections;
using System.Text;
using System.Text.Json;
using Scriban;

namespace NetDesign.Dsl.Reports;

/// <summary>A template's value as JSON that is safe inside a script element.</summary>
internal static class TemplateJson
{
    private const int MostDepth = 32;

    public static string Write(TemplateContext context, object? root)
    {
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { MaxDepth = MostDepth });
        Add(root);
        json.Flush();
        return Encoding.UTF8.GetString(bytes.ToArray());

        void Add(object? value)
        {
            if (json.BytesPending + json.BytesCommitted > context.LimitToString)
                throw new InvalidOperationException("the JSON is too long");

            switch (value)
            {
                case null or string or bool or int or long or float or double or decimal:
                    JsonSerializer.Serialize(json, value);
                    break;
                case ITemplateData or IDictionary:
                    json.WriteStartObject();
                    var accessor = context.GetMemberAccessor(value);
                    foreach (var name in accessor.GetMembers(context, context.CurrentSpan, value))
                    {
                        json.WritePropertyName(name);
                        accessor.TryGetValue(context, context.CurrentSpan, value, name, out var member);
                        Add(member);
                    }
                    json.WriteEndObject();
                    break;
                case IEnumerable items:
                    json.WriteStartArray();
                    foreach (var item in items)
                        Add(item);
                    json.WriteEndArray();
                    break;
                default:
                    json.WriteStringValue(context.ObjectToString(value));
                    break;
            }
        }
    }
}
