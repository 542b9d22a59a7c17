using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Diffing;

/// <summary>The values of one condition that a cell serves. With none listed it serves any.</summary>
internal sealed record Cover(OptionSymbol[] Options, Interval[] Ranges, string? Key)
{
    public static Cover Any { get; } = new([], [], null);
}

/// <summary>One condition of two tables, cut into segments that no row of either tells apart.</summary>
internal sealed class SharedAxis
{
    private readonly OrderedDictionary<string, (OptionSymbol? Option, string Text)> names = [];
    private readonly List<(Interval Range, double Sample)> stretches = [];

    /// <param name="columns">The condition in each table that has it.</param>
    public SharedAxis(IReadOnlyList<(BoundTable Table, int Column)> columns)
    {
        Head = columns[^1].Table.Conditions[columns[^1].Column];
        var heads = columns.Select(at => at.Table.Conditions[at.Column]).ToList();
        var conditions = columns.SelectMany(at => at.Table.Rows.Select(row => row.Conditions[at.Column])).Distinct<BoundCondition>(ReferenceEqualityComparer.Instance).ToList();
        foreach (var option in heads.Select(head => head.Type).OfType<ChoiceType>().Reverse().SelectMany(type => type.Choice.Options))
            names.TryAdd(option.Name, (option, option.Name));
        foreach (var key in conditions.SelectMany(condition => condition.Keys.Take(1)))
            names.TryAdd(Spelling.Fold(key), (null, key));
        if (Head.Type is BooleanType)
            stretches.AddRange([(Interval.Where("=", 0), 0), (Interval.Where("=", 1), 1)]);
        if (Head.Type is NumberType)
            Cut(conditions.SelectMany(condition => condition.Intervals).Concat(heads.Select(Domains.Of)), heads.TrueForAll(head => head.Type is NumberType { IsInteger: true }));
    }

    public BoundExpression Head { get; }

    /// <summary>The segments that a condition matches and its head can take. A table that lacks the condition matches all.</summary>
    public int[] Segments(BoundExpression? head, BoundCondition? condition)
    {
        if (head is null || condition is null)
            return [.. Enumerable.Range(0, names.Count + stretches.Count)];
        if (head.Type is TextType)
            return [names.IndexOf(Spelling.Fold(condition.Keys[0]))];
        if (head.Type is ChoiceType { Choice: var choice })
            return [.. choice.Options.Where(option => condition.Matches(option.Position)).Select(option => names.IndexOf(option.Name)).Order()];
        var domain = head.Type is NumberType ? Domains.Of(head) : Interval.All;
        return [.. Enumerable.Range(0, stretches.Count).Where(i => condition.Matches(stretches[i].Sample) && domain.Contains(stretches[i].Sample))];
    }

    public Cover Describe(int[] segments)
    {
        if (Head.Type is TextType)
            return new Cover([], [], segments is [var only] ? names.GetAt(only).Value.Text : null);
        if (Head.Type is ChoiceType)
            return new Cover([.. segments.Select(segment => names.GetAt(segment).Value.Option!)], [], null);
        var ranges = new List<Interval>();
        foreach (var (i, segment) in segments.Index())
        {
            var range = stretches[segment].Range;
            if (i > 0 && segments[i - 1] == segment - 1 && Head.Type is NumberType)
                ranges[^1] = ranges[^1] with { High = range.High, HasHigh = range.HasHigh };
            else
                ranges.Add(range);
        }

        return new Cover([], [.. ranges], null);
    }

    private void Cut(IEnumerable<Interval> intervals, bool isWhole)
    {
        void Add(Interval range)
        {
            range = isWhole ? range.WholeNumbers() : range;
            var (low, high) = (range.Low, range.High);
            if (!range.IsEmpty)
                stretches.Add((range, (double.IsFinite(low), double.IsFinite(high)) switch { (true, true) => (low + high) / 2, (true, _) => low + Math.Abs(low) + 1, (_, true) => high - Math.Abs(high) - 1, _ => 0 }));
        }

        var last = double.NegativeInfinity;
        foreach (var end in intervals.SelectMany(interval => new[] { interval.Low, interval.High }).Where(double.IsFinite).Order())
        {
            if (double.IsFinite(last) && Decimals.AreEqual(last, end))
                continue;
            Add(new Interval(last, false, end, false));
            Add(Interval.Where("=", last = end));
        }

        Add(new Interval(last, false, double.PositiveInfinity, false));
    }
}
