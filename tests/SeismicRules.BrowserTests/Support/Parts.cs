namespace SeismicRules.BrowserTests.Support;

/// <summary>The parts of the page, as a user would name them.</summary>
internal static class Parts
{
    public static ILocator Button(this IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator DialogButton(this IPage page, string name) => page.Locator("dialog").GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Named(this IPage page, string name) => page.Locator($"[name='{name}']");

    public static ILocator Result(this IPage page, string set, string key) => page.Locator($".split td[data-ruleset='{set}'][data-key='{key}']").First;

    public static ILocator Editor(this IPage page) => page.Locator(".editor textarea");

    public static ILocator Sheet(this IPage page) => page.Locator(".split .sheet");

    public static async Task StartDraft(this IPage page, string edition)
    {
        await page.Button("Draft").ClickAsync();
        await page.Button("New amendment…").ClickAsync();
        await page.GetByLabel("Name of the new edition").FillAsync(edition);
        await page.DialogButton("Start").ClickAsync();
        await Expect(page.Result($"e030@{edition}", "Z")).ToContainTextAsync("0.45");
    }

    /// <summary>Types over the first place in the editor that has a text.</summary>
    public static async Task Retype(this IPage page, string old, string text)
    {
        await page.Editor().EvaluateAsync("(area, old) => { area.focus(); area.setSelectionRange(area.value.indexOf(old), area.value.indexOf(old) + old.length); }", old);
        await page.Keyboard.InsertTextAsync(text);
    }

    public static async Task<byte[]> DownloadAs(this IPage page, string format)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.Button(format).Last.ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }
}
