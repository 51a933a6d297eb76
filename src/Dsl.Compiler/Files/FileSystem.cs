namespace NetDesign.Dsl.Compiler;

/// <summary>The compiler's only way to files, so that an editor can put unsaved buffers in their place.</summary>
internal interface IFileSystem
{
    /// <summary>Opens a file for the caller to read and dispose of.</summary>
    /// <exception cref="IOException">It is missing or cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">It may not be read.</exception>
    Stream OpenRead(string path);
}

/// <summary>The files on disk.</summary>
internal sealed class PhysicalFileSystem : IFileSystem
{
    public static PhysicalFileSystem Instance { get; } = new();

    // Shared for writing, since a planner's table is often still open in a spreadsheet.
    public Stream OpenRead(string path) => Directory.Exists(path)
        ? throw new IOException("It is a folder.")
        : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
}
