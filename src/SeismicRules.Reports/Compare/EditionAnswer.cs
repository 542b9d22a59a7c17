using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Compare;

/// <summary>The few sentences that say what another edition does to the case, and why.</summary>
internal sealed class EditionAnswer(ReportKit kit, Lineup lineup, LineTables tables, CauseTables causes)
{
    private const int MostResults = 3;
    private const int MostCausesNamed = 2;
    private const double Noticeable = 0.001;

    /// <summary>The changed headline results that rest on the most, which are its conclusions, each by the key that changes most.</summary>
    public IEnumerable<Line> MainLines(int run)
    {
        var changed = lineup.Headline.Select(quantity => new Quantity([.. quantity.Lines.Where(line => line.Speaks && line.ChangeAt(run) is { IsReal: true })]))
            .Where(quantity => quantity.Lines.Length > 0).ToArray();

        // One that only feeds another and has the same change, as a ratio does a force, says nothing more.
        bool Repeats(Quantity one) => changed.Any(other => other != one && other.Symbol.Dependencies.Contains(one.Symbol) && other.Telling.Interest == one.Telling.Interest);
        var noticeable = changed.Select(quantity => quantity.Telling.Interest).DefaultIfEmpty().Max() >= Noticeable ? Noticeable : 0;
        var conclusions = changed.Where(quantity => !Repeats(quantity) && quantity.Telling.Interest >= noticeable)
            .OrderByDescending(quantity => quantity.Symbol.Closure().Count).Take(MostResults).ToList();
        var deepest = conclusions.Select(quantity => quantity.Symbol.Closure().Count).DefaultIfEmpty().Max();
        return changed.Where(quantity => conclusions.Contains(quantity) && 4 * quantity.Symbol.Closure().Count > deepest).Select(quantity => quantity.Telling);
    }

    /// <summary>A paragraph for each later edition. Those that do the same share one.</summary>
    public IEnumerable<Block> Paragraphs() => Enumerable.Range(1, lineup.Runs.Count - 1)
        .Select(run => (Name: Lineup.Name(lineup.Runs[run]), Text: Prose.Join(" ", [.. MainLines(run).Select(line => Sentence(line, run)).DefaultIfEmpty(Unchanged(run)), Verdicts(run)])))
        .GroupBy(answer => answer.Text.ToString())
        .Select(same => (From: Lineup.Name(lineup.Runs[0]), To: Prose.List(same.Select(answer => (Prose)answer.Name), kit.Options), same.First().Text))
        .Select(answer => new Paragraph(kit.Say($"From {answer.From} to {answer.To}: {answer.Text}", $"De {answer.From} a {answer.To}: {answer.Text}"), ParagraphStyle.Lead));

    private Prose Sentence(Line line, int run)
    {
        var change = line.ChangeAt(run)!;
        var cells = tables.Values(line);
        var (label, before, after) = (kit.Labels.Of(change.To), InProse(cells[0], change.From), new Strong(InProse(cells[run], change.To)));
        var verb = change.Amount switch { > 0 => kit.Words("rises", "sube"), < 0 => kit.Words("falls", "baja"), _ => kit.Words("goes", "pasa") };
        var share = change.Relative is { } relative ? (Prose)$" ({Figure.Percent(relative, signed: true)})" : Prose.Empty;
        return kit.Say($"{label} {verb} from {before} to {after}{share}{Because(line, run)}.", $"{label} {verb} de {before} a {after}{share}{Because(line, run)}.");
    }

