using SeismicRules.Engine.Impact;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Impact;

/// <summary>The sentences that an impact's report opens with: who gains, who loses, why, and what could not be told.</summary>
internal sealed class ImpactAnswer(ReportKit kit, ImpactStudy study, ImpactWords words)
{
    private const int MostTold = 3;

    public IEnumerable<Block> Blocks()
    {
        var asked = study.Results.Where(result => result.IsAsked).ToArray();
        var changed = asked.Where(result => result.Tally.Changed.Rows > 0 && !result.IsCheck).ToArray();
        Prose[] sentences =
        [
            .. changed.Take(MostTold).Select(Of),
            changed.Length - MostTold is > 0 and var more ? kit.Words($"The table has further results that change ({more}).", $"La tabla tiene más resultados que cambian ({more}).") : "",
            Unchanged([.. asked.Where(result => result.Tally is { Changed.Rows: 0, Compared.Rows: > 0 } && !result.IsCheck)]),
            Verdicts(),
            Apart(asked),
        ];
        return sentences.Where(sentence => !sentence.IsEmpty).DefaultIfEmpty(kit.Words("The inventory has no rows.", "El inventario no tiene filas."))
            .Select((sentence, i) => new Paragraph(sentence, i == 0 ? ParagraphStyle.Lead : ParagraphStyle.Body));
    }

    private Prose Of(ResultImpact result)
    {
        var (tally, label) = (result.Tally, new Strong(words.Label(result)));
        Prose In(Fate fate, string en, string es) => tally[fate].Rows == 0 ? Prose.Empty : (Prose)$"{kit.Words(en, es)} {words.Rows(tally[fate])}";
        Prose[] fates = [In(Fate.Rises, "rises in", "sube en"), In(Fate.Falls, "falls in", "baja en"), In(Fate.Changes, "changes in", "cambia en"), In(Fate.Stays, "stays the same in", "no cambia en")];
        return Prose.Join(" ", [$"{label} {Prose.List(fates.Where(fate => !fate.IsEmpty), kit.Options)}.", Mean(result), MainCause(result)]);
    }

    private Prose Mean(ResultImpact result)
    {
        if (!result.IsNumber || result.Tally.Means(study.IsWeighted) is not var (before, after))
            return Prose.Empty;
        var (from, to) = words.Figures(result, before, after);
        var change = ImpactWords.Change(before, after).Figure is { } figure ? (Prose)$" ({figure})" : Prose.Empty;
        return study.IsWeighted
            ? kit.Say($"Its weighted mean goes from {from} to {to}{change}.", $"Su promedio ponderado pasa de {from} a {to}{change}.")
            : kit.Say($"Its mean goes from {from} to {to}{change}.", $"Su promedio pasa de {from} a {to}{change}.");
    }

    private Prose MainCause(ResultImpact result) => result.Causes.Shares.FirstOrDefault() is { Cause: var cause }
        ? kit.Words($"Main cause: {words.Label(cause, result)}.", $"Causa principal: {words.Label(cause, result)}.")
        : Prose.Empty;

    private Prose Unchanged(ResultImpact[] results) => results.Length == 0
        ? Prose.Empty
        : kit.Words($"The same in every row that can be compared: {Some(results)}.", $"Sin cambio en ninguna de las filas comparables: {Some(results)}.");

    private Prose Verdicts()
    {
        var made = study.Results.Where(result => result.IsCheck && result.Tally.Compared.Rows > 0).ToArray();
        var flipped = made.Where(check => check.Tally.Changed.Rows > 0).OrderByDescending(check => check.NowFail.Rows).ToArray();
        if (flipped.Length == 0)
            return made.Length == 0 ? Prose.Empty : kit.Words("No verdict flips in the checks that could be made.", "Ninguna de las verificaciones que se pudieron hacer cambia de resultado.");
        Prose Flips(ResultImpact check) => Prose.List(
            new[]
            {
                check.NowFail.Rows == 0 ? Prose.Empty : kit.Say($"now fails in {words.Rows(check.NowFail)}", $"deja de cumplirse en {words.Rows(check.NowFail)}"),
                check.NowPass.Rows == 0 ? Prose.Empty : kit.Say($"now passes in {words.Rows(check.NowPass)}", $"pasa a cumplirse en {words.Rows(check.NowPass)}"),
            }.Where(part => !part.IsEmpty),
            kit.Options);
        return Prose.Join(" ", [
            .. flipped.Take(MostTold).Select(check => kit.Say($"The check {new Strong(words.Label(check))} {Flips(check)}.", $"La verificación {new Strong(words.Label(check))} {Flips(check)}.")),
            flipped.Length > MostTold ? kit.Words($"In all, {flipped.Length} checks flip somewhere.", $"En total, {flipped.Length} verificaciones cambian de resultado en alguna fila.") : ""]);
    }

    private Prose Apart(ResultImpact[] asked)
    {
        var lacking = asked.Where(result => result.Tally[Fate.HasNoValue].Rows > 0).GroupBy(result => result.Tally[Fate.HasNoValue]).ToArray();
        Prose[] parts =
        [
            study.Unread.Rows == 0 ? Prose.Empty : kit.Say($"{words.Rows(study.Unread)} that could not be read", $"{words.Rows(study.Unread)} con errores de lectura"),
            .. lacking.Take(MostTold).Select(same => kit.Say(
                $"{words.Rows(same.Key)} with no value of {Some(same)} under one rule set or both", $"{words.Rows(same.Key)} sin valor de {Some(same)} en una de las normas o en ambas")),
            lacking.Length > MostTold ? kit.Words("and others, listed below", "y otras que se listan más abajo") : "",
        ];
        return Prose.Join("; ", parts) is { IsEmpty: false } all ? kit.Say($"Counted apart: {all}.", $"Se cuentan aparte: {all}.") : Prose.Empty;
    }

    private string Some(IEnumerable<ResultImpact> results) => Words.Some(results.Select(words.Label), 4, "; ");
}
