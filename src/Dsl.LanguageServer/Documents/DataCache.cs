using System.Collections.Concurrent;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>What one model's data files held, each with the files that were opened to read it.</summary>
internal sealed class DataCache
{
    public FormCache Forms { get; } = new();

    public ConcurrentDictionary<(string Path, string Settings), Reading> Readings { get; } = [];

    public void KeepOnly(IReadOnlySet<(string Path, string Settings)> used)
    {
        foreach (var key in Readings.Keys.Where(key => !used.Contains(key)))
            Readings.TryRemove(key, out _);
    }

    internal sealed record Reading(object Result, IReadOnlyList<(string Path, FileStamp Stamp)> Sources);
}
