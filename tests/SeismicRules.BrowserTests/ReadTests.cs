namespace SeismicRules.BrowserTests;

[Collection(nameof(Stage))]
public class ReadTests(Stage stage)
{
    [BrowserFact]
    public Task An_edition_is_read_by_chapter_with_its_history_and_a_witness_becomes_the_case() => stage.Visit(async page =>
    {
        await page.Button("Read").ClickAsync();
        await page.Button("Site parameters").First.ClickAsync();
        var factors = page.Locator(".calculation").Filter(new() { HasText = "Zone factors" });
        await Expect(factors.Locator("td").Filter(new() { HasText = "0.45" })).ToBeVisibleAsync();
        await factors.GetByRole(AriaRole.Button, new() { Name = "History" }).ClickAsync();
        await Expect(page.Sheet()).ToContainTextAsync("RM 079-2003-VIVIENDA");

        await page.Named("edition").SelectOptionAsync("nsr10@2011");
        await page.Button("Changes").ClickAsync();
        await Expect(page.Locator(".report h1")).ToHaveTextAsync("Changes from nsr10@2010 to nsr10@2011");
        await Expect(page.Locator(".report [data-key]")).ToHaveCountAsync(0);
        await page.Button("Open the witness as the current case").First.ClickAsync();

        await Expect(page.Locator(".report.compare h1")).ToContainTextAsync("Witness");
        await Expect(page.Locator(".report.compare td.changed[data-ruleset='nsr10@2011']").First).ToBeAttachedAsync();
    });
}
