namespace NetDesign.Dsl.Reports;

/// <summary>The built-in templates, with their styles and scripts.</summary>
internal static class BuiltInFiles
{
    private const string Prefix = "BuiltIn/";

    public static IEnumerable<string> Names => typeof(BuiltInFiles).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(name => name[Prefix.Length..])
        .Order(StringComparer.Ordinal);

    public static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(BuiltInFiles).Assembly.GetManifestResourceStream(Prefix + name)
                ?? throw new FileNotFoundException(null, name));
        return reader.ReadToEnd();
    }
}
