using System.Runtime.CompilerServices;
using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>
/// Reads SteinLib, DIMACS and PACE files, gzipped or not. They are one format: sections of lines that each start with
/// a keyword. Whatever would change the problem and is not understood is refused.
/// </summary>
internal sealed class SteinerReader
{
    private readonly LineReader lines;
    private readonly FieldReader fields;
    private readonly GraphSection graph;
    private readonly TerminalsSection demands;
    private readonly List<InstancePoint> points = [];
    private readonly HashSet<Section> met = [];
    private readonly List<DataProblem> warnings;
    private readonly int maxNodes;
    private Section section = Section.None;

    private SteinerReader(Stream utf8, long knownLength, int maxEdges, int maxNodes, List<DataProblem> warnings)
    {
        lines = new LineReader(utf8);
        fields = new FieldReader(lines);
        graph = new GraphSection(lines, fields, knownLength, maxEdges);
        demands = new TerminalsSection(lines, fields);
        (this.maxNodes, this.warnings) = (maxNodes, warnings);
    }

    private enum Section
    {
        None,
        Graph,
        Terminals,
        Coordinates,
        Skipped,
        Unknown,
    }

    /// <param name="maxNodes">The most lines of terminals, and of coordinates.</param>
    public static ReadResult<SteinerInstance> Read(
        Stream stream,
        long maxBytes = TextFile.DefaultMaxBytes,
        int maxEdges = int.MaxValue,
        int maxNodes = int.MaxValue) =>
        ReadResult.Of(warnings =>
        {
            var file = new InputFile(stream, maxBytes);
            var utf8 = file.Encoding is null or UTF8Encoding
                ? file.Bytes
                : Encoding.CreateTranscodingStream(file.Bytes, file.Encoding, Encoding.UTF8);
            try
            {
                return new SteinerReader(utf8, file.KnownLength, maxEdges, maxNodes, warnings).ReadInstance();
            }
            finally
            {
                // The checksum comes last, and damage is the true cause of any nonsense met before it.
                if (file.IsGzipped)
                    file.Bytes.CopyTo(Stream.Null);
            }
        });

    private SteinerInstance ReadInstance()
    {
        var hasEof = ReadLines();
        if (met.Count == 0 || (hasEof && !met.Contains(Section.Graph)))
            throw new DataException(SteinerProblems.NoGraph());
        if (!hasEof && (section != Section.None || !met.Contains(Section.Graph) || !met.Contains(Section.Terminals)))
            throw new DataException(SteinerProblems.CutOff() with { Line = lines.Line, Column = 1 });
        CloseSection();
        points.RemoveAll(point => point.Node > fields.HighestNode);
        return new SteinerInstance
        {
            NodeCount = fields.HighestNode,
            Edges = graph.Edges,
            Terminals = demands.Terminals,
            Prizes = demands.Prizes,
            Pairs = demands.Pairs,
            Root = demands.Root,
            Coordinates = points,
        };
    }

    /// <summary>Returns whether the file ends with an <c>EOF</c> line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadLines()
    {
        while (lines.NextLine())
        {
            if (!lines.NextWord())
                continue;
            if (section == Section.Graph && lines.Word is [(byte)'E' or (byte)'e'])
                graph.ReadEdge();
            else if (lines.WordIs("EOF"u8))
                return true;
            else
                ReadLine();
        }

        return false;
    }

    private void ReadLine()
    {
        if (lines.WordIs("SECTION"u8))
            OpenSection();
        else if (lines.WordIs("END"u8))
            CloseSection();
        else if (section == Section.Graph)
            graph.ReadOtherLine();
        else if (section == Section.Terminals)
            demands.ReadLine();
        else if (section == Section.Coordinates)
            ReadPoint();
        else if (section == Section.None && met.Count > 0)
            throw fields.Fail(SteinerProblems.Expected("SECTION or EOF", lines.WordText));
        else if (section == Section.None && !lines.WordIs("33D32945"u8) && !lines.WordIs("c"u8))
            throw new DataException(lines.Locate(SteinerProblems.NotAnInstance()));

        if (demands.Terminals.Count + demands.Prizes.Count > maxNodes)
            throw SizeProblems.TooMany("terminals", maxNodes);
        if (points.Count > maxNodes)
            throw SizeProblems.TooMany("coordinates", maxNodes);
    }

    private void OpenSection()
    {
        CloseSection();
        lines.NextWord();
        var name = lines.WordText;
        section = name.ToUpperInvariant() switch
        {
            "GRAPH" => Section.Graph,
            "TERMINALS" => Section.Terminals,
            "COORDINATES" => Section.Coordinates,
            "COMMENT" or "COMMENTS" or "PRESOLVE" or "DRAWING" or "TREE" or "SOLUTION" or "SOLUTIONS" =>
                Section.Skipped,
            _ when SteinerProblems.VariantOf(name) is { } variant =>
                throw fields.Fail(SteinerProblems.Unsupported(variant)),
            _ => Section.Unknown,
        };

        var isFirst = met.Add(section);
        if (!isFirst && section is Section.Graph or Section.Terminals)
            throw fields.Fail(SteinerProblems.RepeatedSection(name));
        if (isFirst && section == Section.Unknown)
            warnings.Add(lines.Locate(SteinerProblems.UnknownSection(name)));
    }

    private void CloseSection()
    {
        if (section == Section.Graph)
            graph.Close();
        else if (section == Section.Terminals)
            demands.Close();
        section = Section.None;
    }

    /// <summary>Coordinates only place nodes in pictures, so a line that gives no place is passed over.</summary>
    private void ReadPoint()
    {
        if (lines.NextWord() && fields.TryNode(out var node)
            && lines.NextWord() && lines.TryNumber(out var x) && double.IsFinite(x)
            && lines.NextWord() && lines.TryNumber(out var y) && double.IsFinite(y))
        {
            points.Add(new InstancePoint(node, x, y));
        }
    }
}
