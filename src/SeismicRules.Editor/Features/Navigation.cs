using SeismicRules.Editor.Documents;
using SeismicRules.Editor.Names;
using SeismicRules.Language;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Features;

internal static class Navigation
{
    /// <summary>The declaration that is in force for the file's edition. From that of an amendment, the one that it changes.</summary>
    public static Location? Definition(this Snapshot snapshot, string path, int offset)
    {
        if (snapshot.NameAt(path, offset) is not var (name, index))
            return NamedEdition(snapshot, path, offset) is { } id ? snapshot.Compilation.FindFolder(id)?.Header.Id.Location : null;
        return index.RuleSet.Edition.Lineage.Select(edition => Declaration(snapshot.Names(edition.Id), name))
            .FirstOrDefault(place => place is not null && (place.Source, place.Span) != (name.Token.Source, name.Token.Span)) ?? (name.IsDeclaration ? name.Token.Location : null);
    }

    /// <summary>Every place where the name at the offset is written: in its edition, in the others of its line, and in sets that use or import it.</summary>
    public static List<Occurrence> References(this Snapshot snapshot, string path, int offset)
    {
        if (snapshot.NameAt(path, offset) is not var (name, index))
            return [];
        var namesakes = EditionsThatWrite(snapshot, name.Token.Text).Append(index.RuleSet.Id).Distinct()
            .SelectMany(id => snapshot.Names(id).Occurrences.Where(other => other.Key.Name == name.Key.Name)).ToList();

        // A token of a module has a key in each importer, which makes those keys one name.
        var (byKey, byToken) = (namesakes.ToLookup(other => other.Key), namesakes.ToLookup(other => other.Token));
        HashSet<NameKey> keys = [name.Key];
        for (var pending = new Stack<NameKey>(keys); pending.TryPop(out var key);)
        {
            foreach (var linked in byKey[key].SelectMany(other => byToken[other.Token]).Where(other => keys.Add(other.Key)))
                pending.Push(linked.Key);
        }

        return
        [
            .. keys.SelectMany(key => byKey[key]).OrderByDescending(other => other.IsDeclaration).DistinctBy(other => other.Token)
                .OrderBy(other => other.Token.Source.Path, StringComparer.Ordinal).ThenBy(other => other.Token.Span.Start),
        ];
    }

    /// <summary>The editions whose own files, or those of their modules, hold the name.</summary>
    private static IEnumerable<SetId> EditionsThatWrite(Snapshot snapshot, string name)
    {
        var folders = snapshot.Compilation.Folders;
        var writers = folders.Where(folder => folder.Trees.Any(tree => tree.Tokens.Any(token => token.Is(name)))).Select(folder => folder.Id).ToList();
        var modules = writers.Where(id => id.IsModule).ToList();
        return modules.Count == 0 ? writers : writers.Union(snapshot.Compilation.Ids.Where(id => snapshot.Compilation.FindEdition(id)?.Modules.Overlaps(modules) == true));
    }

    private static Location? Declaration(NameIndex index, Occurrence name) =>
        index.SymbolOf(name.Key)?.Location
        ?? index.Occurrences.FirstOrDefault(other => other.IsDeclaration && other.Key == name.Key)?.Token.Location;

    private static SetId? NamedEdition(Snapshot snapshot, string path, int offset) =>
        snapshot.Tree(path)?.Statements.Where(statement => statement.Span.Touches(offset)).Select(statement => (statement as ChangeSyntax)?.Declaration ?? statement).FirstOrDefault() switch
        {
            HeaderSyntax { Amends: { } amends } header when amends.Span.Touches(offset) => new SetId(header.Id.ToString(), amends.ToString()),
            ImportSyntax import => new SetId(import.Module.ToString(), ""),
            UseSyntax use when use.Id.Span.Through(use.Edition.Span).Touches(offset) => new SetId(use.Id.ToString(), use.Edition.ToString()),
            _ => null,
        };
}
