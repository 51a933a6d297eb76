namespace NetDesign.Dsl.Compiler;

/// <summary>Binds parameters in the order of their use by one another, and reports cycles.</summary>
internal static class ParameterBinder
{
    private enum Visit
    {
        NotYet,
        Open,
        Done,
    }

    /// <returns>The parameters, each after those that it uses.</returns>
    public static IReadOnlyList<ParameterSymbol> Bind(
        Globals globals, Scope scope, ExpressionBinder expressions, DiagnosticBag diagnostics)
    {
        foreach (var parameter in globals.Parameters)
        {
            var names = expressions.NamesIn(parameter.Syntax.Value).Distinct();
            parameter.Uses = [.. names.Select(globals.FindParameter).OfType<ParameterSymbol>()];
        }

        // One on a cycle meets another that is not bound yet, and so takes the error type in silence.
        var ordered = Sort(globals.Parameters, diagnostics);
        foreach (var parameter in ordered)
            parameter.Value = expressions.Bind(parameter.Syntax.Value, scope);
        return ordered;
    }

    // Depth first, on a stack of its own, since a chain of parameters may be any length.
    private static List<ParameterSymbol> Sort(IReadOnlyList<ParameterSymbol> parameters, DiagnosticBag diagnostics)
    {
        List<ParameterSymbol> ordered = [], path = [];
        var visits = new Visit[parameters.Count];
        var nextUse = new int[parameters.Count];
        var isReported = new bool[parameters.Count];
        foreach (var start in parameters)
        {
            Open(start);
            while (path is [.., var current])
            {
                if (nextUse[current.Slot] < current.Uses.Count)
                {
                    Open(current.Uses[nextUse[current.Slot]++]);
                    continue;
                }

                visits[current.Slot] = Visit.Done;
                ordered.Add(current);
                path.RemoveAt(path.Count - 1);
            }
        }

        return ordered;

        void Open(ParameterSymbol parameter)
        {
            if (visits[parameter.Slot] == Visit.NotYet)
            {
                visits[parameter.Slot] = Visit.Open;
                path.Add(parameter);
            }
            else if (visits[parameter.Slot] == Visit.Open && !isReported[parameter.Slot] && !isReported[path[^1].Slot])
            {
                var cycle = path[path.LastIndexOf(parameter)..];
                cycle.ForEach(member => isReported[member.Slot] = true);
                diagnostics.Add(BindingDiagnostics.CircularParameters(
                    diagnostics.Locate(parameter.Span), cycle.ConvertAll(member => member.Name)));
            }
        }
    }
}
