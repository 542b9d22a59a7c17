using SeismicRules.Engine.Impact;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Impact;

/// <summary>The rows that could not be compared, and why.</summary>
internal sealed class RowsApart(ReportKit kit, ImpactStudy study, ImpactWords words)
{
    public Section Section() => new(kit.Words("Rows counted apart", "Filas que se cuentan aparte"), [.. WithoutValue(), .. Unread()]);

    private IEnumerable<Block> WithoutValue()
    {
        Cell Of(State state) => state == State.None ? Cell.Text(kit.Words("has a value", "tiene valor")) : Cell.State(kit.Values.Of(state));
        ImmutableArray<Row> rows =
        [
            .. from result in study.Results
               from absence in result.Counts.Absences.OrderBy(absence => absence.Key)
               let first = absence.Value.First
               let why = Prose.Join(" ", new[] { Why(first.Before, result.Before), Why(first.After, result.After) }.DistinctBy(reason => reason.ToString()))
               group (Label: words.Label(result), Why: why) by (States: absence.Key, absence.Value.Count, first.Line, Text: why.ToString()) into same
               select new Row([
                   Cell.Text(Words.Some(same.Select(one => one.Label), 6, "; ")),
                   Of(same.Key.States.From),
                   Of(same.Key.States.To),
                   .. words.Amounts(same.Key.Count),
                   Cell.Text(Prose.Join(": ", [$"{words.LineHead} {same.Key.Line}", same.First().Why]))]),
        ];
        return rows.IsEmpty ? [] :
        [
            new Table(
                kit.Words("With no value", "Sin valor"),
                [new(kit.Words("Result", "Resultado")), new(words.Before), new(words.After), .. words.AmountHeads(), new(kit.Words("The first, and why", "La primera y su motivo"))],
                rows),
        ];
    }

    private Prose Why(RowFacts facts, ValueKey key) => facts.Evaluate()[key] switch
    {
        { State: State.Undetermined, Needs: var needs } => kit.Say($"Needs: {kit.Gaps.Ask(needs)}.", $"Falta: {kit.Gaps.Ask(needs)}."),
        { Reason: { } reason } => kit.Options.Words(reason.Text).TrimEnd('.') + ".",
        _ => Prose.Empty,
    };

    private IEnumerable<Block> Unread() => study.Unread.Rows == 0 ? [] :
    [
        new Table(
            kit.Words("Not read", "Sin leer") + (study.Unread.Rows > ResultImpact.MostListed
                ? kit.Words($": the first {ResultImpact.MostListed} of {study.Unread.Rows:F0}", $": las primeras {ResultImpact.MostListed} de {study.Unread.Rows:F0}")
                : ""),
            [.. words.NamingHeads(), new(kit.Words("Problem", "Problema"))],
            [.. study.FirstUnread.Items.Select(row => new Row([.. ImpactWords.Naming(row.Line, row.Names), Cell.Text(kit.Options.Words(row.Problem))]))]),
    ];
}
