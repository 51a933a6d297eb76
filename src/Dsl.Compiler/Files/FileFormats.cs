namespace NetDesign.Dsl.Compiler;

/// <summary>What a file's name says that it holds.</summary>
internal static class FileFormats
{
    public static bool IsInstance(string path) => Extension(path) is ".stp" or ".gr";

    private static string Extension(string path)
    {
        var name = path.ToLowerInvariant();
        return Path.GetExtension(name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3] : name);
    }
}
