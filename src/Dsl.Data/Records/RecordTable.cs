using System.Globalization;

namespace NetDesign.Dsl.Data;

internal enum CellKind
{
    Text,
    Number,
    Boolean,
}

/// <summary>A cell with the type that its file gave it. A number is written with a decimal point.</summary>
internal readonly record struct RecordCell(string Text, CellKind Kind = CellKind.Text)
{
    public static RecordCell Of(double number) =>
        new(number.ToString(CultureInfo.InvariantCulture), CellKind.Number);

    public static RecordCell Of(bool truth) => new(truth ? "true" : "false", CellKind.Boolean);
}

/// <summary>Where a row is in its file: a line if the format has lines, and words such as "way 12".</summary>
internal readonly record struct RowPlace(int Line, string Name);

/// <summary>A table filled a row at a time, in which a column appears when it is first named.</summary>
internal sealed class RecordTable(char? decimalMark) : Table
{
    private readonly List<RecordColumn> columns = [];
    private readonly Dictionary<string, RecordColumn> byHeader = [];
    private readonly List<RowPlace> places = [];

    public override IReadOnlyList<RecordColumn> Columns => columns;

    public override int RowCount => places.Count;

    public char? DecimalMark => decimalMark;

    /// <summary>Whether people typed the cells, so that text may mean a boolean or group its thousands.</summary>
    public bool IsTypedByHand { get; init; }

    /// <summary>In a format without lines, the row's number from 1.</summary>
    public override int LineOf(int row) => places[row].Line > 0 ? places[row].Line : row + 1;

    public override string PlaceName(int row) => places[row].Name;

    public RowPlace PlaceOf(int row) => places[row];

    public void AddRow(string name, int line = 0) => places.Add(new RowPlace(line, name));

    public bool HasColumn(string header) => byHeader.ContainsKey(Accents.Compose(header));

    public RecordColumn Column(string header)
    {
        header = Accents.Compose(header);
        if (!byHeader.TryGetValue(header, out var column))
            columns.Add(byHeader[header] = column = new RecordColumn(this, header));
        return column;
    }

    /// <summary>Fills a cell of the last row.</summary>
    public void Set(string header, RecordCell cell) => Column(header).Set(RowCount - 1, cell);
}
