using System.Text;
using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

public class SteinerReaderTests
{
    internal const string Plain = """
        33D32945 STP File, STP Format Version 1.0
        SECTION Graph
        Nodes 4
        Edges 3
        E 1 2 5
        E 2 3 0.5
        E 3 4 70
        END
        SECTION Terminals
        Terminals 2
        T 1
        T 4
        END
        EOF
        """;

    private const string Edges = "1-2:5 2-3:0.5 3-4:70";

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", " \n\n  ")]
    [InlineData("\n", " # a note\n")]
    [InlineData(" ", "\t ")]
    [InlineData("E", "e")]
    [InlineData("Terminals", "TERMINALS")]
    [InlineData("70", "7.0e+1")]
    [InlineData("33D32945 STP File, STP Format Version 1.0\n", "")]
    [InlineData("\nEOF", "")]
    [InlineData("END\nEOF", "EOF\nanything")]
    [InlineData("SECTION Graph", "SECTION Comment\nName: \"E 1 2 3\"\nEND\nSECTION Graph")]
    [InlineData("SECTION Graph", "Section Comments\nRemark \"é\"\nEnd\nSECTION Graph")]
    [InlineData("EOF", "SECTION Tree Decomposition\ns td 1 2 4\nb 1 1 2\nEND\nEOF")]
    public void A_form_reads_as_the_plain_file(string from, string to) =>
        Assert.Equal($"{Edges} T1 T4", Stp(Plain.Replace(from, to)).Clean().Show());

    [Fact]
    public void So_does_each_encoding()
    {
        byte[][] files = [Marked(Encoding.UTF8, Plain), Marked(Encoding.Unicode, Plain), Gzipped(Utf8(Plain))];
        Assert.All(files, file => Assert.Equal($"{Edges} T1 T4", Stp(file).Clean().Show()));
    }

    [Theory]
    [InlineData("Terminals 2\nTP 1 3\nTP 2 4", "1$3 2$4")]
    [InlineData("Terminals 4\nTP 1 3\nTP 2 4", "1~3 2~4")]
    [InlineData("Terminals 2\nT 1\nTP 2 9.5", "T1 2$9.5")]
    [InlineData("Terminals 2\nRootP 1\nTP 2 4", "2$4 R1")]
    [InlineData("Terminals 1\nRootP 1\nTP 2 4", "2$4 R1")]
    [InlineData("Terminals 2\nRoot 1\nT 1\nT 2", "T1 T2 R1")]
    public void The_count_tells_prizes_from_pairs(string demands, string expected) =>
        Assert.Equal($"{Edges} {expected}", Stp(Plain.Replace("Terminals 2\nT 1\nT 4", demands)).Clean().Show());

