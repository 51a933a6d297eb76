using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Reports;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

/// <summary>The file that <c>-o</c> names, in the format that its extension asks for.</summary>
internal sealed record ResultFile(OutputFile File, bool IsJson, bool IsMap = false)
{
    public static ResultFile Claim(string name) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".json" => new(OutputFile.Claim(name), IsJson: true),
        ".csv" => new(OutputFile.Claim(name), IsJson: false),
        ".geojson" => new(OutputFile.Claim(name), IsJson: false, IsMap: true),
        _ => throw CommandException.Usage(
            $"cannot tell what format '{name}' should have", "end it in .json, .csv or .geojson"),
    };

    /// <summary>Refuses, before any solving, a file that is one of the model's own or could not show it.</summary>
    public void CheckAgainst(Compilation compilation)
    {
        File.RefuseToReplace(compilation.Files);
        if (IsMap && compilation.Model is { Geography.HasPoints: false })
        {
            throw CommandException.Usage(
                "GeoJSON needs coordinates, and this model has none",
                "build the graph from maps, give its nodes x and y, or write a .json or .csv file instead");
        }
    }

    /// <summary>Writes the result, unless there is no design and the format cannot say so.</summary>
    public bool Write(Solution solution, Timings timings, JsonCertificate? certificate)
    {
        if (IsJson)
            File.Write(writer => JsonResult.Write(writer, solution, timings, certificate));
        else if (solution.Status == DesignStatus.Infeasible)
            return false;
        else if (IsMap)
            File.Write(writer => GeoJsonResult.Write(writer, solution));
        else
            File.Write(writer => CsvResult.Write(writer, solution));
        return true;
    }
}
