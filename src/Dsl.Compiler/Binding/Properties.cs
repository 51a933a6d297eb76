using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>What a table's options and a node's attributes have in common.</summary>
internal static class Properties
{
    /// <summary>Reports any name that is given twice.</summary>
    public static bool AreDistinct(IReadOnlyList<PropertySyntax> properties, DiagnosticBag diagnostics)
    {
        if (properties.Count < 2)
            return true;
        Dictionary<string, TextSpan> seen = [];
        foreach (var ((span, name), _) in properties)
        {
            if (!seen.TryAdd(name, span))
            {
                var (at, first) = (diagnostics.Locate(span), diagnostics.Locate(seen[name]));
                diagnostics.Add(BindingDiagnostics.DuplicateProperty(at, name, first));
            }
        }

        return seen.Count == properties.Count;
    }
}
