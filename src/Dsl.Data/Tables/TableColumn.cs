namespace NetDesign.Dsl.Data;

internal enum ColumnType
{
    Number,
    Boolean,
    Text,
}

internal enum CellState
{
    Value,
    Empty,
    Bad,
}

/// <summary>One column of a table. Its cells are not looked at until it is used.</summary>
internal abstract class TableColumn(string header)
{
    /// <summary>As written in the file or the <c>columns</c> option; <c>column3</c> where the third is blank.</summary>
    public string Header => header;

    /// <summary>The header as a model would write it after a dot: <c>length_m</c> for "Length (m)".</summary>
    public string Name => ColumnNames.Identifier(header);

    /// <summary>
    /// What most of the filled cells hold, so that a few bad cells do not turn numbers into text. A column with no
    /// filled cell counts as numbers.
    /// </summary>
    public abstract ColumnType Type { get; }

    /// <summary>A cell of any type as written, less its quotes and the spaces round it.</summary>
    public abstract ReadOnlySpan<char> Text(int row);

    /// <summary>A cell as a finite number. The value is 0 unless the state is <see cref="CellState.Value"/>.</summary>
    public abstract CellState Number(int row, out double value);

    /// <summary>A cell as true or false, yes or no, or 1 or 0.</summary>
    public abstract CellState Boolean(int row, out bool value);

    /// <summary>The error for a cell that is empty, or bad when read as <paramref name="wanted"/>.</summary>
    public abstract DataProblem Explain(int row, ColumnType wanted);

    /// <summary>Places any problem at a cell, by setting its line, column, length and source line.</summary>
    public abstract DataProblem Locate(int row, DataProblem problem);
}
