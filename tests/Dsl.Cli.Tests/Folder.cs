namespace NetDesign.Dsl.Cli.Tests;

/// <summary>A temporary folder for a test's models and results.</summary>
internal sealed class Folder : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("netdesign-");

    /// <summary>The names of everything in it, hidden files included.</summary>
    public IEnumerable<string> Names => root.GetFileSystemInfos().Select(entry => entry.Name).Order();

    public string this[string name] => Path.Combine(root.FullName, name);

    public static string InRepository(params string[] parts)
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Dsl.sln")))
            folder = Path.GetDirectoryName(folder);
        return Path.Combine([folder, .. parts]);
    }

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public string Model(string text) => Write("model.netdesign", text);

    /// <summary>Runs each command line, and shows what a user in this folder would see.</summary>
    public Task Snapshot(params string[][] commands)
    {
        var sessions = commands.Select(args =>
        {
            var run = Run.Of(args);
            return $"$ netdesign {string.Join(' ', args)}\n{run.Errors}{run.Output}[exit {run.ExitCode}]\n";
        });
        var text = string.Join("\n", sessions).Replace(root.FullName + Path.DirectorySeparatorChar, "");
        return Verify(Run.WithoutTimes(text)).UseDirectory("Snapshots").ToTask();
    }

    public void Dispose() => root.Delete(recursive: true);
}
