using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Sweeps;

/// <summary>The sentences that a sweep's report opens with: what was varied, how far each result moves, and where the rules switch.</summary>
internal sealed class SweepAnswer(ReportKit kit, SweepStudy study, SweepWords words)
{
    private const int MostNamed = 6;

    public IEnumerable<Block> Blocks()
    {
        var results = study.Columns.Index().Take(MostNamed).Select(column => Reach(column.Index, column.Item)).ToArray();
        var varied = Prose.Join(" ", study.Inputs.Reverse().Select(Varied));
        yield return new Paragraph(Prose.Join(" ", [varied, results is [var only] ? only : Prose.Empty, Breaks()]), ParagraphStyle.Lead);
        if (results.Length > 1)
            yield return new BulletList([.. results]);

        // The results that are not named above may rest on marks too.
        var others = kit.Marks.References(Enumerable.Range(0, study.Columns.Length).Skip(MostNamed).SelectMany(study.ResultsOf).SelectMany(result => result.Marks));
        if (study.Columns.Length - MostNamed is > 0 and var more)
            yield return new Paragraph(kit.Say($"The tables of values have further results ({more}).{others}", $"Las tablas de valores tienen más resultados ({more}).{others}"), ParagraphStyle.Note);
    }

    private Prose Varied(SweptInput input)
    {
        var (label, values) = (words.Label(input), input.Settings.Select(setting => words.Value(input, setting.Value).Content).ToArray());
        return input.IsRange || (values.Length > MostNamed && input.Settings[0].Value.Number is not null)
            ? kit.Say($"{label} runs from {values[0]} to {values[^1]}.", $"{label} varía de {values[0]} a {values[^1]}.")
            : values.Length > MostNamed
                ? kit.Say($"{label} takes {values.Length} values.", $"{label} toma {values.Length} valores.")
                : kit.Say($"{label} is taken as {Prose.List(values, kit.Options)}.", $"{label} se toma como {Prose.List(values, kit.Options)}.");
    }

    private Prose Reach(int position, SweepColumn column)
    {
        var all = study.ResultsOf(position).ToArray();
        var known = all.Where(result => result.HasValue).ToArray();
        var under = study.Cases.Count > 1 ? kit.Words($" under {words.Set(column.Set)}", $" según {words.Set(column.Set)}") : "";
        Prose subject = $"{words.Label(column)}{under}";
        Prose Value(Result result) => result.Number is null ? kit.Values.Bare(result).Content : kit.Values.Figure(result.Raw, column.Unit);
        var (least, most) = (known.MinBy(result => result.Raw), known.MaxBy(result => result.Raw));
        var reach = (least, most) switch
        {
            (null, _) or (_, null) => kit.Say($"{subject} has no value anywhere", $"{subject} no tiene valor en ningún punto"),
            _ when least.Agrees(most) => kit.Say($"{subject} does not change: {Value(least)}", $"{subject} no cambia: {Value(least)}"),
            ({ Number: not null }, _) => kit.Say($"{subject} lies between {Value(least)} and {Value(most)}", $"{subject} está entre {Value(least)} y {Value(most)}"),
            _ => kit.Say($"{subject} changes: {Kinds(known, Value)}", $"{subject} cambia: {Kinds(known, Value)}"),
        };
        var gaps = known.Length > 0 && known.Length < all.Length ? kit.Words(", and in places has no value", ", y en algunos puntos no tiene valor") : "";
        return $"{reach}{gaps}.{kit.Marks.References(all.SelectMany(result => result.Marks))}";
    }

    private static Prose Kinds(Result[] results, Func<Result, Prose> show) =>
        Prose.Join("; ", results.DistinctBy(result => result.Text).Take(MostNamed + 1).Select((result, i) => i < MostNamed ? show(result) : "…"));

    // Rule sets that switch at the same places share their sentences.
    private Prose Breaks()
    {
        var rows = study.Lines.SelectMany(line => line.Rows).Where(row => row.Side == Side.At && row.Breaks.Any(found => found is not null)).OrderBy(row => row.Input.Raw).ToArray();
        if (rows.DistinctBy(row => row.Input.Raw).Count() > MostNamed)
            return kit.Words("The points at which the rules switch are listed below.", "Los puntos donde las reglas cambian de tramo se listan más abajo.");
        Prose Places(int set, bool isJump) => Prose.List(
            rows.Where(row => row.Breaks[set]?.IsJump == isJump).DistinctBy(row => row.Input.Raw).Select(row => (Prose)$"{words.Value(study.Across, row.Input).Content} ({words.Name(row.Breaks[set]!)})"),
            kit.Options);
        var sets = Enumerable.Range(0, study.Cases.Count).Select(set => (Name: words.Set(set), Corners: Places(set, isJump: false), Jumps: Places(set, isJump: true)));
        return Prose.Join(" ", sets.GroupBy(set => (set.Corners.ToString(), set.Jumps.ToString())).SelectMany(same =>
        {
            var ((_, corners, jumps), names) = (same.First(), Prose.List(same.Select(set => (Prose)set.Name), kit.Options));
            var under = same.Count() == study.Cases.Count ? Prose.Empty : kit.Say($" under {names}", $" según {names}");
            return new[]
            {
                corners.IsEmpty ? corners : kit.Say($"The slope changes at {corners}{under}.", $"La pendiente cambia en {corners}{under}."),
                jumps.IsEmpty ? jumps : kit.Say($"There is a jump at {jumps}{under}.", $"Hay un salto en {jumps}{under}."),
            };
        }));
    }
}
