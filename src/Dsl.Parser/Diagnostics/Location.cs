namespace NetDesign.Dsl.Parser;

/// <summary>A place in a model or in a data file. <see cref="SourceText.Locate"/> gives one for a span.</summary>
/// <param name="Path">The file's name as messages should show it.</param>
/// <param name="Line">From 1, or 0 for the file as a whole.</param>
/// <param name="Column">From 1, in UTF-16 code units, or 0 for the file as a whole.</param>
/// <param name="Length">How many code units to mark. They may run past the end of the line.</param>
/// <param name="SourceLine">The text of the line, or empty where there is none to show.</param>
internal sealed record Location(string Path, int Line, int Column, int Length, ReadOnlyMemory<char> SourceLine)
{
    /// <summary>A file as a whole, such as one that cannot be opened.</summary>
    public static Location OfFile(string path) => new(path, 0, 0, 0, default);

    /// <summary>A place in a file that is not held as a <see cref="SourceText"/>.</summary>
    public static Location InData(string path, int line, int column, int length = 0, string? sourceLine = null) =>
        new(path, line, column, length, sourceLine.AsMemory());

    // Memory compares by reference, and the same place read twice is still the same place.
    public bool Equals(Location? other) =>
        other is not null && (Path, Line, Column, Length) == (other.Path, other.Line, other.Column, other.Length);

    public override int GetHashCode() => HashCode.Combine(Path, Line, Column, Length);
}
