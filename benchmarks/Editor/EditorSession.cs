using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NetDesign.Benchmarks;

/// <summary>A language server with one model open. It is stopped if it outlasts the time allowed.</summary>
internal sealed class EditorSession : IDisposable
{
    private const string LengthHeader = "Content-Length:";

    private readonly Process server;
    private readonly BufferedStream output;
    private readonly Timer deadline;
    private readonly string uri;
    private int version;

    public EditorSession(string program, string path, TimeSpan timeout)
    {
        uri = new Uri(path).AbsoluteUri;
        server = Process.Start(new ProcessStartInfo(program, ["lsp"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        output = new BufferedStream(server.StandardOutput.BaseStream);
        deadline = new Timer(_ => server.Kill(), null, timeout, Timeout.InfiniteTimeSpan);
    }

    public TimeSpan ProcessorTime
    {
        get
        {
            server.Refresh();
            return server.TotalProcessorTime;
        }
    }

    /// <returns>How many diagnostics the text has.</returns>
    public int Open(string text)
    {
        Send(new { jsonrpc = "2.0", id = 1, method = "initialize", @params = new { capabilities = new { } } });
        Receive();
        Notify("initialized", new { });
        Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "netdesign", version, text } });
        return AwaitDiagnostics();
    }

    /// <summary>Replaces a line, counted from 0.</summary>
    /// <returns>How many diagnostics the text then has.</returns>
    public int Edit(int line, string text)
    {
        var range = new { start = new { line, character = 0 }, end = new { line = line + 1, character = 0 } };
        var change = new { range, text = text + "\n" };
        var textDocument = new { uri, version = ++version };
        Notify("textDocument/didChange", new { textDocument, contentChanges = new[] { change } });
        return AwaitDiagnostics();
    }

    public void Dispose()
    {
        deadline.Dispose();
        server.Kill();
        output.Dispose();
        server.Dispose();
    }

    private int AwaitDiagnostics()
    {
        while (true)
        {
            if (Receive()["params"] is { } published && (int?)published["version"] == version)
                return published["diagnostics"]!.AsArray().Count;
        }
    }

    private void Notify(string method, object parameters) =>
        Send(new { jsonrpc = "2.0", method, @params = parameters });

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        var input = server.StandardInput.BaseStream;
        input.Write([.. Encoding.ASCII.GetBytes($"{LengthHeader} {body.Length}\r\n\r\n"), .. body]);
        input.Flush();
    }

    private JsonNode Receive()
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
            header += output.ReadByte() is >= 0 and var next ? (char)next : throw new EndOfStreamException();
        var body = new byte[int.Parse(header.AsSpan(LengthHeader.Length), CultureInfo.InvariantCulture)];
        output.ReadExactly(body);
        return JsonNode.Parse(body)!;
    }
}
