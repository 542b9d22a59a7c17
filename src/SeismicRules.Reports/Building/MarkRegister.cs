using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>Numbers the readings and unverified figures that a report meets. Marks with the same wording share a number, across editions too.</summary>
internal sealed class MarkRegister(ReportOptions options, Labels labels)
{
    private readonly OrderedDictionary<string, Entry> met = [];

    public int Count(MarkKind kind) => met.Values.Count(entry => entry.Kind == kind);

    /// <summary>The references to some marks, such as R1, which puts them in the appendix.</summary>
    public ImmutableArray<string> Of(IEnumerable<Mark> marks) =>
        [.. marks.Select(Register).Distinct().OrderBy(id => (int)id[0]).ThenBy(id => id.Length).ThenBy(id => id, StringComparer.Ordinal)];

    /// <summary>The same as raised references, to follow a label.</summary>
    public Prose References(IEnumerable<Mark> marks) => new(Of(marks).Select(id => new MarkReference(id)));

    /// <summary>One sentence on how many marks were met, or nothing. Ask once the rest of the report is built.</summary>
    public Prose Summary()
    {
        var (readings, doubts) = (Count(MarkKind.Reading), Count(MarkKind.Unverified));
        Prose[] parts =
        [
            readings switch { 0 => "", 1 => options.Words("one reading of the text", "una interpretación del texto"), _ => options.Words($"{readings} readings of the text", $"{readings} interpretaciones del texto") },
            doubts switch { 0 => "", 1 => options.Words("one unverified figure", "una cifra no verificada"), _ => options.Words($"{doubts} unverified figures", $"{doubts} cifras no verificadas") },
        ];
        var counted = Prose.List(parts.Where(part => !part.IsEmpty), options);
        return counted.IsEmpty ? counted : options.Say($"The marked results rest on {counted}, listed at the end.", $"Los resultados señalados dependen de {counted}; véase el final del informe.");
    }

    /// <summary>Every mark met so far, with the provisions that bear it. Ask once the rest of the report is built.</summary>
    public Section Appendix()
    {
        var severalSets = met.Values.SelectMany(entry => entry.Owners).Where(owner => owner.Scope.IsRoot).DistinctBy(owner => owner.Scope.Edition.Id).Skip(1).Any();
        string Place(DeclaredSymbol owner) => severalSets && owner.Scope.IsRoot ? $"{owner.Scope.Edition.Id}, {labels.Cite(owner)}".TrimEnd(',', ' ') : labels.Cite(owner);
        Prose Bearers(List<DeclaredSymbol> owners) => string.Join("; ", owners.GroupBy(labels.Of).Select(
            same => string.Join("; ", same.Select(Place).Distinct()) is { Length: > 0 } places ? $"{same.Key} ({places})" : same.Key)) + ".";
        IEnumerable<Block> List(MarkKind kind, string introduction) => Count(kind) == 0 ? [] :
        [
            new Paragraph(introduction, ParagraphStyle.Note),
            new DefinitionList([.. met.Values.Where(entry => entry.Kind == kind).Select(entry =>
                new Definition(entry.Id, $"{entry.Text} {new Muted(Bearers(entry.Owners))}") { Mark = entry.Id })]),
        ];
        return new Section(
            options.Words("Readings and unverified figures", "Interpretaciones y cifras no verificadas"),
            [
                .. List(MarkKind.Reading, options.Words("Readings, where the text is silent or unclear:", "Lecturas adoptadas donde el texto calla o admite dudas:")),
                .. List(MarkKind.Unverified, options.Words("Figures that were not seen in the official text:", "Cifras que no se han cotejado con el texto oficial:")),
            ],
            SectionRole.Appendix)
        {
            AlwaysShown = true,
        };
    }

    private string Register(Mark mark)
    {
        var (letter, text) = (mark.Kind == MarkKind.Reading ? options.Words("R", "L") : options.Words("U", "NV"), options.Words(mark.Text));
        if (!met.TryGetValue(letter + text, out var entry))
            met[letter + text] = entry = new($"{letter}{Count(mark.Kind) + 1}", mark.Kind, text, []);
        if (!entry.Owners.Contains(mark.Owner))
            entry.Owners.Add(mark.Owner);
        return entry.Id;
    }

    private sealed record Entry(string Id, MarkKind Kind, string Text, List<DeclaredSymbol> Owners);
}
