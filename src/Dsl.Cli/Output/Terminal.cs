using System.Text;
using NetDesign.Dsl.Parser;
using NetDesign.Dsl.Reports;

namespace NetDesign.Dsl.Cli;

/// <summary>Standard output for results and standard error for the rest, and what each may show.</summary>
internal sealed class Terminal(Stream output, Stream error)
{
    private const int MostDiagnostics = 20;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public bool ColoursOutput { get; init; }

    public bool ColoursErrors { get; init; }

    public bool ShowsProgress { get; init; }

    public static Terminal OfProcess()
    {
        var (outputIsTerminal, errorIsTerminal) = (!Console.IsOutputRedirected, !Console.IsErrorRedirected);
        if (OperatingSystem.IsWindows() && (outputIsTerminal || errorIsTerminal))
            Console.OutputEncoding = Utf8;

        // The older Windows console prints escape sequences as text.
        var takesEscapes = OperatingSystem.IsWindows()
            ? Environment.GetEnvironmentVariable("WT_SESSION") is not null
            : Environment.GetEnvironmentVariable("TERM") is not (null or "" or "dumb");
        var colours = takesEscapes && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

        var output = outputIsTerminal ? Console.OpenStandardOutput() : PipeOutput.Open();
        return new Terminal(output, Console.OpenStandardError())
        {
            ColoursOutput = colours && outputIsTerminal,
            ColoursErrors = colours && errorIsTerminal,
            ShowsProgress = takesEscapes && errorIsTerminal,
        };
    }

    /// <summary>Streams text as UTF-8, whatever the locale.</summary>
    public static void WriteText(Stream stream, Action<TextWriter> write)
    {
        var writer = new StreamWriter(stream, Utf8, bufferSize: 1 << 14);
        write(writer);
        writer.Flush();
    }

    public void Print(Action<TextWriter> write)
    {
        try
        {
            WriteText(output, write);
        }
        catch (Exception exception) when (WriteFailure.Is(exception))
        {
            var message = $"cannot write to standard output: {WriteFailure.Describe(exception)}";
            throw new CommandException(ExitCode.Failed, message);
        }
    }

    public void Print(IReadOnlyList<SummaryLine> lines) => Print(writer =>
    {
        foreach (var line in lines)
            writer.Write((ColoursOutput ? Colours.Paint(line.Emphasis, line.Text) : line.Text) + "\n");
    });

    public void Report(IReadOnlyList<Diagnostic> diagnostics)
    {
        if (diagnostics.Count == 0)
            return;

        // Warnings must not crowd out the error that stopped the command.
        var shown = diagnostics.Count <= MostDiagnostics
            ? diagnostics
            : diagnostics.OrderBy(diagnostic => !diagnostic.IsError).Take(MostDiagnostics);
        foreach (var diagnostic in shown)
            Tell(DiagnosticRenderer.Render(diagnostic, PaintError) + "\n");

        if (diagnostics.Count > MostDiagnostics)
        {
            var rest = Figures.Count(diagnostics.Count - MostDiagnostics, "more message");
            Tell($"… and {rest}, which 'netdesign check --json' lists.\n");
        }
    }

    public void Report(CommandException failure)
    {
        Tell($"netdesign: {PaintError(Highlight.Error, "error")}: {TerminalText.Printable(failure.Message)}\n");
        if (failure.Hint is { } hint)
            Tell($"  {PaintError(Highlight.Note, "hint")}: {TerminalText.Printable(hint)}\n");
    }

    /// <summary>Writes to standard error. If even that fails there is no one left to tell.</summary>
    public void Tell(string text)
    {
        try
        {
            error.Write(Utf8.GetBytes(text));
        }
        catch (Exception exception) when (WriteFailure.Is(exception))
        {
        }
    }

    private string PaintError(Highlight highlight, string text) =>
        ColoursErrors ? Colours.Paint(highlight, text) : text;
}
