using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1100 to ND1199: names and statements.</summary>
internal static class BindingDiagnostics
{
    public static Diagnostic DuplicateName(Location at, string name, Location first) =>
        Diagnostic.Error(1100, at, $"{Quote(name)} is declared twice", "remove one, or give it another name")
            .WithLabel(first, "first declared here");

    public static Diagnostic ShadowedName(Location at, Symbol outer, Location declared) => Diagnostic.Error(
            1101, at, $"{Quote(outer.Name)} is already the name of {outer.Noun}", "give the loop variable another name")
        .WithLabel(declared, "declared here");

    public static Diagnostic ValueAsName(Location at, string name) => Diagnostic.Error(
        1102, at, $"{Quote(name)} is a value, so it cannot be a name", "choose another name");

    public static Diagnostic CircularParameters(Location at, IReadOnlyList<string> cycle) => Diagnostic.Error(
        1103, at,
        cycle.Count == 1
            ? $"{Quote(cycle[0])} is defined in terms of itself"
            : $"{Names(cycle)} are defined in terms of each other",
        cycle.Count == 1 ? "give it a value that does not use it" : "give one of them a value of its own");

    public static Diagnostic UnknownName(Location at, string name, string? nearest) => Diagnostic.Error(
        1104, at, $"there is no parameter or loop variable {Quote(name)}",
        DidYouMean(nearest) ?? $"declare it with 'param {Clip(name)} = ...', or put it in double quotes if it is text");

    public static Diagnostic UnknownTable(Location at, string name, IReadOnlyList<string> tables) => Diagnostic.Error(
        1105, at, $"there is no table {Quote(name)}",
        Choices(name, tables, "tables", $"declare it with: table {Clip(name)} = \"{Clip(name)}.csv\""));

    public static Diagnostic NotATable(Location at, Symbol symbol) => Diagnostic.Error(
        1106, at, $"{Quote(symbol.Name)} is {symbol.Noun}, not a table",
        $"to count, give a range: for i in 1..{(symbol is RowSymbol ? "10" : symbol.Name)}");

    public static Diagnostic UnknownColumn(Location at, string name, string table, IReadOnlyList<string> columns) =>
        Diagnostic.Error(
            1107, at, $"the table {Quote(table)} has no column {Quote(name)}", Choices(name, columns, "columns"));

    public static Diagnostic AmbiguousColumn(
        Location at, string name, string row, IReadOnlyList<TableColumn> columns) =>
        Diagnostic.Error(
            1108, at, $"{Quote(name)} matches the columns {Names([.. columns.Select(column => column.Header)])}",
            $"give the header as written: {row}[\"{Clip(columns[0].Header)}\"]");

    public static Diagnostic NotARow(Location at, string name, Symbol? symbol, string? nearest, string? asNode) =>
        Diagnostic.Error(
            1109, at,
            symbol is null
                ? $"{Quote(name)} is not a row of a table, so it has no columns"
                : $"{Quote(name)} is {symbol.Noun}, not a row of a table",
            symbol is TableSymbol ? $"go through its rows with: for row in {name} {{ ... }}"
            : DidYouMean(nearest) ?? (asNode is null
                ? "a row comes from a loop: for row in TABLE { ... row.column ... }"
                : $"if this is a node's name, put it in quotes: \"{Clip(asNode)}\""));

    public static Diagnostic NotAValue(Location at, Symbol symbol) => Diagnostic.Error(
        1110, at, $"{Quote(symbol.Name)} is {symbol.Noun}, not a single value",
        symbol is RowSymbol row
            ? $"name one of its columns, as in {row.Name}.{row.ExampleColumn}"
            : $"go through its rows with: for row in {symbol.Name} {{ ... }}");

    public static Diagnostic RowAsNode(Location at, RowSymbol row) => Diagnostic.Error(
        1111, at, $"{Quote(row.Name)} is a whole row of {Quote(row.Table.Name)}, not a node",
        $"name the column that holds the node, as in {row.Name}.{row.ExampleColumn}");

    public static Diagnostic ParameterAsNode(Location at, string name) => Diagnostic.Warning(
        1112, at, $"this is the node called {Quote(name)}, not the value of that parameter",
        $"write $\"{{{name}}}\" for the parameter's value, or \"{name}\" for the node");

    public static Diagnostic DuplicateProperty(Location at, string name, Location first) =>
        Diagnostic.Error(1113, at, $"{Quote(name)} is given twice", "remove one").WithLabel(first, "first given here");

    public static Diagnostic AttributeOfTwoTypes(
        Location at, AttributeSymbol attribute, ValueKind kind, Location first) =>
        Diagnostic.Error(
                1114, at, $"{Quote(attribute.Name)} is {kind.Noun()} here, but {attribute.Kind.Noun()} on another node",
                "an attribute has one type on all nodes")
            .WithLabel(first, $"it is {attribute.Kind.Noun()} here");
}
