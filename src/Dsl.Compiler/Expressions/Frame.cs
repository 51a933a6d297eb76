using System.Globalization;
using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Why an expression has no value.</summary>
internal abstract record Fault;

internal sealed record CellFault(Cell Cell, int Row, ColumnType Wanted) : Fault;

internal sealed record LongTextFault : Fault;

internal sealed record NoCaseFault : Fault;

internal sealed record FractionFault(double Number) : Fault;

/// <summary>Marks the only methods that compiled expressions may call.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
internal sealed class CallableAttribute : Attribute;

/// <summary>
/// What expressions read in one evaluation of a model. A mistake sets <see cref="Fault"/> and yields a harmless value,
/// since a table may hold a great many. Text is passed as spans, so that no row costs a string.
/// </summary>
internal sealed class Frame(int parameterCount)
{
    private char[] scratch = new char[256];
    private int used;

    public Value[] Parameters { get; } = new Value[parameterCount];

    /// <summary>For each open loop, from the outermost, its count or its row.</summary>
    public long[] Positions { get; } = new long[SyntaxTree.MaxNesting + 1];

    /// <summary>The first mistake since this was last cleared.</summary>
    public Fault? Fault { get; set; }

    /// <summary>Of the map edge whose cost is being worked out, in metres.</summary>
    public double EdgeLength { get; set; }

    public int RowOf(Cell cell) => (int)Positions[cell.Row.Depth];

    /// <summary>Takes back the room of all text made so far.</summary>
    public Frame ClearText()
    {
        used = 0;
        return this;
    }

    [Callable]
    public double Number(int slot) => Parameters[slot].Number;

    [Callable]
    public bool Boolean(int slot) => Parameters[slot].Boolean;

    [Callable]
    public ReadOnlySpan<char> Text(int slot) => Parameters[slot].Text;

    [Callable]
    public double Counter(int depth) => Positions[depth];

    [Callable]
    public double Length() => EdgeLength;

    [Callable]
    public double Number(Cell cell)
    {
        if (cell.Column.Number(RowOf(cell), out var number) != CellState.Value)
            Fault ??= new CellFault(cell, RowOf(cell), ColumnType.Number);
        return number;
    }

    [Callable]
    public bool Boolean(Cell cell)
    {
        if (cell.Column.Boolean(RowOf(cell), out var truth) != CellState.Value)
            Fault ??= new CellFault(cell, RowOf(cell), ColumnType.Boolean);
        return truth;
    }

    [Callable]
    public ReadOnlySpan<char> Text(Cell cell)
    {
        var text = cell.Column.Text(RowOf(cell));
        if (text.IsEmpty)
            Fault ??= new CellFault(cell, RowOf(cell), ColumnType.Text);
        return text;
    }

    [Callable]
    public bool IsEmpty(Cell cell) => cell.Column.Text(RowOf(cell)).IsEmpty;

    /// <summary>Compares as numbers where that is exact, and otherwise as text, so that long ids stay apart.</summary>
    [Callable]
    public bool Same(Cell first, Cell second) => IsExact(first, out var one) && IsExact(second, out var other)
        ? one == other
        : Text(first).SequenceEqual(Text(second));

    /// <summary>An operand of an operator on bits.</summary>
    [Callable]
    public long Whole(double number)
    {
        if (Value.IsWhole(number))
            return (long)number;
        Fault ??= new FractionFault(number);
        return 0;
    }

    [Callable]
    public ReadOnlySpan<char> Join(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        if (first.Length + second.Length > Limits.TextLength)
        {
            Fault ??= new LongTextFault();
            return default;
        }

        var joined = Reserve(first.Length + second.Length);
        first.CopyTo(joined);
        second.CopyTo(joined[first.Length..]);
        return joined;
    }

    /// <summary>A number whose last digits may have been lost is a fault, since it would name the wrong node.</summary>
    [Callable]
    public ReadOnlySpan<char> Write(double number) =>
        Value.Write(Math.Abs(number) < Value.MaxExact ? number : Whole(number), Reserve(Value.MaxNumberLength));

    [Callable]
    public ReadOnlySpan<char> Write(double number, string format) => format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b'
        ? Whole(number).ToString(format, CultureInfo.InvariantCulture)
        : number.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Pads on the left for a positive width, and on the right for a negative one.</summary>
    [Callable]
    public ReadOnlySpan<char> Pad(ReadOnlySpan<char> text, int width)
    {
        var spaces = Reserve(Math.Max(0, Math.Abs(width) - text.Length));
        spaces.Fill(' ');
        return width > 0 ? Join(spaces, text) : Join(text, spaces);
    }

    private bool IsExact(Cell cell, out double number) =>
        cell.Column.Number(RowOf(cell), out number) == CellState.Value && Math.Abs(number) < Value.MaxExact;

    private Span<char> Reserve(int length)
    {
        // Text made earlier stays valid in the old array.
        if (used + length > scratch.Length)
            (scratch, used) = (new char[2 * (scratch.Length + length)], 0);
        used += length;
        return scratch.AsSpan(used - length, length);
    }
}
