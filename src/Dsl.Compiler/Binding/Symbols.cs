using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Something that a model declares by name. Nodes are not symbols: they are data.</summary>
internal abstract class Symbol(NameSyntax name, string noun)
{
    public string Name => name.Text;

    public TextSpan Span => name.Span;

    /// <summary>What it is, for a message: "a parameter".</summary>
    public string Noun => noun;
}

internal sealed class ParameterSymbol(ParamSyntax syntax, int slot) : Symbol(syntax.Name, "a parameter")
{
    public ParamSyntax Syntax => syntax;

    /// <summary>Its place among the parameters as declared, and in a <see cref="Frame"/>.</summary>
    public int Slot => slot;

    public BoundExpression Value { get; set; } = new BoundError(syntax.Value.Span);

    public ValueKind Kind => Value.Kind;

    /// <summary>The parameters that its value is worked out from.</summary>
    public IReadOnlyList<ParameterSymbol> Uses { get; set; } = [];

    public bool IsUsed { get; set; }

    /// <summary>Whether a file's path or a table's option depends on it.</summary>
    public bool ChoosesFiles { get; set; }
}

internal sealed class TableSymbol(TableSyntax syntax) : Symbol(syntax.Name, "a table")
{
    public TableSyntax Syntax => syntax;

    public string Path { get; set; } = "";

    /// <summary>Null if the file could not be read, which has been reported.</summary>
    public Table? Rows { get; set; }

    /// <summary>What a whole row is called.</summary>
    public TableColumn NameColumn => field ??= (Rows as MapTable)?.IdColumn ?? new RowNames(Name);
}

/// <summary><c>length</c>, in the cost of an <c>along</c> or an <c>attach</c>.</summary>
internal sealed class LengthSymbol(TextSpan cost) : Symbol(new NameSyntax(cost, Word), "the edge's length")
{
    public const string Word = "length";
}

/// <summary>The variable of a loop that lies inside <paramref name="depth"/> others.</summary>
internal abstract class LoopSymbol(NameSyntax name, string noun, int depth) : Symbol(name, noun)
{
    public int Depth => depth;
}

internal sealed class CounterSymbol(NameSyntax name, int depth) : LoopSymbol(name, "a loop's counter", depth);

/// <summary>The variable of a loop whose table is unknown or unreadable. Its uses are passed over in silence.</summary>
internal sealed class BadRowSymbol(NameSyntax name, int depth) : LoopSymbol(name, "a row", depth);

internal sealed class RowSymbol(NameSyntax name, int depth, TableSymbol table) : LoopSymbol(name, "a row", depth)
{
    public TableSymbol Table => table;

    public string ExampleColumn => table.Rows!.Columns is [var first, ..] ? first.Name : "column";
}

/// <summary>A node attribute, named and typed by its first use.</summary>
internal sealed class AttributeSymbol(NameSyntax name, ValueKind kind) : Symbol(name, "an attribute")
{
    public ValueKind Kind => kind;
}
