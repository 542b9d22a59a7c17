using SeismicRules.Engine.Impact;
using SeismicRules.Language;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Impact;

/// <summary>How one result changes: by how much, why, and where most.</summary>
internal sealed class ChangeDetails(ReportKit kit, ImpactStudy study, ImpactWords words, ResultImpact result)
{
    private const int MostSteps = 8;
    private const int MostPassages = 30;

    public IEnumerable<Block> Distribution()
    {
        var (spread, byWeight) = (result.Counts.Distribution, study.IsWeighted);
        Figure At(double share) => Figure.Percent(spread.Quantile(share, byWeight)!.Value, signed: true);
        if (spread.Quantile(0.5, byWeight) is not null)
        {
            var (least, greatest) = (Figure.Percent(spread.Least, signed: true), Figure.Percent(spread.Greatest, signed: true));
            var whole = byWeight ? study.Source.WeightHead : kit.Words("the rows", "las filas");
            yield return new Paragraph(Decimals.Compare(spread.Least, spread.Greatest) == 0 ? kit.Say($"The change is {least} throughout.", $"El cambio es siempre de {least}.") : kit.Say(
                $"The change runs from {least} to {greatest}, with a median of {At(0.5)}. For the middle 80 % of {whole} it lies from {At(0.1)} to {At(0.9)}.",
                $"El cambio va de {least} a {greatest}, con una mediana de {At(0.5)}. En el 80 % central de {whole} va de {At(0.1)} a {At(0.9)}."));
            static double End(Band band, double change) => band.From == band.To ? Percent(change) : Decimals.Tidy(100 * change);
            if (spread.Bands() is [_, _, ..] bands)
            {
                yield return new Histogram(
                    kit.Words("Distribution of the change: ", "Distribución del cambio: ") + words.Label(result),
                    new Axis(kit.Words("Change", "Cambio"), "%"),
                    byWeight ? new Axis(study.Source.WeightHead!, "%") : new Axis(words.RowsHead),
                    [.. bands.Select(band => new Bin(End(band, band.From), End(band, band.To), byWeight ? Percent(band.Count.Weight / study.Rows.Weight) : band.Count.Rows))]);
            }
        }

        if (spread.FromZero.Rows > 0)
        {
            yield return new Paragraph(kit.Say(
                $"In {words.Rows(spread.FromZero)} it was zero, so that the change is no percentage.", $"En {words.Rows(spread.FromZero)} valía cero, así que el cambio no se expresa en porcentaje."));
        }
    }

    public IEnumerable<Block> Passages()
    {
        var passages = result.Counts.Passages.OrderByDescending(passage => passage.Value.Rows).ThenBy(passage => passage.Key.ToString(), StringComparer.Ordinal).ToArray();
        var rest = passages.Skip(MostPassages).GroupBy(_ => (Counts.Others, Counts.Others), (others, same) => KeyValuePair.Create(others, Measure.Sum(same.Select(passage => passage.Value))));
        yield return new Table(
            "",
            [new(words.Before), new(words.After), .. words.AmountHeads()],
            [.. passages.Take(MostPassages).Concat(rest).Select(passage =>
                new Row([words.Value(result.Before.Value, passage.Key.Item1), words.Value(result.After.Value, passage.Key.Item2), .. words.Amounts(passage.Value)]))]);
    }

