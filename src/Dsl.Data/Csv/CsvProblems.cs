namespace NetDesign.Dsl.Data;

/// <summary>What can be wrong with the shape of a CSV file.</summary>
internal static class CsvProblems
{
    public static DataProblem EmptyTable() => new(
        DataProblemKind.EmptyTable, "This file is empty.", "A table needs at least a header. Export it again.");

    public static DataProblem TooManyColumns(int line, int limit) =>
        new(DataProblemKind.TooLarge, $"This row has more than {limit} cells.", "Check that the file is a table.")
        {
            Line = line,
        };

    public static DataProblem RowTooLong(int line) =>
        new(DataProblemKind.TooLarge, "This row is millions of characters long.", "Check that the file is a table.")
        {
            Line = line,
        };

    public static DataProblem UnclosedQuote() => new(
        DataProblemKind.UnclosedQuote,
        "This quote is not closed at the end of its cell.",
        "Close it or remove it. Inside a quoted cell, write a quote twice: \"6\"\" pipe\".");

    public static DataProblem SwallowedRows(int lines) => Warning(
        DataProblemKind.UnclosedQuote,
        $"This quote makes one cell of {lines} lines that look like rows.",
        "If they are rows, close the quote on this line or remove it.");

    public static DataProblem RaggedRow(int found, int expected, char separator) => new(
        DataProblemKind.RaggedRow,
        $"This row has {Count(found, "cell")}, but the table has {Count(expected, "column")}.",
        found > expected
            ? $"Put quotes round any cell that holds {Describe(separator)}, and give every column a header. "
                + "If the file was split wrongly, set the table option 'separator' or 'header'."
            : $"Every row needs {Describe(separator)} between cells, empty ones too. Remove any notes among the rows.");

    public static DataProblem TotalsRow() => Warning(
        DataProblemKind.RaggedRow,
        "The last row looks like a total, but is read as data.",
        "Remove it from the file, or leave it out with 'where'.");

    public static DataProblem DuplicateHeader(string header, int first, int second) => new(
        DataProblemKind.DuplicateHeader,
        $"Columns {first} and {second} are both called {TextLines.Quote(header)}.",
        "Rename one in the file, or name all the columns with the table option 'columns'.");

    public static DataProblem AmbiguousSeparator(char first, char second) => new(
        DataProblemKind.AmbiguousSeparator,
        $"The cells of this file could be separated by '{first}' or by '{second}'.",
        $"After the table's path, write {{ separator = \"{first}\" }} or {{ separator = \"{second}\" }}.");

    public static DataProblem NoHeaderAt(int line) => new(
        DataProblemKind.AmbiguousHeader,
        $"The option 'header' names line {line}, but there is nothing on it.",
        "Count the lines of the file from 1, empty ones included.");

    public static DataProblem HeaderLooksLikeData(int line) => new(
        DataProblemKind.AmbiguousHeader,
        $"Line {line} should name the columns, but looks like data.",
        "If the file has no header, name its columns after the table's path, as in { columns = \"from, to, cost\" }. "
            + $"If this is the header, write {{ header = {line} }}.");

    public static DataProblem HeaderOrData(int line) => new(
        DataProblemKind.AmbiguousHeader, $"Line {line} could be a header or a row of data.", SayWhich(line));

    public static DataProblem HeaderGuessed(int line, bool isHeader) => Warning(
        DataProblemKind.AmbiguousHeader,
        $"Line {line} is taken for {(isHeader ? "a header, not for data" : "data, not for a header")}.",
        SayWhich(line));

    public static DataProblem TitleOrData(int lastLine) => new(
        DataProblemKind.AmbiguousHeader,
        "This line could be a title or a row of data.",
        $"Add the table option 'header = {lastLine}' if the data starts below line {lastLine}, "
            + "or 'header = false' if every line is data.");

    public static DataProblem WrongColumnNames(int names, int columns) => new(
        DataProblemKind.WrongColumnNames,
        $"The option 'columns' gives {Count(names, "name")}, but the file has {Count(columns, "column")}.",
        "Name every column, in order. If the file was split wrongly, set the table option 'separator'.");

    private static string SayWhich(int line) =>
        $"Add the table option 'header = {line}' if it is a header, or 'header = false' if it is data.";

    private static DataProblem Warning(DataProblemKind kind, string message, string hint) =>
        new(kind, message, hint) { Severity = DataSeverity.Warning };

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static string Describe(char separator) =>
        separator switch { '\t' => "a tab", ' ' => "a space", _ => $"'{separator}'" };
}
