using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using NetDesign.Dsl.Verifier;

namespace NetDesign.Dsl.Cli.Tests;

public class HonestResultTests
{
    public static TheoryData<string> Kinds => [.. RandomModels.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_algorithm_and_effort_is_accepted(string kind)
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var model = RandomModels.Of(kind, seed);
            using var folder = new Folder();
            var algorithms =
                Run.Of("check", folder.Model(model), "--json").Json.GetProperty("applicable").EnumerateArray();
            string[][] choices =
            [
                .. algorithms.Select(name => name.GetString()).Where(name => name != "auto")
                    .Select(name => new[] { "--algorithm", name }),
                ["--effort", "fast"],
                ["--effort", "normal"],
                .. seed < 5 ? [["--effort", "best", "--time-limit", "0.2"]] : Array.Empty<string[]>(),
            ];
            var (highestBound, lowestObjective) = (0.0, double.PositiveInfinity);
            foreach (var options in choices)
            {
                using var solved = new Solved(model, options);
                var run = solved.Verify("--json");
                var context = $"seed {seed}, {string.Join(' ', options)}\n{run.Errors}{run.Output}{model}{solved.Text}";
                Assert.True(run.ExitCode == 0, context);
                if (solved.Result["objective"] is null)
                    continue;
                Assert.True(options[0] == "--effort" || run.Json.GetProperty("boundChecked").GetBoolean(), context);
                highestBound = Math.Max(highestBound, run.Number("provenBound"));
                lowestObjective = Math.Min(lowestObjective, run.Number("objective"));
            }

            Assert.True(highestBound <= lowestObjective * (1 + 1e-14), $"seed {seed}");
        }
    }

    [Fact]
    public void A_bound_rounds_up_to_a_proof_where_costs_are_decimals()
    {
        using var solved = new Solved(
            "graph { a -- b : 0.1; b -- c : 0.1; c -- a : 0.1 }\nconnect a, b, c", "--algorithm", "gw");

        Assert.Equal(0.15, (double)solved.Certificate["bound"], 12);
        Assert.Contains("proves that the design is optimal.", solved.Verify().Succeeded().Output);
    }

    [Fact]
    public void An_ascent_proves_what_moats_cannot()
    {
        const string Model = "graph { a -- b : 10; b -- c : 10; c -- a : 10 }\nconnect a, b, c";
        using Solved fast = new(Model, "--effort", "fast"), normal = new(Model);

        Assert.Equal(15, fast.Verify("--json").Number("provenBound"));
        Assert.Equal("ascent", (string)normal.Certificate["form"]);
        Assert.Equal(20, normal.Verify("--json").Number("provenBound"));
    }

    [Fact]
    public void A_bound_that_rests_on_a_search_is_not_counted_as_checked()
    {
        using var solved = new Solved(Models.Village, "--algorithm", "pcsf3");
        solved.Claim((double)solved.Result["objective"]);
        solved.Certificate["searchBound"] = (double)solved.Result["objective"];
        solved.Certificate["widths"] =
            new JsonArray([.. solved.Certificate["widths"].AsArray().Select(_ => (JsonNode)0)]);
        solved.Certificate["bound"] = 0;

        Assert.Contains("Not checked: the rest of the claimed bound", solved.Verify().Succeeded().Output);
        var verdict = solved.Verify("--json").Json;
        Assert.False(verdict.GetProperty("boundChecked").GetBoolean());
        Assert.False(verdict.GetProperty("provenOptimal").GetBoolean());
    }

    [Fact]
    public void Without_a_certificate_only_the_design_is_checked()
    {
        using var solved = new Solved(Models.Village);
        solved.Result.AsObject().Remove("certificate");

        Assert.Contains("Not checked: the lower bound", solved.Verify().Succeeded().Output);
        solved.Result["objective"] = 1;
        solved.AssertRefused("objective is given as 1");
    }

    [Fact]
    public void Rows_outside_the_graph_pay_and_count_towards_the_bound()
    {
        using var folder = new Folder();
        folder.Write("homes.csv", "name,worth\nb,5\nlost,2.5\nlost,1\n");
        var model = folder.Model(
            "table homes = \"homes.csv\"\ngraph { a -- b : 3 }\nroot a\nfor h in homes "
            + "{ serve h.name else pay h.worth }");
        Run.Of("solve", model, "--certificate", "-o", folder["r.json"]).Succeeded();

        Assert.Equal(6.5, Run.Of("verify", model, folder["r.json"], "--json").Succeeded().Number("provenBound"));
    }

    [Fact]
    public void An_infeasible_result_is_confirmed()
    {
        using var solved = new Solved(Models.Islands);

        Assert.Equal(new Run(0, "The result is right: no design meets the required demands.\n", ""), solved.Verify());
    }

    [Fact]
    public void The_way_that_either_file_is_saved_does_not_matter()
    {
        using var solved = new Solved(Models.Village);
        var expected = solved.Verify().Succeeded();
        File.WriteAllText(
            solved.Model, "// Revised.\r\n" + Models.Village.ReplaceLineEndings("\r\n"), Encoding.Unicode);
        var reversed = new JsonObject(
            solved.Result.AsObject().Reverse()
                .Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())));
        var text = reversed.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\r\n" });
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            File.WriteAllText(solved.Folder["saved.json"], text, encoding);
            Assert.Equal(expected, Run.Of("verify", solved.Model, solved.Folder["saved.json"]));
        }
    }

    [Fact]
    public void A_long_chain_of_sets_needs_no_deep_stack()
    {
        using var solved = new Solved(Models.Line(30_000), "--effort", "fast");

        Assert.Contains("the design is optimal", solved.Verify().Succeeded().Output);
    }

    [Fact]
    public void A_certificate_needs_a_json_result_and_verify_needs_both_files()
    {
        using var folder = new Folder();
        var model = folder.Model(Models.Pair);

        Assert.Equal(2, Run.Of("solve", model, "--certificate").ExitCode);
        Assert.Equal(2, Run.Of("solve", model, "--certificate", "-o", folder["r.csv"]).ExitCode);
        Assert.Contains("needs a model and a result", Run.Of("verify", model).Errors);
        Assert.Contains("there is no such file", Run.Of("verify", model, folder["none.json"]).Errors);
    }

    [Fact]
    public void The_verifier_uses_nothing_of_the_solvers()
    {
        using var assembly = new PEReader(File.OpenRead(typeof(ResultCheck).Assembly.Location));
        var metadata = assembly.GetMetadataReader();
        var types = metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}").ToList();

        Assert.Contains("NetDesign.Dsl.Compiler.Model", types);
        Assert.DoesNotContain(types, type => type.StartsWith("NetDesign.Solvers", StringComparison.Ordinal));
        Assert.DoesNotContain("NetDesign.Dsl.Compiler.Compilation", types);
    }
}
