using System.Runtime.CompilerServices;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>A checked expression. Ask it only for the type that it has, and look at the frame's fault after.</summary>
internal abstract record BoundExpression(TextSpan Span, ValueKind Kind)
{
    /// <summary>The first cell that it reads, to show with a mistake in its value.</summary>
    public virtual Cell? FirstCell => null;

    public virtual double Number(Frame frame) => throw new InvalidOperationException($"{Kind} is not a number.");

    public virtual bool Boolean(Frame frame) => Number(frame) != 0;

    /// <summary>The text, which lasts until the frame works out another.</summary>
    public virtual ReadOnlySpan<char> Text(Frame frame) => throw new InvalidOperationException($"{Kind} is not text.");

    public Value Evaluate(Frame frame) => Kind switch
    {
        ValueKind.Number => Value.Of(Number(frame)),
        ValueKind.Boolean => Value.Of(Boolean(frame)),
        _ => Value.Of(Text(frame).ToString()),
    };
}

internal sealed record BoundError(TextSpan Span) : BoundExpression(Span, ValueKind.Error);

internal sealed record BoundLiteral(TextSpan Span, Value Value) : BoundExpression(Span, Value.Kind)
{
    public override double Number(Frame frame) => Value.Number;

    public override ReadOnlySpan<char> Text(Frame frame) => Value.Text;
}

internal sealed record BoundParameter(TextSpan Span, ParameterSymbol Symbol) : BoundExpression(Span, Symbol.Kind)
{
    public override double Number(Frame frame) => frame.Number(Symbol.Slot);

    public override ReadOnlySpan<char> Text(Frame frame) => frame.Text(Symbol.Slot);
}

/// <summary>The variable of a counting loop: a number, or text where it names a node.</summary>
internal sealed record BoundCounter(TextSpan Span, ValueKind Kind, int Depth) : BoundExpression(Span, Kind)
{
    public override double Number(Frame frame) => frame.Counter(Depth);

    public override ReadOnlySpan<char> Text(Frame frame) => frame.ClearText().Write(frame.Counter(Depth));
}

internal sealed record BoundLength(TextSpan Span) : BoundExpression(Span, ValueKind.Number)
{
    public override double Number(Frame frame) => frame.Length();
}

internal sealed record BoundCell(Cell Cell, ValueKind Kind) : BoundExpression(Cell.Span, Kind)
{
    public override Cell FirstCell => Cell;

    public override double Number(Frame frame) => frame.Number(Cell);

    public override bool Boolean(Frame frame) => frame.Boolean(Cell);

    public override ReadOnlySpan<char> Text(Frame frame) => frame.Text(Cell);
}

internal delegate T CompiledCode<T>(Frame frame, double[] numbers, Cell[] cells)
    where T : allows ref struct;

/// <summary>C# that expressions share when they differ only in their numbers and cells.</summary>
/// <param name="code">Its body.</param>
/// <param name="kind">What it gives.</param>
/// <param name="firstUse">Where to report a mistake in it.</param>
internal sealed class Form(string code, ValueKind kind, TextSpan firstUse)
{
    public string Code => code;

    public ValueKind Kind => kind;

    public TextSpan FirstUse => firstUse;

    /// <summary>A <see cref="CompiledCode{T}"/>, once the model's forms have been compiled.</summary>
    public Delegate? Compiled { get; set; }
}

internal sealed record BoundCode(TextSpan Span, Form Form, double[] Numbers, Cell[] Cells)
    : BoundExpression(Span, Form.Kind)
{
    public override Cell? FirstCell => Cells.FirstOrDefault();

    public override double Number(Frame frame) => Run<double>(frame);

    public override bool Boolean(Frame frame) => Run<bool>(frame);

    public override ReadOnlySpan<char> Text(Frame frame) => Run<ReadOnlySpan<char>>(frame);

    private T Run<T>(Frame frame)
        where T : struct, allows ref struct
    {
        try
        {
            return ((CompiledCode<T>)Form.Compiled!)(frame.ClearText(), Numbers, Cells);
        }
        catch (SwitchExpressionException)
        {
            frame.Fault ??= new NoCaseFault();
            return default;
        }
    }
}
