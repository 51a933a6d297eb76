using System.Text.Json.Nodes;

namespace NetDesign.Dsl.Cli.Tests;

/// <summary>A model and its certified result, which a test may alter before it is verified.</summary>
internal sealed class Solved : IDisposable
{
    public Solved(string model, params string[] options)
    {
        Model = Folder.Model(model);
        var run = Run.Of(["solve", Model, "--json", "--certificate", .. options]);
        Assert.True(run.ExitCode is 0 or 3, $"{run.Errors}\n{model}");
        (Text, Result) = (run.Output, JsonNode.Parse(run.Output));
    }

    public Folder Folder { get; } = new();

    public string Model { get; }

    public string Text { get; }

    public JsonNode Result { get; }

    public JsonNode Certificate => Result["certificate"];

    public Run Verify(params string[] options) => VerifyText(Result.ToJsonString(), options);

    public Run VerifyText(string text, params string[] options) =>
        Run.Of(["verify", Model, Folder.Write("result.json", text), .. options]);

    public void AssertRefused(string reason)
    {
        var run = Verify();
        Assert.Contains(reason, run.Errors);
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
    }

    /// <summary>Claims a bound, with the gap and status that go with it.</summary>
    public void Claim(double bound)
    {
        var objective = (double)Result["objective"];
        (Result["lowerBound"], Result["gap"]) = (bound, 1 - bound / objective);
        Result["status"] = bound >= objective ? "optimal" : "feasible";
    }

    public void Dispose() => Folder.Dispose();
}
