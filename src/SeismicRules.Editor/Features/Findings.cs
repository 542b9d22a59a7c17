using SeismicRules.Editor.Documents;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Formatting;
using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Features;

/// <summary>A change that mends a diagnostic.</summary>
internal sealed record QuickFix(LocalText Title, Diagnostic Mends, Edit Edit);

/// <summary>What is wrong in the workspace, and the edits that put it right.</summary>
internal static class Findings
{
    /// <summary>The editions to check after an edit, those of the edited file first.</summary>
    public static List<SetId> EditionsToCheck(this Snapshot snapshot, string? edited)
    {
        var folder = edited is null ? null : snapshot.FolderOf(edited);
        return [.. snapshot.Folders.Where(own => !Paths.IsShipped(own.Path)).OrderBy(own => own != folder).ThenBy(own => own.Id.Id != folder?.Id.Id).Select(own => own.Id)];
    }

    public static ImmutableArray<Diagnostic> Diagnostics(this Snapshot snapshot) =>
        snapshot.Merge(snapshot.EditionsToCheck(null).ToDictionary(id => id, id => snapshot.Compilation.GetDiagnostics([id])));

    /// <summary>Lists once what several editions share. A finding that shows only under another edition than its file's says which.</summary>
    public static ImmutableArray<Diagnostic> Merge(this Snapshot snapshot, Dictionary<SetId, ImmutableArray<Diagnostic>> byEdition)
    {
        var found = byEdition.SelectMany(entry => entry.Value.Select(diagnostic => (Diagnostic: diagnostic, Edition: entry.Key)));
        return Compilation.Ordered(snapshot.Problems.Concat(found.GroupBy(pair => pair.Diagnostic.ToString()).Select(same =>
        {
            var (diagnostic, editions) = (same.First().Diagnostic, same.Select(pair => pair.Edition).ToList());
            return snapshot.FolderOf(diagnostic.Location.Path) is not { } home || editions.Contains(home.Id)
                ? diagnostic
                : diagnostic with { Message = LocalText.Of(lang => $"{Words.Some(editions.Select(id => id.ToString()), 3)}: {diagnostic.Message.In(lang)}") };
        })));
    }

    public static List<QuickFix> QuickFixes(this Snapshot snapshot, string path, TextSpan span) =>
    [
        .. from diagnostic in Compilation.Ordered(snapshot.Problems.Concat(snapshot.RuleSetOf(path)?.Diagnostics ?? []))
           let at = diagnostic.Location
           where diagnostic.Replacement is not null && at.Source == snapshot.Tree(path)?.Source && at.Span.Start <= span.End && span.Start <= at.Span.End
           select new QuickFix(new($"Change to '{diagnostic.Replacement}'", $"Cambiar por '{diagnostic.Replacement}'"), diagnostic, new Edit(at, diagnostic.Replacement!)),
    ];

    /// <summary>Null where the file is in order, or has syntax errors.</summary>
    public static Edit? Format(this Snapshot snapshot, string path) =>
        snapshot.Tree(path) is { Source: var source } tree && Formatter.Format(tree) is var text && text != source.Text
            ? new Edit(source.At(new TextSpan(0, source.Text.Length)), text)
            : null;
}
