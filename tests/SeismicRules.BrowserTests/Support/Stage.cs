using System.Diagnostics;
using System.Text.RegularExpressions;

namespace SeismicRules.BrowserTests.Support;

[CollectionDefinition(nameof(Stage))]
public sealed class StageDefinition : ICollectionFixture<Stage>;

/// <summary>One <c>seismic serve</c> and one browser for all the tests, which run one after another.</summary>
public sealed partial class Stage : IAsyncLifetime, IDisposable
{
    private const int PatienceMilliseconds = 180_000;

    private Process? server;
    private IPlaywright? playwright;
    private IBrowser? browser;
    private string address = "";

    internal ScratchFolder Folder { get; } = new();

    [GeneratedRegex(@"http://\S+")]
    private static partial Regex Address { get; }

    public async Task InitializeAsync()
    {
        if (BrowserFactAttribute.Browser is null)
            return;
        server = Start("serve", "--port", "0", "--no-open");
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = BrowserFactAttribute.Browser, Args = ["--disable-gpu", "--disable-quic"], Timeout = PatienceMilliseconds });
        address = Address.Match(await server.StandardOutput.ReadLineAsync() ?? "").Value;
        SetDefaultExpectTimeout(PatienceMilliseconds);
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.CloseAsync();
        server?.Kill();
        await (server?.WaitForExitAsync() ?? Task.CompletedTask);
    }

    public void Dispose()
    {
        playwright?.Dispose();
        server?.Dispose();
        Folder.Dispose();
    }

    /// <summary>Walks a fresh page, and fails on any error in its console and any request to another address.</summary>
    internal async Task Visit(Func<IPage, Task> walk, string locale = "en-US")
    {
        Assert.True(browser is not null, BrowserFactAttribute.Missing);
        await using var context = await browser.NewContextAsync(new() { Locale = locale, ViewportSize = new() { Width = 1366, Height = 768 } });
        context.SetDefaultTimeout(PatienceMilliseconds);
        var faults = new System.Collections.Concurrent.ConcurrentQueue<string>();
        context.WebError += (_, error) => faults.Enqueue(error.Error);
        context.Console += (_, message) => { if (message.Type is "error" or "warning") faults.Enqueue(message.Text); };
        context.Request += (_, request) => { if (!request.Url.Replace("blob:", "", StringComparison.Ordinal).StartsWith(address, StringComparison.Ordinal)) faults.Enqueue(request.Url); };

        var page = await context.NewPageAsync();
        await page.GotoAsync(address);
        await Expect(page.Locator(".pane[aria-busy=false] .report")).ToBeVisibleAsync();
        await walk(page);
        Assert.Empty(faults);
    }

    /// <summary>What the command line prints, run in the workbench's folder.</summary>
    internal async Task<string> Seismic(params string[] args)
    {
        using var process = Start(args);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
        return output;
    }

    // SEISMIC_TOOL names an installed tool to walk in place of the one just built.
    private Process Start(params string[] args)
    {
        var start = Environment.GetEnvironmentVariable("SEISMIC_TOOL") is { } tool
            ? new ProcessStartInfo(tool, args)
            : new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), .. args]);
        (start.WorkingDirectory, start.RedirectStandardOutput) = (Folder.Root, true);
        return Process.Start(start)!;
    }
}
