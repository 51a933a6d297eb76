using System.Reflection;
using System.Text.Json;
using System.Xml.Linq;

namespace NetDesign.Dsl.Reports.Tests;

public sealed class TemplateTests : IDisposable
{
    public const string AwkwardName = "</script><b id='x'>&amp; `${1}` | *[a](b)* \\ \"q\"";

    public static readonly string AwkwardModel =
        $"graph {{ {Quoted} -- b : 1 }}\nconnect {Quoted}, b";

    private readonly Desk desk = new();

    private static string Quoted => $"\"{AwkwardName.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    [Fact]
    public Task Mistakes_have_a_file_and_a_line()
    {
        desk.Write("own/part.sbn", "one\n{{ verdict.headlin }}");
        string[] templates =
        [
            "one\n{{ objectve }}",
            "{{ for edge in edges }}\n{{ edge.cots }}\n{{ end }}",
            "{{ edges | array.sort 'cots' }}",
            "{{ edges[0].cost | amont }}",
            "{{ nodes[0].attributes.lod }}",
            "{{ include 'part.sbn' }}",
            "\n{{ include 'none.sbn' }}",
            "{{ if true }}\nnever ended",
            "\n{{ 1 + }}",
            "{{ edges[99] }}",
            "{{ 'many' | amount }}",
            "{{ edges[0].cost = 1 }}",
            "{{ embed '../plan.netdesign' }}",
        ];
        return Verify(string.Join("\n", templates.Select(desk.Refusal))).UseDirectory("Snapshots");
    }

    [Theory]
    [InlineData("{{ edges[0].from }}")]
    [InlineData("{{ edges | array.map 'from' | array.join '' }}")]
    [InlineData("{{ '' + edges[0].from | html.escape }}")]
    [InlineData("{{ capture name }}{{ edges[0].from }}{{ end }}{{ name }}")]
    [InlineData("{{ func name }}{{ edges[0].from }}{{ end }}{{ name }}")]
    [InlineData("{{ include 'parts/name.sbn' }}")]
    public void Names_are_escaped_exactly_once(string use)
    {
        desk.Write("own/parts/name.sbn", "{{ edges[0].from }}");

        var element = XElement.Parse(desk.Render($"<p title='{use}'>{use}</p>", "out.html", AwkwardModel));

        Assert.Equal(AwkwardName, element.Value);
        Assert.Equal(AwkwardName, element.Attribute("title").Value);
    }

    [Fact]
    public void Names_stay_text_in_scripts_drawings_and_Markdown()
    {
        var json = desk.Render("{{ edges[0].from | json }}", "out.html", AwkwardModel);
        Assert.DoesNotContain('<', json);
        Assert.Equal(AwkwardName, JsonSerializer.Deserialize<string>(json));

        var quoted = desk.Render("\"{{ edges[0].from }}\"", "out.json", AwkwardModel);
        Assert.Equal(AwkwardName, JsonSerializer.Deserialize<string>(quoted));

        Assert.Contains(AwkwardName[..20], XElement.Parse(desk.Report(AwkwardModel, "out.svg")).Value);
        Assert.Contains(
            """| \</script\>\<b id='x'\>\&amp; \`\${1}\` \| \*\[a\](b)\* \\ "q" |""",
            desk.Report(AwkwardModel, "out.md"));
    }

    [Fact]
    public void The_manual_names_all_the_data()
    {
        var manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "reports.md"));
        var names = Assembly.Load("NetDesign.Dsl.Reports").GetTypes()
            .Where(type => type.GetInterface("ITemplateData") is not null)
            .SelectMany(type => type.GetProperties())
            .Select(property => JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name))
            .ToList();

        Assert.Contains("lower_bound", names);
        Assert.All(names, name => Assert.Contains($"`{name}`", manual));
    }

    [Fact]
    public void Columns_line_up_but_hide_no_small_figure() => Assert.Equal(
        "8.70 1,234.57 0.0001 0.00 ",
        desk.Render("{{ all = [8.7, 1234.567, 0.0001, 0]; for x in all; fixed x (decimals all); ' '; end }}"));

    [Fact]
    public void Long_output_is_whole() =>
        Assert.Equal(2_000_000, desk.Render("{{ for i in 1..100000 }}twenty characters...{{ end }}").Length);

    [Theory]
    [InlineData("{{ while true }}{{ end }}")]
    [InlineData("{{ func again; again; end; again }}")]
    [InlineData("{{ include 'main.sbn' }}")]
    [InlineData("{{ text = 'x'; while true; text = text + text; end }}")]
    [InlineData("{{ text = 'x' * 1000000; while true; text; end }}")]
    [InlineData("{{ 'x' | string.pad_left 2000000000 }}")]
    [InlineData("{{ list = [1]; while true; list = array.concat list list; end }}")]
    [InlineData("{{ list = []; list[2000000000] = 1 }}")]
    [InlineData("{{ [] | array.insert_at 2000000000 1 }}")]
    [InlineData("{{ 1..2000000000 | array.size }}")]
    [InlineData("{{ text = 'x' * 1000000; list = []; while true; list[list.size] = text + list.size; end }}")]
    [InlineData("{{ n = 3; while true; n = n * n; end }}")]
    [InlineData("{{ ring = {}; ring.next = ring; ring | json }}")]
    [InlineData("{{ ring = {}; ring.next = ring; ring | object.to_json }}")]
    [InlineData("{{ object.eval '1' }}")]
    [InlineData("{{ verdict.get_type }}")]
    [InlineData("{{ map.svg.length }}")]
    [InlineData("{{ edges.sync_root }}")]
    public void A_template_that_oversteps_is_stopped_at_its_line(string template) =>
        Assert.Matches(@"^own.main\.sbn:2:\d+: error ND30", desk.Refusal("\n" + template));

    [Fact]
    public void Files_outside_the_folder_are_refused()
    {
        var outside = desk.Write("own-other/private.txt", "private");
        List<string> names = [outside.Replace('\\', '/'), "../own-other/private.txt", "a/../../own-other/private.txt"];
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(desk["own"]);
            File.CreateSymbolicLink(desk["own/link.txt"], outside);
            Directory.CreateSymbolicLink(desk["own/linked"], desk["own-other"]);
            names.AddRange("link.txt", "linked/private.txt");
        }

        Assert.All(names, name => Assert.Contains("ND3001", desk.Refusal($"{{{{ include '{name}' }}}}")));
    }

    public void Dispose() => desk.Dispose();
}
