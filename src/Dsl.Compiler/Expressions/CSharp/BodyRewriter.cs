using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TextSpan = NetDesign.Dsl.Parser.TextSpan;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Has Roslyn bind the body of a proper function, and rewrites what it bound as a <see cref="Formula"/> whose
/// aggregates are slots of a summary. No code is emitted, and a formula can do only what <see cref="Operator"/> lists.
/// </summary>
internal sealed class BodyRewriter(double[] numbers)
{
    // Each aggregate carries its place in the model through Roslyn as two numbers.
    private static readonly string Declarations = $$"""
        using {{typeof(Frame).Namespace}};
        interface INode { double Number(string name); bool Boolean(string name);
            System.ReadOnlySpan<char> Text(string name); }
        interface INodeSet {
            double Count(int start, int length, System.Func<INode, bool> test);
            double Sum(int start, int length, System.Func<INode, double> value);
            double Min(int start, int length, System.Func<INode, double> value);
            double Max(int start, int length, System.Func<INode, double> value);
            bool Any(int start, int length, System.Func<INode, bool> test);
            bool All(int start, int length, System.Func<INode, bool> test);
            bool Contains(int start, int length, System.ReadOnlySpan<char> name);
        }
        """;

    private static readonly Constant True = new(Datum.Of(true));
    private static readonly Constant False = new(Datum.Of(false));

    private readonly List<Aggregate> ofSet = [];
    private readonly List<Aggregate> ofAll = [];
    private readonly List<AttributeValue> attributes = [];

    /// <returns>Null if Roslyn finds a mistake, which is reported.</returns>
    public static FunctionBody? Rewrite(
        Translation translation, TextSpan span, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var code = $"{Declarations} static class Function {{ "
            + $"static bool Body(Frame frame, double[] numbers, INodeSet S, INodeSet V) => {translation.Code}; }}";
        var tree = CSharpSyntaxTree.ParseText(code, ExpressionParser.Options, cancellationToken: cancellation);
        var semantics = FormCompiler.CompilationOf(tree).GetSemanticModel(tree);
        var body = tree.GetRoot(cancellation).DescendantNodes()
            .OfType<ArrowExpressionClauseSyntax>().First().Expression;
        var error = semantics.GetDiagnostics(body.Span, cancellation)
            .FirstOrDefault(each => each.Severity == DiagnosticSeverity.Error);
        if (error is not null)
        {
            diagnostics.Add(FormCompiler.Explain(error.Id, diagnostics.Locate(span)));
            return null;
        }

        while (body is ParenthesizedExpressionSyntax brackets)
            body = brackets.Expression;
        var rewriter = new BodyRewriter(translation.Numbers);
        var formula = rewriter.Read(semantics.GetOperation(body, cancellation)!);
        return new FunctionBody(formula, rewriter.ofSet, rewriter.ofAll, [.. rewriter.attributes.Distinct()]);
    }

