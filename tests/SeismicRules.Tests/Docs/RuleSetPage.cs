using SeismicRules.Language.Symbols;

namespace SeismicRules.Tests.Docs;

/// <summary>Writes the part of a page under docs/rule-sets that the rule files already say. What several editions share is stated once.</summary>
internal sealed class RuleSetPage(IReadOnlyList<RuleSet> editions)
{
    private const int MostNames = 4;

    public string Text => string.Concat(Editions(), Inputs(), Marks("Readings", MarkKind.Reading), Marks("Unverified figures", MarkKind.Unverified));

    private static string Table(string heading, string introduction, string[] heads, IEnumerable<string[]> rows)
    {
        static string Line(string[] cells) => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|").Replace("<", "&lt;").Replace("*", "\\*")))} |\n";
        var body = string.Concat(rows.Select(Line));
        return $"\n## {heading}\n\n{(body.Length == 0 ? "None.\n" : $"{introduction}{Line(heads)}|{string.Concat(heads.Select(_ => "---|"))}\n{body}")}";
    }

    private static string Names(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));

    private static List<string> InputsOf(RuleSet? edition) => edition is null ? [] :
    [
        .. edition.Root.Names.Values.Where(symbol => symbol is ValueSymbol { IsInput: true } or ListSymbol).Select(symbol => symbol.Name),
    ];

    private static bool IsRequired(DeclaredSymbol input) => input is ValueSymbol { IsOptional: false, Definition: null, IsInformative: false } or ListSymbol { IsOptional: false, IsEmptyByDefault: false };

    private RuleSet? Amended(RuleSet edition) => editions.FirstOrDefault(earlier => earlier.Edition == edition.Edition.Amended);

    private string Editions() => Table("Editions", "", ["Edition", "Amends", "Title", "Source"], editions.Select(string[] (edition) =>
    [
        $"`{edition.Id}`",
        Amended(edition)?.Id.Edition ?? "",
        edition.Edition.Title.En == Amended(edition)?.Edition.Title.En ? "The same" : edition.Edition.Title.En,
        edition.Edition.Source?.En ?? "",
    ]));

    private string Inputs()
    {
        var rows =
            from edition in editions
            let added = InputsOf(edition).Except(InputsOf(Amended(edition))).ToLookup(name => IsRequired(edition.Root.Names[name]))
            let dropped = InputsOf(Amended(edition)).Except(InputsOf(edition)).ToList()
            where added.Count + dropped.Count > 0
            select new[] { edition.Id.Edition, Names(added[true]), Names(added[false]), Names(dropped) };
        var columns = rows.Any(row => row[3].Length > 0) ? 4 : 3;
        var uses = editions.SelectMany(edition => edition.Scopes.Skip(1)).Select(scope => scope.Edition.Id.ToString()).Distinct().ToList();
        var introduction = string.Concat(
            $"`seismic template {editions[^1].Id}` writes a blank case with the labels, units and options.",
            editions.Count > 1 ? " An amendment's row has only what it adds or drops." : "",
            uses.Count > 0 ? $" A case may also give inputs of {Names(uses)}, which the rules use." : "",
            "\n\n");
        string[] heads = ["Edition", "With no default", "Optional, or with a default", "Dropped"];
        return Table("Inputs", introduction, heads[..columns], rows.Select(row => row[..columns]));
    }

    private string Marks(string heading, MarkKind kind)
    {
        var rows =
            from edition in editions
            from mark in edition.Marks
            where mark.Kind == kind && mark.Owner.Scope.IsRoot
            group (edition.Id.Edition, mark.Owner.FullName) by mark.Text.En into same
            let names = same.Select(use => use.FullName).Distinct().ToList()
            let within = same.Select(use => use.Edition).Distinct().ToList()
            select new[]
            {
                within.Count == editions.Count ? "All" : string.Join(", ", within),
                Names(names.Take(MostNames)) + (names.Count > MostNames ? $" and {names.Count - MostNames} more" : ""),
                same.Key,
            };
        var first = editions.Count > 1 ? 0 : 1;
        string[] heads = ["Editions", "On", kind == MarkKind.Reading ? "Reading" : "Doubt"];
        return Table(heading, "", heads[first..], rows.Select(row => row[first..]));
    }
}
