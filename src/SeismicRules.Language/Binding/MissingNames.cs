using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Binding;

/// <summary>Reports a name that means nothing where the mistake is: at the name, at its repeal, or nowhere if a broken statement explains it.</summary>
internal sealed class MissingNames(Edition edition, List<Diagnostic> diagnostics)
{
    // Each report searches all names for a suggestion, so a file of nothing but unknown names must not get one for each.
    private const int MostReports = 200;

    private readonly HashSet<string> stillUsed = [];
    private int reports;

    public void Report(SyntaxToken name, Func<Diagnostic> unknown)
    {
        if (edition.UncertainNames.Contains(name.Text) || ++reports > MostReports)
            return;
        if (RepealOf(name.Text) is not { } repeal || IsWrittenAfter(name, repeal))
            diagnostics.Add(unknown());
        else if (stillUsed.Add(name.Text))
            diagnostics.Add(EditionErrors.StillUsed(repeal.Statement.Location, name.Text, name.Location));
    }

    private Revision? RepealOf(string name) => edition.Provisions.Values.Concat(edition.Repealed).SelectMany(provision => provision.History)
        .LastOrDefault(revision => revision.Statement is TargetSyntax target
            && (target.Last.Is(name) || (revision is { Kind: RevisionKind.Repealed, Before: TableSyntax table } && table.Results.Any(column => column.Is(name)))));

    private bool IsWrittenAfter(SyntaxToken name, Revision repeal) =>
        edition.Lineage.TakeWhile(later => later.Id != repeal.Edition).Any(later => later.Folder.Trees.Any(tree => tree.Source == name.Source));
}
