using System.Globalization;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Reports;

/// <summary>Writes JSON values straight to a stream of text.</summary>
/// <remarks>
/// <c>Utf8JsonWriter</c> can neither keep each edge on one line nor leave every script unescaped, and it is slow to
/// load for a model that solves in a millisecond.
/// </remarks>
internal static class JsonText
{
    public static void WriteString(this TextWriter writer, string? text)
    {
        if (text is null)
        {
            writer.Write("null");
            return;
        }

        writer.Write('"');
        if (text.AsSpan().ContainsAnyExceptInRange(' ', '~') || text.AsSpan().ContainsAny('"', '\\'))
            WriteEscaped(writer, text);
        else
            writer.Write(text);
        writer.Write('"');
    }

    /// <summary>The shortest digits that read back as the same number.</summary>
    public static void WriteNumber(this TextWriter writer, double? number)
    {
        Span<char> digits = stackalloc char[32];
        if (number is { } value && value.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture))
            writer.Write(digits[..length]);
        else
            writer.Write("null");
    }

    /// <summary>Starts a member of the outermost object, after an earlier one.</summary>
    public static TextWriter Member(this TextWriter writer, string name)
    {
        writer.Write($",\n  \"{name}\": ");
        return writer;
    }

    /// <summary>An array on one line.</summary>
    public static void WriteStrings(this TextWriter writer, IEnumerable<string> items)
    {
        writer.Write('[');
        var separator = "";
        foreach (var item in items)
        {
            writer.Write(separator);
            writer.WriteString(item);
            separator = ", ";
        }
        writer.Write(']');
    }

    /// <summary>An array in the outermost object, with each item on a line of its own.</summary>
    public static void WriteLines<T>(this TextWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write('[');
        for (var i = 0; i < items.Count; i++)
        {
            writer.Write(i == 0 ? "\n    " : ",\n    ");
            write(items[i]);
        }
        writer.Write(items.Count == 0 ? "]" : "\n  ]");
    }

    // A result is often printed on a terminal, so everything invisible is escaped, not only what JSON demands.
    private static void WriteEscaped(TextWriter writer, string text)
    {
        Span<char> buffer = stackalloc char[2];
        foreach (var rune in text.EnumerateRunes())
        {
            var units = buffer[..rune.EncodeToUtf16(buffer)];
            if (rune.Value is '"' or '\\')
                writer.Write('\\');

            if (!TerminalText.IsInvisible(rune))
            {
                writer.Write(units);
                continue;
            }

            foreach (int unit in units)
                writer.Write("\\u" + unit.ToString("x4", CultureInfo.InvariantCulture));
        }
    }
}
