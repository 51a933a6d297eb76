using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>The names seen at one place in a model. A lookup that fails reports why.</summary>
internal sealed class Scope(Globals globals, DiagnosticBag diagnostics, params LoopSymbol[] loops)
{
    // A suggestion looks at this many names, so that a huge model with many mistakes is not quadratic.
    private const int MostCandidates = 500;

    /// <summary>How many loops are open.</summary>
    public int Depth => loops.Length;

    /// <summary>Null except in the body of a proper function.</summary>
    public SetScope? Sets { get; init; }

    public IReadOnlyList<LoopSymbol> Loops => loops;

    private LengthSymbol? Length { get; init; }

    private IEnumerable<RowSymbol> Rows => loops.OfType<RowSymbol>().Reverse();

    public Symbol? Find(string name)
    {
        if (name == Length?.Name)
            return Length;
        for (var depth = loops.Length - 1; depth >= 0; depth--)
        {
            if (loops[depth].Name == name)
                return loops[depth];
        }

        return globals.Find(name);
    }

    public Scope Enter(LoopSymbol variable)
    {
        if (Globals.IsValue(variable.Name))
            diagnostics.Add(BindingDiagnostics.ValueAsName(At(variable.Span), variable.Name));
        else if (Find(variable.Name) is { } outer)
            diagnostics.Add(BindingDiagnostics.ShadowedName(At(variable.Span), outer, At(outer.Span)));
        return new Scope(globals, diagnostics, [.. loops, variable]);
    }

    /// <summary>The scope of the cost of an <c>along</c> or an <c>attach</c>.</summary>
    public Scope WithLength(TextSpan cost) => new(globals, diagnostics, loops) { Length = new LengthSymbol(cost) };

    public BoundExpression BindName(NameSyntax name)
    {
        switch (Find(name.Text))
        {
            case ParameterSymbol parameter:
                parameter.IsUsed = true;
                return new BoundParameter(name.Span, parameter);
            case CounterSymbol counter:
                return new BoundCounter(name.Span, ValueKind.Number, counter.Depth);
            case LengthSymbol:
                if (new Scope(globals, diagnostics, loops).Find(name.Text) is { } hidden)
                    diagnostics.Add(MapDiagnostics.LengthHidesName(At(name.Span), hidden.Noun));
                return new BoundLength(name.Span);
            case (RowSymbol or TableSymbol) and var symbol:
                diagnostics.Add(BindingDiagnostics.NotAValue(At(name.Span), symbol));
                break;
            case null when globals.IsComplete:
                diagnostics.Add(BindingDiagnostics.UnknownName(At(name.Span), name.Text, NearestValue(name.Text)));
                break;
        }

        return new BoundError(name.Span);
    }

    /// <summary>
    /// Binds a column of a row. <paramref name="asNode"/> is the whole as written, where it names a node.
    /// </summary>
    public Cell? BindCell(TextSpan span, NameSyntax rowName, NameSyntax columnName, string? asNode = null)
    {
        var symbol = Find(rowName.Text);
        if (symbol is BadRowSymbol)
            return null;
        if (symbol is not RowSymbol row)
        {
            var nearest = Rows.ToList() is [var only] && only.Table.Rows!.Find(columnName.Text) is not null
                ? only.Name
                : Suggestion.Nearest(rowName.Text, Rows.Select(each => each.Name));
            var isOwnTable = symbol is TableSymbol && Rows.Any(each => each.Name == nearest && each.Table == symbol);
            diagnostics.Add(BindingDiagnostics.NotARow(
                At(rowName.Span), rowName.Text, isOwnTable ? null : symbol, nearest, asNode));
            return null;
        }

        var table = row.Table.Rows!;
        if (table.Find(columnName.Text) is { } column)
            return new Cell(span, row, column);
        diagnostics.Add(table.Matches(columnName.Text) is { Count: > 1 } matches
            ? BindingDiagnostics.AmbiguousColumn(At(columnName.Span), columnName.Text, row.Name, matches)
            : BindingDiagnostics.UnknownColumn(
                At(columnName.Span), columnName.Text, row.Table.Name, [.. table.Columns.Select(each => each.Name)]));
        return null;
    }

    /// <summary>The table that a loop goes through, or null if it is unknown or could not be read.</summary>
    public TableSymbol? BindTable(NameSyntax name)
    {
        var symbol = Find(name.Text);
        if (symbol is TableSymbol table)
            return table.Rows is null ? null : table;
        if (symbol is not null)
        {
            diagnostics.Add(BindingDiagnostics.NotATable(At(name.Span), symbol));
        }
        else if (globals.IsComplete)
        {
            string[] tables = [.. globals.Tables.Take(MostCandidates).Select(each => each.Name)];
            diagnostics.Add(BindingDiagnostics.UnknownTable(At(name.Span), name.Text, tables));
        }

        return null;
    }

    /// <summary>The row that <c>along</c> or <c>attach</c> names, or null if it is not a map's.</summary>
    public RowSymbol? BindMapRow(NameSyntax name, string keyword)
    {
        var symbol = Find(name.Text);
        if (symbol is RowSymbol { Table.Rows: MapTable } row)
            return row;
        if (symbol is RowSymbol plain)
        {
            diagnostics.Add(MapDiagnostics.NotAMap(At(name.Span), keyword, plain.Table.Name));
        }
        else if (symbol is not BadRowSymbol)
        {
            var meant = Rows.FirstOrDefault(each => each.Table.Rows is MapTable);
            diagnostics.Add(MapDiagnostics.NotARow(At(name.Span), keyword, name.Text, meant?.Name));
        }

        return null;
    }

    private string? NearestValue(string name)
    {
        if (Rows.FirstOrDefault(row => row.Table.Rows!.Find(name) is not null) is { } holder)
            return $"{holder.Name}.{name}";
        var symbols = loops.Concat<Symbol>(globals.Parameters.Take(MostCandidates));
        if (Length is not null)
            symbols = symbols.Prepend(Length);
        return Suggestion.Nearest(name, symbols.Select(symbol => symbol.Name).Concat(["true", "false"]));
    }

    private Location At(TextSpan span) => diagnostics.Locate(span);
}
