namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Recognises functions that are proper on a graph of any size: a sum that is not zero, or not a multiple of k, whose
/// total is; some but not all of a group; and an "or" of these. It compares parts by meaning, not by text.
/// </summary>
/// <remarks>Methods look at "this formula has the value <c>truth</c>", so negations cost nothing.</remarks>
internal sealed class ShapeProof(SetFunction function)
{
    private const string SomeButNotAll = "some but not all of a group";

    /// <summary>The shape, as a phrase, or null if it has none that is known to be proper.</summary>
    public string? Find()
    {
        try
        {
            return Shapes(function.Formula, truth: true) is { } shapes
                ? string.Join(", or ", shapes.Distinct().DefaultIfEmpty("it is never true"))
                : null;
        }
        catch (FormulaException)
        {
            return null;
        }
    }

    // The shapes of which it is the "or".
    private string[]? Shapes(Formula formula, bool truth) => formula switch
    {
        Constant constant => constant.Value.IsTrue == truth ? null : [],
        Apply(Operator.Not, [var operand]) => Shapes(operand, !truth),
        Apply(var op and (Operator.And or Operator.Or), [var a, var b]) => (op == Operator.Or) == truth
            ? Shapes(a, truth) is { } first && Shapes(b, truth) is { } second ? [.. first, .. second] : null
            : ShapesOfBoth(a, b, truth),
        Apply(Operator.Equal, [SetValue a, SetValue b]) when !truth && IsOneNode(a) && IsOneNode(b) => [SomeButNotAll],
        Apply comparison => NotZero(comparison, truth) is { } residue && IsBalanced(residue)
            ? [residue.Modulus is { } k ? $"a sum that is not a multiple of {k.Abs()}" : "a sum that is not zero"]
            : null,
        _ => null,
    };

    private string[]? ShapesOfBoth(Formula a, Formula b, bool truth) =>
        a is Constant first ? first.Value.IsTrue == truth ? Shapes(b, truth) : []
        : b is Constant ? ShapesOfBoth(b, a, truth)
        : GroupTestOf(a, truth) is { } one && GroupTestOf(b, truth) is { } other
            && one.IsSome != other.IsSome && one.Group.SequenceEqual(other.Group) ? [SomeButNotAll]
        : null;

    private bool IsOneNode(SetValue value) => function.Measures[value.Slot].Kind == AggregateKind.Contains;

    // The residue of which the comparison says just that it is not zero.
    private Residue? NotZero(Apply comparison, bool truth) => (comparison, truth) switch
    {
        ((Operator.Equal, [Constant a, not Constant and var b]), _) => NotZero(new Apply(Operator.Equal, b, a), truth),
        ((Operator.Equal, [var a, var b]), false) => ResidueOf(Is(b, 0) ? a : new Apply(Operator.Subtract, a, b)),
        ((Operator.Equal, [var a, var b]), true) when Is(b, 1) =>
            ResidueOf(a) is { IsZeroOrOne: true } parity ? parity : null,
        ((Operator.Less, [var a, var b]), true) when Is(a, 0) =>
            ResidueOf(b) is { IsNeverNegative: true } size ? size : null,
        ((Operator.LessOrEqual, [var a, var b]), false) => NotZero(new Apply(Operator.Less, b, a), truth: true),
        _ => null,
    };

    private static bool Is(Formula formula, int number) => formula == new Constant(new Datum(Exact.Whole(number)));

    private Residue? ResidueOf(Formula formula) => formula switch
    {
        Apply(Operator.Abs, [var operand]) =>
            ResidueOf(operand) is { } inner ? inner with { IsNeverNegative = true } : null,
        Apply(Operator.Remainder, [var operand, Constant { Value.Number: { IsFinite: true, Sign: not 0 } k }]) =>
            ResidueOf(operand) is { Modulus: null } inner ? inner with { Modulus = k } : null,
        _ => LinearForm.Of(formula, function) is { } sum
            ? new Residue(sum, null, sum.Weights.Append(sum.Offset).All(weight => weight.Sign >= 0))
            : null,
    };

    private bool IsBalanced(Residue residue) =>
        residue.IsZero(residue.Sum.Offset) && residue.IsZero(residue.Sum.OnAllNodes(function.Classes));

    private GroupTest? GroupTestOf(Formula formula, bool truth) => formula switch
    {
        Apply(Operator.Not, [var operand]) => GroupTestOf(operand, !truth),

        // The slot of 'All' marks the nodes that fail its test.
        SetValue(var slot) when truth != (function.Measures[slot].Kind == AggregateKind.All) =>
            new GroupTest(IsSome: true, [.. function.Singles.Select(single => !single.Slots[slot].IsZero)]),
        Apply(Operator.Equal, [var a, var b]) when !truth => GroupTestOf(a, b, sign => sign != 0),
        Apply(Operator.Less, [var a, var b]) => GroupTestOf(a, b, sign => sign < 0 == truth),
        Apply(Operator.LessOrEqual, [var a, var b]) => GroupTestOf(a, b, sign => sign <= 0 == truth),
        _ => null,
    };

    // Where all weights have one sign, the difference moves one way as a set grows, so its extremes settle the matter.
    private GroupTest? GroupTestOf(Formula a, Formula b, Func<int, bool> holdsForSign)
    {
        if (LinearForm.Of(new Apply(Operator.Subtract, a, b), function) is not { } difference)
            return null;
        var weights = Array.FindAll(difference.Weights, weight => weight.Sign != 0);
        if (weights.DistinctBy(weight => weight.Sign).Count() != 1)
            return null;

        var least = weights.Aggregate((one, other) => Exact.Compare(one.Abs(), other.Abs()) < 0 ? one : other);
        var (none, all) = (difference.Offset, difference.OnAllNodes(function.Classes));
        var group = Array.ConvertAll(difference.Weights, weight => weight.Sign != 0);
        return !Holds(none) && Holds(none + least) && Holds(all) ? new GroupTest(IsSome: true, group)
            : !Holds(all) && Holds(all - least) && Holds(none) ? new GroupTest(IsSome: false, group)
            : null;

        bool Holds(Exact value) => holdsForSign(value.Sign);
    }

    /// <summary>A number that is zero exactly when a sum is zero or, with a modulus, a multiple of that.</summary>
    private sealed record Residue(LinearForm Sum, Exact? Modulus, bool IsNeverNegative)
    {
        public bool IsZeroOrOne =>
            IsNeverNegative && Modulus == Exact.Whole(2)
                && Sum.Weights.Append(Sum.Offset).All(weight => weight.IsWhole);

        public bool IsZero(Exact sum) => (Modulus is { } k ? sum % k : sum).Sign == 0;
    }

    /// <summary>The set holds some of a group of classes or, if not <paramref name="IsSome"/>, not all of it.</summary>
    private sealed record GroupTest(bool IsSome, bool[] Group);
}
