using System.Text;
using System.Text.RegularExpressions;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Docs;

/// <summary>The table of docs/diagnostics.md is made from the messages in the source.</summary>
public partial class DiagnosticsPageTests
{
    private const string Page = "docs/diagnostics.md";
    private const string Marker = "<!-- generated from the source -->\n";

    private static readonly (string Code, string Severity, string Message)[] Declared = [.. Find().OrderBy(found => found.Code)];

    [Fact]
    public void Each_code_is_declared_once()
    {
        var mentioned = Sources().SelectMany(source => Regex.Matches(source, "\"(SR\\d{4})\"").Select(match => match.Groups[1].Value)).Distinct().Order();
        Assert.Equal(mentioned, Declared.Select(found => found.Code));
    }

    [Fact]
    public void The_page_lists_every_code()
    {
        var rows = Declared.Select(found => $"| {found.Code} | {found.Severity} | {found.Message.Replace("|", "\\|").Replace("<", "&lt;").Replace("*", "\\*")} |\n");
        var page = $"{Manual.Text(Page).Split(Marker)[0]}{Marker}\n| Code | Severity | Message |\n|---|---|---|\n{string.Concat(rows)}";
        if (Environment.GetEnvironmentVariable("RENEW_DOCS") == "1")
            File.WriteAllText(Repository.PathTo(Page), page);
        Assert.Equal(page, Manual.Text(Page));
    }

    [GeneratedRegex("""Diagnostic\.(?<severity>Error|Warning|Notice)\(\s*(?:"(?<code>SR\d{4})"|(?<constant>\w+Code)),""")]
    private static partial Regex Declaration { get; }

    private static IEnumerable<string> Sources() => Directory.GetFiles(Repository.PathTo("src"), "*.cs", SearchOption.AllDirectories)
        .Where(file => !file.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}")).Select(File.ReadAllText);

    private static IEnumerable<(string Code, string Severity, string Message)> Find() =>
        from source in Sources()
        where source.Contains("\"SR")
        from Match match in Declaration.Matches(source)
        let code = match.Groups["code"].Success ? match.Groups["code"].Value : Regex.Match(source, $"{match.Groups["constant"].Value} = \"(SR\\d+)\"").Groups[1].Value
        select (code, match.Groups["severity"].Value.ToLowerInvariant(), FirstText(source[(match.Index + match.Length)..]) ?? MethodName(source[..match.Index]));

    // For a message that is worded elsewhere.
    private static string MethodName(string before) =>
        Regex.Replace(Regex.Matches(before, @"Diagnostic (\w+)\(")[^1].Groups[1].Value, "(?<=.)[A-Z]", letter => " " + letter.Value.ToLowerInvariant()) + ": …";

    // The first string of the call is the English message. Its holes become ellipses.
    private static string? FirstText(string call)
    {
        var text = new StringBuilder();
        var start = call.IndexOf('"');
        if (start < 0 || call[..start].Contains(';'))
            return null;
        var hasHoles = call[start - 1] == '$';
        for (var (i, depth) = (start + 1, 0); depth > 0 || call[i] != '"'; i++)
        {
            if (depth == 0 && (call[i] == '\\' || (hasHoles && call[i] is '{' or '}' && call[i + 1] == call[i])))
                text.Append(call[++i]);
            else if (hasHoles && call[i] is '{' or '}')
                text.Append((depth += call[i] == '{' ? 1 : -1) == 0 ? "…" : "");
            else if (depth == 0)
                text.Append(call[i]);
        }

        return text.ToString();
    }
}
