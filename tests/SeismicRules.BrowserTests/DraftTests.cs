using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SeismicRules.BrowserTests;

[Collection(nameof(Stage))]
public class DraftTests(Stage stage)
{
    [BrowserFact]
    public Task An_amendment_shows_its_effects_survives_a_mistake_and_a_reload_and_is_saved_for_the_command_line() => stage.Visit(async page =>
    {
        await RaiseZoneFactor(page, "coast");
        await Expect(page.Locator(".lines .statement").Filter(new() { HasText = "replace" })).ToBeVisibleAsync();

        await page.Button("Changes").ClickAsync();
        await Expect(page.Locator(".report.diff td.changed")).ToContainTextAsync("0.50");
        await page.Button("Impact").ClickAsync();
        await page.Named("by").SelectOptionAsync("department");
        await Expect(page.Locator(".report.impact")).ToContainTextAsync("Moquegua");
        await page.Button("Building").ClickAsync();

        await page.Retype("| zone ", "| zonne ");
        await Expect(page.Locator(".findings")).ToContainTextAsync("Did you mean 'zone'?");
        await page.ReloadAsync();
        await Expect(page.Locator(".stale .banner")).ToContainTextAsync("The draft has errors");
        await Expect(page.Result("e030@coast", "Z")).ToContainTextAsync("0.50");
        await page.Button("Mend").ClickAsync();
        await Expect(page.Locator(".stale")).ToHaveCountAsync(0);

        await page.Keyboard.PressAsync("Control+s");
        await Expect(page.Locator(".status")).ToHaveTextAsync("Saved");
        var printed = await stage.Seismic("eval", "e030@coast", "--rules", ".", "--set", "zone=4", "--format", "json");
        Assert.Equal(0.5, (double)JsonNode.Parse(printed)!["results"]!["Z"]!["value"]!);
    });

    [BrowserFact]
    public Task A_file_changed_on_disk_is_picked_up_and_never_overwritten() => stage.Visit(async page =>
    {
        await RaiseZoneFactor(page, "shared");
        await page.Button("Save").ClickAsync();
        await Expect(page.Locator(".status")).ToHaveTextAsync("Saved");
        var path = stage.Folder.PathTo("e030/shared/e030.srl");
        var saved = await File.ReadAllTextAsync(path);

        await File.WriteAllTextAsync(path, saved.Replace("0.50", "0.55", StringComparison.Ordinal));
        await Expect(page.Result("e030@shared", "Z")).ToContainTextAsync("0.55");

        await page.Retype("0.55", "0.60");
        await File.WriteAllTextAsync(path, saved.Replace("0.50", "0.65", StringComparison.Ordinal));
        await page.Button("Save").ClickAsync();
        await Expect(page.Locator(".toast")).ToContainTextAsync("SR1706");
        Assert.Contains("0.65", await File.ReadAllTextAsync(path), StringComparison.Ordinal);

        await page.Button("Load the file").ClickAsync();
        await Expect(page.Result("e030@shared", "Z")).ToContainTextAsync("0.65");
        await page.Keyboard.PressAsync("Control+z");
        await Expect(page.Editor()).ToHaveValueAsync(new Regex(@"0\.60"));
    });

    [BrowserFact]
    public Task The_impact_on_an_uploaded_inventory_can_be_cancelled_and_run_again() => stage.Visit(async page =>
    {
        await RaiseZoneFactor(page, "stock");
        await page.Button("Impact").ClickAsync();
        await Expect(page.Locator(".report.impact")).ToBeVisibleAsync();

        // The request is held back, so that there is something to cancel however fast the machine is.
        await page.RouteAsync("**/api/view", _ => Task.CompletedTask);
        var stock = "zone\n" + string.Concat(Enumerable.Repeat("4\n", 321)) + string.Concat(Enumerable.Repeat("2\n", 456));
        await page.Locator(".effects [type=file]").SetInputFilesAsync(new FilePayload { Name = "stock.csv", MimeType = "text/csv", Buffer = System.Text.Encoding.UTF8.GetBytes(stock) });
        await Expect(page.GetByRole(AriaRole.Progressbar)).ToBeVisibleAsync();
        await page.Button("Cancel").ClickAsync();
        await Expect(page.Locator(".effects .banner")).ToContainTextAsync("Cancelled");

        await page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
        await page.Button("Run").ClickAsync();
        await Expect(page.Locator(".report.impact .lead").First).ToContainTextAsync("321");
    });

    private static async Task RaiseZoneFactor(IPage page, string edition)
    {
        await page.StartDraft(edition);
        await page.Button("Change a provision…").ClickAsync();
        await page.Named("provision zone_factors").ClickAsync();
        await Expect(page.Editor()).ToHaveValueAsync(new Regex("replace table zone_factors"));
        await page.Retype("0.45", "0.50");
        await Expect(page.Result($"e030@{edition}", "Z")).ToContainTextAsync("0.50");
    }
}
