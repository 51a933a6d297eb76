using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1000 to ND1099: files, table options and overrides.</summary>
internal static class FileDiagnostics
{
    private const int LongestPath = 400;

    public static Diagnostic MoreLeftOut(Location at, Diagnostic first, int count) =>
        new(first.Severity, 1000, $"{first.Code} occurs {Count(count, "more time")}", at)
        {
            Hint = "put right those above to see the rest",
        };

    /// <param name="at">Where the model names the file; null for the model itself.</param>
    /// <param name="path">Where it was looked for.</param>
    public static Diagnostic FileNotFound(Location? at, string path) => Diagnostic.Error(
        1001, at ?? Location.OfFile(path), $"there is no file '{Clip(path, LongestPath)}'",
        at is null ? "check the name and the folder" : "a path in a model starts from the model's own folder");

    public static Diagnostic FileUnreadable(Location? at, string path, string reason) => Diagnostic.Error(
        1002, at ?? Location.OfFile(path), $"cannot read '{Clip(path, LongestPath)}': {reason}",
        "check that it is a file, and that you may open it");

    public static Diagnostic NotALocalPath(Location at, string path) => Diagnostic.Error(
        1003, at, $"{Quote(path)} is not the path of a file on this computer",
        "copy the file into the model's folder, and give its name");

    public static Diagnostic InstanceAsTable(Location at, string path) => Diagnostic.Error(
        1005, at, $"{Quote(path)} is an instance file, not a table", $"bring it in with: import \"{Clip(path)}\"");

    public static Diagnostic UnknownOption(Location at, string name, IReadOnlyList<string> options) => Diagnostic.Error(
        1006, at, $"a table has no option {Quote(name)}", Choices(name, options, "options"));

    public static Diagnostic BadOption(Location at, string name, string expected) => Diagnostic.Error(
        1007, at, $"this is not a value that {Quote(name)} can have", Clause(expected));

    public static Diagnostic UnknownOverride(Location at, string name, IReadOnlyList<string> names) => Diagnostic.Error(
        1008, at, $"the model has no parameter {Quote(name)} to set",
        Choices(name, names, "parameters", "it has no parameters at all"));

    public static Diagnostic OverrideOfWrongType(Location at, string name, ValueKind kind, string given) =>
        Diagnostic.Error(
            1009, at, $"{Quote(name)} is set to {Quote(given)}, but it must be {kind.Noun()}",
            kind == ValueKind.Number
                ? $"write a plain number with a point for decimals, as in {name}=1250.5"
                : $"write {name}=true or {name}=false");

    public static Diagnostic OverrideHasNoEffect(Location at, string name) => Diagnostic.Warning(
        1010, at, $"{Quote(name)} is set, but nothing in the model uses it",
        "use the parameter in a cost, a penalty or a condition");
}
