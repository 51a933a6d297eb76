namespace NetDesign.Dsl.Data;

/// <summary>How one column writes its numbers.</summary>
/// <param name="Doubted">The marks that make a cell such as 1.234 or 1,234 an error, since nothing settles it.</param>
internal sealed record DecimalStyle(char Mark, string Doubted = "")
{
    /// <summary>Goes by the option, or else by the column's own cells, or else by the other number columns.</summary>
    public static DecimalStyle Of(CsvColumn column, CsvTable table)
    {
        if (table.DecimalMark is { } stated)
            return new DecimalStyle(stated);
        var own = column.Evidence;
        if (own.Points > 0 || own.Commas > 0)
            return new DecimalStyle(own.Points >= own.Commas ? '.' : ',', own.Points > 0 && own.Commas > 0 ? ".," : "");
        if (own.Either == 0)
            return new DecimalStyle('.');

        var others = table.Columns.Where(other => other.Type == ColumnType.Number).Select(other => other.Evidence);
        return (others.Any(other => other.Points > 0), others.Any(other => other.Commas > 0), table.Separator) switch
        {
            (true, false, _) => new DecimalStyle('.'),
            (false, true, not ',') => new DecimalStyle(','),
            // Between commas a point is a decimal point, unless another column gives cause for doubt.
            (false, true, ',') => new DecimalStyle(',', "."),
            (false, false, ',') => new DecimalStyle('.', ","),
            _ => new DecimalStyle('.', ".,"),
        };
    }
}

/// <summary>How many cells are numbers only with a decimal point, only with a decimal comma, or with either.</summary>
internal sealed record DecimalEvidence(int Points, int Commas, int Either)
{
    public static DecimalEvidence Gather(TableColumn column, int rowCount)
    {
        var (points, commas, either) = (0, 0, 0);
        for (var row = 0; row < rowCount; row++)
        {
            var text = column.Text(row);
            if (!text.ContainsAny('.', ','))
                continue;
            var (point, comma) = (CellValues.TryNumber(text, '.', out _), CellValues.TryNumber(text, ',', out _));
            points += point && !comma ? 1 : 0;
            commas += comma && !point ? 1 : 0;
            either += point && comma ? 1 : 0;
        }

        return new DecimalEvidence(points, commas, either);
    }
}
