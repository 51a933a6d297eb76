using System.Numerics;

namespace NetDesign.Dsl.Compiler;

/// <summary>Applies a function's body to a model. Each lambda runs once for each class of nodes.</summary>
internal sealed class SetFunctionBuilder(
    Model model, IReadOnlyList<Parameter> parameters, Limits limits, DiagnosticBag diagnostics,
    CancellationToken cancellation)
{
    private readonly Dictionary<string, NodeAttribute> attributes = model.Attributes.ToDictionary(each => each.Name);
    private long stepsLeft = limits.Steps;

    /// <returns>Null if there is a mistake, which is reported.</returns>
    public SetFunction? Build(FunctionSymbol symbol)
    {
        try
        {
            return FindNamedNodes(symbol.Body!) is { } named ? Build(symbol.Body!, named) : null;
        }
        catch (FormulaException exception)
        {
            diagnostics.Add(
                PropernessDiagnostics.NoValue(diagnostics.Locate(symbol.Span), symbol.Name, exception.Message));
            return null;
        }
    }

    private SetFunction Build(FunctionBody body, Dictionary<int, int> named)
    {
        var used = body.Attributes.Select(each => attributes.GetValueOrDefault(each.Name)).OfType<NodeAttribute>();
        var classes = NodeClasses.Of(model.NodeCount, used, named.Values);
        stepsLeft -= (long)classes.Count
            * (body.Formula.Size + body.OfSet.Concat(body.OfAll).Sum(each => each.Argument.Size));
        if (stepsLeft < 0)
            throw new FormulaException(
                $"it takes more than {Wording.Number(limits.Steps)} steps to apply to the nodes");

        Exact[] totals = [.. body.OfAll.Select(MeasureOf)
            .Select(each => each.Measure.Read(each.Measure.Total(each.Slots, classes)))];
        var formula = Interpreter.Simplify(
            body.Formula, leaf => leaf is TotalValue total ? new Datum(totals[total.Index]) : ReadParameter(leaf));
        var columns = body.OfSet.Select(MeasureOf).ToArray();
        var summaries = Enumerable.Range(0, classes.Count)
            .Select(number => new Summary(Array.ConvertAll(columns, column => column.Slots[number])));
        return new SetFunction(formula, Array.ConvertAll(columns, column => column.Measure), classes, [.. summaries]);

        (Measure Measure, BigInteger[] Slots) MeasureOf(Aggregate aggregate) => Measure.Of(aggregate, [
            .. classes.Firsts.Select(node => aggregate.Kind == AggregateKind.Contains
                ? Datum.Of(node == named[aggregate.Span.Start]).Number
                : ValueOn(node, aggregate))]);
    }

    // The node that each 'Contains' names, by where it starts.
    private Dictionary<int, int>? FindNamedNodes(FunctionBody body)
    {
        Dictionary<int, int> named = [];
        var uses = body.OfSet.Concat(body.OfAll).Where(each => each.Kind == AggregateKind.Contains);
        foreach (var (span, _, argument) in uses)
        {
            var name = Interpreter.Evaluate(argument, ReadParameter).Text!;
            if (model.FindNode(name) is not { } node)
            {
                var names = new Tally { Count = 1 };
                names.Note(name);
                diagnostics.Add(
                    DemandDiagnostics.UnknownNode(diagnostics.Locate(span), names, model.NearestNode(name), false));
                return null;
            }

            named[span.Start] = node;
        }

        return named;
    }

    private Exact ValueOn(int node, Aggregate aggregate)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            var value = Interpreter.Evaluate(aggregate.Argument, ReadLeaf).Number;
            return value.IsNaN || (!value.IsFinite && aggregate.Kind == AggregateKind.Sum)
                ? throw new FormulaException($"a value in '{aggregate.Kind}' is {value}")
                : value;
        }
        catch (FormulaException exception)
        {
            throw new FormulaException($"{exception.Message}, for the node {Wording.Quote(model.NodeName(node))}");
        }

        Datum ReadLeaf(Formula leaf) => leaf is AttributeValue wanted ? Read(node, wanted) : ReadParameter(leaf);
    }

    private Datum Read(int node, AttributeValue wanted) =>
        Datum.Of(attributes.TryGetValue(wanted.Name, out var attribute)
            ? attribute[node]
            : new Value(wanted.Kind, 0, ""));

    private Datum ReadParameter(Formula leaf) => Datum.Of(parameters[((ParameterValue)leaf).Slot].Value);
}
