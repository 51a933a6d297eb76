using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// An expression that is only a name, <c>row.column</c> or <c>row["header"]</c>, and needs no Roslyn.
/// </summary>
internal sealed record Reference(NameSyntax Name, NameSyntax? Column)
{
    public static Reference? Read(SourceText source, TextSpan span)
    {
        var text = source[span];
        var length = Characters.NameEnd(source.Text, span.Start) - span.Start;
        if (length == 0 || text[..length] is "true" or "false" or "null")
            return null;
        var name = Part(0, length);
        return text[length..] switch
        {
            [] => new Reference(name, null),
            ['.', _, ..] rest when Characters.NameEnd(source.Text, name.Span.End + 1) == span.End =>
                new Reference(name, Part(length + 1, rest.Length - 1)),
            ['[', '"', .. var header, '"', ']'] when !header.ContainsAny("\"\\\r\n") =>
                new Reference(name, Part(length + 2, header.Length)),
            _ => null,
        };

        NameSyntax Part(int start, int count)
        {
            var part = new TextSpan(span.Start + start, count);
            return new NameSyntax(part, source.Substring(part));
        }
    }
}
