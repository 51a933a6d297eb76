using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>An operator of plain arithmetic. Negation has no right operand.</summary>
internal sealed record BoundArithmetic(TextSpan Span, char Operator, BoundExpression Left, BoundExpression? Right)
    : BoundExpression(Span, ValueKind.Number)
{
    public override Cell? FirstCell => Left.FirstCell ?? Right?.FirstCell;

    /// <summary>Null, with nothing reported, unless it is plain arithmetic and all that it names are numbers.</summary>
    public static BoundExpression? TryBind(SourceText source, TextSpan span, Scope scope)
    {
        var steps = ArithmeticReader.Read(source, span);
        if (steps is null || !steps.TrueForAll(step => step.Reference is null || IsNumber(step.Reference, scope)))
            return null;

        Stack<BoundExpression> operands = [];
        foreach (var step in steps)
        {
            var right = step.Operator is '\0' or ArithmeticStep.Negate ? null : operands.Pop();
            operands.Push(step switch
            {
                { Operator: not '\0' } => new BoundArithmetic(span, step.Operator, operands.Pop(), right),
                { Reference: (var name, null) } => scope.BindName(name),
                { Reference: (var row, { } column) } =>
                    new BoundCell(scope.BindCell(step.Span, row, column)!, ValueKind.Number),
                _ => new BoundLiteral(step.Span, Value.Of(step.Number)),
            });
        }

        return operands.Pop() with { Span = span };
    }

    public override double Number(Frame frame) => Operator switch
    {
        '+' => Left.Number(frame) + Right!.Number(frame),
        '-' => Left.Number(frame) - Right!.Number(frame),
        '*' => Left.Number(frame) * Right!.Number(frame),
        '/' => Left.Number(frame) / Right!.Number(frame),
        _ => -Left.Number(frame),
    };

    private static bool IsNumber(Reference use, Scope scope) => (scope.Find(use.Name.Text), use.Column) switch
    {
        (ParameterSymbol { Kind: ValueKind.Number } or CounterSymbol or LengthSymbol, null) => true,
        (RowSymbol row, { } column) => row.Table.Rows!.Find(column.Text)?.Type == Data.ColumnType.Number,
        _ => false,
    };
}
