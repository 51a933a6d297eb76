using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Reports;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

/// <summary>The file that <c>-o</c> names, in the format that its extension asks for.</summary>
internal sealed record ResultFile(OutputFile File, bool IsJson)
{
    public static ResultFile Claim(string name) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".json" => new(OutputFile.Claim(name), IsJson: true),
        ".csv" => new(OutputFile.Claim(name), IsJson: false),
        ".geojson" => throw CommandException.Usage(
            "GeoJSON needs map geometry, which this version cannot read", "write a .json or .csv file instead"),
        _ => throw CommandException.Usage($"cannot tell what format '{name}' should have", "end it in .json or .csv"),
    };

    /// <summary>Writes the result, unless there is no design and the format cannot say so.</summary>
    public bool Write(Solution solution, Timings timings, JsonCertificate? certificate)
    {
        if (IsJson)
            File.Write(writer => JsonResult.Write(writer, solution, timings, certificate));
        else if (solution.Status == DesignStatus.Infeasible)
            return false;
        else
            File.Write(writer => CsvResult.Write(writer, solution));
        return true;
    }
}
