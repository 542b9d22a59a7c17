using SeismicRules.Editor.Documents;
using SeismicRules.Editor.Names;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Parsing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Features;

/// <summary>Renames across editions. It compiles the result, and refuses unless every name still means what it did.</summary>
internal static class Renaming
{
    /// <summary>All the places that a rename from this offset would change.</summary>
    /// <exception cref="DiagnosticException">There is nothing here that can be renamed.</exception>
    public static List<Occurrence> Renamed(this Snapshot snapshot, string path, int offset)
    {
        var places = snapshot.References(path, offset);
        if (!places.Exists(place => place.IsDeclaration))
            throw new DiagnosticException(RenameErrors.NothingToRename(new Location(path)));
        return places.Find(place => Paths.IsShipped(place.Token.Source.Path)) is { Token: var shipped }
            ? throw new DiagnosticException(RenameErrors.Shipped(shipped.Location, shipped.Text))
            : places;
    }

    /// <exception cref="DiagnosticException">The rename is refused.</exception>
    public static List<Edit> Rename(this Snapshot snapshot, string path, int offset, string newName)
    {
        var places = snapshot.Renamed(path, offset);
        var old = places[0].Token;
        if (Lexer.Tokenize(new SourceText(path, newName)) is not [var name, _] || !Keywords.IsPlainName(name) || !name.Is(newName))
            throw new DiagnosticException(RenameErrors.NoName(old.Location, newName));
        if (old.Is(newName))
            return [];
        var edits = places.ConvertAll(place => new Edit(place.Token.Location, newName));
        var sources = places.Select(place => place.Token.Source).ToHashSet();
        var before = snapshot.Compilation;
        var after = before.With(snapshot.Folders.Where(folder => folder.Trees.Any(tree => sources.Contains(tree.Source))).Select(folder => Edited(folder, edits)));
        foreach (var id in snapshot.Folders.Select(folder => folder.Id).Where(id => !id.IsModule || sources.Overlaps(before.FindEdition(id)!.Files)))
        {
            var ruleSet = before.GetRuleSet(id);
            if (ruleSet.Scopes.Any(scope => sources.Overlaps(scope.Edition.Files)))
                Verify(ruleSet, after.GetRuleSet(id), old, newName);
        }

        return edits;
    }

    private static RuleFolder Edited(RuleFolder folder, List<Edit> edits) => new(folder.Id, folder.Path, isShipped: false, () =>
        [.. folder.Trees.Select(tree => SyntaxTree.Parse(new SourceText(tree.Source.Path, Edit.Apply(tree.Source, edits))))]);

    private static void Verify(RuleSet before, RuleSet after, SyntaxToken old, string newName)
    {
        if (before.Scopes.SelectMany(scope => scope.Edition.Lineage).SelectMany(edition => edition.Folder.Trees).SelectMany(tree => tree.Diagnostics).FirstOrDefault() is { } broken)
            throw new DiagnosticException(RenameErrors.BrokenFile(broken.Location));
        var known = before.Diagnostics.Select(Identity).ToHashSet();
        if (after.Diagnostics.FirstOrDefault(found => found.Severity == Severity.Error && !known.Contains(Identity(found))) is { } error)
            throw new DiagnosticException(RenameErrors.Breaks(old.Location, newName, before.Id, error));
        if (!Meanings(before).SequenceEqual(Meanings(after)))
            throw new DiagnosticException(RenameErrors.ChangesMeaning(old.Location, newName, before.Id));
    }

    private static (string, string, int) Identity(Diagnostic diagnostic) => (diagnostic.Code, diagnostic.Location.Path, diagnostic.Location.Line);

    // Which names mean the same symbol, whatever they are called, and which inputs of used sets a case can reach.
    private static IEnumerable<int> Meanings(RuleSet ruleSet)
    {
        var numbers = new Dictionary<Symbol, int>();
        foreach (var reference in ruleSet.Model.References)
        {
            numbers.TryAdd(reference.Symbol, numbers.Count);
            yield return numbers[reference.Symbol];
        }

        foreach (var value in ruleSet.Values)
            yield return value.CanBeGiven ? 1 : 0;
    }
}
