using System.Globalization;
using System.Text.RegularExpressions;

namespace NetDesign.Dsl.Data;

/// <summary>One <c>KEYWORD[…]</c> of a coordinate system's well-known text.</summary>
internal sealed partial record WktNode(string Keyword, List<string> Values, List<WktNode> Children)
{
    public string Name => Values.FirstOrDefault() ?? "";

    public static WktNode? Parse(string text)
    {
        var open = new Stack<WktNode>();
        foreach (Match token in Token().Matches(text))
        {
            if (token.Groups["keyword"] is { Success: true } keyword)
            {
                var node = new WktNode(keyword.Value.ToUpperInvariant(), [], []);
                if (open.TryPeek(out var parent))
                    parent.Children.Add(node);
                open.Push(node);
            }
            else if (open.Count == 0)
            {
                return null;
            }
            else if (token.Value is not ("]" or ")"))
            {
                open.Peek().Values.Add(token.Value.Trim('"'));
            }
            else if (open.Pop() is var closed && open.Count == 0)
            {
                return closed;
            }
        }

        return null;
    }

    public WktNode? Child(params string[] keywords) => Children.Find(child => keywords.Contains(child.Keyword));

    public double? Number(int index) =>
        double.TryParse(
            Values.ElementAtOrDefault(index), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value) ? value : null;

    [GeneratedRegex("""(?<keyword>\w+)\s*[\[(]|"[^"]*"|[\])]|[-+.\w]+""", RegexOptions.NonBacktracking)]
    private static partial Regex Token();
}
