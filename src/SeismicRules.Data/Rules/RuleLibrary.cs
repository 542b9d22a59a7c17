using SeismicRules.Data.Files;
using SeismicRules.Language;
using SeismicRules.Language.Analyzers;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Rules;

/// <summary>A compilation of the shipped rule sets and a user's own.</summary>
/// <param name="Compilation">All of them.</param>
/// <param name="Own">The editions and modules found under the user's paths.</param>
/// <param name="Diagnostics">What is wrong with folders that are no edition, and which shipped sets are stood in for.</param>
internal sealed record LoadedRules(Compilation Compilation, ImmutableArray<SetId> Own, ImmutableArray<Diagnostic> Diagnostics);

/// <summary>Loads rule folders from the disk.</summary>
internal sealed class RuleLibrary(ITableFiles tableFiles, IEnumerable<IAnalyzer> analyzers)
{
    public const string Extension = ".srl";

    public static SyntaxTree[] Parse(string folder) => [.. FolderSearch.In(folder, Extension).Select(file => SyntaxTree.Parse(TextFile.Read(file)))];

    /// <summary>The folders that hold rule files, under a folder or around a file.</summary>
    public static IEnumerable<string> FoldersUnder(string path) =>
        FolderSearch.Files(path, Extension).Where(file => file.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)).Select(FolderSearch.FolderOf).Distinct();

    /// <exception cref="DiagnosticException">A path does not exist, or a file cannot be read.</exception>
    public LoadedRules Load(params IEnumerable<string> paths)
    {
        var diagnostics = new List<Diagnostic>();
        var own = new OrderedDictionary<SetId, RuleFolder>();
        var seen = new HashSet<string>();
        foreach (var path in paths)
        {
            var before = own.Count;
            foreach (var found in FoldersUnder(path).Where(found => seen.Add(Path.GetFullPath(found))))
            {
                if (RuleFolder.Of(found, Parse(found), diagnostics) is { } folder && !own.TryAdd(folder.Id, folder))
                    diagnostics.Add(EditionErrors.SameEditionTwice(folder.Header.Id.Location, folder.Id, own[folder.Id].Path));
            }

            if (own.Keys.Skip(before).Where(ShippedRules.Has).ToList() is [_, ..] replaced)
                diagnostics.Add(EditionErrors.StandsIn(new Location(path), Words.Some(replaced.Select(id => id.ToString()), 4)));
        }

        return new LoadedRules(new Compilation(ShippedRules.Folders.Concat(own.Values), tableFiles, analyzers), [.. own.Keys], [.. diagnostics]);
    }
}
