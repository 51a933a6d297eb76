namespace NetDesign.Dsl.Compiler;

/// <summary>Reports the nodes that demands name and the graph lacks.</summary>
/// <param name="nodes">The graph's nodes.</param>
/// <param name="reader">Where the loops stand.</param>
/// <param name="isGraphWhole">False if errors have cost the graph some nodes: then none is called unknown.</param>
internal sealed class UnknownNodes(NodeTable nodes, ValueReader reader, bool isGraphWhole)
{
    // Each suggestion looks at every node, and only so many messages of a code are shown.
    private int suggestionsLeft = 2 * DiagnosticBag.MaxPerCode;

    /// <summary>Reports a name. A row is counted once, however many of its nodes are unknown.</summary>
    public void Report(
        BoundNode written, ReadOnlySpan<char> name, BoundStatement statement, bool mayPay, ref bool isRowCounted)
    {
        if (!isGraphWhole)
            return;
        if (!mayPay || written.Name.FirstCell is null)
            reader.CountFailure();
        if (written.Name.FirstCell is not { } cell)
        {
            CountName(written).Note(name);
            return;
        }

        var rows = CountRow(cell, statement, mayPay);
        rows.Note(name);
        rows.Count -= isRowCounted ? 1 : 0;
        isRowCounted = true;
    }

    private Tally CountName(BoundNode written) => reader.Repeats.Count("unknown node", written.Span, () => names =>
        DemandDiagnostics.UnknownNode(
            reader.At(written.Span), names, Nearest(names.First, allowSlips: true), written.IsParameterName));

    private Tally CountRow(Cell cell, BoundStatement statement, bool mayPay) =>
        reader.Repeats.Count("unknown in rows", statement.Span, () =>
        {
            var (at, table, row) = (reader.At(cell.Span), cell.Row.Table.Name, reader.Frame.RowOf(cell));

            // Rows that may pay often name things that are truly absent, whose near neighbours would mislead.
            return names => cell.Label(
                mayPay
                    ? DemandDiagnostics.RowsAlwaysPay(at, table, names, Nearest(names.First, allowSlips: false))
                    : DemandDiagnostics.RowsNameUnknownNodes(at, table, names, Nearest(names.First, allowSlips: true)),
                row, names.Count == 1 ? "this row" : "the first such row");
        });

    private string? Nearest(string name, bool allowSlips) =>
        suggestionsLeft-- > 0 ? nodes.Nearest(new Suggestion(name, allowSlips)) : null;
}
