using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>The <c>Nodes</c>, <c>Edges</c> and <c>E</c> lines.</summary>
/// <param name="knownLength">The file's true size, or 0.</param>
/// <param name="maxEdges">The most edges that it may list.</param>
internal sealed class GraphSection(LineReader lines, FieldReader fields, long knownLength, int maxEdges)
{
    private const int ShortestEdgeLine = 8;
    private const int LongestPlainLine = 2 + 1 + 3 * 10 + 2;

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
        Add(new InstanceEdge(from, to, cost));
        ReadPlainEdges();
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

    /// <summary>Takes the run of faultless lines of whole numbers that follows, in one pass over their bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadPlainEdges()
    {
        var bytes = lines.Ahead;
        var (done, before, limit) = (0, count, fields.NodeLimit.GetValueOrDefault());
        while (done + LongestPlainLine < bytes.Length)
        {
            var at = bytes[done] == '\r' ? done + 1 : done;
            if (bytes[at] != '\n' || bytes[at + 1] != 'E')
                break;
            at += 2;
            var (from, to, cost) = (PlainField(bytes, ref at), PlainField(bytes, ref at), PlainField(bytes, ref at));
            if (from < 1 || from > limit || to < 1 || to > limit || cost < 0 || bytes[at] is not (10 or 13))
                break;
            Add(new InstanceEdge(fields.Use(from), fields.Use(to), cost));
            done = at;
        }

        lines.Pass(done, count - before);
    }

    /// <summary>One space or tab and then up to nine digits; -1 for anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlainField(ReadOnlySpan<byte> bytes, ref int at)
    {
        if (bytes[at] is not ((byte)' ' or (byte)'\t'))
            return -1;
        var (first, value) = (++at, 0);
        for (; at < first + 9 && (uint)(bytes[at] - '0') <= 9; at++)
            value = value * 10 + (bytes[at] - '0');
        return at > first ? value : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(InstanceEdge edge)
    {
        if (count == edges.Length)
            Grow();
        edges[count++] = edge;
    }

    /// <summary>The stated count may trim the array, but only bytes that really exist can make it larger.</summary>
    private void Grow()
    {
        if (count == maxEdges)
            throw SizeProblems.TooMany("edges", maxEdges);
        var size = Math.Max(2L * count + 256, stated is null ? 0 : knownLength / ShortestEdgeLine);
        var limit = stated is not null && stated.Value > count ? stated.Value : Array.MaxLength;
        var larger = GC.AllocateUninitializedArray<InstanceEdge>((int)Math.Min(Math.Min(size, limit), maxEdges));
        edges.CopyTo(larger, 0);
        edges = larger;
    }
}
