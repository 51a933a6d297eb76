using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Reads a model's files, notes their paths, and turns whatever goes wrong into diagnostics.</summary>
internal sealed class FileLoader(CompilationInput input, DiagnosticBag diagnostics)
{
    private readonly List<string> paths = [];

    public IReadOnlyList<string> Paths => paths;

    private Limits Limits => input.Limits;

    /// <summary>Where a path written in the model leads, or null if it is refused.</summary>
    public string? Resolve(string written, Location place)
    {
        // Windows would open a connection, and send the user's credentials, for a path that starts with two slashes.
        var isRemote = written is ['/' or '\\', '/' or '\\' or '?', ..]
            || written.Contains("://", StringComparison.Ordinal);
        if (!isRemote && !string.IsNullOrWhiteSpace(written))
            return Path.Combine(Path.GetDirectoryName(input.Path) ?? "", written);
        diagnostics.Add(FileDiagnostics.NotALocalPath(place, written));
        return null;
    }

    public string? ReadModel() => Read(input.Path, null, stream => TextFile.Read(stream, Limits.ModelBytes));

    public Table? ReadTable(string path, TableOptions options, Location place) =>
        Read(path, place, stream => Remember(
            path, options.Key, () =>
                TableFile.Read(path, stream, options, OpenSibling, Limits.FileBytes, Limits.Edges)));

    public SteinerInstance? ReadInstance(string path, Location? place) =>
        Read(path, place, stream => Remember(
            path, "", () => SteinerReader.Read(stream, Limits.FileBytes, Limits.Edges, Limits.Nodes)));

    private ReadResult<T> Remember<T>(string path, string settings, Func<ReadResult<T>> read)
        where T : class => input.Files is ICachingFileSystem cache ? cache.Remember(path, settings, read) : read();

    private T? Read<T>(string path, Location? place, Func<Stream, ReadResult<T>> read)
        where T : class
    {
        if (!paths.Contains(path))
            paths.Add(path);
        try
        {
            using var stream = Open(path);
            var (value, problems) = read(stream);
            foreach (var problem in problems)
                diagnostics.Add(DataDiagnostics.From(path, problem));
            return value;
        }
        catch (IOException missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            diagnostics.Add(FileDiagnostics.FileNotFound(place, path));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var reason = failure is IOException ? Wording.Clause(failure.Message) : "permission is denied";
            diagnostics.Add(FileDiagnostics.FileUnreadable(place, path, reason));
        }

        return null;
    }

    // Many spellings are tried, so only those that exist are noted.
    private Stream? OpenSibling(string path)
    {
        try
        {
            var stream = Open(path);
            if (!paths.Contains(path))
                paths.Add(path);
            return stream;
        }
        catch (IOException missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    private Stream Open(string path) => path.Length == 0 || path.Contains('\0')
        ? throw new FileNotFoundException()
        : input.Files.OpenRead(path);
}
