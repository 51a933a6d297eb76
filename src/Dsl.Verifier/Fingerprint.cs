using System.Security.Cryptography;
using NetDesign.Dsl.Compiler;
using static System.FormattableString;

namespace NetDesign.Dsl.Verifier;

/// <summary>
/// A hash of a model's graph and demands as evaluated, so that comments, layout and encodings do not count.
/// </summary>
internal static class Fingerprint
{
    public static string Of(Model model, IReadOnlyList<RequiredFunction> functions)
    {
        using var hash = SHA256.Create();
        var sink = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write);
        using (var writer = new BinaryWriter(new BufferedStream(sink, 1 << 16)))
        {
            Write(writer, model);
            foreach (var required in functions)
                Write(writer, required.Function, model.NodeCount);
        }

        return "sha256:" + Convert.ToHexStringLower(hash.Hash!);
    }

    /// <summary>Its formula, with the parameters filled in, and what each node counts for in it.</summary>
    private static void Write(BinaryWriter writer, SetFunction function, int nodeCount)
    {
        for (var pending = new Stack<Formula>([function.Formula]); pending.TryPop(out var formula);)
        {
            writer.Write(formula switch
            {
                Apply apply => Invariant($"{apply.Operator} of {apply.Operands.Length}"),
                Constant constant => Invariant($"{constant.Value.Number} {constant.Value.Text}"),
                SetValue value => Invariant($"{function.Measures[value.Slot].Kind} {value.Slot}"),
                _ => "subject",
            });
            Array.ForEach((formula as Apply)?.Operands ?? [], pending.Push);
        }

        foreach (var single in function.Singles)
        {
            for (var slot = 0; slot < single.Slots.Length; slot++)
                writer.Write(Invariant($"{function.Read(single, slot)}"));
        }

        for (var node = 0; node < nodeCount; node++)
            writer.Write(function.Classes[node]);
    }

    private static void Write(BinaryWriter writer, Model model)
    {
        var demands = model.Demands;
        List(Enumerable.Range(0, model.NodeCount), node => writer.Write(model.NodeName(node)));
        List(Enumerable.Range(0, model.EdgeCount).Select(model.Edge), edge => Pair(edge.From, edge.To, edge.Cost));
        Nodes(demands.Roots);
        Nodes(demands.RequiredNodes);
        List(demands.Groups, Nodes);
        List(demands.TwiceGroups, Nodes);
        List(demands.OptionalNodes, demand => Pair(demand.Node, demand.Node, demand.Penalty));
        List(demands.OptionalPairs, demand => Pair(demand.First, demand.Second, demand.Penalty));
        List(demands.Missing, demand =>
        {
            List(demand.Nodes, writer.Write);
            writer.Write(demand.Penalty);
        });
        if (demands.Scenarios.Count > 0)
        {
            writer.Write(demands.Inflation);
            List(demands.Scenarios, scenario =>
            {
                writer.Write(scenario.Name);
                writer.Write(scenario.Probability);
                Nodes(scenario.RequiredNodes);
                List(scenario.Groups, Nodes);
            });
        }

        void Nodes(IEnumerable<Mention> mentions) => List(mentions, mention => writer.Write(mention.Node));

        void Pair(int first, int second, double amount)
        {
            writer.Write(first);
            writer.Write(second);
            writer.Write(amount);
        }

        void List<T>(IEnumerable<T> items, Action<T> write)
        {
            foreach (var item in items)
            {
                writer.Write(true);
                write(item);
            }

            writer.Write(false);
        }
    }
}
