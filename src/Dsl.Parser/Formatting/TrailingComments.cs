using System.Text;

namespace NetDesign.Dsl.Parser;

/// <summary>Sets the comments that end lines of code apart from it, in one column on neighbouring lines.</summary>
internal sealed class TrailingComments
{
    // With the space that is there already, these make three.
    private const int ExtraSpaces = 2;

    // One long line should not push its neighbours' comments out of sight.
    private const int WidestAligned = 80;

    private readonly List<Place> places = [];

    /// <summary>Notes where the code ends on a line that goes on with a space and a comment.</summary>
    public void Add(int offset, int line, int indent, int width) => places.Add(new(offset, line, indent, width));

    public string Align(string text)
    {
        if (places.Count == 0)
            return text;

        var aligned = new StringBuilder(text.Length);
        var copied = 0;
        for (var next = 0; next < places.Count;)
        {
            var (end, widest) = (next + 1, places[next].Width);
            for (; end < places.Count && AreNeighbours(places[end - 1], places[end]); end++)
                widest = Math.Max(widest, places[end].Width);

            for (; next < end; next++)
            {
                var place = places[next];
                aligned.Append(text, copied, place.Offset - copied).Append(' ', widest - place.Width + ExtraSpaces);
                copied = place.Offset;
            }
        }
        return aligned.Append(text, copied, text.Length - copied).ToString();
    }

    private static bool AreNeighbours(Place upper, Place lower) =>
        lower.Line == upper.Line + 1
        && lower.Indent == upper.Indent
        && Math.Max(upper.Width, lower.Width) <= WidestAligned;

    private readonly record struct Place(int Offset, int Line, int Indent, int Width);
}
