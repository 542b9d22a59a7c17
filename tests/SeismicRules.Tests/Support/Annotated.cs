using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Tests.Support;

/// <summary>Source text in which «guillemets» mark where each diagnostic must fall.</summary>
internal static class Annotated
{
    public static string Plain(string marked) => marked.Replace("«", "").Replace("»", "");

    /// <summary>The diagnostics must be exactly these, in order, each at the next marked span. An expectation may stop short of the whole message.</summary>
    public static void AssertDiagnostics(string[] marked, IReadOnlyList<Diagnostic> found, params string[] expected)
    {
        var worded = found.Select(diagnostic => $"{diagnostic.Code}: {diagnostic.Message.En}").ToList();
        Assert.Equal(expected, worded.Select((text, i) => i < expected.Length && text.StartsWith(expected[i], StringComparison.Ordinal) ? expected[i] : text));
        Assert.Equal(marked.SelectMany(Spans), found.Select(diagnostic => $"{diagnostic.Location.Span.Start} {diagnostic.Location.Source![diagnostic.Location.Span]}"));
        Assert.All(found, diagnostic => Assert.NotEqual(diagnostic.Message.En, diagnostic.Message.In(Lang.Es)));
    }

    /// <summary>The errors of the last of the editions.</summary>
    public static void AssertErrors(string[] editions, params string[] expected) =>
        AssertDiagnostics(editions, Rules.Compile([.. editions.Select(Plain)]).Get($"t@{editions.Length}").Diagnostics, expected);

    public static void AssertErrors(string source, params string[] expected) => AssertErrors([source], expected);

    private static IEnumerable<string> Spans(string marked) => marked.Split('«').Index().Skip(1).Select(piece =>
        $"{Plain(string.Concat(marked.Split('«').Take(piece.Index))).Length} {piece.Item.Split('»')[0]}");
}
