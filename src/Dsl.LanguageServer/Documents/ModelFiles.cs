using System.Text;
using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>The files as one compilation sees them: the editor's buffers first, then the disk.</summary>
internal sealed class ModelFiles(Snapshot model, Func<string, FileStamp> stampOf, DataCache cache) : ICachingFileSystem
{
    private readonly List<(string Path, FileStamp Stamp)> opened = [];
    private readonly HashSet<(string Path, string Settings)> used = [];

    public FormCache Forms => cache.Forms;

    /// <summary>Whether a data file that was opened, or looked for in vain, is no longer as it was.</summary>
    public bool HaveChanged => !opened.Distinct().All(IsCurrent);

    public Stream OpenRead(string path)
    {
        if (path == model.Path)
            return Open(model);

        // Stamped before it is read, so that a write during the reading shows as a change.
        var stamp = stampOf(path);
        opened.Add((path, stamp));
        return stamp switch
        {
            { Buffer: { } buffer } => Open(buffer),

            // Pipes and devices have no length. Opening one may never end, or may take the protocol's own input.
            { Length: 0 } => new MemoryStream([]),
            { Length: null } when File.Exists(path) => throw new FileNotFoundException(),
            _ => PhysicalFileSystem.Instance.OpenRead(path),
        };
    }

    public ReadResult<T> Remember<T>(string path, string settings, Func<ReadResult<T>> read)
        where T : class
    {
        if (path == model.Path)
            return read();
        used.Add((path, settings));
        if (cache.Readings.TryGetValue((path, settings), out var last)
            && last.Result is ReadResult<T> known && last.Sources.All(IsCurrent))
        {
            opened.AddRange(last.Sources);
            return known;
        }

        var first = opened.Count - 1;
        var result = read();
        cache.Readings[(path, settings)] = new DataCache.Reading(result, opened[first..]);
        return result;
    }

    public void ForgetUnusedData() => cache.KeepOnly(used);

    private bool IsCurrent((string Path, FileStamp Stamp) file) => stampOf(file.Path) == file.Stamp;

    private static MemoryStream Open(Snapshot buffer) => new(Encoding.UTF8.GetBytes(buffer.Typed));
}
