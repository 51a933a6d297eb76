using System.Globalization;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>How a name is written in a model.</summary>
internal static class NodeSpelling
{
    public static bool IsWord(string name) => name.Length > 0 && Characters.NameEnd(name, 0) == name.Length;

    public static string Write(string name) => Characters.IsBareNode(name) ? name : Quote(name);

    public static string Quote(string name) => $"\"{string.Concat(name.Select(Escape))}\"";

    private static string Escape(char letter) =>
        letter is '"' or '\\' ? $"\\{letter}"
        : char.IsControl(letter) || letter is '\u2028' or '\u2029'
            ? "\\u" + ((int)letter).ToString("X4", CultureInfo.InvariantCulture)
        : letter.ToString();
}
