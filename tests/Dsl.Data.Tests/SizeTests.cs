using System.IO.Compression;
using static NetDesign.Dsl.Data.Tests.BinarySamples;
using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

/// <summary>A file that is too large, or claims to be, is refused without the memory that it asks for.</summary>
public class SizeTests
{
    [Theory]
    [InlineData("1,2\n", 8 << 20, int.MaxValue, "limit of 8 MB")]
    [InlineData("1,2\r", 99 << 20, 1_000_000, "1,000,000 lines")]
    [InlineData("1,2,", 99 << 20, int.MaxValue, "millions of characters")]
    public void A_gzipped_table_is_refused_before_it_is_held(string piece, int maxBytes, int maxLines, string message)
    {
        var packed = new MemoryStream();
        var block = Utf8(string.Concat(Enumerable.Repeat(piece, 1 << 18)));
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            for (var megabyte = 0; megabyte < 20; megabyte++)
                gzip.Write(block);
        }

        packed.Position = 0;
        AssertRefusedCheaply(
            message, () => TableFile.Read("t.csv", packed, new TableOptions(), _ => null, maxBytes, maxLines).Error());
    }

    [Fact]
    public void The_counts_that_an_instance_claims_take_no_memory()
    {
        var file = Utf8("SECTION Graph\nNodes 2000000000\nEdges 2000000000\nE 1 2000000000 1\nEND\nEOF\n");
        AssertRefusedCheaply("edge", () => SteinerReader.Read(new MemoryStream(file)).Error());
    }

    [Fact]
    public void A_table_has_only_so_many_columns() =>
        Assert.Contains("more than 32768 cells", Csv("a" + new string(',', 40_000) + "\n").Error().Message);

    [Fact]
    public void A_sheet_fills_only_so_many_cells()
    {
        var workbook = new MemoryStream(Workbook("a|b;x|=1;y|=2"));
        var result = TableFile.Read("t.xlsx", workbook, new TableOptions(), _ => null, maxLines: 10);
        Assert.Contains("5 cells on a sheet", result.Error().Message);
    }

    private static void AssertRefusedCheaply(string message, Func<DataProblem> read)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var problem = read();
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2 << 20);
        Assert.Contains(message, problem.Message);
    }
}
