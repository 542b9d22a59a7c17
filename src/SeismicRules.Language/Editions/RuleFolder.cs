using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Editions;

/// <summary>The files of one edition or module, parsed when they are first needed.</summary>
internal sealed class RuleFolder(SetId id, string path, bool isShipped, Func<SyntaxTree[]> parse)
{
    private readonly Lazy<SyntaxTree[]> trees = new(() => [.. parse().OrderBy(tree => tree.Source.Path, StringComparer.Ordinal)]);

    public SetId Id { get; } = id;

    public string Path { get; } = path;

    public bool IsShipped { get; } = isShipped;

    public SyntaxTree[] Trees => trees.Value;

    public HeaderSyntax Header => Headers(Trees).First();

    public SetId? Amends => Header.Amends is { } edition ? Id with { Edition = edition.ToString() } : null;

    /// <summary>A user's folder, named by its header. Without a header it is no edition, and its problems are reported here.</summary>
    public static RuleFolder? Of(string path, SyntaxTree[] trees, List<Diagnostic> diagnostics)
    {
        if (Headers(trees).FirstOrDefault() is { } header)
            return new RuleFolder(new SetId(header.Id.ToString(), header.Edition?.ToString() ?? ""), path, isShipped: false, () => trees);
        diagnostics.AddRange(trees.SelectMany(tree => tree.Diagnostics));
        if (!trees.SelectMany(tree => tree.Statements).OfType<BrokenSyntax>().Any(MayBeHeader))
            diagnostics.Add(EditionErrors.NoHeader(trees[0].Source.At(default)));
        return null;
    }

    public static IEnumerable<HeaderSyntax> Headers(SyntaxTree[] trees) => trees.SelectMany(tree => tree.Statements).OfType<HeaderSyntax>();

    /// <summary>Whether the node was written in this folder, rather than inherited.</summary>
    public bool Holds(SyntaxNode node) => Array.Exists(Trees, tree => tree.Source == node.First.Source);

    private static bool MayBeHeader(BrokenSyntax broken) => broken.Tokens.Any(token => token.Text is "ruleset" or "module" or "edition");
}
