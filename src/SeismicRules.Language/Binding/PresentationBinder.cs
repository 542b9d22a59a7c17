using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Binding;

/// <summary>Binds what an edition declares about its reports: the headline, charts, exhibits and topics.</summary>
internal sealed class PresentationBinder(ScopeBinder binder)
{
    private RuleSet RuleSet => binder.Shared.RuleSet;

    public void BindAll()
    {
        foreach (var provision in binder.Scope.Edition.Provisions.Values)
        {
            switch (provision.Syntax)
            {
                case HeadlineSyntax headline:
                    RuleSet.Headline.AddRange(Items(headline.Items, null));
                    break;
                case ChartSyntax chart:
                    RuleSet.Charts.Add(BindChart(chart, provision));
                    break;
                case ExhibitSyntax exhibit:
                    RuleSet.Exhibits.Add(BindExhibit(exhibit, provision));
                    break;
                case TopicSyntax topic:
                    RuleSet.Topics.Add(new TopicSymbol(binder.Scope, provision) { Covers = [.. topic.Attributes.ItemsOf("covers").SelectMany(Covered)] });
                    break;
            }
        }
    }

    private static IEnumerable<RuleType> FreeIndices(Shown shown) => shown.Value.Indices.Where((_, i) => shown.Fixed[i] is null).Select(index => index.Type);

    private ChartSymbol BindChart(ChartSyntax syntax, Provision provision)
    {
        var chart = new ChartSymbol(binder.Scope, provision);
        if (!syntax.Layout.Is("against"))
        {
            chart.Over = binder.Types.Over(syntax.Axis);
            chart.Kind = chart.Over is RowType ? ChartKind.Profile : ChartKind.Bars;
        }
        else if (syntax.Range is [var from, var to])
        {
            (chart.Kind, chart.Axis) = (ChartKind.Sweep, Item(syntax.Axis, shown => shown.Value is { IsInput: true, Type: NumberType }));
            var expressions = new ExpressionBinder(binder, chart, [], []);
            (chart.From, chart.To) = (expressions.BindAs(from.Value, chart.Axis?.Value.Type), expressions.BindAs(to.Value, chart.Axis?.Value.Type));
        }
        else
        {
            (chart.Kind, chart.Axis) = (ChartKind.Points, Item(syntax.Axis, shown => shown.Value.Type is NumberType && FreeIndices(shown).Any()));
            chart.Over = chart.Axis is null ? null : FreeIndices(chart.Axis).First();
        }

        static bool IsNumber(Shown shown) => RuleType.Number.Accepts(shown.Value.Type) || shown.Value.Type is NumberType;
        chart.Series = Items(syntax.Series, shown => IsNumber(shown) && (chart.Over is null || FreeIndices(shown).Any(chart.Over.Accepts)));
        chart.Limits = Items(syntax.Limits, shown => IsNumber(shown) && (chart.Series.Length == 0 || chart.Series[0].Value.Type.Accepts(shown.Value.Type)));
        return chart;
    }

    private ExhibitSymbol BindExhibit(ExhibitSyntax syntax, Provision provision)
    {
        var exhibit = new ExhibitSymbol(binder.Scope, provision) { Items = Items(syntax.Items, null), Totals = Items(syntax.Totals, null) };
        if (exhibit.Items.Length > 0 && FreeIndices(exhibit.Items[0]).FirstOrDefault() is { } first && Array.TrueForAll(exhibit.Items, item => RunsOver(item, first)))
            exhibit.Over = first;
        bool IsRowWise(Shown shown) => exhibit.Over is { } over && RunsOver(shown, over) && FreeIndices(shown).Count() == 1;
        exhibit.SortedBy = syntax.SortedBy is null ? null : Item(syntax.SortedBy, IsRowWise);
        if (syntax.Filter is { } filter)
        {
            var negated = filter as UnarySyntax;
            exhibit.FilterWants = negated is null;
            exhibit.Filter = Item(negated?.Operand ?? filter, shown => IsRowWise(shown) && RuleType.Boolean.Accepts(shown.Value.Type));
        }

        return exhibit;
    }

    private static bool RunsOver(Shown shown, RuleType over) => FreeIndices(shown).FirstOrDefault() is { } first && over.Accepts(first);

    private IEnumerable<DeclaredSymbol> Covered(SyntaxToken name) => Find(name, name.Text) is { } symbol ? [symbol] : [];

    private Shown[] Items(ExpressionSyntax[] items, Func<Shown, bool>? fits) => [.. items.Select(item => Item(item, fits)).OfType<Shown>()];

    // Options that are written fix the first indices that have them: drift[x] leaves the storey free.
    private Shown? Item(ExpressionSyntax syntax, Func<Shown, bool>? fits)
    {
        var subscript = syntax as SubscriptSyntax;
        var target = subscript?.Target ?? syntax;
        if (Find(target.Last, target.ToString()) is not { } symbol)
            return null;
        if (target is MemberSyntax member && RuleSet.Find(member.Owner.ToString()) is { } owner)
            binder.Model.Used(member.Owner.Last, owner);
        if (symbol is ValueSymbol value && Fix(value, subscript?.Indices ?? []) is { } shown && (fits?.Invoke(shown) ?? true))
            return shown;
        if (symbol is not ValueSymbol { Type: ErrorType })
            binder.Diagnostics.Add(NameErrors.NotShowable(syntax.Location, syntax.ToString()));
        return null;
    }

    private Shown? Fix(ValueSymbol value, ExpressionSyntax[] written)
    {
        var options = new int?[value.Indices.Length];
        var next = 0;
        for (var i = 0; i < options.Length && next < written.Length; i++)
        {
            if (written[next] is NameSyntax name && (value.Indices[i].Type as ChoiceType)?.Choice.Find(name.Name) is { } option)
                (options[i], next) = (binder.Model.Used(name.First, option).Position, next + 1);
        }

        return next == written.Length ? new Shown(value, options) : null;
    }

    private DeclaredSymbol? Find(SyntaxToken token, string fullName)
    {
        if (RuleSet.Find(fullName) is { } symbol)
            return binder.Model.Used(token, symbol);
        binder.Missing.Report(token, () => NameErrors.Unknown(token.Location, fullName, Spelling.Closest(token.Text, RuleSet.Values.Select(value => value.Name))));
        return null;
    }
}
