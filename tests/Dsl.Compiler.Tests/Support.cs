using System.Text;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler.Tests;

/// <summary>Files held in memory, which notes each one that is opened.</summary>
internal sealed class MemoryFiles : Dictionary<string, byte[]>, IFileSystem
{
    public MemoryFiles(params (string Path, string Text)[] files)
    {
        foreach (var (path, text) in files)
            this[path] = Encoding.UTF8.GetBytes(text);
    }

    public List<string> Opened { get; } = [];

    public Stream OpenRead(string path)
    {
        Opened.Add(path);
        return path == "locked.csv" ? throw new UnauthorizedAccessException()
            : TryGetValue(path.Replace('\\', '/'), out var bytes) ? new MemoryStream(bytes)
            : throw new FileNotFoundException();
    }
}

internal static class Support
{
    public const string ModelPath = "model.netdesign";

    public const string Streets = """
        From,To,Length (m),kind,paved,lanes
        exchange,cross,120,road,yes,2
        cross,school,80,lane,no,
        school,farm,900,track,no,1
        """;

    public const string Instance = """
        SECTION Graph
        Nodes 4
        Edges 4
        E 1 2 1
        E 2 3 2
        E 3 4 3
        E 1 4 9
        END
        SECTION Terminals
        Terminals 2
        T 1
        T 4
        END
        EOF
        """;

    public static Compilation Compile(string model, params (string Path, string Text)[] files) =>
        Compilation.Create(ModelPath, new MemoryFiles([(ModelPath, model), .. files]));

    public static Compilation CompileClean(string model, params (string Path, string Text)[] files)
    {
        var compilation = Compile(model, files);
        Assert.Equal("", Messages(compilation));
        return compilation;
    }

    public static KeyValuePair<string, string>[] Set(params string[] settings) =>
        [.. settings.Select(setting => setting.Split('=', 2)).Select(parts => KeyValuePair.Create(parts[0], parts[1]))];

    public static string Messages(Compilation compilation) =>
        string.Concat(compilation.Diagnostics.Select(diagnostic => DiagnosticRenderer.Render(diagnostic)));

    public static string[] Codes(Compilation compilation) => [.. compilation.Diagnostics.Select(each => each.Code)];

    /// <summary>Each edge as "from to cost".</summary>
    public static string[] Edges(Compilation compilation)
    {
        var model = compilation.Model!;
        return [.. Enumerable.Range(0, model.EdgeCount).Select(model.Edge)
            .Select(edge => $"{model.NodeName(edge.From)} {model.NodeName(edge.To)} {Value.Of(edge.Cost)}")];
    }

    public static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
