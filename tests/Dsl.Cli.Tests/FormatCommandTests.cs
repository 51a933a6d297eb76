using System.IO.Compression;
using System.Text;

namespace NetDesign.Dsl.Cli.Tests;

public sealed class FormatCommandTests : IDisposable
{
    private const string Untidy = "graph{Mühle--b:1}\r\nroot  b";
    private const string Tidy = "graph { Mühle -- b : 1 }\r\nroot b\r\n";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Only_a_file_that_changes_is_written()
    {
        var (untidy, tidy) = (folder.Write("a.netdesign", Untidy), folder.Write("b.netdesign", Tidy));
        var longAgo = new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(tidy, longAgo);

        Assert.Equal(new Run(0, $"Formatted {untidy}\n", ""), Run.Of("format", untidy, tidy));
        Assert.Equal(Tidy, File.ReadAllText(untidy));
        Assert.Equal(longAgo, File.GetLastWriteTimeUtc(tidy));
        Assert.Equal(["a.netdesign", "b.netdesign"], folder.Names);
    }

    [Fact]
    public void Checking_only_tells()
    {
        var (untidy, tidy) = (folder.Write("a.netdesign", Untidy), folder.Write("b.netdesign", Tidy));
        Assert.Equal(new Run(0, "", ""), Run.Of("format", "--check", tidy));
        Assert.Equal(new Run(1, $"Would format {untidy}\n", ""), Run.Of("format", tidy, "--check", untidy));
        Assert.Equal(Untidy, File.ReadAllText(untidy));
    }

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("utf-32", "\uFEFF")]
    [InlineData("iso-8859-1", "")]
    public void The_encoding_and_its_mark_are_kept(string name, string mark)
    {
        var (encoding, path) = (Encoding.GetEncoding(name), folder["model.netdesign"]);
        File.WriteAllBytes(path, encoding.GetBytes(mark + Untidy));
        Run.Of("format", path).Succeeded();
        Assert.Equal(encoding.GetBytes(mark + Tidy), File.ReadAllBytes(path));
    }

    [Fact]
    public void A_separate_accent_stays_separate()
    {
        var path = folder.Model("root   Mu\u0308hle");
        Run.Of("format", path).Succeeded();
        Assert.Equal("root Mu\u0308hle\n", File.ReadAllText(path));
    }

    [Fact]
    public void Permissions_and_links_are_kept()
    {
        if (OperatingSystem.IsWindows())
            return;

        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        var path = folder.Model(Untidy);
        File.SetUnixFileMode(path, Mode);
        File.CreateSymbolicLink(folder["link.netdesign"], path);

        Run.Of("format", folder["link.netdesign"]).Succeeded();
        Assert.Equal((Tidy, Mode), (File.ReadAllText(path), File.GetUnixFileMode(path)));
        Assert.Equal(path, new FileInfo(folder["link.netdesign"]).LinkTarget);
    }

    [Fact]
    public void A_bad_file_is_reported_and_does_not_stop_the_others()
    {
        const string Broken = "graph {  a -> b : 1 }";
        var (broken, untidy) = (folder.Write("a.netdesign", Broken), folder.Write("b.netdesign", Untidy));

        var run = Run.Of("format", broken, folder["missing.netdesign"], folder[""], untidy);
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("a.netdesign:1:12: error ND", run.Errors);
        Assert.Contains("missing.netdesign", run.Errors);
        Assert.Contains("it is a folder", run.Errors);
        Assert.Equal((Broken, Tidy), (File.ReadAllText(broken), File.ReadAllText(untidy)));
    }

    [Fact]
    public void Bytes_that_cannot_be_written_back_are_left_alone()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
            gzip.Write(Encoding.UTF8.GetBytes(Untidy));

        AssertRefused(packed.ToArray(), "it is gzipped");
        AssertRefused([.. "root  Mühle // caf"u8, 0xE9], "it mixes two encodings");
    }

    [Fact]
    public void An_instance_gets_one_plain_message()
    {
        var path = folder.Write("ring.stp", "SECTION Graph\nNodes 2\nEND\n");
        var message = $"netdesign: error: cannot format '{path}': it is an instance, not a .netdesign model\n";
        Assert.Equal(new Run(1, "", message), Run.Of("format", path));
    }

    [Fact]
    public void A_mistyped_option_changes_nothing()
    {
        var path = folder.Model(Untidy);
        var run = Run.Of("format", path, "--chek");
        Assert.Equal((2, Untidy), (run.ExitCode, File.ReadAllText(path)));
        Assert.Contains("'format' has no option '--chek'", run.Errors);
        Assert.Equal(2, Run.Of("format").ExitCode);
    }

    private void AssertRefused(byte[] content, string reason)
    {
        var path = folder["model.netdesign"];
        File.WriteAllBytes(path, content);
        var run = Run.Of("format", path);
        Assert.Equal(1, run.ExitCode);
        Assert.Contains(reason, run.Errors);
        Assert.Equal(content, File.ReadAllBytes(path));
    }
}