    private Formula Read(IOperation operation) => operation switch
    {
        { ConstantValue: { HasValue: true, Value: var value } } => new Constant(value switch
        {
            bool truth => Datum.Of(truth),
            string text => Datum.Of(text),
            int whole => new Datum(Exact.Whole(whole)),
            _ => new Datum(Exact.Of((double)value!)),
        }),
        IArrayElementReferenceOperation element =>
            new Constant(new Datum(Exact.Of(numbers[IntOf(element.Indices[0])]))),
        IConversionOperation conversion => Read(conversion.Operand),
        IDelegateCreationOperation lambda => Read(lambda.Target),
        IAnonymousFunctionOperation { Body.Operations: [IReturnOperation result] } => Read(result.ReturnedValue!),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Plus } unary => Read(unary.Operand),
        IUnaryOperation unary =>
            new Apply(
                unary.OperatorKind == UnaryOperatorKind.Not ? Operator.Not : Operator.Negate, Read(unary.Operand)),
        IBinaryOperation binary => ReadBinary(binary),
        IConditionalOperation choice =>
            new Apply(Operator.Choose, Read(choice.Condition), Read(choice.WhenTrue), Read(choice.WhenFalse!)),
        IIsPatternOperation test =>
            new Apply(Operator.Match, Read(test.Value), ReadPattern(test.Pattern), True, True, True, True, False),
        ISwitchExpressionOperation choice =>
            new Apply(Operator.Match, [Read(choice.Value), .. choice.Arms.SelectMany(ReadCase)]),
        IInvocationOperation call => ReadCall(call),
        _ => throw new UnreachableException($"The translator does not write {operation.Kind}."),
    };

    private Formula[] ReadCase(ISwitchExpressionArmOperation arm) =>
        [ReadPattern(arm.Pattern), arm.Guard is null ? True : Read(arm.Guard), Read(arm.Value)];

    private Formula ReadPattern(IPatternOperation pattern) => pattern switch
    {
        IConstantPatternOperation constant => new Apply(Operator.Equal, new Subject(), Read(constant.Value)),
        IRelationalPatternOperation relation => Combine(relation.OperatorKind, new Subject(), Read(relation.Value)),
        INegatedPatternOperation negation => new Apply(Operator.Not, ReadPattern(negation.Pattern)),
        IBinaryPatternOperation both =>
            Combine(both.OperatorKind, ReadPattern(both.LeftPattern), ReadPattern(both.RightPattern)),
        IDiscardPatternOperation => True,
        _ => throw new UnreachableException($"The translator does not write {pattern.Kind}."),
    };

    private Apply ReadBinary(IBinaryOperation binary)
    {
        var (left, right) = (Read(binary.LeftOperand), Read(binary.RightOperand));
        return binary.Type?.SpecialType == SpecialType.System_Int64
            ? new Apply(binary.OperatorKind == BinaryOperatorKind.And ? Operator.BitAnd : Operator.BitOr, left, right)
            : Combine(binary.OperatorKind, left, right);
    }

    private static Apply Combine(BinaryOperatorKind kind, Formula left, Formula right) => kind switch
    {
        BinaryOperatorKind.Add => new(Operator.Add, left, right),
        BinaryOperatorKind.Subtract => new(Operator.Subtract, left, right),
        BinaryOperatorKind.Multiply => new(Operator.Multiply, left, right),
        BinaryOperatorKind.Divide => new(Operator.Divide, left, right),
        BinaryOperatorKind.Remainder => new(Operator.Remainder, left, right),
        BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd => new(Operator.And, left, right),
        BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr => new(Operator.Or, left, right),
        BinaryOperatorKind.Equals => new(Operator.Equal, left, right),
        BinaryOperatorKind.ExclusiveOr => new(Operator.Not, new Apply(Operator.Equal, left, right)),
        BinaryOperatorKind.LessThan => new(Operator.Less, left, right),
        BinaryOperatorKind.LessThanOrEqual => new(Operator.LessOrEqual, left, right),
        BinaryOperatorKind.GreaterThan => new(Operator.Less, right, left),
        BinaryOperatorKind.GreaterThanOrEqual => new(Operator.LessOrEqual, right, left),
        _ => throw new UnreachableException($"The translator does not write {kind}."),
    };

    private Formula ReadCall(IInvocationOperation call)
    {
        var name = call.TargetMethod.Name;
        var first = call.Arguments[0].Value;
        switch (call.TargetMethod.ContainingType.Name, name)
        {
            case ("INodeSet", _):
                return ReadAggregate(call);
            case ("INode", _):
                attributes.Add(new AttributeValue((string)first.ConstantValue.Value!, Enum.Parse<ValueKind>(name)));
                return attributes[^1];
            case (nameof(Frame), nameof(Frame.Number) or nameof(Frame.Boolean) or nameof(Frame.Text)):
                return new ParameterValue(IntOf(first));
            case (nameof(Functions), nameof(Functions.Text)):
                return Read(first);
            case (nameof(Functions), nameof(Functions.Write)):
                return new Apply(
                    Operator.Choose, Read(first), new Constant(Datum.Of("true")), new Constant(Datum.Of("false")));
            default:
                var op = name == nameof(Functions.Same) ? Operator.Equal : Enum.Parse<Operator>(name);
                return new Apply(op, [.. call.Arguments.Select(argument => Read(argument.Value))]);
        }
    }

    private Formula ReadAggregate(IInvocationOperation call)
    {
        var span = new TextSpan(IntOf(call.Arguments[0].Value), IntOf(call.Arguments[1].Value));
        var kind = Enum.Parse<AggregateKind>(call.TargetMethod.Name);
        var isOfAll = call.Instance is IParameterReferenceOperation { Parameter.Name: "V" };
        (isOfAll ? ofAll : ofSet).Add(new Aggregate(span, kind, Read(call.Arguments[2].Value)));
        return isOfAll ? new TotalValue(ofAll.Count - 1) : new SetValue(ofSet.Count - 1);
    }

    private static int IntOf(IOperation literal) => (int)literal.ConstantValue.Value!;
}
