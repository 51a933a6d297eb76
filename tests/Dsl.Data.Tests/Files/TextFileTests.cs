using System.IO.Compression;
using System.Text;
using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

public class TextFileTests
{
    private const string Text = "Église -- Müllers Hof : 12 // €\n";

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Every_form_of_Unicode_gives_the_same_text(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var bytes = hasMark ? Marked(encoding, Text) : encoding.GetBytes(Text);
        Assert.Equal(Text, Read(bytes).Clean());
        Assert.Equal(Text, Read(Gzipped(bytes)).Clean());
    }

    [Fact]
    public void Unmarked_UTF16_is_found_in_other_scripts() =>
        Assert.Equal("起点,终点,费用\n北村,南村,12\n", Read(Encoding.Unicode.GetBytes("起点,终点,费用\n北村,南村,12\n")).Clean());

    [Fact]
    public void Windows_1252_is_read_with_a_warning_at_the_first_guess()
    {
        var result = Read(Encodings.Windows1252.GetBytes("plain\r\n  " + Text));
        Assert.Equal("plain\r\n  " + Text, result.Value);
        var warning = result.Warning();
        Assert.Equal((DataProblemKind.BadEncoding, 2, 3), (warning.Kind, warning.Line, warning.Column));
    }

    [Fact]
    public void A_stray_byte_does_not_garble_the_rest_of_a_UTF8_file()
    {
        var result = Read([.. Utf8(Text), .. "caf"u8, 0xE9]);
        Assert.Equal(Text + "café", result.Value);
        Assert.Equal(2, result.Warning().Line);
    }

    [Fact]
    public void UTF16_cut_within_a_character_is_an_error() =>
        Assert.Equal(DataProblemKind.BadEncoding, Read(Marked(Encoding.Unicode, Text)[..^1]).Error().Kind);

    [Fact]
    public void Separate_accents_are_joined_to_their_letters() =>
        Assert.Equal("Église Łódź й q\u0301", Read(Utf8("E\u0301glise Ło\u0301dz\u0301 и\u0306 q\u0301")).Clean());

    [Fact]
    public void An_empty_file_is_empty_text() => Assert.Equal("", Read([]).Clean());

    [Theory]
    [InlineData(CompressionLevel.Optimal)]
    [InlineData(CompressionLevel.NoCompression)]
    public void Gzip_cut_off_anywhere_is_an_error(CompressionLevel level)
    {
        var packed = Gzipped(Utf8(Numbers(200)), level);
        for (var length = 2; length < packed.Length; length++)
            Assert.Equal(DataProblemKind.CorruptGzip, Read(packed[..length]).Error().Kind);
    }

    [Fact]
    public void Gzip_with_a_changed_byte_is_never_other_text()
    {
        var text = Numbers(200);
        var packed = Gzipped(Utf8(text));
        for (var at = 2; at < packed.Length; at++)
        {
            packed[at] ^= 0x10;
            Assert.Contains(Read(packed).Value, new[] { null, text });
            packed[at] ^= 0x10;
        }
    }

    [Fact]
    public void Gzip_members_are_joined_wherever_they_meet_a_buffers_edge()
    {
        foreach (var length in new[] { 4096, 8192, 12_288, 65_536 }.SelectMany(edge => Enumerable.Range(edge - 40, 48)))
        {
            var first = new string('a', length);
            var packed = Gzipped(Utf8(first), CompressionLevel.NoCompression);
            Assert.Equal(first, Read(packed).Clean());
            Assert.Equal(first + Text, Read([.. packed, .. Gzipped(Utf8(Text))]).Clean());
        }
    }

    [Fact]
    public void A_stream_that_gives_a_byte_at_a_time_is_read_whole()
    {
        var source = new MemoryStream(Gzipped(Utf8(Numbers(5000))));
        Assert.Equal(Numbers(5000), TextFile.Read(new PullStream(buffer => source.Read(buffer[..1]))).Clean());
    }

    [Fact]
    public void The_limit_counts_bytes_after_decompression()
    {
        var bytes = Utf8(new string('a', 100_000));
        foreach (var file in new[] { bytes, Gzipped(bytes) })
        {
            Assert.Equal(100_000, TextFile.Read(new MemoryStream(file), 100_000).Clean().Length);
            Assert.Equal(DataProblemKind.TooLarge, TextFile.Read(new MemoryStream(file), 99_999).Error().Kind);
        }
    }

    [Fact]
    public void A_workbook_is_named_as_such()
    {
        var workbook = new MemoryStream();
        using (var zip = new ZipArchive(workbook, ZipArchiveMode.Create))
            zip.CreateEntry("xl/workbook.xml");
        Assert.Equal("This file is a spreadsheet workbook, not text.", Csv(workbook.ToArray()).Error().Message);
    }

    [Fact]
    public void Random_bytes_are_not_text()
    {
        var bytes = new byte[3000];
        new Random(1).NextBytes(bytes);
        Assert.Equal(DataProblemKind.NotText, Read(bytes).Error().Kind);
        Assert.Equal(DataProblemKind.NotText, Read(new byte[100]).Error().Kind);
    }

    private static string Numbers(int count) => string.Join('\n', Enumerable.Range(0, count));

    private static ReadResult<string> Read(byte[] bytes) => TextFile.Read(new MemoryStream(bytes));
}
