using System.Text.Json.Nodes;
using SeismicRules.Cli;

namespace SeismicRules.Tests.Support;

/// <summary>What a command printed, and its exit status.</summary>
internal sealed record Outcome(int Status, byte[] Bytes, string Error)
{
    public string Output => Terminal.Utf8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;

    public Outcome Succeeds()
    {
        Assert.True(Status == 0, $"Exit status {Status}\n{Error}\n{Output}");
        return this;
    }
}

/// <summary>Runs the command line in this process. Paths must be absolute, as tests share one working folder.</summary>
internal static class Seismic
{
    public static Outcome Run(params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var status = SeismicApp.Run(args, new Terminal(output, error));
        return new Outcome(status, output.ToArray(), error.ToString());
    }
}
