using System.Xml;

namespace NetDesign.Dsl.Data;

/// <summary>Walks XML with no DTD, no outside entities and a limit on depth.</summary>
internal static class XmlFile
{
    public static Table Read(TableSource source)
    {
        // Without the option, the file's own declaration names its encoding.
        using var xml = source.Options.Encoding is null
            ? Open(new MemoryStream(source.Bytes))
            : XmlReader.Create(new StringReader(source.Text()), Settings());
        try
        {
            xml.MoveToContent();
            return xml.LocalName switch
            {
                "graphml" => GraphMlReader.Read(xml, source),
                "osm" => OsmXmlReader.Read(xml, source),
                "html" or "HTML" => throw FormatProblems.Error(
                    DataProblemKind.WrongFormat, "This file is a web page.", "Download the data itself."),
                var root => throw FormatProblems.Error(
                    DataProblemKind.WrongFormat,
                    $"This XML starts with <{root}>, so it is neither GraphML nor OpenStreetMap data.",
                    "If it is a map, such as KML or Geography Markup Language, save it as a GeoPackage."),
            };
        }
        catch (XmlException fault)
        {
            throw FormatProblems.Damaged("XML file", fault.Message.Split(" Line ")[0], fault.LineNumber);
        }
    }

    public static XmlReader Open(Stream stream)
    {
        // XmlReader and ExcelDataReader both look code pages up in the process's own list.
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        try
        {
            return XmlReader.Create(stream, Settings());
        }
        catch (XmlException fault)
        {
            throw FormatProblems.Damaged("XML file", fault.Message);
        }
    }

    public static bool Next(this XmlReader xml) => xml.Read() && (xml.Depth <= FormatProblems.MaxDepth
        ? true
        : throw FormatProblems.Damaged("XML file", $"it nests more than {FormatProblems.MaxDepth} deep", xml.Line()));

    public static int Line(this XmlReader xml) => ((IXmlLineInfo)xml).LineNumber;

    // A DOCTYPE is passed over unread, so any entity that it declares is an error where it is used.
    private static XmlReaderSettings Settings() =>
        new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true };
}
