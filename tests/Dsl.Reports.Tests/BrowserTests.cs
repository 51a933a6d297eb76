using System.Collections.Concurrent;
using PuppeteerSharp;

namespace NetDesign.Dsl.Reports.Tests;

/// <summary>Each test also fails on any console message, script error or request.</summary>
public sealed class BrowserTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime, IDisposable
{
    private const string ViewWidth = "document.querySelector('#sheet svg').viewBox.baseVal.width";
    private const string ViewLeft = "document.querySelector('#sheet svg').viewBox.baseVal.x";
    private const string LaterEdges =
        "document.querySelector('#sheet .later path').getAttribute('d').split('M').length - 1";

    private readonly Desk desk = new();
    private readonly ConcurrentQueue<string> complaints = [];
    private IPage page;

    [ChromiumFact]
    public async Task The_map_zooms_and_pans()
    {
        await Open(Models.PrizeTree);

        await page.ClickAsync("#zoom-in");
        Assert.Equal(500, await Number(ViewWidth));

        var (x, y) = await CentreOf("#viewport");
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x - 100, y);
        await page.Mouse.UpAsync();
        Assert.Equal(300, await Number(ViewLeft), tolerance: 1);

        await page.Mouse.WheelAsync(0, -100);
        await page.WaitForExpressionAsync($"{ViewWidth} < 500");

        await page.Keyboard.PressAsync("0");
        Assert.Equal(1000, await Number(ViewWidth));
    }

    [ChromiumFact]
    public async Task Details_follow_the_mouse_a_finger_and_the_keys()
    {
        await Open(Models.PrizeTree);

        var (x, y) = await CentreOf("#sheet .unserved .mark");
        await page.Mouse.MoveAsync(x, y);
        Assert.Equal(["c", "Left out: too costly (penalty 4)"], await Texts("#details:not([hidden]) div"));

        (x, y) = await CentreOf("#sheet .existing path");
        await page.Touchscreen.TapAsync(x, y);
        Assert.Equal(["s – j", "Edge 0 · Existing"], await Texts("#details:not([hidden]) div"));

        await page.FocusAsync("#viewport");
        await page.Keyboard.PressAsync("n");
        Assert.Equal(["s", "Source"], await Texts("#details:not([hidden]) div"));
        await page.Keyboard.PressAsync("Escape");
        Assert.Empty(await Texts("#details:not([hidden])"));
    }

    [ChromiumFact]
    public async Task Tables_sort_by_value()
    {
        await Open(Models.PrizeTree);

        await page.ClickAsync("#demands th:last-child button");
        Assert.Equal(["required", "30", "4"], await Texts("#demands td:last-child"));
        await page.ClickAsync("#demands th:last-child button");
        Assert.Equal(["4", "30", "required"], await Texts("#demands td:last-child"));
        await page.ClickAsync("#demands th:first-child button");
        Assert.Equal(["a", "b", "c"], await Texts("#demands td:first-child"));
    }

    [ChromiumFact]
    public async Task The_slider_grows_the_moats_to_their_bound()
    {
        await Open(Models.OfEachKind["steiner-forest"]);
        await page.ClickAsync("#replay summary");
        await page.FocusAsync("#replay input");

        await page.Keyboard.PressAsync("Home");
        Assert.Equal(["No design costs less than 0"], await Texts("#replay output"));
        Assert.Empty(await Texts("#moats path"));

        await page.Keyboard.PressAsync("End");
        Assert.Equal(["No design costs less than 12"], await Texts("#replay output"));
        Assert.Equal(2, (await Texts("#moats path")).Length);
    }

    [ChromiumFact]
    public async Task Each_scenario_has_its_view()
    {
        await Open(Models.OfEachKind["stochastic-forest"]);

        await page.ClickAsync("[data-scenario='1']");
        Assert.Equal(0, await Number(LaterEdges));
        await page.ClickAsync("[data-scenario='0']");
        Assert.Equal(1, await Number(LaterEdges));
    }

    [ChromiumFact]
    public async Task Names_stay_text()
    {
        await Open(TemplateTests.AwkwardModel);
        await page.FocusAsync("#viewport");
        await page.Keyboard.PressAsync("n");

        Assert.Contains(TemplateTests.AwkwardName, await Texts("#details div"));
        Assert.Contains(TemplateTests.AwkwardName, await Texts("#edges td"));
        Assert.Empty(await Texts("b"));
    }

    [ChromiumFact]
    public async Task A_large_report_zooms_and_pages_its_tables()
    {
        await Open(Models.Grid(60, hasCoordinates: true));

        await page.ClickAsync("#zoom-in");
        await page.WaitForExpressionAsync($"{ViewWidth} == 500");

        await page.ClickAsync(".pager button:last-child");
        Assert.StartsWith("Rows 21 to 40 of ", (await Texts(".pager span"))[0]);
        await page.TypeAsync(".pager input", "3599");
        Assert.Equal(["3599"], await Texts("#edges td:nth-child(3)"));
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (page is not null)
            await page.CloseAsync();
        Assert.Empty(complaints);
    }

    public void Dispose() => desk.Dispose();

    private async Task Open(string model)
    {
        desk.Report(model, "out.html");
        var address = new Uri(desk["out.html"]).AbsoluteUri;
        page = await chromium.NewPage();
        page.Console += (_, console) => complaints.Enqueue(console.Message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error.Message);
        page.Request += (_, sent) =>
        {
            if (sent.Request.Url != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
                complaints.Enqueue(sent.Request.Url);
        };
        await page.GoToAsync(address);
    }

    private Task<double> Number(string expression) => page.EvaluateExpressionAsync<double>(expression);

    private Task<string[]> Texts(string selector) => page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)].map(found => found.textContent)", selector);

    private async Task<(decimal X, decimal Y)> CentreOf(string selector)
    {
        var box = await (await page.QuerySelectorAsync(selector)).BoundingBoxAsync();
        return (box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }
}
