using System.Diagnostics;

namespace NetDesign.Dsl.Compiler;

/// <summary>Works out formulas in exact fractions. It recurses no deeper than an expression may nest.</summary>
internal static class Interpreter
{
    /// <param name="formula">What to work out.</param>
    /// <param name="read">Gives the value of each leaf that is not a constant.</param>
    /// <exception cref="FormulaException">It has no value.</exception>
    public static Datum Evaluate(Formula formula, Func<Formula, Datum> read)
    {
        if (formula is not Apply(var op, var operands))
            return formula is Constant constant ? constant.Value : read(formula);
        var first = Evaluate(operands[0], read);
        return op switch
        {
            Operator.And => first.IsTrue ? Evaluate(operands[1], read) : first,
            Operator.Or => first.IsTrue ? first : Evaluate(operands[1], read),
            Operator.Choose => Evaluate(operands[first.IsTrue ? 1 : 2], read),
            Operator.Match => Match(first, operands, read),
            _ when operands.Length == 1 => Unary(op, first),
            _ => Binary(op, first, Evaluate(operands[1], read)),
        };
    }

    /// <summary>Fills in parameters and aggregates of all nodes, and works out what then is fixed.</summary>
    public static Formula Simplify(Formula formula, Func<Formula, Datum> read)
    {
        if (formula is not Apply(var op, var operands))
            return formula.Varies ? formula : new Constant(Evaluate(formula, read));
        var simple = new Apply(op, Array.ConvertAll(operands, operand => Simplify(operand, read)));
        if (simple is (Operator.Choose, [Constant condition, var whenTrue, var whenFalse]))
            return condition.Value.IsTrue ? whenTrue : whenFalse;
        try
        {
            return simple.Varies ? simple : new Constant(Evaluate(simple, read));
        }
        catch (FormulaException)
        {
            // It may lie in a branch that is never taken.
            return simple;
        }
    }

    private static Datum Match(Datum subject, Formula[] cases, Func<Formula, Datum> read)
    {
        for (var at = 1; at < cases.Length; at += 3)
        {
            if (Evaluate(cases[at], _ => subject).IsTrue && Evaluate(cases[at + 1], read).IsTrue)
                return Evaluate(cases[at + 2], read);
        }

        throw new FormulaException(
            $"no case of a 'switch' matches {Wording.Quote(subject.Text ?? $"{subject.Number}")}");
    }

    private static Datum Unary(Operator op, Datum operand) => op switch
    {
        Operator.Not => Datum.Of(!operand.IsTrue),
        Operator.Write => Text(frame => frame.Write(operand.Number.ToDouble())),
        _ => new Datum(Unary(op, operand.Number)),
    };

    private static Exact Unary(Operator op, Exact a) => op switch
    {
        Operator.Negate => -a,
        Operator.Abs => a.Abs(),
        Operator.Floor => a.Floor(),
        Operator.Ceiling => -(-a).Floor(),
        Operator.Round => a.Round(),
        Operator.Whole => a.IsWhole ? a : throw new FormulaException($"{Wording.Clip($"{a}")} is not a whole number"),
        Operator.Sqrt => Exact.Of(Functions.Sqrt(a.ToDouble())),
        Operator.Log => Exact.Of(Functions.Log(a.ToDouble())),
        Operator.Exp => Exact.Of(Functions.Exp(a.ToDouble())),
        _ => throw new UnreachableException(),
    };

    private static Datum Binary(Operator op, Datum a, Datum b) => op switch
    {
        Operator.Equal => Datum.Of(a == b && !a.Number.IsNaN),
        Operator.Less => Datum.Of(Exact.Compare(a.Number, b.Number) < 0),
        Operator.LessOrEqual => Datum.Of(Exact.Compare(a.Number, b.Number) <= 0),
        Operator.StartsWith => Datum.Of(Functions.StartsWith(a.Text, b.Text)),
        Operator.EndsWith => Datum.Of(Functions.EndsWith(a.Text, b.Text)),
        Operator.Contains => Datum.Of(Functions.Contains(a.Text, b.Text)),
        Operator.Join or Operator.Write or Operator.Pad => MakeText(op, a, b),
        _ => new Datum(Binary(op, a.Number, b.Number)),
    };

    private static Exact Binary(Operator op, Exact a, Exact b) => op switch
    {
        Operator.Add => a + b,
        Operator.Subtract => a - b,
        Operator.Multiply => a * b,
        Operator.Divide => a / b,
        Operator.Remainder => a % b,
        Operator.BitAnd => Exact.Whole(a.Numerator & b.Numerator),
        Operator.BitOr => Exact.Whole(a.Numerator | b.Numerator),
        Operator.ShiftLeft => a * Exact.Whole(2).Pow(b.Numerator),
        Operator.ShiftRight => (a / Exact.Whole(2).Pow(b.Numerator)).Floor(),
        Operator.Min => a.IsNaN || Exact.Compare(a, b) < 0 ? a : b,
        Operator.Max => a.IsNaN || Exact.Compare(a, b) > 0 ? a : b,
        Operator.Pow => a.IsFinite && b.IsWhole
            ? a.Pow(b.Numerator)
            : Exact.Of(Functions.Pow(a.ToDouble(), b.ToDouble())),
        Operator.Log => Exact.Of(Functions.Log(a.ToDouble(), b.ToDouble())),
        Operator.Round => Round(a, Exact.Whole(10).Pow(Unary(Operator.Whole, b).Numerator)),
        _ => throw new UnreachableException(),
    };

    private static Exact Round(Exact number, Exact scale) => (number * scale).Round() / scale;

    private static Datum MakeText(Operator op, Datum a, Datum b) => Text(frame => op switch
    {
        Operator.Join => frame.Join(a.Text, b.Text),
        Operator.Write => frame.Write(a.Number.ToDouble(), b.Text!),
        _ => frame.Pad(a.Text, (int)b.Number.Numerator),
    });

    // A frame of its own, since a function may be asked from several threads.
    private static Datum Text(Func<Frame, ReadOnlySpan<char>> make)
    {
        var frame = new Frame(0);
        var text = make(frame).ToString();
        return frame.Fault is null
            ? Datum.Of(text)
            : throw new FormulaException(frame.Fault is FractionFault(var number)
                ? $"{Value.Of(number)} cannot be written as a whole number"
                : "it makes too long a text");
    }
}
