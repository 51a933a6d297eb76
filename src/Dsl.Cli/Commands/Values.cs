using System.CommandLine;
using System.Globalization;

namespace NetDesign.Dsl.Cli;

/// <summary>Options whose values are read the same in every culture, and refused in plain words.</summary>
internal static class Values
{
    private const int LongestPlaceholder = 30;

    public static Option<T?> Choice<T>(string name, Func<T, string> spell, string description)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>();
        var names = Array.ConvertAll(choices, choice => spell(choice));
        var (inline, listed) = (string.Join('|', names), string.Join(", ", names));

        // The longest placeholder sets the width of the help's first column.
        var (placeholder, help) = inline.Length > LongestPlaceholder
            ? ("NAME", $"{description}: {listed}")
            : (inline, description);
        return Create<T>(name, placeholder, help, $"one of {listed}", text =>
            Array.IndexOf(names, text) is var index and >= 0 ? choices[index] : null);
    }

    public static Option<int?> WholeNumber(string name, int least, string description) => Create<int>(
        name, "N", description,
        string.Create(CultureInfo.InvariantCulture, $"a whole number from {least} to {int.MaxValue}"),
        text => int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least ? number : null);

    public static Option<double?> Seconds(string name, string description) => Create<double>(
        name, "SECONDS", description, "a number of seconds, such as 30 or 0.5",
        text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
            && double.IsFinite(seconds) && seconds >= 0 ? seconds : null);

    private static Option<T?> Create<T>(
        string name, string placeholder, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = placeholder,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                var value = parse(text);
                if (value is null)
                    result.AddError($"{name} takes {expected}, not '{text}'");
                return value;
            },
        };
}
