using System.Text;
using NetDesign.Dsl.Cli;

namespace NetDesign.Dsl.Reports.Tests;

/// <summary>A temporary folder in which to run <c>netdesign report</c>, in this process.</summary>
internal sealed class Desk : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("netdesign-");

    public string this[string name] => Path.Combine(root.FullName, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public (int ExitCode, string Errors) Run(params string[] args)
    {
        using MemoryStream output = new(), errors = new();
        var exitCode = (int)Application.Run(["report", .. args], new Terminal(output, errors));
        return (exitCode, Encoding.UTF8.GetString(errors.ToArray()).Replace(this["."][..^1], ""));
    }

    /// <summary>The text of a report that must succeed.</summary>
    public string Report(string model, string output, params string[] options)
    {
        var (exitCode, errors) = Run([Write("plan.netdesign", model), "-o", this[output], .. options]);
        Assert.True(exitCode == 0, errors);
        return File.ReadAllText(this[output]);
    }

    public string Render(string template, string output = "out.txt", string model = Models.PrizeTree) =>
        Report(model, output, "--template", Write("own/main.sbn", template));

    /// <summary>The message for a template that must fail, and leave no file.</summary>
    public string Refusal(string template)
    {
        var (exitCode, errors) = Run(
            Write("plan.netdesign", Models.PrizeTree), "-o", this["refused.html"],
            "--template", Write("own/main.sbn", template));
        Assert.True(exitCode == 1, $"exit code {exitCode} for {template}");
        Assert.False(File.Exists(this["refused.html"]));
        return errors;
    }

    public void Dispose() => root.Delete(recursive: true);
}
