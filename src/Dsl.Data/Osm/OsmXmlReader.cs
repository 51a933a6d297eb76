using System.Globalization;
using System.Xml;

namespace NetDesign.Dsl.Data;

/// <summary>Reads OpenStreetMap XML, as the web site, Overpass and editors write it.</summary>
internal static class OsmXmlReader
{
    public static Table Read(XmlReader xml, TableSource source)
    {
        var layer = new OsmLayer(source);
        var (element, point) = ((OsmElement?)null, default(MapPoint));
        while (xml.Next())
        {
            if (xml.Depth <= 1 && element is not null)
            {
                if (element.Type == "node")
                    layer.AddNode(element.Id, point, element.Tags);
                else
                    layer.Add(element);
                element = null;
            }

            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "node" or "way" or "relation" when xml.Depth == 1 && !IsDeleted(xml):
                    element = new OsmElement(xml.LocalName, Number<long>(xml, "id"), [], []);
                    if (element.Type == "node")
                        point = PointOf(xml);
                    break;
                case "nd" when element?.Type == "way":
                    element.Members.Add(Number<long>(xml, "ref"));
                    if (xml.GetAttribute("lat") is not null)
                        layer.AddNode(element.Members[^1], PointOf(xml), []);
                    break;
                case "member" when xml.GetAttribute("type") == "way":
                    element?.Members.Add(Number<long>(xml, "ref"));
                    break;
                case "tag" when xml.GetAttribute("k") is { } key:
                    element?.Tags.Add((key, xml.GetAttribute("v") ?? ""));
                    break;
            }
        }

        return layer.Finish();
    }

    private static bool IsDeleted(XmlReader xml) =>
        xml.GetAttribute("action") == "delete" || xml.GetAttribute("visible") == "false";

    private static MapPoint PointOf(XmlReader xml) => new(Number<double>(xml, "lon"), Number<double>(xml, "lat"));

    private static T Number<T>(XmlReader xml, string attribute)
        where T : struct, System.Numerics.INumber<T> =>
        T.TryParse(xml.GetAttribute(attribute), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw FormatProblems.Damaged(
                "OpenStreetMap file", $"<{xml.LocalName}> has no number for '{attribute}'", xml.Line());
}
