using SeismicRules.BrowserTests.Support;

namespace SeismicRules.BrowserTests;

[Collection(nameof(Stage))]
public class LayoutTests(Stage stage)
{
    private static readonly string E030 = Path.Combine(AppContext.BaseDirectory, "rules", "e030");

    [BrowserFact]
    public Task The_labels_of_a_chart_stay_inside_it_in_a_wide_font() => stage.Visit(async page =>
    {
        await Open(page, "impact", "e030@2003", "e030@2016", Path.Combine(E030, "inventories", "districts.csv"), "--results", "Z", "--by", "department");
        await Expect(page.Locator("svg text", new() { HasText = "Zone factor, its own rule" })).ToBeVisibleAsync();
        Assert.Empty(await page.Locator("svg text").EvaluateAllAsync<string[]>("""
            texts => texts.filter(text => {
              const [label, chart] = [text, text.ownerSVGElement].map(element => element.getBoundingClientRect());
              return label.left < chart.left || label.right > chart.right;
            }).map(text => text.textContent)
            """));
    });

    [BrowserFact]
    public Task The_main_table_of_a_comparison_fits_the_page_in_a_wide_font() => stage.Visit(async page =>
    {
        await Open(page, "compare", "e030@2003", "e030@2026", Path.Combine(E030, "cases", "five-storeys.yaml"));
        Assert.Equal(0, await page.Locator(".table").First.EvaluateAsync<int>("table => table.scrollWidth - table.clientWidth"));
    });

    // DejaVu Sans is what a Linux machine without Arial falls back on.
    private async Task Open(IPage page, params string[] command)
    {
        await page.GotoAsync("about:blank");
        await page.SetContentAsync(await stage.Seismic([.. command, "--format", "html"]));
        await page.AddStyleTagAsync(new() { Content = """.report, .report svg { font-family: "DejaVu Sans", Arial, sans-serif; }""" });
    }
}
