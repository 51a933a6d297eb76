namespace NetDesign.Dsl.Compiler;

/// <summary>The nodes, divided into classes that a function cannot tell apart, numbered by their first nodes.</summary>
internal sealed class NodeClasses
{
    private readonly int[] classOf;
    private readonly List<int> firsts = [];
    private readonly List<int> sizes = [];

    /// <param name="labels">Equal for the nodes of a class. The array is taken over.</param>
    /// <param name="labelCount">A bound on the labels.</param>
    private NodeClasses(int[] labels, int labelCount)
    {
        classOf = labels;
        var numbers = new int[labelCount];
        Array.Fill(numbers, -1);
        for (var node = 0; node < labels.Length; node++)
        {
            ref var number = ref numbers[labels[node]];
            if (number < 0)
            {
                number = firsts.Count;
                firsts.Add(node);
                sizes.Add(0);
            }

            sizes[classOf[node] = number]++;
        }
    }

    public int Count => firsts.Count;

    public int NodeCount => classOf.Length;

    public IReadOnlyList<int> Firsts => firsts;

    public IReadOnlyList<int> Sizes => sizes;

    public int this[int node] => classOf[node];

    /// <summary>Nodes are alike if they agree on these attributes and are not among those named.</summary>
    public static NodeClasses Of(int nodeCount, IEnumerable<NodeAttribute> attributes, IEnumerable<int> named)
    {
        var (labels, labelCount) = (new int[nodeCount], 1);
        foreach (var attribute in attributes)
        {
            Dictionary<(int, Value), int> split = [];
            foreach (var (node, value) in attribute.Given)
            {
                if (!split.TryGetValue((labels[node], value), out var label))
                    split.Add((labels[node], value), label = labelCount++);
                labels[node] = label;
            }
        }

        foreach (var node in named)
            labels[node] = labelCount++;
        return new NodeClasses(labels, labelCount);
    }

    /// <summary>Joins the classes that have the same label, which is the number of one of them.</summary>
    public NodeClasses Join(int[] labels) => new(Array.ConvertAll(classOf, number => labels[number]), Count);
}