    public IEnumerable<Block> Causes()
    {
        var (shares, traced, changed, unit) = (result.Causes.Shares.ToArray(), result.Causes.Rows, (long)result.Tally.Changed.Rows, words.Unit(result));
        if (shares.Length == 0)
            yield break;
        var decimals = Digits.For(shares.Select(share => unit.Count(share.MeanEffect ?? 0)));
        Cell[] Effects(CauseShare share) =>
            [ImpactWords.Share(share.Raises, 1), ImpactWords.Share(share.Lowers, 1), Cell.Number(new Figure(unit.Count(share.MeanEffect ?? 0), decimals, unit.Name) { Signed = true })];
        yield return new Paragraph(Prose.Join(" ", [
            traced == changed
                ? kit.Words($"Every row that changes ({changed}) was traced to its causes.", $"Se rastrearon las causas de todas las filas que cambian ({changed}).")
                : kit.Words($"These are estimates, from a random sample of {traced} of the {changed} rows that change.", $"Son estimaciones, con una muestra aleatoria de {traced} de las {changed} filas que cambian."),
            study.IsWeighted && result.Causes.HasWeight
                ? kit.Words($"Shares and means are of those rows, weighted by {study.Source.WeightHead}.", $"Las proporciones y los promedios son de esas filas, ponderadas por {study.Source.WeightHead}.")
                : kit.Words("Shares and means are of those rows.", "Las proporciones y los promedios son de esas filas.")]));
        yield return new Table(
            "",
            [
                new(kit.Words("Cause", "Causa")),
                .. result.IsNumber
                    ? [new(kit.Words("Raises it in", "Lo sube en"), "%"), new(kit.Words("Lowers it in", "Lo baja en"), "%"), new(kit.Words("Mean effect", "Efecto medio"), unit.Name)]
                    : new Column[] { new(kit.Words("Acts in", "Interviene en"), "%") },
                new(kit.Words("Clause", "Referencia")),
            ],
            [.. shares.Select(share => new Row([
                Cell.Text(words.Label(share.Cause, result)),
                .. result.IsNumber ? Effects(share) : [ImpactWords.Share(share.Acts, 1)],
                Cell.Text(new Muted(string.Join("; ", share.Cause.Parts.Select(part => kit.Labels.Cite(part.Symbol)).Where(cite => cite.Length > 0).Distinct())))]))]);
        if (!result.IsNumber || shares.Length < 2)
            yield break;
        var steps = shares.Select((share, i) => (Label: i < MostSteps ? words.Label(share.Cause, result) : kit.Words("Other causes", "Otras causas"), Effect: share.MeanEffect ?? 0))
            .GroupBy(step => step.Label, (label, same) => new Bar(label, unit.Count(same.Sum(step => step.Effect))));
        yield return new Waterfall(
            kit.Words("From one mean to the other, in the rows traced", "De un promedio al otro, en las filas rastreadas"),
            new Axis(words.Label(result), unit.Name),
            new Bar(words.Before, unit.Count(result.Causes.Means.From)),
            [.. steps],
            new Bar(words.After, unit.Count(result.Causes.Means.To)));
    }

    public IEnumerable<Block> Largest()
    {
        if (!result.IsNumber)
        {
            return [new Table("", [.. words.NamingHeads(), new(words.Before), new(words.After)], [.. result.Rises.Items.Select(row => new Row([
                .. ImpactWords.Naming(row.Line, row.Names), words.Value(result.Before.Value, row.Texts!.Value.From), words.Value(result.After.Value, row.Texts.Value.To)]))])];
        }

        var unit = words.Unit(result);
        var decimals = Digits.For(result.Rises.Items.Concat(result.Falls.Items).SelectMany(row => new[] { row.From, row.To }).Select(unit.Count));
        Row Of(ChangedRow row)
        {
            var (from, to) = words.Figures(result, row.From, row.To, decimals);
            return new([.. ImpactWords.Naming(row.Line, row.Names), Cell.Number(from), Cell.Number(to), ImpactWords.Change(row.From, row.To)]);
        }

        Table Listed(string caption, IEnumerable<ChangedRow> rows) =>
            new(caption, [.. words.NamingHeads(), new(words.Before, unit.Name), new(words.After, unit.Name), new(kit.Words("Change", "Cambio"), "%")], [.. rows.Select(Of)]);
        return
        [
            .. new[] { Listed(kit.Words("Greatest rises", "Mayores aumentos"), result.Rises.Items), Listed(kit.Words("Greatest falls", "Mayores reducciones"), result.Falls.Items) }.Where(table => !table.Rows.IsEmpty),
            new Paragraph(kit.Words("Of rows that change by the same percentage, the first are listed.", "De las filas que cambian en igual porcentaje se listan las primeras."), ParagraphStyle.Note),
        ];
    }

    private static double Percent(double fraction) => Digits.Round(100 * fraction, Figure.Percent(fraction).Decimals);
}
