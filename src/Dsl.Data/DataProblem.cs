namespace NetDesign.Dsl.Data;

/// <summary>Something wrong in a file. Lines and columns count from 1; line 0 means the file as a whole.</summary>
internal sealed record DataProblem(DataProblemKind Kind, string Message, string? Hint = null)
{
    public DataSeverity Severity { get; init; } = DataSeverity.Error;

    public int Line { get; init; }

    /// <summary>Where the fault starts in <see cref="SourceLine"/>, in characters.</summary>
    public int Column { get; init; }

    /// <summary>How many characters to mark; 0 for a point.</summary>
    public int Length { get; init; }

    /// <summary>The text of the line, without its line end.</summary>
    public string? SourceLine { get; init; }
}

internal enum DataSeverity
{
    Error,
    Warning,
}

/// <summary>The mistakes that a file can hold. The compiler gives each a stable code.</summary>
internal enum DataProblemKind
{
    // Any file.
    CorruptGzip,
    TooLarge,
    NotText,
    BadEncoding,

    // Tables.
    EmptyTable,
    UnclosedQuote,
    RaggedRow,
    DuplicateHeader,
    AmbiguousSeparator,
    AmbiguousHeader,
    WrongColumnNames,
    EmptyCell,
    BadCell,
    AmbiguousNumber,

    // SteinLib, DIMACS and PACE files.
    NotAnInstance,
    MalformedLine,
    WrongCount,
    UnknownNode,
    BadCost,
    UnsupportedVariant,

    // Workbooks, graph files and maps.
    DamagedFile,
    WrongFormat,
    UnknownLayer,
    UnusedOption,
    DirectedGraph,

    // Maps.
    MissingSibling,
    UnknownIdColumn,
    BadGeometry,
    UnknownCoordinateSystem,
    WrongCoordinates,
    MixedCoordinateSystems,
    NoLines,
}
