using PuppeteerSharp;

namespace NetDesign.Dsl.Reports.Tests;

/// <summary>A test that is skipped, with the reason, where there is no Chromium.</summary>
public sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute() => Skip = Chromium.Executable is null ? "There is no Chromium on PATH." : null;
}

/// <summary>One headless browser for a class of tests, started when first needed.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const int PatienceMilliseconds = 300_000;

    private IBrowser browser;

    public static string Executable { get; } = (
        from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public async Task<IPage> NewPage()
    {
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Executable,
            Timeout = PatienceMilliseconds,
            DefaultViewport = new ViewPortOptions { Width = 1100, Height = 1400, HasTouch = true },
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync",

                // Chromium will not start as root with its sandbox on.
                .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
            ],
        });
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = PatienceMilliseconds;
        return page;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
    }
}
