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

    /// <summary>Starts an object on one line, and its first member.</summary>
    public static TextWriter Open(this TextWriter writer, string name)
    {
        writer.Write($"{{ \"{name}\": ");
        return writer;
    }

    /// <summary>Starts a later member of an object on one line.</summary>
    public static TextWriter Next(this TextWriter writer, string name)
    {
        writer.Write($", \"{name}\": ");
        return writer;
    }

    public static void WriteStrings(this TextWriter writer, IEnumerable<string> items) =>
        writer.WriteList(items, writer.WriteString);

    /// <summary>An array on one line.</summary>
    public static void WriteList<T>(this TextWriter writer, IEnumerable<T> items, Action<T> write)
    {
        writer.Write('[');
        var separator = "";
        foreach (var item in items)
        {
            writer.Write(separator);
            write(item);
            separator = ", ";
        }
        writer.Write(']');
    }

    /// <summary>An array with each item on a line of its own, by default in the outermost object.</summary>
    public static void WriteLines<T>(
        this TextWriter writer, IEnumerable<T> items, Action<T> write, string indent = "  ")
    {
        writer.Write('[');
        var (isEmpty, start) = (true, $"\n{indent}  ");
        foreach (var item in items)
        {
            writer.Write(isEmpty ? "" : ",");
            writer.Write(start);
            write(item);
            isEmpty = false;
        }
        writer.Write(isEmpty ? "]" : $"\n{indent}]");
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
