using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Words a verdict, with its witness sets in the model's node names and their aggregates as written.</summary>
internal sealed class VerdictWording(
    FunctionSymbol symbol, SetFunction function, Model model, DiagnosticBag diagnostics)
{
    private const int NodesShown = 8;
    private const int AggregatesShown = 3;

    /// <summary>Null if there is nothing to say. A fault in the function comes before any verdict.</summary>
    public Diagnostic? Describe(Verdict? verdict)
    {
        var (at, name) = (diagnostics.Locate(symbol.Span), symbol.Name);
        try
        {
            return function.Fault is { } fault ? PropernessDiagnostics.NoValue(at, name, fault) : verdict switch
            {
                TrueOnNothing => PropernessDiagnostics.TrueOnNothing(at, name, Values("there", function.Empty)),
                TrueOnEverything => PropernessDiagnostics.TrueOnEverything(
                    at, name, Imbalance(function.Formula) ?? Values("there", function.All)),
                Asymmetric(var set) => Describe(at, set),
                TrueOnUnion(var first, var second) => PropernessDiagnostics.TrueOnUnion(
                    at, name, Set(first), Set(second),
                    Values(
                        "on the two and on their union", function.Summarize(first), function.Summarize(second),
                        function.Summarize(first.Concat(second)))),
                Undecided => PropernessDiagnostics.Undecided(at, name),
                _ => null,
            };
        }
        catch (FormulaException exception)
        {
            return PropernessDiagnostics.NoValue(at, name, exception.Message);
        }
    }

    private Diagnostic Describe(Location at, int[] set)
    {
        // Nodes that count for nothing may stand on either side, so the side with fewer that count is shown first.
        int[] counted = [.. function.Members.SelectMany(nodes => nodes).Except(set)];
        var smaller = counted.Length < set.Length ? counted : set;
        int[] others = [.. Enumerable.Range(0, model.NodeCount).Except(smaller)];
        return PropernessDiagnostics.Asymmetric(
            at, symbol.Name, function.IsTrueOn(smaller), Set(smaller), Set(others),
            Values("on the two", function.Summarize(smaller), function.Summarize(others)));
    }

    // The commonest mistake is in the data: a total that does not fit.
    private string? Imbalance(Formula formula) => formula switch
    {
        Apply(Operator.Or, [var a, var b]) => Imbalance(a) ?? Imbalance(b),
        Apply(Operator.Not, [Apply(Operator.Equal, [var sum, Constant { Value.IsTrue: false }])]) => Misfit(sum),
        Apply(Operator.Equal, [Apply(Operator.Remainder, _) sum, Constant { Value.IsTrue: true }]) => Misfit(sum),
        _ => null,
    };

    private string? Misfit(Formula formula)
    {
        var (sum, modulus) = formula is Apply(Operator.Remainder, [var inner, Constant k])
            ? (inner, k.Value.Number)
            : (formula, (Exact?)null);
        if (sum is not SetValue(var slot) || function.Measures[slot] is not { IsSum: true } measure)
            return null;
        var total = function.Read(function.All, slot);
        if ((modulus is null ? total : total % modulus.Value).Sign == 0)
            return null;
        var subject = measure.Aggregate is { Kind: AggregateKind.Sum, Argument: AttributeValue attribute }
            ? $"the values of {Wording.Quote(attribute.Name)} add up to"
            : $"on all nodes, {Written(measure)} is";
        return $"{subject} {Wording.Clip($"{total}")}, not {(modulus is null ? "0" : $"a multiple of {modulus}")}";
    }

    private string Values(string where, params Summary[] sets)
    {
        var values = function.Measures.Index().DistinctBy(each => Written(each.Item)).Take(AggregatesShown)
            .Select(each => $"{Written(each.Item)} is {Listed(each.Index)}");
        return function.Measures.Count == 0 ? "its body does not use the set" : $"{where}, {string.Join("; ", values)}";

        string Listed(int slot) => Wording.List(sets.Select(set => ValueOf(set, slot)), sets.Length);
    }

    private string ValueOf(Summary set, int slot) =>
        function.Measures[slot].Kind is AggregateKind.Any or AggregateKind.All or AggregateKind.Contains
            ? Value.Of(function.Read(set, slot).Sign != 0).ToString()
            : Wording.Clip(function.Read(set, slot).ToString());

    private string Written(Measure measure) =>
        Wording.Clip(diagnostics.Source!.Substring(measure.Aggregate.Span).ReplaceLineEndings(" "));

    private string Set(int[] nodes)
    {
        var names = nodes.Order().Take(NodesShown).Select(node => Wording.Quote(model.NodeName(node)));
        var more = nodes.Length > NodesShown ? $" and {Wording.Number(nodes.Length - NodesShown)} more" : "";
        return $"{{{string.Join(", ", names)}{more}}}";
    }
}
