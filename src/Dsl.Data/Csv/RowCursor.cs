using System.Runtime.CompilerServices;
using nietras.SeparatedValues;

namespace NetDesign.Dsl.Data;

/// <summary>Walks the rows that Sep finds, passing empty ones, and tells where their cells lie in the text.</summary>
internal sealed class RowCursor(CsvText csv, int offset) : IDisposable
{
    private readonly bool hasRowsOverLines = csv.CellsOverLines.Count > 0;
    private SepReader? reader;
    private int[] bounds = new int[16];
    private int next = offset;

    // Counted here because Sep misnumbers the first row of a source that has no header.
    private int nextLine = 1 + TextLines.CountEnds(csv.Text.AsSpan(0, offset));

    public int Line { get; private set; }

    public int CellCount { get; private set; }

    /// <summary>Whether an empty row came just before this one.</summary>
    public bool FollowsGap { get; private set; }

    /// <summary>The offset of each cell, and then one past the row's end. A cell stops one short of the next.</summary>
    public ReadOnlySpan<int> Bounds => bounds.AsSpan(0, CellCount + 1);

    public ReadOnlySpan<char> this[int cell] =>
        CsvText.Clean(csv.Text.AsSpan(bounds[cell], bounds[cell + 1] - bounds[cell] - 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        for (FollowsGap = false; TryRead(); FollowsGap = true)
        {
            var row = reader!.Current;
            (Line, CellCount) = (nextLine, row.ColCount);
            nextLine += 1 + (hasRowsOverLines ? TextLines.CountEnds(row.Span) : 0);
            if (bounds.Length <= CellCount)
                bounds = new int[2 * CellCount];
            bounds[0] = next;
            for (var cell = 0; cell < CellCount; cell++)
                bounds[cell + 1] = next += row[cell].Span.Length + 1;
            if (next < csv.Text.Length && csv.Text[next - 1] == '\r' && csv.Text[next] == '\n')
                next++;
            if (FirstFilledFrom(0) >= 0)
                return true;
        }

        return false;
    }

    /// <summary>The first cell from this one on that is not blank, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstFilledFrom(int cell)
    {
        while (cell < CellCount && this[cell].IsEmpty)
            cell++;
        return cell < CellCount ? cell : -1;
    }

    public void Dispose() => reader?.Dispose();

    private bool TryRead()
    {
        try
        {
            reader ??= Open();
            return reader.MoveNext();
        }
        catch (NotSupportedException)
        {
            throw new DataException(CsvProblems.RowTooLong(nextLine));
        }
    }

    private SepReader Open() =>
        new SepReaderOptions(new Sep(csv.Separator)) { HasHeader = false, DisableColCountCheck = true }
            .From(csv.OpenWithoutLiteralQuotes(next));
}
