using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1600 to ND1649: maps in a model.</summary>
internal static class MapDiagnostics
{
    public static Diagnostic NotARow(Location at, string keyword, string name, string? row) => Diagnostic.Error(
        1600, at, $"'{keyword}' takes a row of a map, which {Quote(name)} is not",
        DidYouMean(row) ?? $"a row comes from a loop: for row in TABLE {{ {keyword} row : COST }}");

    public static Diagnostic NotAMap(Location at, string keyword, string table) => Diagnostic.Error(
        1601, at, $"'{keyword}' takes a row of a map, but the table {Quote(table)} has no geometry",
        "use a GeoJSON, Shapefile, GeoPackage or OpenStreetMap file, or write edges as: row.from -- row.to : COST");

    public static Diagnostic LengthHidesName(Location at, string noun) => Diagnostic.Warning(
        1602, at, $"'length' here is the edge's length in metres, although {noun} has that name too",
        "give that another name");

    public static Diagnostic RepeatedId(Location at, Tally ids, string first, string second) => Diagnostic.Error(
        1603, at,
        $"{first} and {second} both have the id {Quote(ids.First)}"
        + (ids.Distinct == 1 ? "" : $" ({Number(ids.Distinct)} ids are repeated: {ids.Names})"),
        "each row is a node and needs a name of its own; choose another column for 'id', or remove that option");

    public static Diagnostic LinesDoNotMeet(Location at, int islands, int misses) => Diagnostic.Warning(
        1604, at,
        (islands > 1, misses > 0) switch
        {
            (true, true) => $"the lines form {Number(islands)} separate islands, and {StopShort(misses)}",
            (true, false) => $"the lines form {Number(islands)} separate islands",
            _ => StopShort(misses),
        },
        "if lines should meet, mend them in the map, or give their table a wider { snap = METRES }");

    private static string StopShort(int ends) =>
        $"{Count(ends, "dead end")} {(ends == 1 ? "stops" : "stop")} just short of another line";
}
