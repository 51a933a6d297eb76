namespace NetDesign.Dsl.Parser;

/// <summary>An identifier: the name of a parameter, table, loop variable, attribute or function.</summary>
internal sealed record NameSyntax(TextSpan Span, string Text);

internal enum NodeKind
{
    /// <summary><c>school</c>: a node's name, or a loop variable.</summary>
    Name,

    /// <summary><c>007</c> or <c>-3</c>. The text is the number as written.</summary>
    Number,

    /// <summary><c>"Town Hall"</c>. The text is the string's value.</summary>
    String,

    /// <summary><c>$"n{i + 1}"</c>. The text is the source, a C# expression.</summary>
    Interpolated,

    /// <summary><c>row.column</c>. The text is the row's variable.</summary>
    Column,

    /// <summary><c>row["Header as written"]</c>. The text is the row's variable.</summary>
    Header,
}

/// <summary>A node as written. A struct, so that an edge is one object in a model with a million of them.</summary>
/// <param name="Kind">How it is written, which says what the text is.</param>
/// <param name="Span">All of it.</param>
/// <param name="Text">See <see cref="NodeKind"/>.</param>
/// <param name="Column">The column's name or the header's value, for those two kinds.</param>
internal readonly record struct NodeSyntax(NodeKind Kind, TextSpan Span, string Text, NameSyntax? Column = null);

internal enum ExpressionKind
{
    /// <summary>Anything but a plain literal: C# for the compiler to check.</summary>
    Code,

    /// <summary>Digits with an optional sign, no larger than 2^53, so that the number holds them exactly.</summary>
    WholeNumber,

    /// <summary>Any other decimal number. It is infinite if it is too large for a double.</summary>
    RealNumber,

    String,

    Boolean,
}

/// <summary>A C# expression, held as a span of the source, with its value where it is a plain literal.</summary>
/// <remarks>The span starts and ends on a token, and may hold comments and line ends. Its brackets match.</remarks>
/// <param name="Span">Its source.</param>
/// <param name="Kind">Whether it is a literal, and of what type.</param>
/// <param name="Number">The value of a number; 1 for <c>true</c> and 0 for <c>false</c>.</param>
/// <param name="String">The value of a string.</param>
internal readonly record struct ExpressionSyntax(
    TextSpan Span, ExpressionKind Kind = ExpressionKind.Code, double Number = 0, string? String = null)
{
    public bool IsLiteral => Kind != ExpressionKind.Code;

    public bool IsNumber => Kind is ExpressionKind.WholeNumber or ExpressionKind.RealNumber;

    public bool Boolean => Number != 0;
}

/// <summary><c>name = EXPR</c>: an attribute of a node, or an option of a table.</summary>
internal sealed record PropertySyntax(NameSyntax Name, ExpressionSyntax Value);
