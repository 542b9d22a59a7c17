using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SeismicRules.Benchmarks.Parts;

/// <summary>From an edit sent to <c>seismic lsp</c> to that file's diagnostics, with all the rule sets open as the workspace.</summary>
internal static class EditingPart
{
    private const int Edits = 21;
    private const int PauseMilliseconds = 300;

    public static void Run(Bench bench)
    {
        var rules = Path.Combine(Bench.Repository, "rules");
        using var server = Process.Start(new ProcessStartInfo(bench.Seismic, ["lsp", "--rules", rules]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        Send(server, new { jsonrpc = "2.0", id = 1, method = "initialize", @params = new { capabilities = new { } } });
        Await(server, message => message["id"] is not null);
        Notify(server, "initialized", new { });

        Bench.Table("An edit, answered by the language server", "Edition of e030", "Median", "Slowest", "Target");
        foreach (var folder in Directory.GetDirectories(Path.Combine(rules, "e030")).Where(folder => Directory.GetFiles(folder, "*.srl").Length > 0).Order(StringComparer.Ordinal))
        {
            var times = Type(server, Directory.GetFiles(folder, "*.srl").MaxBy(file => new FileInfo(file).Length)!).Order().ToList();
            Bench.Row(Path.GetFileName(folder), $"{1000 * times[Edits / 2]:0} ms", $"{1000 * times[^1]:0} ms", bench.Target("median at most 100 ms", times[Edits / 2] <= 0.1));
        }

        server.StandardInput.Close();
        server.WaitForExit();
    }

    // Every other edit adds a formula with an unknown name, and the next takes it out.
    private static IEnumerable<double> Type(Process server, string file)
    {
        var (uri, text) = (new Uri(file).AbsoluteUri, File.ReadAllText(file));
        Notify(server, "textDocument/didOpen", new { textDocument = new { uri, languageId = "srl", version = 0, text } });
        Findings(server, file, 0);
        for (var version = 1; version <= Edits; version++)
        {
            Thread.Sleep(PauseMilliseconds);
            var isFaulty = version % 2 == 0;
            yield return Timed.Call(() =>
            {
                Notify(server, "textDocument/didChange", new { textDocument = new { uri, version }, contentChanges = new[] { new { text = isFaulty ? text + "\nadd let slip = zonne\n" : text } } });
                Bench.Require(Findings(server, file, version) == (isFaulty ? 1 : 0), "the server finds the mistake and nothing else");
            });
        }
    }

    private static int Findings(Process server, string file, int version) =>
        Await(server, message => (int?)message["params"]?["version"] == version && new Uri((string)message["params"]!["uri"]!).LocalPath == file)["params"]!["diagnostics"]!.AsArray().Count;

    private static void Notify(Process server, string method, object parameters) => Send(server, new { jsonrpc = "2.0", method, @params = parameters });

    private static void Send(Process server, object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        server.StandardInput.BaseStream.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        server.StandardInput.BaseStream.Flush();
    }

    private static JsonNode Await(Process server, Func<JsonNode, bool> wanted)
    {
        var (stream, next) = (server.StandardOutput.BaseStream, new byte[1]);
        while (true)
        {
            var header = "";
            for (; !header.EndsWith("\r\n\r\n", StringComparison.Ordinal); header += (char)next[0])
                stream.ReadExactly(next);
            var body = new byte[int.Parse(header["Content-Length:".Length..], CultureInfo.InvariantCulture)];
            stream.ReadExactly(body);
            if (JsonNode.Parse(body) is { } message && wanted(message))
                return message;
        }
    }
}
