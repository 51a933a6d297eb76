namespace NetDesign.Dsl.Cli;

/// <summary>A file that is written whole or not at all: beside its place first, and then renamed into it.</summary>
internal sealed class OutputFile
{
    private const int MostLinks = 40;

    private readonly string target;

    private OutputFile(string name, string target) => (Name, this.target) = (name, target);

    /// <summary>The path as the user wrote it.</summary>
    public string Name { get; }

    /// <summary>Makes sure that the file can be written, before any time is spent on its content.</summary>
    public static OutputFile Claim(string name)
    {
        try
        {
            if (Directory.Exists(name))
                throw CommandException.Usage($"cannot write '{name}': it is a folder");

            // A link is followed only to a file with content. Devices have none, and must never be renamed over.
            var linked = new FileInfo(RealPath(name));
            var file = new OutputFile(name, linked is { Exists: true, Length: > 0 } ? linked.FullName : name);
            if (linked is { Exists: true, IsReadOnly: true })
                throw CommandException.Usage($"cannot write '{name}': it is read-only");

            File.Create(file.DraftPath(), bufferSize: 0, FileOptions.DeleteOnClose).Dispose();
            return file;
        }
        catch (Exception exception) when (WriteFailure.Is(exception))
        {
            throw CommandException.Usage($"cannot write '{name}': {WriteFailure.Describe(exception)}");
        }
    }

    public void RefuseToReplace(IEnumerable<string> inputs)
    {
        // Only Linux file systems can be relied on to tell letter cases apart.
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        var real = RealPath(target);
        if (inputs.Any(input => string.Equals(RealPath(input), real, comparison)))
            throw CommandException.Usage($"cannot write '{Name}': the model reads that file", "choose another name");
    }

    public void Write(Action<TextWriter> write) => WriteBytes(stream => Terminal.WriteText(stream, write));

    public void WriteBytes(Action<Stream> write)
    {
        var draft = DraftPath();
        using var cleanup = Signals.BeforeTermination(() => Discard(draft));
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 0))
            {
                if (!OperatingSystem.IsWindows() && new FileInfo(target) is { Exists: true, LinkTarget: null } earlier)
                    File.SetUnixFileMode(stream.SafeFileHandle, earlier.UnixFileMode);
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception exception) when (WriteFailure.Is(exception))
        {
            throw new CommandException(ExitCode.Failed, $"cannot write '{Name}': {WriteFailure.Describe(exception)}");
        }
        finally
        {
            Discard(draft);
        }
    }

    private string DraftPath() =>
        Path.Join(Path.GetDirectoryName(Path.GetFullPath(target)), $".netdesign-{Path.GetRandomFileName()}.tmp");

    private static void Discard(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception exception) when (WriteFailure.Is(exception))
        {
            // The failure worth reporting is the one that left the draft behind.
        }
    }

    /// <summary>The full path with every link in it resolved, those of its folders included.</summary>
    private static string RealPath(string path)
    {
        var pending = new Stack<string>();
        var resolved = Enqueue(Path.GetFullPath(path)) ?? "";
        for (var links = 0; pending.TryPop(out var part);)
        {
            var next = Path.GetFullPath(Path.Join(resolved, part));
            var link = new FileInfo(next).LinkTarget;
            resolved = link is not null && links++ < MostLinks ? Enqueue(link) ?? resolved : next;
        }
        return resolved;

        // Queues the parts of a path, and gives its root if it has one.
        string? Enqueue(string parts)
        {
            var root = Path.GetPathRoot(parts) ?? "";
            foreach (var part in Enumerable.Reverse(parts[root.Length..].Split(Path.DirectorySeparatorChar)))
                pending.Push(part);
            return root.Length > 0 ? root : null;
        }
    }
}
