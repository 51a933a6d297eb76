using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Reports;

/// <summary>A template could not be read or run.</summary>
internal sealed class TemplateException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic => diagnostic;
}

internal static class TemplateErrors
{
    public static TemplateException Unreadable(Location at, string name, string why) =>
        Error(3000, at, $"cannot read the template file '{name}': {why}");

    public static TemplateException OutsideFolder(Location at, string name) => Error(
        3001, at, $"'{name}' is outside the template's folder, or behind a link", "copy the file into that folder");

    public static TemplateException Syntax(Location at, string message) => Error(3002, at, AsClause(message));

    public static TemplateException UnknownName(Location at, string name, IReadOnlyCollection<string> known) => Error(
        3003, at, $"there is no '{name}' here",
        name.Length < 100 && Spelling.Nearest(name, known) is { } nearest
            ? $"did you mean '{nearest}'?"
            : known.Count is > 0 and <= 12 ? $"there are: {string.Join(", ", known)}" : null);

    public static TemplateException Failed(Location at, string message) => Error(3004, at, AsClause(message));

    public static TemplateException TooMuch(Location at, string what) =>
        Error(3005, at, $"the template takes too much {what}", "look for a loop that never ends");

    private static TemplateException Error(int number, Location at, string message, string? hint = null) =>
        new(Diagnostic.Error(number, at, message, hint));

    private static string AsClause(string sentence) =>
        sentence.Length == 0 ? sentence : char.ToLowerInvariant(sentence[0]) + sentence[1..].TrimEnd('.', ' ');
}
