using SeismicRules.Language.Text;
using SeismicRules.Reports.Model;
using SeismicRules.Workbench.Cases;

namespace SeismicRules.Workbench;

/// <summary>What the page has before it. Every request brings it along, so the server keeps nothing that a restart would lose.</summary>
internal sealed record Desk
{
    public Lang Lang { get; init; }

    public DecimalMark DecimalMark { get; init; }

    public ReportUnits Units { get; init; }

    /// <summary>The rule sets chosen, the baseline first.</summary>
    public string[] Sets { get; init; } = [];

    public FormCase Case { get; init; } = new();

    /// <summary>The text of each rule file in the editor, by its path in the folder.</summary>
    public Dictionary<string, string> Drafts { get; init; } = [];
}
