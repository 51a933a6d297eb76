using System.CommandLine;
using System.Text;
using System.Text.Unicode;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Cli;

internal sealed class FormatCommand : Command
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "The .netdesign models to lay out",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> check = new("--check")
    {
        Description = "Change nothing; list the files that would change, and exit with 1 if there are any",
        Arity = ArgumentArity.Zero,
    };

    private readonly LimitOptions limits = new();
    private readonly Terminal terminal;
    private long maxBytes;

    public FormatCommand(Terminal terminal)
        : base("format", "Give models the canonical layout, keeping their comments")
    {
        this.terminal = terminal;

        // Otherwise a mistyped '--check' would be taken for a file, and the others rewritten.
        files.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value is "" or ['-', ..]))
                result.AddError("this is not the name of a model");
        });
        Add(files);
        Add(check);
        Add(limits.Raise);
        SetAction(arguments =>
        {
            maxBytes = limits.In(arguments).ModelBytes;
            return (int)Run(arguments.GetRequiredValue(files), arguments.GetValue(check));
        });
    }

    private ExitCode Run(string[] paths, bool onlyChecks)
    {
        var exitCode = ExitCode.Done;
        foreach (var path in paths)
        {
            try
            {
                if (!Format(path, onlyChecks))
                    exitCode = ExitCode.Failed;
            }
            catch (CommandException failure)
            {
                terminal.Report(failure);
                exitCode = ExitCode.Failed;
            }
        }
        return exitCode;
    }

    /// <summary>Tells whether the file has the canonical layout afterwards.</summary>
    private bool Format(string path, bool onlyChecks)
    {
        if (FileFormats.IsInstance(path))
            throw Refusal(path, "it is an instance, not a .netdesign model");
        if (Read(path) is not { } model)
            return false;

        var result = Formatter.Format(new SourceText(path, model.Text));
        terminal.Report(result.Diagnostics);
        if (result.Outcome == FormatOutcome.MeaningAtRisk)
        {
            throw Refusal(
                path,
                "the new layout could change its meaning",
                "this is a fault in netdesign; please report it with the model");
        }
        if (result.Outcome != FormatOutcome.Changed)
            return result.Outcome == FormatOutcome.Unchanged;

        if (!onlyChecks)
            OutputFile.Claim(path).WriteBytes(stream => stream.Write(model.Encode(result.Text)));
        var verb = onlyChecks ? "Would format" : "Formatted";
        terminal.Print(writer => writer.Write($"{verb} {TerminalText.Printable(path)}\n"));
        return !onlyChecks;
    }

    private EncodedModel? Read(string path)
    {
        try
        {
            using var stream = PhysicalFileSystem.Instance.OpenRead(path);
            if (!stream.CanSeek)
                throw Refusal(path, "it is not a regular file");

            var (compilersText, problems) = TextFile.Read(stream, maxBytes);
            terminal.Report([.. problems.Select(problem => DataDiagnostics.From(path, problem))]);
            return compilersText is null ? null : Decode(path, stream, compilersText);
        }
        catch (IOException missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            terminal.Report([FileDiagnostics.FileNotFound(null, path)]);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var reason = failure is IOException ? Wording.Clause(failure.Message) : "permission is denied";
            terminal.Report([FileDiagnostics.FileUnreadable(null, path, reason)]);
        }
        return null;
    }

    /// <summary>Decodes the file again, since the compiler's text has lost its encoding and composed accents.</summary>
    private EncodedModel Decode(string path, Stream stream, string compilersText)
    {
        stream.Position = 0;
        var file = new InputFile(stream, maxBytes);
        if (file.IsGzipped)
            throw Refusal(path, "it is gzipped", "unpack it first");

        var bytes = file.ReadToEnd().Span;
        var encoding = file.Encoding ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encodings.Windows1252);
        var text = encoding.GetString(bytes);
        if (Accents.Compose(text) != compilersText)
            throw Refusal(path, "it mixes two encodings", "save it as UTF-8");
        return new EncodedModel(text, encoding, file.Head[..Encodings.FromMark(file.Head.Span).MarkLength]);
    }

    private static CommandException Refusal(string path, string reason, string? hint = null) =>
        new(ExitCode.Failed, $"cannot format '{path}': {reason}", hint);

    private sealed record EncodedModel(string Text, Encoding Encoding, ReadOnlyMemory<byte> ByteOrderMark)
    {
        public byte[] Encode(string text) => [.. ByteOrderMark.Span, .. Encoding.GetBytes(text)];
    }
}
