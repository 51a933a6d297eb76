namespace NetDesign.Dsl.Compiler;

/// <summary>Part of an expression, as C#.</summary>
/// <param name="Code">Safe to use as an operand without further brackets.</param>
/// <param name="Kind">Its type.</param>
internal sealed record Term(string Code, ValueKind Kind)
{
    /// <summary>If it is just a cell: that cell, and the code that stands for it.</summary>
    public (Cell Cell, string Code)? Cell { get; init; }

    /// <summary>Gives the term with its cells read as another type, where they can be.</summary>
    public Func<ValueKind, Term?>? Reread { get; init; }

    /// <summary>
    /// The term as the given type, or null. Nothing is converted: a cell is only read in another way.
    /// </summary>
    public Term? As(ValueKind kind) => kind == Kind ? this : Reread?.Invoke(kind);

    /// <summary>
    /// One of several terms, as <paramref name="write"/> chooses. Null unless all can be of this type.
    /// </summary>
    public static Term? Choice(IReadOnlyList<Term> terms, ValueKind kind, Func<string[], string> write)
    {
        var codes = new string[terms.Count];
        for (var index = 0; index < codes.Length; index++)
        {
            if (terms[index].As(kind) is not { } term)
                return null;
            codes[index] = term.Code;
        }

        return new Term(write(codes), kind) { Reread = other => Choice(terms, other, write) };
    }

    /// <summary>Combines codes two at a time, in a tree whose depth is the logarithm of their number.</summary>
    public static string Fold(string function, ReadOnlySpan<string> codes) => codes is [var only]
        ? only
        : $"{function}({Fold(function, codes[..(codes.Length / 2)])}, {Fold(function, codes[(codes.Length / 2)..])})";
}

/// <summary>A whole expression as C#, with the numbers and cells that its code takes as arguments.</summary>
internal sealed record Translation(string Code, ValueKind Kind, double[] Numbers, Cell[] Cells);
