using System.Text.RegularExpressions;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Docs;

/// <summary>The README and the pages under docs/.</summary>
internal static partial class Manual
{
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Repository.PathTo("docs"), "*.md", SearchOption.AllDirectories).Select(page => Path.GetRelativePath(Repository.Root, page).Replace('\\', '/')).Append("README.md").Order();

    public static string Text(string page) => File.ReadAllText(Repository.PathTo(page));

    public static IEnumerable<string> Blocks(string page, string language) =>
        Fence.Matches(Text(page)).Where(block => block.Groups[1].Value == language).Select(block => block.Groups[2].Value);

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence { get; }
}
