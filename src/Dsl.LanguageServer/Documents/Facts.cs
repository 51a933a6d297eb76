namespace NetDesign.Dsl.LanguageServer;

/// <summary>The latest that is known of a model's data and graph. It outlasts the errors of half-typed text.</summary>
internal sealed record Facts(IReadOnlyDictionary<string, TableSymbol> Tables, Model? Model)
{
    public static Facts None { get; } = new(new Dictionary<string, TableSymbol>(), null);

    public TableSymbol? Table(string? name) => name is null ? null : Tables.GetValueOrDefault(name);

    public Facts After(Compilation compilation)
    {
        Dictionary<string, TableSymbol> tables = compilation.Syntax is { HasErrors: false } ? [] : new(Tables);
        foreach (var table in compilation.Tables.Where(table => table.Rows is not null))
            tables[table.Name] = table;
        return new Facts(tables, compilation.Model ?? Model);
    }
}
