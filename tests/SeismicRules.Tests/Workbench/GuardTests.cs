using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using SeismicRules.Tests.Support;
using SeismicRules.Workbench.Files;

namespace SeismicRules.Tests.Workbench;

public class GuardTests
{
    [Theory]
    [InlineData("Host", "workbench.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost.example:{port}", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:{port}", HttpStatusCode.OK)]
    [InlineData("Origin", "https://workbench.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:{port}", HttpStatusCode.OK)]
    [InlineData("Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    public async Task Only_its_own_page_may_save(string header, string value, HttpStatusCode status)
    {
        await using var bench = await Bench.Start();
        using var request = new HttpRequestMessage(HttpMethod.Post, "api/draft/save")
        {
            Content = JsonContent.Create(new { desk = new { }, args = new { path = "new.srl", version = (string?)null, text = "// new" } }),
        };
        request.Headers.TryAddWithoutValidation(header, value.Replace("{port}", $"{bench.Server.Address.Port}", StringComparison.Ordinal));

        using var response = await bench.Http.SendAsync(request);

        Assert.Equal(status, response.StatusCode);
        Assert.Equal(status == HttpStatusCode.OK, File.Exists(bench.Disk.PathTo("work/new.srl")));
    }

    [Fact]
    public async Task It_listens_on_the_loopback_address_alone()
    {
        await using var bench = await Bench.Start();

        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == bench.Server.Address.Port);

        Assert.Equal([IPAddress.Loopback], listeners.Select(listener => listener.Address));
    }

    [Fact]
    public async Task A_port_in_use_and_a_missing_folder_are_clear_messages()
    {
        await using var bench = await Bench.Start();

        var busy = Seismic.Run("serve", bench.Disk.Root, "--port", $"{bench.Server.Address.Port}", "--no-open");
        var lost = Seismic.Run("serve", bench.Disk.PathTo("nowhere"), "--port", "0", "--no-open");

        Assert.Equal((2, 2), (busy.Status, lost.Status));
        Assert.Contains($"SR1701: Port {bench.Server.Address.Port} is in use", busy.Error, StringComparison.Ordinal);
        Assert.Contains("SR1703", lost.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Nothing_outside_the_folder_is_written_or_read_whatever_the_spelling_or_the_link()
    {
        await using var bench = await Bench.Start();
        var secret = bench.Disk.Write("private/other.srl", "ruleset other edition 1\n");
        Directory.CreateDirectory(bench.Disk.PathTo("work-2"));
        Directory.CreateSymbolicLink(bench.Disk.PathTo("work/door"), "../private");
        File.CreateSymbolicLink(bench.Disk.PathTo("work/linked.srl"), secret);
        File.CreateSymbolicLink(bench.Disk.PathTo("work/dangling.srl"), "door/../private/absent.srl");
        File.CreateSymbolicLink(bench.Disk.PathTo("work/loop.srl"), "loop.srl");

        foreach (var path in new[] { "../private/other.srl", "..\\private\\new.srl", "../work-2/new.srl", secret, "door/other.srl", "door/deep/new.srl", "linked.srl", "dangling.srl", "loop.srl" })
        {
            Assert.Equal("SR1705", await bench.Refusal("draft/read", path));
            Assert.Equal("SR1705", await bench.Refusal("draft/save", new { path, version = (string?)null, text = "// new" }));
        }

        Assert.Equal("SR1708", await bench.Refusal("draft/save", new { path = "run.sh", version = (string?)null, text = "" }));
        Assert.Equal("SR1708", await bench.Refusal("case/save", new { path = ".github/build.yaml", version = (string?)null }));
        Assert.Equal("SR1705", await bench.Refusal("case/open", new[] { new { home = "shipped", path = secret } }));
        Assert.Equal("""["wall/1/wall.srl"]""", (await bench.Ask("catalog", 0))["ruleFiles"]!.ToJsonString());
        Assert.Equal(2, Directory.GetFileSystemEntries(bench.Disk.PathTo("private")).Length);
    }

    [Fact]
    public async Task A_case_takes_its_lists_only_from_the_folder_or_from_the_files_uploaded_with_it()
    {
        await using var bench = await Bench.Start();
        File.CreateSymbolicLink(bench.Disk.PathTo("work/linked.csv"), "../private/panels.csv");
        foreach (var list in new[] { "../private/panels.csv", bench.Disk.PathTo("private/panels.csv"), "linked.csv" })
        {
            var yaml = $"inputs:\n  panels: {list}\n";
            bench.Disk.Write("work/case.yaml", yaml);
            Assert.Equal("SR1705", await bench.Refusal("case/open", new[] { new { home = "folder", path = "case.yaml" } }));
            Assert.Equal("SR1718", await bench.Refusal("case/open", new[] { await bench.Upload("case.yaml", yaml) }));
            Assert.NotNull(await bench.Refusal("case/text", yaml));
        }

        var opened = await bench.Ask("case/open", new[] { await bench.Upload("panels.csv", "width (cm)\n250\n"), await bench.Upload("case.yaml", "inputs:\n  panels: panels.csv\n") });
        Assert.Equal("2.5 m", (string?)opened["case"]!["layers"]![""]!["values"]!["panels[1].width"]);
    }

    [Fact]
    public async Task A_table_of_a_draft_is_not_read_through_a_link_or_from_above_the_folder()
    {
        await using var bench = await Bench.Start();
        const string Table = "k,v\n1,2\n";
        bench.Disk.Write("above.csv", Table);
        bench.Disk.Write("work/inside.csv", Table);
        File.CreateSymbolicLink(bench.Disk.PathTo("work/linked.csv"), "../above.csv");

        async Task<string> Problems(string file)
        {
            var text = $"ruleset loose edition 1\ninput k: integer in 1..1\ntable t\n  from \"{file}\"\n  | k || v |\n";
            return (await bench.Ask("draft/check", "loose.srl", new { drafts = new Dictionary<string, string> { ["loose.srl"] = text } }))["problems"]!.ToJsonString();
        }

        Assert.Contains("SR1705", await Problems("above.csv"), StringComparison.Ordinal);
        Assert.Contains("SR1705", await Problems("linked.csv"), StringComparison.Ordinal);
        Assert.DoesNotContain("\"error\"", await Problems("inside.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Saving_replaces_only_the_version_that_was_opened_and_keeps_its_line_ends()
    {
        await using var bench = await Bench.Start();
        var file = bench.Disk.Write("work/notes.srl", "// one\r\n");
        var version = (string?)(await bench.Ask("draft/read", "notes.srl"))["file"]!["version"];

        Assert.Equal("SR1707", await bench.Refusal("draft/save", new { path = "notes.srl", version = (string?)null, text = "// new\n" }));
        await bench.Ask("draft/save", new { path = "notes.srl", version, text = "// two\n" });
        Assert.Equal("SR1706", await bench.Refusal("draft/save", new { path = "notes.srl", version, text = "// three\n" }));

        Assert.Equal("// two\r\n", await File.ReadAllTextAsync(file));
    }

    [Fact]
    public async Task A_body_that_is_too_large_or_malformed_is_refused_with_its_reason()
    {
        await using var bench = await Bench.Start();
        using var large = new HttpRequestMessage(HttpMethod.Post, "api/upload") { Content = new ByteArrayContent(new byte[(Uploads.MostMegabytes << 20) + 1]) };
        large.Headers.ExpectContinue = true;

        using var tooLarge = await bench.Http.SendAsync(large);
        using var malformed = await bench.Http.PostAsJsonAsync("api/view", new { desk = new { sets = 3 } });

        Assert.Equal((HttpStatusCode.RequestEntityTooLarge, HttpStatusCode.BadRequest), (tooLarge.StatusCode, malformed.StatusCode));
        Assert.Contains("SR1709", await tooLarge.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Contains("SR1711", await malformed.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }
}
