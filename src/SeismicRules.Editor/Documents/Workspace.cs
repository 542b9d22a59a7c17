using SeismicRules.Data.Rules;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Documents;

/// <summary>The shipped rule sets and those under some folders, with the text of open documents laid over the disk. Any thread may call it.</summary>
internal sealed class Workspace(RuleLibrary library)
{
    private readonly Lock gate = new();
    private readonly DiskFiles disk = new();
    private readonly Dictionary<string, Lazy<SyntaxTree>> open = new(Paths.Comparer);
    private readonly Dictionary<string, RuleFolder> lastSeen = new(Paths.Comparer);
    private readonly List<string> roots = [];
    private List<string>? folders;
    private Snapshot? latest;
    private bool isStale;

    public Snapshot Current
    {
        get
        {
            lock (gate)
            {
                if (latest is null || isStale)
                    (latest, isStale) = (Build(), false);
                return latest;
            }
        }
    }

    public void AddRoot(string folder) => Rescan(() => roots.Add(Path.GetFullPath(folder)));

    public void RemoveRoot(string folder) => Rescan(() => roots.Remove(Path.GetFullPath(folder)));

    /// <summary>Opens a document or replaces its text. It need not exist on disk.</summary>
    public void Edit(string path, string text)
    {
        lock (gate)
        {
            folders = open.ContainsKey(path) ? folders : null;
            open[path] = new Lazy<SyntaxTree>(() => SyntaxTree.Parse(new SourceText(path, text)));
            isStale = true;
        }
    }

    public void Close(string path) => Rescan(() => open.Remove(path));

    /// <summary>Looks at the disk again, for new folders too.</summary>
    /// <param name="tablesToo">Whether CSV tables may have changed, which makes every edition compile again.</param>
    public void Refresh(bool tablesToo = true) => Rescan(() => latest = tablesToo ? null : latest);

    private void Rescan(Action change)
    {
        lock (gate)
        {
            change();
            (folders, isStale) = (null, true);
        }
    }

    private List<string> FindFolders()
    {
        var rooted = roots.SelectMany(DiskFiles.FoldersUnder).ToList();
        var strays = open.Keys.Select(Paths.FolderOf).Except(rooted, Paths.Comparer).ToList();
        var neighbours = strays.Where(folder => !Paths.IsShipped(folder)).SelectMany(DiskFiles.FoldersBeside).Where(folder => DiskFiles.FilesIn(folder).Count > 0);
        return [.. rooted.Concat(strays).Concat(neighbours).Distinct(Paths.Comparer)];
    }

    private Snapshot Build()
    {
        var problems = new List<Diagnostic>();
        var trees = new Dictionary<string, SyntaxTree>(Paths.Comparer);
        var found = new List<RuleFolder>();
        foreach (var path in folders ??= FindFolders())
        {
            var files = DiskFiles.FilesIn(path).Union(open.Keys.Where(file => Paths.Comparer.Equals(Paths.FolderOf(file), path)), Paths.Comparer).Order(StringComparer.Ordinal);
            SyntaxTree[] own = [.. files.Select(file => open.GetValueOrDefault(file)?.Value ?? disk.Read(file, problems)).OfType<SyntaxTree>()];
            foreach (var tree in own)
                trees[tree.Source.Path] = tree;
            if (own.Length > 0 && Folder(path, own, problems) is { } folder)
                found.Add(lastSeen[path] = folder);
        }

        var chosen = Choose(found, problems);

        // What an edit does not touch stays compiled, as long as every edition still comes from the same place.
        var isSameLayout = latest?.Folders.Select(folder => (folder.Id, folder.Path)).SequenceEqual(chosen.Select(folder => (folder.Id, folder.Path))) == true;
        var compilation = isSameLayout ? latest!.Compilation.With(chosen.Except(latest.Folders)) : library.Load().Compilation.With(chosen);
        return new Snapshot(compilation, chosen, trees, problems);
    }

    private RuleFolder? Folder(string path, SyntaxTree[] trees, List<Diagnostic> problems)
    {
        var last = lastSeen.GetValueOrDefault(path);
        if (last?.Trees.SequenceEqual(trees, ReferenceEqualityComparer.Instance) == true)
            return last;
        if (RuleFolder.Of(path, trees, problems) is { } folder)
            return folder;

        // While its header is being retyped, a folder stays the edition that it was.
        return last is null ? null : RuleFolder.Of(path, [.. trees, new SyntaxTree(last.Header.First.Source, [last.Header], last.Header.Last, [])], []);
    }

    // A user's folder stands in for a shipped one that happens to be open.
    private static List<RuleFolder> Choose(List<RuleFolder> found, List<Diagnostic> problems)
    {
        var chosen = new OrderedDictionary<SetId, RuleFolder>();
        foreach (var folder in found.OrderBy(folder => Paths.IsShipped(folder.Path)))
        {
            if (!chosen.TryAdd(folder.Id, folder) && !Paths.IsShipped(folder.Path))
                problems.AddRange([EditionErrors.SameEditionTwice(folder.Header.Id.Location, folder.Id, chosen[folder.Id].Path), .. folder.Trees.SelectMany(tree => tree.Diagnostics)]);
        }

        return [.. chosen.Values];
    }
}
