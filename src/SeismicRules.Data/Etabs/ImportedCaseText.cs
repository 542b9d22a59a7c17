using System.Globalization;
using System.Text;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Etabs;

/// <summary>Writes the imported values as a YAML case whose comments say where each came from.</summary>
internal sealed class ImportedCaseText(Lang lang)
{
    private const int CommentColumn = 34;

    private readonly StringBuilder text = new();

    public void Head(IEnumerable<string> files, Dictionary<string, LoadCase> cases, string? baseName)
    {
        var names = files.Select(file => CellText.Shown(Path.GetFileName(file))).ToList();
        List<string> source = [Say("ETABS tables in ", "Tablas de ETABS de ") + string.Join(", ", names)];
        source.AddRange(cases.Select(chosen => Say($"along {chosen.Key}, case ", $"en {chosen.Key}, el caso ") + CellText.Shown(chosen.Value.Name)));
        if (baseName is not null)
            source.Add(Say("ground level at ", "nivel del terreno en ") + CellText.Shown(baseName));
        Line($"title: {Quoted(names is [var only] ? Path.GetFileNameWithoutExtension(only) : Say("ETABS model", "Modelo de ETABS"))}");
        Line($"source: {Quoted(string.Join("; ", source))}");
        Line("inputs:");
    }

    public void Blanks(List<Wording> blanks)
    {
        if (blanks.Count > 0)
            Line("  # " + Say("These are not in the tables. Take the # off each line and fill it in.", "Estos datos no están en las tablas. Quite el # de cada línea y complétela."));
        foreach (var blank in blanks)
            Line($"  # {blank.Input}:", blank.Text.In(lang));
    }

    /// <param name="rowName">The comment beside a row, by its index.</param>
    public void List(string name, List<Imported> fields, Func<int, string> rowName)
    {
        if (fields.Count == 0)
            return;
        Sources(fields);
        Line($"  {name}:");
        for (var row = 0; row < fields.Max(field => field.Values.Length); row++)
        {
            var entries = Entries(fields, row).DefaultIfEmpty("{}").ToList();
            Line($"    - {entries[0]}", CellText.Shown(rowName(row)));
            foreach (var entry in entries.Skip(1))
                Line($"      {entry}");
        }
    }

    public void Values(List<Imported> values)
    {
        foreach (var input in values.GroupBy(value => value.Feed))
        {
            Sources(input);
            Line($"  {Entries(input, 0).Single()}");
        }
    }

    public override string ToString() => text.ToString();

    private void Sources(IEnumerable<Imported> values)
    {
        Line("");
        foreach (var input in values.GroupBy(value => value.Feed))
        {
            Line($"  # {input.Key.Name} {Say("is from", "viene de")} {string.Join("; ", input.Select(value => value.Source).Distinct())}");
            if (input.Key.Comment is { } comment)
                Line($"  # {comment.Text.In(lang).ReplaceLineEndings(" ")}");
        }
    }

    private static IEnumerable<string> Entries(IEnumerable<Imported> values, int row) =>
        from value in values
        where value.Values.ElementAtOrDefault(row) is not null
        group value by value.Feed into input
        let written = string.Join(", ", input.Select(value => (value.Direction is null ? "" : $"{value.Direction}: ") + Quantity(value, row)))
        select input.Key.IsDirected ? $"{input.Key.Name}: {{{written}}}" : $"{input.Key.Name}: {written}";

    // Eight digits keep all that ETABS writes and drop the noise of changing units.
    private static string Quantity(Imported value, int row)
    {
        var rounded = double.Parse(value.Values[row]!.Value.ToString("G8", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return $"{rounded.ToString("0.##################", CultureInfo.InvariantCulture)} {value.Feed.Unit}".TrimEnd();
    }

    private static string Quoted(string words) => $"'{words.Replace("'", "''", StringComparison.Ordinal)}'";

    private string Say(string en, string es) => new LocalText(en, es).In(lang);

    private void Line(string line, string? comment = null) =>
        text.Append(comment is null ? line : $"{line.PadRight(CommentColumn)} # {comment.ReplaceLineEndings(" ")}").Append('\n');
}
