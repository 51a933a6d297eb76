using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>What a model says about a table in braces after its path. Null means "work it out from the file".</summary>
internal sealed class TableOptions
{
    public const double DefaultSnap = 0.01;
    public const double MaxSnap = 100;

    private readonly List<string> given = [];

    public static IReadOnlyList<string> Names { get; } =
        ["columns", "crs", "decimal", "encoding", "header", "id", "layer", "separator", "sheet", "snap"];

    /// <summary>The options that were set, in order.</summary>
    public IReadOnlyList<string> Given => given;

    /// <summary>Equal for options that were set alike.</summary>
    public string Key { get; private set; } = "";

    public IReadOnlyList<string>? Columns { get; private set; }

    /// <summary>The decimal mark: a point or a comma.</summary>
    public char? DecimalMark { get; private set; }

    public Encoding? Encoding { get; private set; }

    /// <summary>The line that holds the header, from 1; 0 when the file has none.</summary>
    public int? HeaderLine { get; private set; }

    public char? Separator { get; private set; }

    public string? Sheet { get; private set; }

    public string? Layer { get; private set; }

    /// <summary>The column that names a map's rows.</summary>
    public string? Id { get; private set; }

    /// <summary>How near, in metres, a map's lines must come to be joined.</summary>
    public double Snap { get; private set; } = DefaultSnap;

    public CoordinateSystem? Crs { get; private set; }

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
            "sheet" => NeedName(name, Sheet = text.Trim()),
            "layer" => NeedName(name, Layer = text.Trim()),
            "id" => NeedName(name, Id = text.Trim()),
            "snap" => SetSnap(text),
            "crs" => SetCrs(text),
            _ => $"A table has no option '{name}'. Its options are {string.Join(", ", Names)}.",
        };
        Key += $"{name}\0{text}\0";
        if (error is null)
            given.Add(name);
        return error is null;
    }

    private static string? NeedName(string option, string text) => text == "" ? $"'{option}' takes a name." : null;

    private string? SetSnap(string text)
    {
        if (!CellValues.TryNumber(text, '.', out var metres) || metres is < 0 or > MaxSnap || text.Contains(','))
            return "'snap' is a distance in metres, from 0 to 100.";
        Snap = metres;
        return null;
    }

    private string? SetCrs(string text)
    {
        Crs = CoordinateSystems.FromOption(text);
        return Crs is null
            ? "'crs' takes a code such as \"EPSG:25832\", the text of a .prj file, \"metres\" or \"feet\"."
            : null;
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
