using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace SeismicRules.BrowserTests;

[Collection(nameof(Stage))]
public class CompareTests(Stage stage)
{
    [BrowserFact]
    public Task The_example_follows_a_new_district_and_pasted_storeys_and_is_saved_for_the_command_line() => stage.Visit(async page =>
    {
        await Expect(page.Result("e030@2018", "V[x]")).ToContainTextAsync("411.");

        await page.GetByRole(AriaRole.Combobox, new() { Name = "Search: district" }).FillAsync("yanacancha pasco");
        await page.GetByRole(AriaRole.Option, new() { Name = "Yanacancha Pasco, Pasco" }).ClickAsync();
        await Expect(page.Result("e030@2018", "Z")).ToContainTextAsync("0.25");

        await page.Named("storeys[4].dead").FocusAsync();
        await page.Named("storeys[4].dead").EvaluateAsync("""
            cell => { const clipboardData = new DataTransfer(); clipboardData.setData('text/plain', '374,5\t100\r\n255,5\t40\r\n');
              cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })); }
            """);
        await Expect(page.Named("storeys[5].dead")).ToHaveValueAsync("255.5");

        // Z U S C / R P = 0.25 * 1 * 1.2 * 2.5 / 6 * 2000 tonf.
        await Expect(page.Result("e030@2018", "V[x]")).ToContainTextAsync("250");

        await page.Button("Save…").ClickAsync();
        await page.GetByLabel("File", new() { Exact = true }).FillAsync("pasco");
        await page.DialogButton("Save").ClickAsync();
        await Expect(page.Locator(".toast")).ToContainTextAsync("Saved as pasco.yaml");
        Assert.Equal(250, (double)JsonNode.Parse(await stage.Seismic("eval", "e030@2018", "pasco.yaml", "--format", "json"))!["results"]!["V[x]"]!["value"]!, 6);

        stage.Folder.Write("pasco.yaml", (await File.ReadAllTextAsync(stage.Folder.PathTo("pasco.yaml"))).Replace("category: C", "category: B", StringComparison.Ordinal));
        await Expect(page.Result("e030@2018", "U")).ToContainTextAsync("1.3");
    });

    [BrowserFact]
    public Task A_result_is_explained_by_keyboard_alone_and_downloaded_in_each_format() => stage.Visit(async page =>
    {
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Sheet()).ToBeFocusedAsync();
        while (!await page.EvaluateAsync<bool>("document.activeElement.matches('td')"))
            await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("ArrowRight");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".drawer h1")).ToHaveTextAsync("Zone factor");
        await page.Button("Clause").PressAsync("Enter");
        await Expect(page.Locator(".drawer .sheet")).ToContainTextAsync("History");
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.Result("e030@2026", "Z")).ToBeFocusedAsync();

        Assert.Contains("Five storeys of flats in Lima</h1>", Encoding.UTF8.GetString(await page.DownloadAs("HTML")), StringComparison.Ordinal);
        foreach (var (format, part) in new[] { ("Word", "word/document.xml"), ("Excel", "xl/workbook.xml") })
        {
            using var zip = new ZipArchive(new MemoryStream(await page.DownloadAs(format)));
            Assert.NotNull(zip.GetEntry(part));
        }
    });

    [BrowserFact]
    public Task In_Spanish_a_wrong_value_marks_its_field_and_a_new_case_asks_first_for_what_it_needs() => stage.Visit(
        async page =>
        {
            await page.Named("vs30").FillAsync("-3");
            await Expect(page.Named("vs30")).ToHaveAttributeAsync("aria-invalid", "true");
            await Expect(page.Locator(".stale .banner")).ToContainTextAsync("Desactualizado");
            await Expect(page.Button("Word")).ToBeDisabledAsync();

            await page.Button("Nuevo").ClickAsync();
            await Expect(page.Locator(".needed h2")).ToHaveTextAsync("Datos que faltan");
            await page.Locator(".needed [name='zone']").FillAsync("3");
            await Expect(page.Result("e030@2026", "Z")).ToContainTextAsync("0.35");
            await Expect(page.Named("zone")).ToBeFocusedAsync();
            await Expect(page.Named("roofed_area")).ToBeHiddenAsync();

            await page.Button("Deshacer").ClickAsync();
            await Expect(page.Named("vs30")).ToHaveValueAsync("-3");
        },
        "es-PE");

    [BrowserFact]
    public Task Cases_come_from_ETABS_tables_and_from_the_examples_of_other_codes() => stage.Visit(async page =>
    {
        await page.Button("ETABS…").ClickAsync();
        await page.GetByLabel("Exported tables").SetInputFilesAsync(Repository.PathTo("tests/SeismicRules.Tests/Etabs/Samples/v21.xlsx"));
        await page.DialogButton("Import").ClickAsync();
        await Expect(page.Named("storeys[1].height")).ToHaveValueAsync("3.6");
        await Expect(page.Locator(".needed [name='category']")).ToBeVisibleAsync();

        await page.Button("Open…").ClickAsync();
        await page.Locator("dialog [title='nsr10/cases/popayan-three-codes.yaml']").ClickAsync();
        await Expect(page.Locator(".report.compare .subtitle")).ToContainTextAsync("asce7");
    });

    [BrowserFact]
    public Task Markup_in_a_case_stays_text_and_an_upload_over_the_limit_is_refused() => stage.Visit(async page =>
    {
        const string Markup = "<img src=x><b>bold</b>";
        using var elsewhere = new ScratchFolder();
        await using (var large = File.Create(elsewhere.PathTo("large.xlsx")))
            large.SetLength((64 << 20) + 1);

        await page.Button("Open…").ClickAsync();
        await page.Locator("dialog [type=file]").SetInputFilesAsync(elsewhere.PathTo("large.xlsx"));
        await Expect(page.Locator("dialog")).ToContainTextAsync("larger than the limit of 64 MB");
        await page.Locator("dialog [type=file]").SetInputFilesAsync(elsewhere.Write("marked.yaml", $"title: {Markup}\ninputs: {{zone: 4}}\n"));

        await Expect(page.Locator(".report h1")).ToHaveTextAsync(Markup);
        await Expect(page.Locator(".toast")).ToContainTextAsync(Markup);
        await Expect(page.Locator("main img, .toast img")).ToHaveCountAsync(0);
    });
}
