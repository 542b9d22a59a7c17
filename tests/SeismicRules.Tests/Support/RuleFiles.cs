using System.Text.RegularExpressions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Tests.Support;

/// <summary>Real rule text: the shipped rule sets, the prelude, and the examples of the language reference.</summary>
internal static partial class RuleFiles
{
    public static SourceText[] All { get; } =
    [
        .. Directory.GetFiles(Repository.PathTo("rules"), "*.srl", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Append(Repository.PathTo("src/SeismicRules.Language/Units/prelude.srl"))
            .Select(path => new SourceText(path, File.ReadAllText(path))),
        .. Examples().Matches(File.ReadAllText(Repository.PathTo("docs/language.md"))).Select(example => new SourceText("docs/language.md", example.Groups[1].Value)),
    ];

    public static SyntaxTree Parse(string text) => SyntaxTree.Parse(new SourceText("test.srl", text));

    [GeneratedRegex("```srl\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Examples();
}
