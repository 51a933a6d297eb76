namespace NetDesign.Dsl.LanguageServer;

internal enum Role
{
    Node,
    Parameter,
    Table,
    Row,
    Counter,
    Function,

    /// <summary>A proper function's own set.</summary>
    Set,

    /// <summary>The <c>v</c> of <c>v => v.load</c>.</summary>
    Member,
    Attribute,
    Column,
    Option,
    Scenario,
    Aggregate,
    BuiltInFunction,

    /// <summary><c>V</c>, <c>length</c> and <c>Math</c>.</summary>
    BuiltInValue,
    Unknown,
}

/// <summary>What a name stands for. Two names for the same thing have equal referents.</summary>
/// <param name="Role">What sort of thing it is.</param>
/// <param name="Name">Its name. For a column, what all ways of writing it have in common.</param>
/// <param name="DeclaredAt">Tells apart local names that are spelt alike.</param>
/// <param name="Table">The table of a row or a column.</param>
internal readonly record struct Referent(Role Role, string Name, int DeclaredAt = -1, string? Table = null);

/// <summary>A name where it is written. The span of a quoted one includes its quotes.</summary>
internal sealed record Occurrence(TextSpan Span, Referent Referent, bool IsDeclaration = false)
{
    public Role Role => Referent.Role;

    /// <summary>Whether it stands in an expression, where a node needs quotes.</summary>
    public bool IsInCode { get; init; }
}

/// <summary>Every name in a model, in the order written.</summary>
internal sealed class SymbolIndex(List<Occurrence> occurrences)
{
    public IReadOnlyList<Occurrence> All => occurrences;

    /// <summary>The name that an offset is in, or at the end of.</summary>
    public Occurrence? At(int offset)
    {
        var (low, high) = (0, occurrences.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = occurrences[middle].Span.Start <= offset ? (middle + 1, high) : (low, middle);
        }

        return low > 0 && offset <= occurrences[low - 1].Span.End ? occurrences[low - 1] : null;
    }

    public IEnumerable<Occurrence> Of(Referent referent) => occurrences.Where(each => each.Referent == referent);

    public Occurrence? DeclarationOf(Referent referent) => Of(referent).FirstOrDefault(each => each.IsDeclaration);

    public IEnumerable<string> Declared(Role role) => occurrences
        .Where(each => each.Role == role && each.IsDeclaration).Select(each => each.Referent.Name).Distinct();
}
