using SeismicRules.Data.Cases;
using SeismicRules.Editor.Documents;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Model;
using SeismicRules.Workbench.Files;

namespace SeismicRules.Workbench;

/// <summary>A diagnostic for the page. In a rule file it has its span, and in the form its path is the key of its field.</summary>
internal sealed record Problem(string Code, Severity Severity, string Message, string Path, int Line, int Start, int End, string? Replacement);

/// <summary>One request: the page's desk, and the rule sets and facts that it leads to.</summary>
internal sealed class Sitting(Desk desk, FileStore files, RuleShelf shelf)
{
    public Desk Desk { get; } = desk;

    public FileStore Files { get; } = files;

    public RuleShelf Shelf { get; } = shelf;

    public Snapshot Rules => field ??= Shelf.With(Desk.Drafts);

    public Compilation Compilation => Rules.Compilation;

    public ReportOptions Options => new(Desk.Lang, Desk.DecimalMark, Desk.Units);

    /// <summary>The rule sets on the desk, of which there is at least one.</summary>
    public RuleSet[] RuleSets => field ??= Desk.Sets is [] ? throw new DiagnosticException(WorkbenchErrors.NoRuleSet()) : [.. Desk.Sets.Distinct().Select(RuleSet)];

    /// <exception cref="DiagnosticException">There is no such edition, or it has errors.</exception>
    public RuleSet RuleSet(string name)
    {
        var id = SetId.Parse(name);
        if (!Compilation.Ids.Contains(id))
            throw new DiagnosticException(EditionErrors.UnknownSet(new Location(""), id, Compilation.Ids));

        var ruleSet = Compilation.GetRuleSet(id);
        var found = ruleSet.Edition.Folder.IsShipped ? ruleSet.Diagnostics : Compilation.GetDiagnostics([id]);
        return found.Where(diagnostic => diagnostic.Severity == Severity.Error).ToImmutableArray() is [_, ..] errors ? throw new DiagnosticException(errors) : ruleSet;
    }

    /// <summary>The case on the desk under each of the rule sets.</summary>
    public CaseFacts ReadCase(params IReadOnlyList<RuleSet> ruleSets) => new CaseReader(Compilation).Read(Desk.Case.ToFile(), ruleSets);

    public string Say(LocalText? text) => text?.In(Desk.Lang) ?? "";

    public Problem[] Problems(IEnumerable<Diagnostic> diagnostics) =>
    [
        .. diagnostics.Select(found => new Problem(
            found.Code, found.Severity, Say(found.Message), Files.Shipped.Relative(Files.Folder.Relative(found.Location.Path)),
            found.Location.Line, found.Location.Span.Start, found.Location.Span.End, found.Replacement)).Distinct(),
    ];
}
