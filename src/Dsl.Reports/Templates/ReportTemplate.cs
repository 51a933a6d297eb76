using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Reports;

/// <summary>A template that has been read and parsed. Any mistake in it is a <see cref="TemplateException"/>.</summary>
internal sealed class ReportTemplate
{
    private readonly TemplateFolder folder;
    private readonly SourceText source;
    private readonly Func<string, string> escape;

    private ReportTemplate(string? folderPath, string name, string output)
    {
        folder = new TemplateFolder(folderPath);
        source = folder.Open(name);
        escape = Escaping.ForFile(output);
        folder.Parse(source);
    }

    /// <summary>The user's files that it has read so far.</summary>
    public IEnumerable<string> Files => folder.Files;

    /// <summary>The built-in template for an output file, or null if there is none for its extension.</summary>
    public static ReportTemplate? BuiltIn(string output) =>
        $"report{Path.GetExtension(output).ToLowerInvariant()}.sbn" is var name && BuiltInFiles.Names.Contains(name)
            ? new ReportTemplate(null, name, output)
            : null;

    /// <summary>A user's template. The output file's extension says how text is escaped.</summary>
    public static ReportTemplate Load(string path, string output) =>
        new(Path.GetDirectoryName(path) ?? "", Path.GetFileName(path), output);

    public string Render(Compilation compilation, Solution solution)
    {
        var report = new Report(compilation, solution);
        var counts = report.Counts;
        var size = (long)counts.Nodes + counts.Edges + counts.Demands;
        return new Sandbox(folder, report, escape, new Allowance(size)).Render(source);
    }
}
