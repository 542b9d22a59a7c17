using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Eval;

/// <summary>The forms and tables that a rule set declares for its reports.</summary>
internal sealed class Exhibits(ReportKit kit, Evaluation evaluation)
{
    public IEnumerable<Block> Blocks() => evaluation.RuleSet.Exhibits.Where(HasResults).SelectMany(exhibit => exhibit.Over is { } over ? Table(exhibit, over) : [Form(exhibit)]);

    /// <summary>Whether an exhibit has every result of a value, so that no other table need repeat them.</summary>
    public bool ShowsWhole(ValueSymbol value) => evaluation.RuleSet.Exhibits.Any(exhibit =>
        exhibit.Items.Any(shown => shown.Value == value && shown.Fixed.All(position => position is null))
        && (exhibit.Over is not { } over || exhibit.Filter is null || Rows(exhibit, over).Length == evaluation.Facts.Extent(over)));

    private bool HasResults(ExhibitSymbol exhibit) => exhibit.Items.SelectMany(evaluation.ResultsOf).Any(ResultTables.Speaks);

    private Result At(Shown shown, int position) => evaluation[evaluation.Facts.Keys(shown with { Fixed = [.. shown.Fixed.Select(one => one ?? position)] }).First()];

    // A form keeps its blank lines: what is left open on it matters too.
    private Table Form(ExhibitSymbol exhibit) => kit.Tables.Listed(
        kit.Labels.Of(exhibit),
        [.. exhibit.Items.SelectMany(shown => kit.Tables.Lines(evaluation.ResultsOf(shown))), .. Totals(exhibit)]);

    private IEnumerable<Row> Totals(ExhibitSymbol exhibit) =>
        exhibit.Totals.SelectMany(shown => kit.Tables.Lines(evaluation.ResultsOf(shown))).Select(row => row with { Kind = RowKind.Total });

    private int[] Rows(ExhibitSymbol exhibit, RuleType over)
    {
        // A row whose filter has no value stays: it cannot be ruled out.
        var rows = Enumerable.Range(0, evaluation.Facts.Extent(over))
            .Where(row => exhibit.Filter is null || At(exhibit.Filter, row) is var wanted && (wanted.HasValue ? wanted.Raw == (exhibit.FilterWants ? 1 : 0) : wanted.State != State.Na));
        if (exhibit.SortedBy is { } key)
            rows = rows.OrderBy(row => !At(key, row).HasValue).ThenBy(row => key.Value.Type is TextType ? At(key, row).Text : "", StringComparer.Ordinal).ThenBy(row => At(key, row).Raw);
        return [.. rows];
    }

    private IEnumerable<Block> Table(ExhibitSymbol exhibit, RuleType over)
    {
        var shown = Rows(exhibit, over);
        if (shown.Length == 0)
            return [new Paragraph(kit.Say($"{kit.Labels.Of(exhibit)}: none.", $"{kit.Labels.Of(exhibit)}: ninguno."))];
        var table = kit.Tables.Along(evaluation, kit.Labels.Of(exhibit), over, exhibit.Items, shown, result => result.State != State.Na && !ResultTables.IsBlank(result));
        return exhibit.Totals.Length == 0 ? table : [.. table, kit.Tables.Listed("", Totals(exhibit))];
    }
}
