using SeismicRules.Data.Files;
using SeismicRules.Data.Rules;
using SeismicRules.Editor.Documents;
using SeismicRules.Language;
using SeismicRules.Language.Analyzers;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Workbench.Files;

/// <summary>The shipped rule sets and those in the folder, with the page's drafts laid over the disk. What has not changed stays compiled.</summary>
internal sealed class RuleShelf(FileStore files, IEnumerable<IAnalyzer> analyzers) : ITableFiles
{
    private readonly Lock gate = new();
    private readonly DiskTableFiles tables = new();
    private Dictionary<string, (object Origin, SyntaxTree Tree)> parsed = [];
    private Snapshot? latest;

    public FolderIndex Index { get; private set; } = FolderIndex.Scan(files.Folder);

    /// <summary>Looks at the disk again.</summary>
    public FolderIndex Refresh()
    {
        var index = FolderIndex.Scan(files.Folder);
        lock (gate)
        {
            if (!index.Files.Where(file => file.Is(".csv")).SequenceEqual(Index.Files.Where(file => file.Is(".csv"))))
                latest = null;
            return Index = index;
        }
    }

    /// <param name="drafts">The text of each rule file that the page holds, by its path in the folder.</param>
    public Snapshot With(IReadOnlyDictionary<string, string> drafts)
    {
        lock (gate)
        {
            var problems = new List<Diagnostic>();
            var trees = Parse(drafts, problems);
            var own = new OrderedDictionary<SetId, RuleFolder>();
            foreach (var same in trees.Values.OrderBy(tree => tree.Source.Path, StringComparer.Ordinal).GroupBy(tree => FolderSearch.FolderOf(tree.Source.Path)))
            {
                var folder = latest?.Folders.FirstOrDefault(known => known.Trees.SequenceEqual(same, ReferenceEqualityComparer.Instance)) ?? RuleFolder.Of(same.Key, [.. same], problems);
                if (folder is not null && !own.TryAdd(folder.Id, folder))
                    problems.Add(EditionErrors.SameEditionTwice(folder.Header.Id.Location, folder.Id, files.Folder.Relative(own[folder.Id].Path)));
            }

            var compilation = latest is null || latest.Folders.Any(known => !own.ContainsKey(known.Id))
                ? new Compilation(ShippedRules.Folders.Concat(own.Values), this, analyzers)
                : own.Values.Except(latest.Folders).ToList() is [_, ..] changed ? latest.Compilation.With(changed) : latest.Compilation;
            return latest = new Snapshot(compilation, [.. own.Values], trees, problems);
        }
    }

    // A table is looked for beside its edition and then above it, so a place outside where there is no file is no mistake.
    TableFile? ITableFiles.Read(string path) => File.Exists(path) ? tables.Read(files.Admit(path)) : null;

    // One file that cannot be had must not take the other rule sets away.
    private static void Noting(List<Diagnostic> problems, Action read)
    {
        try
        {
            read();
        }
        catch (DiagnosticException unreadable)
        {
            problems.AddRange(unreadable.Diagnostics);
        }
    }

    private Dictionary<string, SyntaxTree> Parse(IReadOnlyDictionary<string, string> drafts, List<Diagnostic> problems)
    {
        var origins = Index.Files.Where(file => file.Is(RuleLibrary.Extension)).ToDictionary(file => file.Path, object (file) => file);
        foreach (var (path, text) in drafts)
            Noting(problems, () => origins[files.Folder.ResolveOwn(path, RuleLibrary.Extension)] = text);

        var before = parsed;
        parsed = [];
        foreach (var (path, origin) in origins)
        {
            Noting(problems, () => parsed[path] = before.TryGetValue(path, out var known) && known.Origin.Equals(origin)
                ? known
                : (origin, SyntaxTree.Parse(origin is string text ? new SourceText(path, text) : TextFile.Read(files.Admit(path)))));
        }

        return parsed.ToDictionary(file => file.Key, file => file.Value.Tree);
    }
}
