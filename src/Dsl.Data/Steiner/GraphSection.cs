using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>The <c>Nodes</c>, <c>Edges</c> and <c>E</c> lines.</summary>
/// <param name="knownLength">The file's true size, or 0.</param>
internal sealed class GraphSection(LineReader lines, FieldReader fields, long knownLength)
{
    private const int ShortestEdgeLine = 8;

    private InstanceEdge[] edges = [];
    private int count;
    private StatedCount? stated;

    public ReadOnlyMemory<InstanceEdge> Edges => edges.AsMemory(0, count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadEdge()
    {
        var (from, to) = (fields.Node(), fields.Node());
        if (!lines.NextWord())
            throw fields.Fail(SteinerProblems.EdgeWithoutCost());
        var cost = fields.Amount("cost");
        if (lines.NextWord())
            throw fields.Fail(SteinerProblems.Unsupported("a second value on an edge"));
        if (count == edges.Length)
            Grow();
        edges[count++] = new InstanceEdge(from, to, cost);
    }

    public void ReadOtherLine()
    {
        if (lines.WordIs("Nodes"u8) && fields.NodeLimit is null)
            fields.NodeLimit = fields.Count().Value;
        else if (lines.WordIs("Edges"u8) && stated is null)
            stated = fields.Count();
        else
            throw fields.Fail(SteinerProblems.UnexpectedLine(lines.WordText, "Graph", "Nodes and Edges once, then E"));
    }

    public void Close()
    {
        if (stated is not null && stated.Value != count)
            throw stated.Refute(SteinerProblems.WrongEdgeCount(stated.Value, count));
    }

    /// <summary>The stated count may trim the array, but only bytes that really exist can make it larger.</summary>
    private void Grow()
    {
        var size = Math.Max(2L * count + 256, stated is null ? 0 : knownLength / ShortestEdgeLine);
        var limit = stated is not null && stated.Value > count ? stated.Value : Array.MaxLength;
        var larger = GC.AllocateUninitializedArray<InstanceEdge>((int)Math.Min(size, limit));
        edges.CopyTo(larger, 0);
        edges = larger;
    }
}
