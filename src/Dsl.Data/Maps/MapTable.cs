using NetTopologySuite.Geometries;

namespace NetDesign.Dsl.Data;

/// <summary>A table with a geometry for each row.</summary>
internal sealed class MapTable : Table
{
    private readonly RecordTable attributes;
    private readonly List<Geometry?> geometries;

    /// <param name="stated">The system that the file states, if it states one.</param>
    public MapTable(TableSource source, RecordTable attributes, List<Geometry?> geometries, CoordinateSystem? stated)
    {
        (this.attributes, this.geometries) = (attributes, geometries);
        (Name, Snap) = (source.Name, source.Options.Snap);
        System = CoordinateCheck.Settle(source, stated, attributes, geometries);
        if (source.Options.Id is { } id && RowCount > 0)
        {
            IdColumn = attributes.Find(id) ?? throw FormatProblems.Error(
                DataProblemKind.UnknownIdColumn,
                $"The option 'id' names '{id}', but no single column is called that.",
                $"The columns are: {string.Join(", ", attributes.Columns.Take(30).Select(column => column.Header))}.");
        }
    }

    /// <summary>The file's name, for messages.</summary>
    public string Name { get; }

    public CoordinateSystem System { get; }

    public double Snap { get; }

    /// <summary>The column that the option 'id' names. Its cells may be empty or repeat.</summary>
    public TableColumn? IdColumn { get; }

    public override IReadOnlyList<TableColumn> Columns => attributes.Columns;

    public override int RowCount => attributes.RowCount;

    public override int LineOf(int row) => attributes.LineOf(row);

    public override string PlaceName(int row) => attributes.PlaceName(row);

    /// <summary>A point in the row's geometry. Null if it has none, or there is no way to that system.</summary>
    public MapPoint? PointOf(int row, CoordinateSystem wanted) =>
        GeometryOf(row) is { } geometry && (wanted.IsSameAs(System) || (wanted.IsKnown && System.IsKnown))
            ? wanted.From(System, Shapes.PointIn(geometry))
            : null;

    /// <summary>In <see cref="System"/>; null if it is missing or empty.</summary>
    public Geometry? GeometryOf(int row) => geometries[row] is { IsEmpty: false } geometry ? geometry : null;

    /// <summary>A row as its owner knows it: by its id, or else as "feature 3" or "way 12".</summary>
    public string Describe(int row) => IdColumn is not null && IdColumn.Text(row) is { IsEmpty: false } id
        ? $"{TextLines.Quote(id)} in {Name}"
        : $"{attributes.PlaceOf(row).Name} in {Name}";
}