    [Theory]
    [InlineData("Edges 3", "Edges 4", "WrongCount", 4, 7)]
    [InlineData("Edges 3", "Edges 2", "WrongCount", 4, 7)]
    [InlineData("Edges 3", "Edges -3", "MalformedLine", 4, 7)]
    [InlineData("Nodes 4", "Nodes 99999999999", "MalformedLine", 3, 7)]
    [InlineData("Nodes 4", "", "MalformedLine", 5, 3)]
    [InlineData("Terminals 2", "Terminals 4", "WrongCount", 10, 11)]
    [InlineData("2\nT 1\nT 4", "3\nTP 1 2\nTP 3 4", "WrongCount", 10, 11)]
    [InlineData("2\nT 1\nT 4", "4\nTP 1 2\nTP 3 40", "UnknownNode", 12, 6)]
    [InlineData("Terminals 2\nT 1\nT 4", "TP 1 2", "WrongCount", 10, 1)]
    [InlineData("E 1 2 5", "E 0 2 5", "UnknownNode", 5, 3)]
    [InlineData("E 1 2 5", "E 1 4294967298 5", "UnknownNode", 5, 5)]
    [InlineData("T 4", "T 5", "UnknownNode", 12, 3)]
    [InlineData("E 1 2 5", "E 1 b 5", "MalformedLine", 5, 5)]
    [InlineData("E 1 2 5", "E 1 2", "MalformedLine", 5, 6)]
    [InlineData("70", "-70", "BadCost", 7, 7)]
    [InlineData("70", "NaN", "BadCost", 7, 7)]
    [InlineData("70", "1e999", "BadCost", 7, 7)]
    [InlineData("70", "7,5", "BadCost", 7, 7)]
    [InlineData("T 4", "TP 4 -1", "BadCost", 12, 6)]
    [InlineData("Edges 3", "Arcs 3", "UnsupportedVariant", 4, 1)]
    [InlineData("E 1 2 5", "A 1 2 5", "UnsupportedVariant", 5, 1)]
    [InlineData("E 1 2 5", "E 1 2 5 6", "UnsupportedVariant", 5, 9)]
    [InlineData("Edges 3", "HopLimit 3", "UnsupportedVariant", 4, 1)]
    [InlineData("T 4", "T 4 -2.5", "UnsupportedVariant", 12, 5)]
    [InlineData("T 1\nT 4", "Root 1\nRoot 4", "UnsupportedVariant", 12, 1)]
    [InlineData("EOF", "SECTION NodeWeights\nNW 1\nEND", "UnsupportedVariant", 14, 9)]
    [InlineData("EOF", "SECTION MaximumDegrees\nMD 1\nEND", "UnsupportedVariant", 14, 9)]
    [InlineData("EOF", "SECTION Graph\nEND", "MalformedLine", 14, 9)]
    [InlineData("EOF", "T 2\n", "MalformedLine", 14, 1)]
    [InlineData("33D32945", "from,to,cost", "NotAnInstance", 1, 1)]
    public void A_fault_is_an_error_at_its_place(string from, string to, string kind, int line, int column)
    {
        var text = Plain.Replace(from, to);
        var error = Stp(text.Replace("\n", "\r\n")).Error();
        Assert.Equal((kind, line, column), (error.Kind.ToString(), error.Line, error.Column));
        Assert.Equal(text.Split('\n')[line - 1], error.SourceLine);
    }

    [Fact]
    public void A_file_cut_off_anywhere_before_its_last_END_is_an_error()
    {
        // Cut after one line, these prizes would have the count of a pair.
        var text = Plain.Replace("T 1\nT 4", "TP 1 2\nTP 3 40");
        for (var length = 0; length < text.Length - "\nEOF".Length; length++)
            Assert.Null(Stp(text[..length]).Value);
    }

    [Fact]
    public void Damage_after_the_EOF_line_is_still_found() =>
        Assert.Equal(
            DataProblemKind.CorruptGzip, Stp(Gzipped(Utf8(Plain + new string('\n', 200_000)))[..^3]).Error().Kind);

    [Fact]
    public void Claimed_counts_cost_no_memory()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(4, Stp(Plain.Replace("Nodes 4", "Nodes 2000000000")).Clean().NodeCount);
        Assert.Equal(DataProblemKind.WrongCount, Stp(Plain.Replace("Edges 3", "Edges 2000000000")).Error().Kind);
        Assert.False(Stp(Plain.Replace(" 4", " 2000000000")).Clean().IsDense);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2_000_000);
    }

    [Fact]
    public void An_unknown_section_is_skipped_with_a_warning() =>
        Assert.Equal(14, Stp(Plain.Replace("EOF", "SECTION Colours\nC 1 red\nEND")).Warning().Line);

    [Fact]
    public void Coordinates_are_kept() =>
        Assert.Equal(
            [new InstancePoint(1, 10, -2.5)],
            Stp(Plain.Replace("EOF", "SECTION Coordinates\nDD 1 10 -2.5\nDD 9 0 0\nEND")).Clean().Coordinates);

    [Fact]
    public void Lines_are_whole_and_counted_wherever_they_meet_a_buffers_edge()
    {
        var edges = string.Concat(Enumerable.Repeat("E 1 2 3\r\n", 20_000));
        foreach (var shift in Enumerable.Range(0, 10).Append(200_000))
        {
            var text = $"#{new string('.', shift)}\r\nSECTION Graph\r\nNodes 2\r\nEdges 20000\r\n{edges}";
            Assert.Equal(20_005, Stp(text + "E 1 3 3\r\n").Error().Line);
            Assert.Equal(60_000, Stp(Gzipped(Utf8(text + "END\r\nEOF"))).Clean().Edges.ToArray().Sum(e => e.Cost));
        }
    }
}
