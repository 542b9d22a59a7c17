using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Units;

namespace SeismicRules.Engine.Sweeping;

/// <summary>One result under one rule set.</summary>
/// <param name="Index">Its position among the results of that set.</param>
/// <param name="Unit">That of its first namesake, so that rule sets line up.</param>
internal sealed record SweepColumn(int Set, int Index, ValueKey Key, Unit Unit);

/// <param name="Cells">One for each column, or null where its rule set has no such value of the input.</param>
/// <param name="Breaks">For each rule set, its break point here, if it has one.</param>
internal sealed record SweepRow(Result Input, Side Side, ImmutableArray<Result?> Cells, ImmutableArray<BreakPoint?> Breaks);

/// <summary>The sweeps of all rule sets at one value of the second input, and their points side by side.</summary>
internal sealed record SweepLine(Result? Setting, ImmutableArray<Sweep?> Sweeps, ImmutableArray<SweepRow> Rows);

/// <summary>One case under several rule sets, as one input varies, for each value of a second.</summary>
internal sealed class SweepStudy
{
    /// <param name="cases">The case under each rule set.</param>
    /// <param name="inputs">One or two. The first range runs across, or else the first input.</param>
    /// <param name="results">Each with the position of its rule set.</param>
    /// <param name="cancellation">Stops the work between two points.</param>
    public SweepStudy(IReadOnlyList<Evaluation> cases, IReadOnlyList<SweptInput> inputs, IReadOnlyList<(int Set, ValueKey Key)> results, CancellationToken cancellation = default)
    {
        Cases = cases;
        Across = inputs.FirstOrDefault(input => input.IsRange) ?? inputs[0];
        Second = inputs.FirstOrDefault(input => !ReferenceEquals(input, Across));
        var counts = new int[cases.Count];
        var namesakes = results.ToLookup(result => (result.Key.Value.FullName, result.Key.Value.Unit.Dimension), result => result.Key.Value.Unit);
        Columns = [.. results.Select(result => new SweepColumn(result.Set, counts[result.Set]++, result.Key, namesakes[(result.Key.Value.FullName, result.Key.Value.Unit.Dimension)].First()))];
        Lines = Second is null ? [Line(null, cancellation)] : [.. Second.Settings.Select(setting => Line(setting, cancellation))];
    }

    public IReadOnlyList<Evaluation> Cases { get; }

    public SweptInput Across { get; }

    public SweptInput? Second { get; }

    /// <summary>The second input, if there is one, and then the one that runs across.</summary>
    public SweptInput[] Inputs => Second is null ? [Across] : [Second, Across];

    public ImmutableArray<SweepColumn> Columns { get; }

    public ImmutableArray<SweepLine> Lines { get; }

    public bool HasAllBreaks => Lines.SelectMany(line => line.Sweeps).All(sweep => sweep?.HasAllBreaks != false);

    public IEnumerable<Diagnostic> Warnings => SweepWarnings.Of(this);

    public SetId SetOf(int set) => Cases[set].RuleSet.Id;

    /// <summary>Every result of the column at that position.</summary>
    public IEnumerable<Result> ResultsOf(int column) => Lines.SelectMany(line => line.Rows).Select(row => row.Cells[column]).OfType<Result>();

    /// <summary>As in <c>V[x]</c>, <c>V[x]@2016</c> or <c>V[x]@sample@2016</c>, by what tells the rule sets apart.</summary>
    public string HeadOf(SweepColumn column) =>
        Cases.Count == 1 ? $"{column.Key}" : Cases.All(one => one.RuleSet.Id.Id == SetOf(0).Id) ? $"{column.Key}@{SetOf(column.Set).Edition}" : $"{column.Key}@{SetOf(column.Set)}";

    private SweepLine Line(Setting? setting, CancellationToken cancellation)
    {
        var sweepers = Cases.Select((one, set) =>
        {
            var facts = setting is null ? one.Facts : setting.InSets[set] is { } value ? new Variation(one.Facts, Second!.InSets[set]).Set(one.Facts.Clone(), value) : null;
            return facts is null ? null : new Sweeper(facts, Across.InSets[set], Columns.Where(column => column.Set == set).Select(column => column.Key), cancellation);
        }).ToArray();
        ImmutableArray<Sweep?> sweeps = [.. sweepers.Select((sweeper, set) => Across.IsRange
            ? sweeper?.Through(Across.Settings.Select(point => point.Value.Raw))
            : sweeper?.At(Across.Settings.Select(point => point.InSets[set]).OfType<double>()))];
        return new(setting?.Value, sweeps, [.. Across.IsRange ? Merged(sweepers, sweeps) : Listed(sweeps)]);
    }

    private IEnumerable<SweepRow> Listed(ImmutableArray<Sweep?> sweeps)
    {
        var points = sweeps.Select(sweep => sweep?.Points.ToLookup(point => (double?)point.X)).ToArray();
        return Across.Settings.Select(setting => new SweepRow(
            setting.Value, Side.At, Cells([.. points.Select((ofSet, set) => ofSet?[setting.InSets[set]].FirstOrDefault())]), [.. new BreakPoint?[Cases.Count]]));
    }

    // Each rule set is evaluated at the break points of the others too, so that no row has a hole.
    private IEnumerable<SweepRow> Merged(Sweeper?[] sweepers, ImmutableArray<Sweep?> sweeps)
    {
        var place = double.NaN;
        var places = sweeps.SelectMany((sweep, set) => (sweep?.Points ?? []).Select(point => (Set: set, Point: point)))
            .OrderBy(found => found.Point.X)
            .GroupBy(found => place = Decimals.AreEqual(place, found.Point.X) ? place : found.Point.X);
        foreach (var here in places)
        {
            SweepPoint? Own(int set, Side side) => here.FirstOrDefault(found => found.Set == set && found.Point.Side == side).Point;
            var at = sweepers.Select((sweeper, set) => Own(set, Side.At) ?? sweeper?.At([here.Key]).Points.FirstOrDefault()).ToArray();
            ImmutableArray<BreakPoint?> breaks = [.. sweeps.Select((sweep, set) => sweep?.Breaks.FirstOrDefault(found => found.X == at[set]?.X))];
            foreach (var side in here.Select(found => found.Point.Side).Distinct().Order())
                yield return new(Across.Settings[0].Value with { Raw = here.Key }, side, Cells([.. at.Select((point, set) => Own(set, side) ?? point)]), breaks);
        }
    }

    private ImmutableArray<Result?> Cells(SweepPoint?[] points) => [.. Columns.Select(column => points[column.Set]?.Results[column.Index])];
}
