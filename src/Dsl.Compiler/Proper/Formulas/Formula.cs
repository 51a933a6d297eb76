using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>A value inside a proper function. True and false are 1 and 0.</summary>
internal readonly record struct Datum(Exact Number, string? Text = null)
{
    private const double LargestOfFifteenDigits = 1e15;

    public bool IsTrue => Number.Sign != 0;

    public static Datum Of(bool truth) => new(truth ? Exact.One : Exact.Zero);

    public static Datum Of(string text) => new(Exact.Zero, text);

    /// <summary>Refuses a long whole number, whose last digits may have been lost when it was read.</summary>
    public static Datum Of(Value value)
    {
        if (value.Kind == ValueKind.Text)
            return Of(value.Text);
        var number = Exact.Of(value.Number);
        if (number.IsFinite && Math.Abs(value.Number) >= Value.MaxExact)
        {
            var digits = number.Abs().Numerator;
            while (digits % 10 == 0)
                digits /= 10;
            if ((double)digits >= LargestOfFifteenDigits)
                throw new FormulaException($"{value} has too many digits to be exact");
        }

        return new Datum(number);
    }
}

/// <summary>The body of a proper function or of a lambda in it, as a tree to run and to reason about.</summary>
internal abstract record Formula
{
    public virtual int Size => 1;

    /// <summary>Whether it still depends on something once the parameters and the graph are known.</summary>
    public virtual bool Varies => false;
}

internal sealed record Constant(Datum Value) : Formula;

internal sealed record ParameterValue(int Slot) : Formula;

internal sealed record AttributeValue(string Name, ValueKind Kind) : Formula;

/// <summary>An aggregate of the function's set, by its place in a <see cref="Summary"/>.</summary>
internal sealed record SetValue(int Slot) : Formula
{
    public override bool Varies => true;
}

/// <summary>An aggregate of all nodes.</summary>
internal sealed record TotalValue(int Index) : Formula;

/// <summary>Inside a pattern, the value being matched.</summary>
internal sealed record Subject : Formula
{
    public override bool Varies => true;
}

internal sealed record Apply(Operator Operator, params Formula[] Operands) : Formula
{
    public override int Size { get; } = 1 + Operands.Sum(operand => operand.Size);

    public override bool Varies { get; } =
        Operands.Where((_, index) => Operator != Operator.Match || index % 3 != 1).Any(operand => operand.Varies);
}

/// <summary>The functions of the language go by their own names.</summary>
internal enum Operator
{
    Not, And, Or, Equal, Less, LessOrEqual,
    Negate, Add, Subtract, Multiply, Divide, Remainder,
    Whole, BitAnd, BitOr, ShiftLeft, ShiftRight,
    Min, Max, Abs, Sqrt, Pow, Log, Exp, Floor, Ceiling, Round,
    StartsWith, EndsWith, Contains, Join, Write, Pad,

    /// <summary>A condition and two results.</summary>
    Choose,

    /// <summary>A subject, then a pattern, a condition and a result for each case.</summary>
    Match,
}

internal enum AggregateKind
{
    Count,
    Sum,
    Min,
    Max,
    Any,
    All,
    Contains,
}

/// <summary>One use of an aggregate.</summary>
/// <param name="Span">Where it is written.</param>
/// <param name="Kind">Which.</param>
/// <param name="Argument">What it asks of each node or, for <c>Contains</c>, the node's name.</param>
internal sealed record Aggregate(TextSpan Span, AggregateKind Kind, Formula Argument);

/// <summary>The body of a proper function, with its aggregates taken out.</summary>
internal sealed record FunctionBody(
    Formula Formula, IReadOnlyList<Aggregate> OfSet, IReadOnlyList<Aggregate> OfAll,
    IReadOnlyList<AttributeValue> Attributes);
