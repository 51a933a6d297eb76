using NetDesign.Dsl.Parser;
using Scriban;
using Scriban.Parsing;

namespace NetDesign.Dsl.Reports;

/// <summary>All that a template can read: the files in and below one folder, or else the built-in ones.</summary>
/// <param name="folder">As messages should show it, or null for the built-in files.</param>
internal sealed class TemplateFolder(string? folder)
{
    private const int MostBytes = 16 << 20;

    private readonly Dictionary<string, SourceText> sources = [];
    private readonly Dictionary<string, Template> templates = [];

    /// <summary>The user's files that have been read so far.</summary>
    public IEnumerable<string> Files => folder is null ? [] : sources.Keys;

    /// <summary>Reads a file that a template names.</summary>
    public SourceText Include(string name, Location at) => Read(name, at, mayLeave: false);

    /// <summary>Reads the file that the user names, which may be a link.</summary>
    public SourceText Open(string name) => Read(name, Location.OfFile(Path.Join(folder, name)), mayLeave: true);

    public Template Parse(SourceText source)
    {
        if (templates.TryGetValue(source.Path, out var known))
            return known;

        var options = ParserOptions.Default with { ExpressionDepthLimit = 100 };
        var template = Template.Parse(source.Text, source.Path, options);
        if (template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error) is { } error)
            throw TemplateErrors.Syntax(Locate(error.Span) ?? Location.OfFile(source.Path), error.Message);
        return templates[source.Path] = template;
    }

    public Location? Locate(SourceSpan span)
    {
        if (span.FileName is null || !sources.TryGetValue(span.FileName, out var source))
            return null;

        // The end of the file has a negative offset.
        var text = source.Text;
        var start = span.Start.Offset < 0 ? text.TrimEnd().Length : Math.Min(span.Start.Offset, text.Length);
        return source.Locate(TextSpan.Between(start, Math.Clamp(span.End.Offset + 1, start, text.Length)));
    }

    private SourceText Read(string name, Location at, bool mayLeave)
    {
        var path = Path.Join(folder, name);
        if (sources.TryGetValue(path, out var known))
            return known;

        try
        {
            if (folder is not null && !mayLeave && Leaves(name))
                throw TemplateErrors.OutsideFolder(at, name);
            return sources[path] = new SourceText(path, folder is null ? BuiltInFiles.Read(name) : TextOf(path));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw TemplateErrors.Unreadable(at, name, exception switch
            {
                _ when Directory.Exists(path) => "it is a folder",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                UnauthorizedAccessException => "permission is denied",
                _ => exception.Message,
            });
        }
    }

    private bool Leaves(string name)
    {
        var parts = name.Split('/', '\\');
        return Path.IsPathRooted(name)
            || name.Contains(':', StringComparison.Ordinal)
            || parts.Any(part => part != "." && part.TrimEnd('.', ' ') == "")
            || Enumerable.Range(1, parts.Length)
                .Any(depth => new FileInfo(Path.Join(folder, Path.Join(parts[..depth]))).LinkTarget is not null)
            || (!OperatingSystem.IsWindows() && name.Contains('\\', StringComparison.Ordinal));
    }

    // Pipes and devices have no length, and reading one might never end.
    private static string TextOf(string path)
    {
        var file = new FileInfo(path);
        return ((FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file).Length switch
        {
            0 => "",
            > MostBytes => throw new IOException($"it is larger than {MostBytes >> 20} MB"),
            _ => File.ReadAllText(path),
        };
    }
}
