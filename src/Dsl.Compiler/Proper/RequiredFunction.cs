using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>A function that a model requires, applied to its nodes.</summary>
/// <param name="Symbol">Its declaration.</param>
/// <param name="Span">The first <c>require</c> of it that ran.</param>
/// <param name="Function">Its value on any set of nodes.</param>
/// <param name="Proof">How it was proven proper, as a phrase. Null if it was neither proven nor refuted.</param>
internal sealed record RequiredFunction(FunctionSymbol Symbol, TextSpan Span, SetFunction Function, string? Proof)
{
    public string Name => Symbol.Name;

    public bool IsProven => Proof is not null;
}

/// <summary>Solving showed that a function is not proper, or has no value on some set. There is no design.</summary>
internal sealed class RefutedException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic => diagnostic;
}