    private Prose Because(Line line, int run)
    {
        var effects = lineup.Causes(line, run);
        if (effects is [var only] && only.Cause.Parts is [{ IsGiven: var isGiven } part] && part.Symbol.Name == line.Last.Symbol.Name)
            return isGiven ? kit.Words(", as the case gives it for each", ", según el dato del caso para cada una") : kit.Words(", by its own rule", ", por su propia regla");
        var driving = effects.ToLookup(effect => effect.Amount is null || effect.Amount > 0 == line.ChangeAt(run)!.Amount > 0);

        // The causes of a verdict have no sizes, so none of them is the main one.
        var most = effects.All(effect => effect.Amount is null) ? effects.Length : MostCausesNamed;
        Prose Named(IEnumerable<Effect> some) => Prose.List(some.Take(most).Select(effect => (Prose)kit.Words($"“{causes.Name(effect.Cause)}”", $"«{causes.Name(effect.Cause)}»")), kit.Options);
        var named = Named(driving[true]);
        var despite = driving[false].Any() ? kit.Say($", despite {Named(driving[false].Take(1))}", $", a pesar de {Named(driving[false].Take(1))}") : Prose.Empty;
        return effects.Length switch
        {
            0 => Prose.Empty,
            1 => kit.Say($", wholly through {named}", $", solo por {named}"),
            _ when driving[true].Count() <= most => kit.Say($", through {named}{despite}", $", por {named}{despite}"),
            _ => kit.Say($", mainly through {named}{despite}", $", sobre todo por {named}{despite}"),
        };
    }

    // The digits of the table, less the zeros that only line a column up.
    private static ResultRun InProse(Cell cell, Result result) => new(
        cell.Figure is { } figure ? figure with { Decimals = Math.Max(Digits.Needed(figure.Value, figure.Decimals), Math.Min(result.Symbol.Decimals ?? 0, figure.Decimals)) } : cell.Content,
        Values.KeyOf(result));

    private Prose Unchanged(int run)
    {
        var others = lineup.All.Count(quantity => !quantity.Symbol.IsAuxiliary && lineup.Relevant.Contains(quantity.Symbol) && quantity.Lines.Any(line => line.Speaks && line.ChangeAt(run) is { IsReal: true }));
        var compared = lineup.All.Any(quantity => !quantity.Symbol.IsInput && quantity.Lines.Any(line => line.ChangeAt(run) is { From.HasValue: true, To.HasValue: true }));
        var hasHeadline = lineup.Headline.Any(quantity => quantity.Speaks);
        return (others, hasHeadline) switch
        {
            (0, _) when !compared => kit.Words("the case gives too little to compare any result.", "el caso no da datos suficientes para comparar ningún resultado."),
            (0, _) => kit.Words("no result that this case determines changes.", "no cambia ningún resultado que este caso determine."),
            (_, true) => kit.Words($"no main result changes. Other quantities that do: {others}.", $"no cambia ningún resultado principal. Otros conceptos que sí cambian: {others}."),
            _ => kit.Words($"quantities that change: {others}.", $"conceptos que cambian: {others}."),
        };
    }

    private Prose Verdicts(int run)
    {
        var checks = lineup.All.Where(quantity => quantity.Lines[0].First.IsCheck).SelectMany(quantity => quantity.Lines).Where(line => line.Results[run] is not null).ToArray();
        string Named(IEnumerable<Line> lines) => string.Join("; ", lines.GroupBy(line => kit.Labels.Of(line.Last.Symbol)).Select(same => same.Count() == 1 ? kit.Labels.Of(same.First().Last) : $"{same.Key} (×{same.Count()})"));
        var failing = checks.Where(line => line.Results[run]!.Fails).ToLookup(line => line.Results[0] is { Fails: true });
        var mended = checks.Where(line => line.ChangeAt(run) is { Flips: true, To.Fails: false }).ToArray();
        Prose[] parts =
        [
            failing[false].Any() ? (Prose)$"{new Strong(kit.Words("Now fails:", "Ahora no cumple:"))} {Named(failing[false])}." : Prose.Empty,
            mended.Length > 0 ? (Prose)$"{new Strong(kit.Words("Now passes:", "Ahora cumple:"))} {Named(mended)}." : Prose.Empty,
            failing[true].Any() ? kit.Words($"Fails under both: {Named(failing[true])}.", $"No cumple en ninguna de las dos: {Named(failing[true])}.") : Prose.Empty,
        ];
        return parts.Any(part => !part.IsEmpty) || !checks.Any(line => line.Results[run]!.State == State.None) ? Prose.Join(" ", parts) : kit.Words("No verdict flips.", "Ninguna verificación cambia de resultado.");
    }
}
