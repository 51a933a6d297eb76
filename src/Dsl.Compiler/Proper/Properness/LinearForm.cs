namespace NetDesign.Dsl.Compiler;

/// <summary>A finite number that depends on a set as an offset plus a weight for each of its nodes.</summary>
/// <param name="Offset">Its value on the empty set.</param>
/// <param name="Weights">What a node of each class adds.</param>
internal sealed record LinearForm(Exact Offset, Exact[] Weights)
{
    /// <summary>Null if the formula is not visibly linear.</summary>
    public static LinearForm? Of(Formula formula, SetFunction function)
    {
        return formula switch
        {
            Constant { Value: { Text: null, Number: { IsFinite: true } number } } =>
                new LinearForm(number, [.. function.Singles.Select(_ => Exact.Zero)]),
            SetValue(var slot) when function.Measures[slot].IsSum =>
                new LinearForm(Exact.Zero, [.. function.Singles.Select(single => function.Read(single, slot))]),
            Apply(Operator.Negate, [var a]) => Scaled(a, -Exact.One),
            Apply(Operator.Add, [var a, var b]) => Of(a, function)?.Plus(Of(b, function)),
            Apply(Operator.Subtract, [var a, var b]) => Of(a, function)?.Plus(Scaled(b, -Exact.One)),
            Apply(Operator.Multiply, [Constant a, var b]) => Scaled(b, a.Value.Number),
            Apply(Operator.Multiply, [var a, Constant b]) => Scaled(a, b.Value.Number),
            Apply(Operator.Divide, [var a, Constant b]) => Scaled(a, Exact.One / b.Value.Number),
            _ => null,
        };

        LinearForm? Scaled(Formula part, Exact factor) => factor.IsFinite && Of(part, function) is { } form
            ? new LinearForm(form.Offset * factor, Array.ConvertAll(form.Weights, weight => weight * factor))
            : null;
    }

    public Exact OnAllNodes(NodeClasses classes) =>
        Weights.Zip(classes.Sizes).Aggregate(Offset, (total, each) => total + each.First * Exact.Whole(each.Second));

    private LinearForm? Plus(LinearForm? other) =>
        other is null ? null : new LinearForm(Offset + other.Offset, [.. Weights.Zip(other.Weights, (a, b) => a + b)]);
}
