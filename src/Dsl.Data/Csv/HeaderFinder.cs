namespace NetDesign.Dsl.Data;

/// <summary>
/// Tells titles, the header and the data apart. A model uses columns by name, so a wrong guess at a header cannot go
/// unnoticed. With the <c>columns</c> option it could, and so there every doubt gets a message.
/// </summary>
internal sealed class HeaderFinder(CsvText csv, List<SampleRow> rows, List<DataProblem> warnings)
{
    private const int MaxTitleRows = 50;

    private enum Look
    {
        Unknown,
        Name,
        Value,
    }

    /// <summary>The header, if there is one, and the index of the first data row.</summary>
    public (SampleRow? Header, int FirstData) Find(TableOptions options)
    {
        if (options.HeaderLine == 0)
            return (null, 0);
        if (options.HeaderLine is { } line)
        {
            if (rows[0].Line == line)
                return (rows[0], 1);
            return options.Columns is not null ? (null, 0) : throw new DataException(CsvProblems.NoHeaderAt(line));
        }

        var top = PassTitles();
        var looks = Looks(top);
        if (options.Columns is { } names ? IsRenamedHeader(top, looks, names) : IsHeader(top, looks))
            return (rows[top], top + 1);
        if (rows.Take(top).FirstOrDefault(row => !row.IsComment) is { } title)
            throw new DataException(At(title, CsvProblems.TitleOrData(rows[top].Line - 1)));
        return (null, top);
    }

    private int PassTitles()
    {
        var body = rows[(rows.Count / 2)..];
        var cellCount = SampleRow.UsualCellCount(body);
        var full = rows.Where(row => row.Cells.Length == cellCount).Max(row => row.FilledCount);
        bool IsIrregular(SampleRow row) => row.Cells.Length != cellCount || row.FilledCount < full;

        // First a block of export details set off by an empty row, then any titles and comments.
        var gap = rows.FindIndex(1, row => row.FollowsGap);
        var top = gap is > 0 and <= MaxTitleRows && rows.Take(gap).All(IsIrregular) ? gap : 0;
        while (top < Math.Min(MaxTitleRows, rows.Count - 1)
            && (rows[top].FilledCount * 2 <= full || (rows[top].IsComment && IsIrregular(rows[top]))))
        {
            top++;
        }

        // A header with blank cells is as sparse as a title, but has data straight under it.
        if (top > 0 && rows[top].HasNumber && rows[top - 1] is { HasNumber: false, IsComment: false } above
            && (above.FilledWidth > 1 || (full == 2 && above.Cells.Length == cellCount)))
        {
            return top - 1;
        }

        // Names for groups of columns, repeated or with gaps between them, above the columns' own names.
        var isGroupRow = top + 2 < rows.Count && !rows[top].HasNumber
            && (IsIrregular(rows[top]) || (rows[top].HasRepeats && !rows[top + 1].HasRepeats))
            && !IsIrregular(rows[top + 1]) && !rows[top + 1].HasNumber && Looks(top + 1).Contains(Look.Name);
        return isGroupRow ? top + 1 : top;
    }

    /// <summary>How each cell of a row looks beside the numbers or booleans below it.</summary>
    private List<Look> Looks(int top)
    {
        var below = rows[(top + 1)..];
        return [.. rows[top].Cells.Select((cell, column) =>
        {
            var filled = below.Select(row => row.CellOrBlank(column))
                .Where(text => text.Length > 0 && !CellValues.IsPlaceholder(text)).ToList();
            if (cell.Length == 0 || filled.Count(IsValue) * 2 < filled.Count)
                return Look.Unknown;
            if (IsValue(cell))
                return Look.Value;
            return filled.Count > 0 && !CellValues.IsPlaceholder(cell) && !char.IsAsciiDigit(cell[0])
                ? Look.Name
                : Look.Unknown;
        })];
    }

    private static bool IsValue(string cell) => CellValues.IsNumber(cell) || CellValues.TryBooleanWord(cell, out _);

    private bool IsHeader(int top, List<Look> looks)
    {
        // "No" is also a common header over row numbers.
        if (looks.Contains(Look.Value) && !looks.Contains(Look.Name) && rows[top].HasNumber)
            throw new DataException(At(rows[top], CsvProblems.HeaderLooksLikeData(rows[top].Line)));
        return true;
    }

    private bool IsRenamedHeader(int top, List<Look> looks, IReadOnlyList<string> names)
    {
        var row = rows[top];
        var kept = names.Where((name, cell) => ColumnNames.Key(name) == ColumnNames.Key(row.CellOrBlank(cell))).Count();
        var named = looks.Count(look => look == Look.Name);
        var hasValue = looks.Contains(Look.Value);
        if (kept == names.Count || (!hasValue && (named > 1 || (named > 0 && kept > 0))))
            return true;

        // Node names come again further down, and headers do not.
        var cells = row.Cells.Where(cell => cell.Length > 0).ToHashSet();
        var recurs = rows.Skip(top + 1).Any(other => other.Cells.Any(cells.Contains));
        if (named == 0 && kept == 0 && (hasValue || recurs))
            return false;
        if (hasValue || recurs)
            throw new DataException(At(row, CsvProblems.HeaderOrData(row.Line)));

        var isHeader = named > 0 || kept > 0;
        warnings.Add(At(row, CsvProblems.HeaderGuessed(row.Line, isHeader)));
        return isHeader;
    }

    private DataProblem At(SampleRow row, DataProblem problem) => csv.Locate(problem, row.Start, row.End - row.Start);
}
