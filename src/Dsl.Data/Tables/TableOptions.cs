using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>What a model says about a table in braces after its path. Null means "work it out from the file".</summary>
internal sealed class TableOptions
{
    public static IReadOnlyList<string> Names { get; } = ["columns", "decimal", "encoding", "header", "separator"];

    public IReadOnlyList<string>? Columns { get; private set; }

    /// <summary>The decimal mark: a point or a comma.</summary>
    public char? DecimalMark { get; private set; }

    public Encoding? Encoding { get; private set; }

    /// <summary>The line that holds the header, from 1; 0 when the file has none.</summary>
    public int? HeaderLine { get; private set; }

    public char? Separator { get; private set; }

    /// <summary>Sets one of <see cref="Names"/> to a string, a boolean or a number.</summary>
    /// <param name="error">A sentence that says what the option takes.</param>
    public bool TrySet(string name, object value, [NotNullWhen(false)] out string? error)
    {
        var text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        error = name switch
        {
            "columns" => SetColumns(text),
            "decimal" => SetDecimalMark(text),
            "encoding" => SetEncoding(text),
            "header" => SetHeaderLine(text),
            "separator" => SetSeparator(text),
            _ => $"A table has no option '{name}'. Its options are {string.Join(", ", Names)}.",
        };
        return error is null;
    }

    private string? SetColumns(string text)
    {
        var names = text.Split(',', StringSplitOptions.TrimEntries);
        if (!names.All(name => name.Any(char.IsLetter)))
            return "'columns' takes a name for each column, with commas between them, such as \"from, to, cost\".";
        if (names.GroupBy(ColumnNames.Key).FirstOrDefault(same => same.Count() > 1) is { } repeated)
            return $"'columns' names '{repeated.First()}' twice.";
        Columns = names;
        return null;
    }

    private string? SetDecimalMark(string text)
    {
        DecimalMark = text is "." or "," ? text[0] : null;
        return DecimalMark is null ? "'decimal' is \".\" or \",\"." : null;
    }

    private string? SetEncoding(string text)
    {
        Encoding = Encodings.Named(text);
        return Encoding is null
            ? "'encoding' takes the name of an encoding, such as \"utf-8\", \"windows-1250\" or \"shift_jis\"."
            : null;
    }

    private string? SetHeaderLine(string text)
    {
        HeaderLine = bool.TryParse(text, out var present) ? (present ? 1 : 0)
            : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var line) ? line
            : null;
        return HeaderLine is null ? "'header' is the number of the header's line, or false if there is none." : null;
    }

    private string? SetSeparator(string text)
    {
        Separator = text switch
        {
            "tab" or "\\t" => '\t',
            "space" => ' ',
            [var mark] when CanSeparate(mark) => mark,
            _ => null,
        };
        return Separator is null ? "'separator' is one mark, such as \",\", \";\", \"|\", \"tab\" or \"space\"." : null;
    }

    public static bool CanSeparate(char mark) =>
        mark is '\t' or (>= ' ' and <= '~' and not '"' and not '#') && !char.IsAsciiLetterOrDigit(mark);
}
