using System.Globalization;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Reads the values that <c>--set</c> gives. They are plain values, never expressions.</summary>
internal static class Overrides
{
    /// <returns>For each parameter's slot, its value if it is overridden; or null if any override is bad.</returns>
    public static Value?[]? Bind(
        IReadOnlyList<KeyValuePair<string, string>> overrides, Globals globals, DiagnosticBag diagnostics)
    {
        var values = new Value?[globals.Parameters.Count];
        var areGood = true;
        foreach (var (name, text) in overrides)
        {
            var parameter = globals.FindParameter(name);
            if (parameter is null ? !globals.IsComplete : parameter.Kind == ValueKind.Error)
                continue;
            if (parameter is null || Parse(text, parameter.Kind) is not { } value)
            {
                diagnostics.Add(parameter is null
                    ? FileDiagnostics.UnknownOverride(
                        Location.OfFile(diagnostics.Locate(default).Path), name,
                        [.. globals.Parameters.Select(each => each.Name)])
                    : FileDiagnostics.OverrideOfWrongType(
                        diagnostics.Locate(parameter.Span), name, parameter.Kind, text));
                areGood = false;
                continue;
            }

            values[parameter.Slot] = value;
            if (!parameter.IsUsed && !diagnostics.HasErrors)
                diagnostics.Add(FileDiagnostics.OverrideHasNoEffect(diagnostics.Locate(parameter.Span), name));
        }

        return areGood ? values : null;
    }

    private static Value? Parse(string text, ValueKind kind) => kind switch
    {
        ValueKind.Number =>
            double.TryParse(text.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) ? Value.Of(number) : null,
        ValueKind.Boolean => bool.TryParse(text, out var truth) ? Value.Of(truth) : null,
        _ => Value.Of(text is ['"', .. var inner, '"'] ? inner : text),
    };
}
