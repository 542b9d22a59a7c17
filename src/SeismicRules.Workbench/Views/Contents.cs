using SeismicRules.Language.Editions;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Syntax;
using SeismicRules.Reports.Model;
using SeismicRules.Workbench.Drafts;

namespace SeismicRules.Workbench.Views;

/// <param name="IsChanged">Whether this edition does more to it than give it a new number or wording.</param>
internal sealed record ListedProvision(string Name, string Label, string Cite, bool IsChanged, bool CanRestate);

internal sealed record Chapter(string Name, string Title, ListedProvision[] Provisions);

/// <summary>The table of contents of an edition, in the order of its consolidated text.</summary>
internal static class Contents
{
    public static Chapter[] Of(Sitting sitting, string set)
    {
        var edition = sitting.RuleSet(set).Edition;
        ListedProvision Listed(Provision provision) =>
            new(provision.Name, Label(provision, sitting.Options), sitting.Say(provision.Syntax.Attributes.TextOf("cite")), IsChangedBy(edition, provision), Restatement.IsOffered(provision));
        return [.. Chapters(edition, sitting.Options).Select(chapter => new Chapter(chapter.Name, chapter.Title, [.. chapter.Provisions.Select(Listed)]))];
    }

    /// <summary>What the norm says, without the notes, units and layouts of reports that serve it.</summary>
    public static IEnumerable<(string Name, string Title, Provision[] Provisions)> Chapters(Edition edition, ReportOptions options) =>
        from chapter in EditionPrinter.Chapters(edition)
        let provisions = Array.FindAll(chapter.Provisions, provision => provision.Key.Space == ProvisionKey.Values || provision.Syntax is ChoiceSyntax or TopicSyntax)
        where provisions.Length > 0
        let title = chapter.Chapter is null ? null : edition.Chapters[chapter.Chapter]
        select (chapter.Chapter ?? "", title is null ? options.Words("General", "Generalidades") : options.Words(title), provisions);

    public static string Label(Provision provision, ReportOptions options) =>
        provision.Syntax.Attributes.TextOf("label") is { } label ? options.Words(label)
        : provision.Syntax is ChoiceSyntax ? $"{options.Words("Options", "Opciones")}: {provision.Name}"
        : provision.Name;

    public static bool IsChangedBy(Edition edition, Provision provision) =>
        provision.History.Any(revision => revision.Edition == edition.Id && revision.Kind is RevisionKind.Added or RevisionKind.Replaced or RevisionKind.Amended);
}
