using System.Collections.Concurrent;
using SeismicRules.Editor.Names;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Editor.Documents;

/// <summary>The workspace at one moment. It never changes, so a question that takes long is not disturbed by the next edit.</summary>
internal sealed class Snapshot(Compilation compilation, List<RuleFolder> folders, Dictionary<string, SyntaxTree> trees, List<Diagnostic> problems)
{
    private readonly ConcurrentDictionary<SetId, NameIndex> indexes = [];

    public Compilation Compilation { get; } = compilation;

    /// <summary>The editions and modules in the workspace. Shipped ones are here only while one of their files is open.</summary>
    public IReadOnlyList<RuleFolder> Folders { get; } = folders;

    /// <summary>What is wrong with files and folders that are no edition.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; } = problems;

    public SyntaxTree? Tree(string path) => trees.GetValueOrDefault(path) ?? FolderOf(path)?.Trees.FirstOrDefault(tree => Paths.Comparer.Equals(tree.Source.Path, path));

    public RuleFolder? FolderOf(string path) => Compilation.Folders.FirstOrDefault(folder => Paths.Comparer.Equals(folder.Path, Paths.FolderOf(path)));

    /// <summary>The rule set in which a file's names are looked up. A module may rely on its importers, so it takes the first of them.</summary>
    public RuleSet? RuleSetOf(string path) => FolderOf(path)?.Id is not { } id ? null : Compilation.GetRuleSet(
        id.IsModule ? Folders.FirstOrDefault(folder => !folder.Id.IsModule && Compilation.FindEdition(folder.Id)?.Modules.Contains(id) == true)?.Id ?? id : id);

    public NameIndex Names(SetId id) => indexes.GetOrAdd(id, _ => NameIndexer.Index(Compilation.GetRuleSet(id)));

    /// <summary>The name that touches the offset, and the index of the edition that it was looked up in.</summary>
    public (Occurrence Name, NameIndex Index)? NameAt(string path, int offset)
    {
        if (Tree(path)?.Tokens.FirstOrDefault(token => token.Kind == TokenKind.Name && token.Span.Touches(offset)) is not { } token || RuleSetOf(path) is not { } ruleSet)
            return null;
        var index = Names(ruleSet.Id);
        return index.At(token) is { } occurrence ? (occurrence, index) : null;
    }
}
