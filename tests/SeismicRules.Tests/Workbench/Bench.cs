using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Tests.Support;
using SeismicRules.Workbench.Hosting;

namespace SeismicRules.Tests.Workbench;

/// <summary>A workbench in this process, on a folder of its own that has a private one beside it.</summary>
internal sealed class Bench : IAsyncDisposable
{
    /// <summary>A code so small that it compiles at once.</summary>
    public const string Wall = """
        ruleset wall edition 1
        input height: length > 0 m label "Height" cite "1"
        input panels: list { width: length > 0 m label "Width"
          weight: force > 0 tonf optional label "Weight" } optional label "Panels" cite "2"
        let area = height * sum(p.width for p in panels) label "Area" cite "3"
        headline area

        """;

    private readonly ServiceProvider services = new ServiceCollection().AddSeismicRules().BuildServiceProvider();

    public ScratchFolder Disk { get; } = new();

    public WorkbenchServer Server { get; private set; } = null!;

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(5) }) { Timeout = TimeSpan.FromMinutes(5) };

    public static async Task<Bench> Start()
    {
        var bench = new Bench();
        bench.Disk.Write("work/wall/1/wall.srl", Wall);
        bench.Disk.Write("private/panels.csv", "width (m)\n7\n");
        bench.Server = await WorkbenchServer.StartAsync(bench.Disk.PathTo("work"), 0, bench.services);
        bench.Http.BaseAddress = bench.Server.Address;
        return bench;
    }

    /// <summary>The value of a call, after a look at the disk such as the page takes.</summary>
    public async Task<JsonNode> Ask(string name, object args, object? desk = null)
    {
        var answer = await Call(name, args, desk);
        return answer["value"] ?? throw new InvalidOperationException(answer.ToJsonString());
    }

    /// <summary>The code of the first problem of a call that must fail.</summary>
    public async Task<string?> Refusal(string name, object args, object? desk = null) => (string?)(await Call(name, args, desk))["problems"]?[0]?["code"];

    public async Task<JsonNode> Upload(string name, string text)
    {
        using var response = await Http.PostAsync("api/upload", new StringContent(text));
        return new JsonObject { ["home"] = "upload", ["path"] = name, ["id"] = (string?)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["value"] };
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await Server.DisposeAsync();
        await services.DisposeAsync();
        Disk.Dispose();
    }

    private async Task<JsonNode> Call(string name, object args, object? desk)
    {
        (await Http.PostAsJsonAsync("api/stamp", new { desk = new { }, args })).Dispose();
        using var response = await Http.PostAsJsonAsync($"api/{name}", new { desk = desk ?? new { sets = new[] { "wall@1" } }, args });
        return JsonNode.Parse((await response.Content.ReadAsStringAsync()).TrimEnd().Split('\n')[^1])!;
    }
}
