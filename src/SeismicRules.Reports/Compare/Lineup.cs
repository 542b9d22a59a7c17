using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Eval;

namespace SeismicRules.Reports.Compare;

/// <summary>One key under each rule set, or null under one that lacks it.</summary>
internal sealed record Line(Result?[] Results)
{
    public IEnumerable<Result> Present => Results.OfType<Result>();

    public Result First => Present.First();

    /// <summary>The newest wording names the line.</summary>
    public Result Last => Present.Last();

    public bool Speaks => Present.Any(ResultTables.Speaks);

    public bool Differs => Present.Any(result => !result.Agrees(First));

    /// <summary>How much there is to see: a flipped verdict, a value that became another kind, then the greatest relative change.</summary>
    public double Interest => Present.Select(result => new Change(First, result)).Where(change => change.IsReal)
        .Select(change => change.Flips ? 1e9 : Math.Round(Math.Min(Math.Abs(change.Relative ?? 1e3), 1e3), 9) + 1e-9).DefaultIfEmpty().Max();

    public Change? ChangeAt(int run) => Results[0] is { } from && Results[run] is { } to ? new Change(from, to) : null;

    public bool Matches(Line other) => Results.Zip(other.Results).All(pair => pair.First is null ? pair.Second is null : pair.Second is not null && pair.First.Agrees(pair.Second));
}

/// <summary>The lines of one value, in the order of its keys.</summary>
internal sealed record Quantity(Line[] Lines)
{
    public ValueSymbol Symbol => Lines[0].Last.Symbol;

    public bool Speaks => Lines.Any(line => line.Speaks);

    public bool Differs => Lines.Any(line => line.Differs);

    /// <summary>The index that runs down the page, for a value of many lines.</summary>
    public int? RowIndex => ResultTables.RowIndex(ResultTables.Whole(Symbol));

    /// <summary>The line that stands for the others: the one that changes most and, of those, the one that a checker would look at.</summary>
    public Line Telling
    {
        get
        {
            var most = Lines.Where(line => line.Speaks).DefaultIfEmpty(Lines[0]).GroupBy(line => line.Interest).MaxBy(same => same.Key)!.ToArray();
            var governing = WorkedExamples.Governing([.. most.Select(line => line.Last)]);
            return most.First(line => ReferenceEquals(line.Last, governing));
        }
    }
}

/// <summary>Lines up the results of a comparison by their keys. Across codes only what is declared comparable is lined up.</summary>
internal sealed class Lineup(CaseComparison comparison)
{
    private readonly Dictionary<string, Quantity> quantities = [];

    public CaseComparison Comparison { get; } = comparison;

    public IReadOnlyList<Evaluation> Runs => Comparison.Runs;

    /// <summary>What bears on the case under at least one rule set.</summary>
    public HashSet<ValueSymbol> Relevant => field ??= [.. Runs.SelectMany(Relevance.Of)];

    /// <summary>Every value that is no field, in the newest edition's order.</summary>
    public IEnumerable<Quantity> All => Runs.Reverse().SelectMany(run => run.RuleSet.Results).DistinctBy(value => value.Name).Select(Of).Where(quantity => quantity.Lines.Length > 0);

    /// <summary>The results that any of the rule sets leads with.</summary>
    public IEnumerable<Quantity> Headline => Runs.SelectMany(run => run.RuleSet.Headline).DistinctBy(shown => shown.Value.FullName).Select(Of).Where(quantity => quantity.Lines.Length > 0);

    public static string Name(Evaluation run) => run.RuleSet.Id.ToString();

    public Quantity Of(ValueSymbol value)
    {
        if (quantities.TryGetValue(value.FullName, out var known))
            return known;
        var lines = new OrderedDictionary<string, Line>();
        foreach (var (column, run) in Runs.Index())
        {
            if (run.RuleSet.Find(value.FullName) is not ValueSymbol same || !(Comparison.IsOfEditions || IsShared(same)))
                continue;
            foreach (var result in run.ResultsOf(same))
            {
                lines.TryAdd(result.Key.ToString(), new Line(new Result?[Runs.Count]));
                lines[result.Key.ToString()].Results[column] = result;
            }
        }

        return quantities[value.FullName] = new Quantity([.. lines.Values]);
    }

    /// <summary>The causes of a line's change under one run. Only editions of the baseline have any.</summary>
    public ImmutableArray<Effect> Causes(Line line, int run) => line.ChangeAt(run) is { IsReal: true } change ? Comparison.Contrasts[run - 1].CausesOf(change) : [];

    private Quantity Of(Shown shown)
    {
        var options = shown.Fixed.Index().Where(index => index.Item is not null).Select(index => (index.Index, Name: new ValueKey(shown.Value).With(index.Index, index.Item!.Value).IndexName(index.Index)));
        return new([.. Of(shown.Value).Lines.Where(line => options.All(option => option.Index < line.First.Symbol.Indices.Length && line.First.Key.IndexName(option.Index) == option.Name))]);
    }

    private bool IsShared(ValueSymbol value) => value.IsComparable
        && Runs.Any(run => run.RuleSet.Id.Id != value.Scope.Edition.Id.Id && run.RuleSet.Find(value.FullName) is ValueSymbol { IsComparable: true });
}
