using System.Globalization;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Data;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Reports;

/// <summary>A design as one GeoJSON layer, a feature to a line: its edges, and then its points.</summary>
internal sealed class GeoJsonResult
{
    private readonly TextWriter writer;
    private readonly Model model;
    private readonly Geography geography;
    private readonly FeatureProperties properties;
    private string separator = "\n";

    private GeoJsonResult(TextWriter writer, Model model)
    {
        (this.writer, this.model, geography) = (writer, model, model.Geography);
        properties = new FeatureProperties(writer);
    }

    public static void Write(TextWriter writer, Solution solution)
    {
        var result = new GeoJsonResult(writer, solution.Model);
        writer.Write("{ \"type\": \"FeatureCollection\", ");
        result.WriteSystem();
        writer.Write("\"features\": [");
        foreach (var edge in solution.Edges)
            result.WriteEdge(edge);
        foreach (var point in DesignPoint.AllOf(solution))
            result.WritePoint(point);
        foreach (var demand in solution.Unserved.Where(demand => demand.IsMissing))
            result.WriteMissing(demand);
        writer.Write("\n] }\n");
    }

    /// <summary>What someone who opens the file in a GIS needs to be told, if anything.</summary>
    public static string? Caveats(Solution solution)
    {
        var geography = solution.Model.Geography;
        List<string> caveats = [];
        if (!geography.IsOnEarth && SystemName(geography) is null)
            caveats.Add("the coordinates are the model's own, so unless they are degrees, set their system in the GIS");
        var unplaced = solution.Edges.Count(edge => geography.ShapeOf(edge.Id) is null)
            + DesignPoint.AllOf(solution).Count(point => geography.PointOf(point.Node) is null)
            + solution.Unserved.Count(demand => demand.IsMissing);
        if (unplaced > 0)
            caveats.Add($"it has {Figures.Count(unplaced, "feature")} with no geometry, for lack of coordinates");
        return caveats.Count > 0 ? string.Join("; ", caveats) : null;
    }

    private static string? SystemName(Geography geography) => geography.System switch
    {
        null or { IsKnown: true } => null,
        { Epsg: { } code } => string.Create(CultureInfo.InvariantCulture, $"urn:ogc:def:crs:EPSG::{code}"),
        var system => system.Definition,
    };

    // GeoJSON is in WGS 84. For a system with no known way there, the older 'crs' member lets a GIS find one.
    private void WriteSystem()
    {
        if (SystemName(geography) is not { } name)
            return;
        writer.Write("\"crs\": { \"type\": \"name\", \"properties\": { \"name\": ");
        writer.WriteString(name);
        writer.Write(" } }, ");
    }

    private void WriteEdge(ModelEdge edge)
    {
        var made = geography.MapEdgeOf(edge.Id);
        StartFeature(made is null ? "edge" : made.IsAttachment ? "attachment" : "line");
        properties.Own("edge").WriteNumber(edge.Id);
        properties.Own("from").WriteString(model.NodeName(edge.From));
        properties.Own("to").WriteString(model.NodeName(edge.To));
        properties.Own("cost").WriteNumber(edge.Cost);
        properties.Own("existing").Write(edge.IsExisting ? "true" : "false");
        if (made is not null)
            properties.Own("length").WriteNumber(Math.Round(made.Length, 3));
        properties.AddRow(geography.RowOfEdge(edge.Id));
        EndFeature(geography.ShapeOf(edge.Id));
    }

    private void WritePoint(DesignPoint point)
    {
        StartFeature(point.Role);
        properties.Own("node").WriteString(model.NodeName(point.Node));
        if (point.Reason is { } reason)
            WritePenalty(point.Penalty, reason);
        foreach (var attribute in model.Attributes.Where(attribute => attribute.IsGiven(point.Node)))
            properties.Add(attribute.Name, attribute[point.Node]);
        properties.AddRow(geography.RowOfNode(point.Node));
        EndFeature(geography.PointOf(point.Node) is { } place ? [place] : null);
    }

    private void WriteMissing(Unserved demand)
    {
        StartFeature("unserved");
        properties.Own("node").WriteString(string.Join(", ", demand.Nodes));
        WritePenalty(demand.Penalty, demand.Reason);
        EndFeature(null);
    }

    private void WritePenalty(double penalty, UnservedReason reason)
    {
        properties.Own("penalty").WriteNumber(penalty);
        properties.Own("reason").WriteString(reason == UnservedReason.Unreachable ? "unreachable" : "too-costly");
    }

    private void StartFeature(string role)
    {
        writer.Write(separator);
        separator = ",\n";
        writer.Write("{ \"type\": \"Feature\", \"properties\": { ");
        properties.Start(role);
    }

    private void EndFeature(IReadOnlyList<MapPoint>? shape)
    {
        writer.Write(" }, \"geometry\": ");
        if (shape is null)
        {
            writer.Write("null }");
        }
        else if (shape is [var point])
        {
            writer.Write("{ \"type\": \"Point\", \"coordinates\": ");
            WritePosition(point);
            writer.Write(" } }");
        }
        else
        {
            writer.Write("{ \"type\": \"LineString\", \"coordinates\": [");
            for (var at = 0; at < shape.Count; at++)
            {
                writer.Write(at == 0 ? "" : ", ");
                WritePosition(shape[at]);
            }

            writer.Write("] } }");
        }
    }

    private void WritePosition(MapPoint point)
    {
        var (x, y) = geography.ToOutput(point);
        writer.Write('[');
        writer.WriteNumber(x);
        writer.Write(", ");
        writer.WriteNumber(y);
        writer.Write(']');
    }
}
