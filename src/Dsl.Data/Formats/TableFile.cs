namespace NetDesign.Dsl.Data;

/// <summary>Opens a file beside the one being read, or gives null if there is none. The reader closes it.</summary>
internal delegate Stream? OpenSibling(string path);

/// <summary>
/// Reads a table of any format. Each format has its own class, so its libraries load only when it is met.
/// </summary>
internal static class TableFile
{
    /// <summary>A map gives a <see cref="MapTable"/>. The stream is left open, and I/O errors pass through.</summary>
    public static ReadResult<Table> Read(
        string path,
        Stream stream,
        TableOptions options,
        OpenSibling openSibling,
        long maxBytes = TextFile.DefaultMaxBytes,
        int maxLines = int.MaxValue) =>
        ReadResult.Of(warnings =>
        {
            var start = stream.CanSeek ? stream.Position : 0;
            var file = InputFile.OpenBinary(stream, maxBytes);
            var format = FormatFinder.Find(path, file.Head.Span);
            if (format != TableFormat.Delimited)
            {
                var bytes = file.ReadToEnd().ToArray();
                var source = new TableSource(path, bytes, options, openSibling, maxBytes, warnings);
                return Read(format, source with { MaxCells = maxLines / 2 });
            }

            // Delimited text is read fastest from a stream that knows its length.
            if (stream.CanSeek)
            {
                stream.Position = start;
                CsvSurvey.Check(stream, options, maxBytes, maxLines);
            }

            WarnOfUnused(options, "delimited text", warnings, "columns", "header", "separator", "encoding");
            var (table, problems) = CsvReader.Read(stream.CanSeek ? stream : file.Bytes, options, maxBytes);
            warnings.AddRange(problems.Where(problem => problem.Severity == DataSeverity.Warning));
            return table ?? throw new DataException(problems[^1]);
        });

    private static Table Read(TableFormat format, TableSource source)
    {
        var table = format switch
        {
            TableFormat.Workbook => WorkbookReader.Read(source),
            TableFormat.Gml => GmlReader.Read(source),
            TableFormat.Json => JsonFile.Read(source),
            TableFormat.Xml => XmlFile.Read(source),
            TableFormat.Shapefile => ShapefileReader.Read(source),
            TableFormat.GeoPackage => GeoPackageReader.Read(source),
            _ => OsmPbfReader.Read(source),
        };
        var (what, used) = format switch
        {
            TableFormat.Workbook => ("a workbook", new[] { "sheet", "columns", "header" }),
            TableFormat.Shapefile => ("a Shapefile", ["id", "snap", "crs", "encoding"]),
            TableFormat.Json when table is MapTable => ("GeoJSON", ["id", "snap", "crs", "encoding"]),
            TableFormat.GeoPackage => ("a GeoPackage", ["layer", "id", "snap", "crs"]),
            _ when table is MapTable => ("an OpenStreetMap extract", ["layer", "id", "snap"]),
            _ => ("a graph file", ["layer", "encoding"]),
        };
        WarnOfUnused(source.Options, what, source.Warnings, used);
        return table;
    }

    private static void WarnOfUnused(
        TableOptions options, string what, List<DataProblem> warnings, params string[] used)
    {
        warnings.AddRange(options.Given.Except([.. used, "decimal"]).Select(name => FormatProblems.Warning(
            DataProblemKind.UnusedOption, $"The option '{name}' has no effect on {what}.", "Remove it.")));
    }
}
