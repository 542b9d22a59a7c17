using System.Globalization;
using System.IO.Pipelines;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using SeismicRules.Cli;

namespace SeismicRules.Tests.Editor;

/// <summary>Runs <c>seismic lsp</c> and speaks the protocol to it byte by byte, sharing no code with the server's library.</summary>
internal sealed class LspClient : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Stream toServer;
    private readonly Stream fromServer;
    private readonly List<JsonNode> unread = [];
    private int requests;

    public LspClient(params string[] options)
    {
        var (input, output) = (new Pipe(), new Pipe());
        (toServer, fromServer) = (input.Writer.AsStream(), output.Reader.AsStream());
        var terminal = new Terminal(output.Writer.AsStream(), TextWriter.Null) { OpenInput = () => input.Reader.AsStream() };
        Exit = Task.Factory.StartNew(() => SeismicApp.Run(["lsp", .. options], terminal), TaskCreationOptions.LongRunning).WaitAsync(Patience);
    }

    public Task<int> Exit { get; }

    public static string UriOf(string path) => "file:///" + string.Join('/', path.Replace('\\', '/').TrimStart('/').Split('/').Select(Uri.EscapeDataString));

    public async Task<JsonNode> Initialize(object parameters)
    {
        var answer = await Request("initialize", parameters);
        await Notify("initialized", new { });
        return answer["result"]!["capabilities"]!;
    }

    public Task Notify(string method, object? parameters = null) => Send(parameters is null ? new { jsonrpc = "2.0", method } : new { jsonrpc = "2.0", method, @params = parameters });

    public async Task<JsonNode> Request(string method, object? parameters = null)
    {
        var id = ++requests;
        await Send(parameters is null ? new { jsonrpc = "2.0", id, method } : new { jsonrpc = "2.0", id, method, @params = parameters });
        return await Next(message => message["method"] is null && (int?)message["id"] == id);
    }

    public async Task<JsonNode> Received(string method) => (await Next(message => (string?)message["method"] == method))["params"]!;

    /// <summary>The next diagnostics that are published for the file.</summary>
    public async Task<JsonArray> Diagnostics(string path) =>
        (await Next(message => (string?)message["method"] == "textDocument/publishDiagnostics" && (string?)message["params"]!["uri"] == UriOf(path)))["params"]!["diagnostics"]!.AsArray();

    public void Dispose() => toServer.Dispose();

    private async Task Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message, Unescaped);
        await toServer.WriteAsync((byte[])[.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
    }

    private async Task<JsonNode> Next(Predicate<JsonNode> wanted)
    {
        while (!unread.Exists(wanted))
            unread.Add(await Read().WaitAsync(Patience));
        var message = unread.Find(wanted)!;
        unread.Remove(message);
        return message;
    }

    private async Task<JsonNode> Read()
    {
        var (header, next) = ("", new byte[1]);
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            await fromServer.ReadExactlyAsync(next);
            header += (char)next[0];
        }

        var body = new byte[int.Parse(header["Content-Length:".Length..], CultureInfo.InvariantCulture)];
        await fromServer.ReadExactlyAsync(body);
        return JsonNode.Parse(body)!;
    }
}
