using System.Text.Json.Nodes;
using static SeismicRules.Tests.Editor.Harbour;

namespace SeismicRules.Tests.Editor;

public sealed class ProtocolTests : IDisposable
{
    private readonly Harbour harbour = new();
    private readonly LspClient client = new("--lang", "es");

    public void Dispose()
    {
        client.Dispose();
        harbour.Dispose();
    }

    [Fact]
    public async Task A_session_from_initialize_to_exit()
    {
        var capabilities = await Start();
        string[] offered = ["hover", "definition", "references", "rename", "completion", "documentSymbol", "documentFormatting", "codeAction"];
        Assert.All(offered, feature => Assert.NotNull(capabilities[feature + "Provider"]));
        Assert.Equal(2, (int?)capabilities["textDocumentSync"]!["change"]);

        await Open(Second);
        Assert.Empty(await client.Diagnostics(harbour.PathOf(Second)));
        Assert.Contains("Cortante basal", (string?)(await Ask("hover", Second, 6, 14))["contents"]!["value"]);
        var definition = await Ask("definition", Second, 6, 37);
        Assert.Equal(UriOf(First), (string?)(definition is JsonArray several ? several[0]! : definition)["uri"]);
        Assert.Equal([UriOf(First), UriOf(Second), UriOf(Second), UriOf(Method)], (await Ask("references", Second, 6, 14)).AsArray().Select(place => (string?)place!["uri"]));
        Assert.Equal(12, (int?)(await Ask("prepareRename", Second, 6, 14))["start"]!["character"]);
        Assert.Equal([UriOf(First), UriOf(Second), UriOf(Method)], (await Ask("rename", Second, 6, 14))["changes"]!.AsObject().Select(file => file.Key));
        var completion = await Ask("completion", Second, 6, 50);
        Assert.Equal(["weight"], (completion as JsonArray ?? completion["items"]!.AsArray()).Select(item => (string?)item!["label"]));
        Assert.Equal("harbour@2", (string?)(await Ask("documentSymbol", Second, 0, 0))[0]!["name"]);

        Assert.Null((await client.Request("shutdown"))["error"]);
        await client.Notify("exit");
        Assert.Equal(0, await client.Exit);
    }

    [Fact]
    public async Task A_slip_is_reported_as_it_is_typed_and_its_fix_clears_it()
    {
        await Start();
        await Open(Second);
        await client.Diagnostics(harbour.PathOf(Second));

        // The wave is two UTF-16 units wide.
        await Type(Second, Range(11, 0, 11, 24), "renumber { site \"🌊\", sheer \"4.1\" }");
        var slip = Assert.Single(await client.Diagnostics(harbour.PathOf(Second)))!;
        Assert.Equal(22, (int?)slip["range"]!["start"]!["character"]);
        Assert.Contains("¿Quiso decir 'shear'?", (string?)slip["message"]);

        var actions = await client.Request("textDocument/codeAction", new { textDocument = new { uri = UriOf(Second) }, range = slip["range"], context = new { diagnostics = new[] { slip } } });
        var edit = actions["result"]![0]!["edit"]!["changes"]![UriOf(Second)]![0]!;
        await Type(Second, edit["range"], (string)edit["newText"]!);
        Assert.Empty(await client.Diagnostics(harbour.PathOf(Second)));
        Assert.Contains("renumber { site \"🌊\", shear", await Formatted(Second, Range(8, 0, 8, 0), "  "));
    }

    [Fact]
    public async Task Files_that_are_not_open_get_the_errors_that_an_edit_or_the_disk_gives_them()
    {
        await Start();
        await Open(First);
        await Type(First, null, TextOf(First).Replace("weight", "load"));
        Assert.Single(await client.Diagnostics(harbour.PathOf(Second)));

        harbour.Write(Second, TextOf(Second).Replace("weight", "load"));
        await client.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = UriOf(Second), type = 2 } } });
        Assert.Empty(await client.Diagnostics(harbour.PathOf(Second)));
    }

    [Fact]
    public async Task Refusals_and_stray_requests_do_not_end_it_but_the_end_of_its_input_does()
    {
        await Start();
        var position = new { line = 6, character = 14 };
        var refused = await client.Request("textDocument/rename", new { textDocument = new { uri = UriOf(Second) }, position, newName = "if" });
        Assert.Contains("no puede ser un nombre", (string?)refused["error"]!["message"]);
        Assert.Null((await client.Request("textDocument/hover", new { textDocument = new { uri = UriOf("no/such.srl") }, position }))["error"]);
        Assert.Null(await Ask("hover", Second, 5000, int.MaxValue));
        client.Dispose();
        Assert.Equal(1, await client.Exit);
    }

    [Fact]
    public async Task A_client_that_can_register_features_late_is_given_them_at_once()
    {
        var late = new { dynamicRegistration = true };
        var capabilities = await client.Initialize(new
        {
            workspaceFolders = new[] { new { uri = LspClient.UriOf(harbour.Root), name = "normas" } },
            capabilities = new { textDocument = new { hover = late, synchronization = late }, workspace = new { didChangeWatchedFiles = late } },
        });
        Assert.NotNull(capabilities["hoverProvider"]);
        await Open(Method);
        Assert.Empty(await client.Diagnostics(harbour.PathOf(Method)));
        var registered = (await client.Received("client/registerCapability"))["registrations"]!.AsArray();
        Assert.Equal(["workspace/didChangeWatchedFiles"], registered.Select(registration => (string?)registration!["method"]));
    }

    private static object Range(int line, int character, int endLine, int endCharacter) =>
        new { start = new { line, character }, end = new { line = endLine, character = endCharacter } };

    private string UriOf(string file) => LspClient.UriOf(harbour.PathOf(file));

    private Task<JsonNode> Start() => client.Initialize(new { rootUri = LspClient.UriOf(harbour.Root), capabilities = new { } });

    private Task Open(string file) => client.Notify("textDocument/didOpen", new { textDocument = new { uri = UriOf(file), languageId = "srl", version = 1, text = TextOf(file) } });

    private Task Type(string file, object? range, string text) =>
        client.Notify("textDocument/didChange", new { textDocument = new { uri = UriOf(file), version = 2 }, contentChanges = new[] { new { range, text } } });

    private async Task<string?> Formatted(string file, object range, string typed)
    {
        await Type(file, range, typed);
        return (string?)(await Ask("formatting", file, 0, 0))[0]!["newText"];
    }

    private async Task<JsonNode> Ask(string method, string file, int line, int character)
    {
        var answer = await client.Request($"textDocument/{method}", new
        {
            textDocument = new { uri = UriOf(file) },
            position = new { line, character },
            context = new { includeDeclaration = true, triggerKind = 1 },
            options = new { tabSize = 2, insertSpaces = true },
            newName = "cortante",
        });
        Assert.True(answer["error"] is null, answer.ToJsonString());
        return answer["result"]!;
    }
}
