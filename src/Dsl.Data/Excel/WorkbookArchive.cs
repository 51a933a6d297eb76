using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace NetDesign.Dsl.Data;

/// <summary>Prepares a workbook for the library, which trusts its claims and reads an error cell as empty.</summary>
internal static partial class WorkbookArchive
{
    private const int MaxRow = 1 << 20;

    public static MemoryStream Open(TableSource source)
    {
        var partsWithErrors = Check(source);
        if (partsWithErrors.Count == 0)
            return new MemoryStream(source.Bytes);

        // An error cell holds its text, such as #DIV/0!, so it needs only to be marked as a formula's text.
        var copy = new MemoryStream();
        copy.Write(source.Bytes);
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var name in partsWithErrors)
            {
                using var part = zip.GetEntry(name)!.Open();
                var text = ErrorType().Replace(new StreamReader(part).ReadToEnd(), "$1\"str\"");
                part.SetLength(0);
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        copy.Position = 0;
        return copy;
    }

    /// <summary>Checks sizes and places, and returns the parts that hold error cells.</summary>
    private static SortedSet<string> Check(TableSource source)
    {
        var partsWithErrors = new SortedSet<string>(StringComparer.Ordinal);
        using var zip = new ZipArchive(new MemoryStream(source.Bytes));
        if (!zip.Entries.Any(entry => entry.FullName.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            throw FormatProblems.Error(
                DataProblemKind.WrongFormat,
                "This file is a zip archive, but not an .xlsx workbook.",
                "Unpack it, or if it is another kind of spreadsheet, save it as .xlsx.");
        }

        // ZipArchive stops each entry at its stated length, so the sum is a true limit.
        if (zip.Entries.Sum(entry => (double)entry.Length) > source.MaxBytes)
            throw SizeProblems.TooManyBytes(source.MaxBytes);
        var parts = zip.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase));
        foreach (var entry in parts)
        {
            using var part = entry.Open();
            using var xml = XmlFile.Open(part);
            while (entry.Length > 0 && xml.Next())
            {
                if (xml is not { NodeType: XmlNodeType.Element, LocalName: "row" or "c" or "dimension" })
                    continue;
                var place = xml.GetAttribute("r") ?? xml.GetAttribute("ref")?.Split(':')[^1];
                if (place is not null && !IsOnSheet(place))
                    throw FormatProblems.Damaged("workbook", $"{TextLines.Quote(place)} is not a place on a sheet");
                if (xml.GetAttribute("t") == "e")
                    partsWithErrors.Add(entry.FullName);
            }
        }

        return partsWithErrors;
    }

    private static bool IsOnSheet(string place) => Place().Match(place) is { Success: true } match
        && CellValues.TryDigits(match.Groups[1].ValueSpan, out var row) && row <= MaxRow;

    [GeneratedRegex("""(<(?:\w+:)?c\s(?:[^<>]*\s)?t\s*=\s*)["']e["']""")]
    private static partial Regex ErrorType();

    [GeneratedRegex("^[A-Z]{0,3}([0-9]+)$")]
    private static partial Regex Place();
}
