using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// The allow-list on what Roslyn has bound. It is checked before any code is loaded, and holds even if the
/// <see cref="Translator"/> should let something through.
/// </summary>
internal static class SymbolAllowList
{
    public static bool Allows(IOperation? body) => body is not null && body.DescendantsAndSelf().All(IsAllowed);

    private static bool IsAllowed(IOperation operation) => operation switch
    {
        IInvocationOperation call => IsCallable(call.TargetMethod) || IsCallable(call.TargetMethod.ContainingType),
        IUnaryOperation unary => unary.OperatorMethod is null,
        IBinaryOperation binary => binary.OperatorMethod is null && binary.Type?.IsValueType == true,
        IConversionOperation conversion => conversion.OperatorMethod is null && conversion.Type?.IsValueType == true,
        _ => operation.Kind
            is OperationKind.Block or OperationKind.Return or OperationKind.Literal or OperationKind.Argument
            or OperationKind.ParameterReference or OperationKind.ArrayElementReference or OperationKind.Conditional
            or OperationKind.IsPattern or OperationKind.SwitchExpression or OperationKind.SwitchExpressionArm
            or OperationKind.ConstantPattern or OperationKind.RelationalPattern or OperationKind.BinaryPattern
            or OperationKind.NegatedPattern or OperationKind.DiscardPattern,
    };

    private static bool IsCallable(ISymbol symbol) =>
        symbol.ContainingAssembly.Name == typeof(Frame).Assembly.GetName().Name
        && symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(CallableAttribute));
}
