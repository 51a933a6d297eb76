using System.IO.Pipelines;
using Microsoft.Extensions.DependencyInjection;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Server;
using Host = OmniSharp.Extensions.LanguageServer.Server.LanguageServer;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>One session with an editor, from <c>initialize</c> to <c>exit</c>.</summary>
internal static class Server
{
    private const int SpareThreads = 8;

    private static readonly TimeSpan LongestFarewell = TimeSpan.FromSeconds(10);

    // Neither side ever waits for the other to read.
    private static readonly PipeOptions Unbounded = new(pauseWriterThreshold: 0);

    /// <returns>Whether the client asked for a shutdown before it left.</returns>
    public static bool Run(Stream input, Stream output, TextWriter log)
    {
        // Messages move on the pool's threads too, and must not queue behind a drawing and a few slow requests.
        ThreadPool.SetMinThreads(Environment.ProcessorCount + SpareThreads, 1);
        var (incoming, outgoing) = (new Pipe(Unbounded), new Pipe(Unbounded));
        var client = new Client(log);
        using var workspace = new Workspace(client);
        var options = new LanguageServerOptions()
            .WithInput(incoming.Reader)
            .WithOutput(outgoing.Writer)
            .WithContentModifiedSupport(false)
            .WithServices(services => services.AddSingleton<IOutputFilter>(new NoFilter()));
        options.ServerInfo = new ServerInfo
        {
            Name = "netdesign",
            Version = typeof(Server).Assembly.GetName().Version?.ToString(3),
        };
        options.OnInitialized((_, _, result, _) =>
        {
            Offer.Fill(result.Capabilities);
            return Task.CompletedTask;
        });
        var routes = new Routes(options, workspace, client);

        var host = Host.Create(options);
        client.Host = host;

        // The screen keeps the order of the handshake, so OmniSharp need not drop what a hasty client sends early.
        host.Services.GetRequiredService<IReceiver>().Initialized();
        var screen = new MessageScreen(host.Services.GetRequiredService<IOutputHandler>().Send, routes.IsHeard);
        var exited = host.WaitForExit;
        var written = outgoing.Reader.CopyToAsync(output);
        _ = host.Initialize(CancellationToken.None);

        var messages = new BufferedStream(input);
        while (!screen.HasExited && Frames.Read(messages) is { } body)
        {
            var admitted = screen.Admit(body);
            client.Greeting = screen.Greeting;
            if (screen.IsShutDown)
                workspace.CancelAll();
            if (admitted is not null)
                Pass(admitted);
        }

        workspace.CancelAll();
        Pass(MessageScreen.Write(null, GeneralNames.Exit, []));
        Task.WaitAny([Task.WhenAll(exited, written)], LongestFarewell);
        return screen.IsShutDown;

        void Pass(string message)
        {
            Frames.Write(incoming.Writer, message);
            incoming.Writer.FlushAsync().AsTask().Wait();
        }
    }

    /// <summary>Lets refusals out before the handshake, when OmniSharp would hold them back.</summary>
    private sealed class NoFilter : IOutputFilter
    {
        public bool ShouldOutput(object value) => true;
    }
}
