using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;

namespace NetDesign.Dsl.Data;

/// <summary>Reads a Shapefile's attributes: dBASE records of fixed width.</summary>
internal static class DbfFile
{
    private const int BlockLength = 32;

    private sealed record Field(RecordColumn Column, char Type, int Start, int Length);

    /// <summary>Fills the table, and returns the numbers of the records that are not marked as deleted.</summary>
    public static List<int> Read(byte[] dbf, int shapeCount, Encoding? stated, RecordTable table, TableSource source)
    {
        if (dbf.Length < BlockLength)
            throw Damaged("its .dbf file is cut off");
        var count = BinaryPrimitives.ReadUInt32LittleEndian(dbf.AsSpan(4));
        int start = BinaryPrimitives.ReadUInt16LittleEndian(dbf.AsSpan(8));
        int width = BinaryPrimitives.ReadUInt16LittleEndian(dbf.AsSpan(10));
        if (width == 0 || start + count * width > dbf.Length)
            throw Damaged("its .dbf file is cut off");
        if (count != shapeCount)
            throw Damaged($"it has {shapeCount} shapes, but its .dbf file has {count} rows");

        var encoding = stated ?? Guess(dbf.AsSpan(start, shapeCount * width), dbf[29], source);
        var fields = Fields(dbf.AsSpan(0, start), width, encoding, table);
        var kept = Enumerable.Range(0, shapeCount).Where(record => dbf[start + record * width] != '*').ToList();
        foreach (var record in kept)
        {
            table.AddRow($"feature {record + 1}");
            foreach (var field in fields)
            {
                var bytes = dbf.AsSpan(start + record * width + field.Start, field.Length).Trim(" \0"u8);
                field.Column.Set(table.RowCount - 1, CellOf(field.Type, encoding.GetString(bytes)));
            }
        }

        return kept;
    }

    private static List<Field> Fields(ReadOnlySpan<byte> header, int width, Encoding encoding, RecordTable table)
    {
        var (fields, offset) = (new List<Field>(), 1);
        for (var at = BlockLength; at + BlockLength <= header.Length && header[at] != '\r'; at += BlockLength)
        {
            // Names are cut to ten letters, which can make two the same.
            var name = encoding.GetString(header.Slice(at, 11)).Split('\0')[0].Trim();
            var column = table.Column(name == "" || table.HasColumn(name) ? $"column{fields.Count + 1}" : name);
            var type = (char)header[at + 11];
            column.TypeIfEmpty =
                type switch { 'N' or 'F' => ColumnType.Number, 'L' => ColumnType.Boolean, _ => ColumnType.Text };
            fields.Add(new Field(column, type, offset, header[at + 16]));
            offset += header[at + 16];
        }

        return offset <= width ? fields : throw Damaged("the columns of its .dbf file are wider than the rows");
    }

    private static RecordCell CellOf(char type, string text) => (type, text) switch
    {
        ('N' or 'F', ['*', ..]) or ('L', "?" or "") or ('D', "00000000") => new(""),
        ('N' or 'F', _) => new(WithoutPadding(text.Replace(',', '.')), CellKind.Number),
        ('L', _) => RecordCell.Of(text is "T" or "t" or "Y" or "y"),
        ('D', { Length: 8 }) => new($"{text[..4]}-{text[4..6]}-{text[6..]}"),
        _ => new(text),
    };

    // So that 7.000 names the same node as 7.
    private static string WithoutPadding(string number) =>
        number.Contains('.') && !number.AsSpan().ContainsAny('e', 'E') && number.TrimEnd('0') is not "." and var bare
            ? bare.TrimEnd('.')
            : number;

    private static Encoding Guess(ReadOnlySpan<byte> records, byte language, TableSource source)
    {
        if (Utf8.IsValid(records))
            return Encoding.UTF8;
        var page = language switch { 1 => 437, 2 => 850, 3 or 0x57 => 1252, 0xC8 => 1250, 0xC9 => 1251, _ => 0 };
        if (page != 0)
            return CodePagesEncodingProvider.Instance.GetEncoding(page)!;
        source.Warn(
            DataProblemKind.BadEncoding,
            "The .dbf file is not valid UTF-8 and no .cpg file names its encoding, so it was read as Windows-1252.",
            "Name the encoding after the path, as in { encoding = \"windows-1252\" }.");
        return Encodings.Windows1252;
    }

    private static DataException Damaged(string cause) => FormatProblems.Damaged("Shapefile", cause);
}
