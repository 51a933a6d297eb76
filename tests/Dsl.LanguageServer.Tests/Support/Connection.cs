using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Threading.Channels;

namespace NetDesign.Dsl.LanguageServer.Tests;

/// <summary>A real <c>netdesign lsp</c> process. Any output of its that is not a message fails the test.</summary>
public sealed class Connection : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly ConcurrentDictionary<string, Channel<JsonNode>> inboxes = [];
    private readonly Process process;
    private Exception? fault;
    private int lastId;

    public Connection(params string[] options)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var program = Path.Combine(AppContext.BaseDirectory, "netdesign.dll");
        process = Process.Start(new ProcessStartInfo(host, [program, "lsp", .. options])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        new Thread(Listen) { IsBackground = true }.Start();
    }

    public void SendBytes(string text)
    {
        lock (process)
        {
            process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(text));
            process.StandardInput.BaseStream.Flush();
        }
    }

    public void SendBody(string body) => SendBytes($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");

    public void Notify(string method, object? parameters) =>
        Send(new { jsonrpc = "2.0", method, @params = parameters });

    /// <returns>The request's id.</returns>
    public int Start(string method, object? parameters)
    {
        var id = ++lastId;
        Send(new { jsonrpc = "2.0", id, method, @params = parameters });
        return id;
    }

    /// <summary>The whole response, whether it holds a result or an error.</summary>
    public Task<JsonNode> Exchange(string method, object? parameters) => Next($"{Start(method, parameters)}");

    public async Task<JsonNode?> Ask(string method, object? parameters)
    {
        var response = await Exchange(method, parameters);
        Assert.True(response["error"] is null, $"{method}: {response}");
        return response["result"];
    }

    /// <summary>The next message with this id, method or, for diagnostics, URI. An id of null is "".</summary>
    public async Task<JsonNode> Next(string topic)
    {
        var inbox = Inbox(topic);
        if (fault is not null)
            inbox.Writer.TryComplete(fault);
        return await inbox.Reader.ReadAsync().AsTask().WaitAsync(Patience);
    }

    public void CloseInput() => process.StandardInput.Close();

    public async Task<int> ExitCode()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    private void Send(object message) => SendBody(System.Text.Json.JsonSerializer.Serialize(message));

    private Channel<JsonNode> Inbox(string topic) => inboxes.GetOrAdd(topic, _ => Channel.CreateUnbounded<JsonNode>());

    private void Listen()
    {
        try
        {
            var output = new BufferedStream(process.StandardOutput.BaseStream);
            while (true)
            {
                var message = Read(output);
                var method = (string?)message["method"];
                if (method is not null && message["id"] is { } id)
                    Send(new { jsonrpc = "2.0", id, result = (object?)null });
                var topic = method == "textDocument/publishDiagnostics" ? (string)message["params"]["uri"] : method;
                Inbox(topic ?? $"{message["id"]}").Writer.TryWrite(message);
            }
        }
        catch (Exception ended)
        {
            fault = ended;
            foreach (var inbox in inboxes.Values)
                inbox.Writer.TryComplete(ended);
        }
    }

    private static JsonNode Read(Stream output)
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
            header += output.ReadByte() is >= 0 and var next ? (char)next : throw new EndOfStreamException(header);
        Assert.Matches(@"^Content-Length: \d+\r\n\r\n$", header);
        var body = new byte[int.Parse(header.AsSpan("Content-Length:".Length), CultureInfo.InvariantCulture)];
        output.ReadExactly(body);
        return JsonNode.Parse(body);
    }
}
