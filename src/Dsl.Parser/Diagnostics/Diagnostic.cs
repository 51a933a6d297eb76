using System.Globalization;

namespace NetDesign.Dsl.Parser;

internal enum Severity
{
    Warning,
    Error,
}

/// <summary>A further place that a diagnostic points at, with a few words on its part in the mistake.</summary>
internal sealed record Label(Location Location, string Text);

/// <summary>One mistake, held as data.</summary>
/// <param name="Severity">Whether it stops the model from being solved.</param>
/// <param name="Number">The stable code's number: below 1000 for syntax.</param>
/// <param name="Message">What is wrong, starting in lower case and with no full stop.</param>
/// <param name="Location">Where.</param>
internal sealed record Diagnostic(Severity Severity, int Number, string Message, Location Location)
{
    /// <summary>The stable code, such as <c>ND0012</c>.</summary>
    public string Code => "ND" + Number.ToString("D4", CultureInfo.InvariantCulture);

    public IReadOnlyList<Label> Labels { get; init; } = [];

    /// <summary>What to do about it, written like the message.</summary>
    public string? Hint { get; init; }

    public bool IsError => Severity == Severity.Error;

    public static Diagnostic Error(int number, Location location, string message, string? hint = null) =>
        new(Severity.Error, number, message, location) { Hint = hint };

    public static Diagnostic Warning(int number, Location location, string message, string? hint = null) =>
        new(Severity.Warning, number, message, location) { Hint = hint };

    public Diagnostic WithLabel(Location location, string text) =>
        this with { Labels = [.. Labels, new Label(location, text)] };
}
