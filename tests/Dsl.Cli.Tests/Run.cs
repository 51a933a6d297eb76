using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace NetDesign.Dsl.Cli.Tests;

/// <summary>What one run of the command printed and returned.</summary>
internal sealed partial record Run(int ExitCode, string Output, string Errors)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    /// <summary>Runs the command in this process.</summary>
    public static Run Of(params string[] args) => Of((output, errors) => new Terminal(output, errors), args);

    public static Run Of(Func<Stream, Stream, Terminal> terminal, params string[] args)
    {
        using MemoryStream output = new(), errors = new();
        var exitCode = Application.Run(args, terminal(output, errors));
        return new Run((int)exitCode, Decode(output), Decode(errors));

        static string Decode(MemoryStream stream) => Encoding.UTF8.GetString(stream.ToArray());
    }

    public static string WithoutTimes(string text) => Times().Replace(text, "TIME");

    public Run Succeeded()
    {
        Assert.True(ExitCode == 0, $"exit code {ExitCode}\n{Errors}");
        return this;
    }

    public double Number(string member) => Json.GetProperty(member).GetDouble();

    public double? NumberOrNull(string member) =>
        Json.TryGetProperty(member, out var value) ? value.Deserialize<double?>() : null;

    public string Text(string member) => Json.GetProperty(member).GetString();

    [GeneratedRegex("""(?<= in )[\d.,]+ s(?=\.)|(?<="(read|solve)": )[\d.E-]+""")]
    private static partial Regex Times();
}
