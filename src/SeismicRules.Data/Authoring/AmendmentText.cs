using SeismicRules.Language;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Authoring;

/// <summary>The header of a new amendment and, as comments, provisions of the amended edition restated ready to be changed.</summary>
internal static class AmendmentText
{
    private const int LongestLine = 110;

    public static string Write(SetId id, RuleSet amended, Lang lang)
    {
        string Say(string en, string es) => lang == Lang.Es ? es : en;
        var title = amended.Edition.Title;
        var values = ByWeight(amended);
        string[]?[] paragraphs =
        [
            [
                $"ruleset {id.Id} edition {id.Edition} amends {amended.Id.Edition}",
                $"  title {SyntaxToken.Quote(Draft(title.En, "(draft)"))}",
                $"    es {SyntaxToken.Quote(Draft(title.In(Lang.Es), "(borrador)"))}",
                $"  source \"Draft amendment of {amended.Id}\" es \"Borrador de enmienda de {amended.Id}\"",
            ],
            [
                Say("// An amendment states only what changes. To try an example, take the two slashes off its lines and edit it.", "// Una enmienda dice solo lo que cambia. Para probar un ejemplo, quite las dos barras de sus líneas y edítelo."),
                Say($"// 'seismic show {amended.Id}' prints every provision with its name.", $"// 'seismic show {amended.Id}' muestra cada disposición con su nombre."),
            ],
            Example(Say("Other figures in some rows of a table", "Otras cifras en algunas filas de una tabla"), values.Select(AmendTable)),
            Example(Say("Another formula", "Otra fórmula"), values.Select(ReplaceFormula)),
            Example(Say("A new provision", "Una disposición nueva"), [["add let new_factor = 1.2", "  label \"New factor\" es \"Factor nuevo\"", "  cite \"Art. 1\""]]),
        ];
        return string.Join("\n\n", paragraphs.OfType<string[]>().Select(lines => string.Join('\n', lines))) + "\n";
    }

    private static string Draft(string title, string word) => title.EndsWith(word, StringComparison.Ordinal) ? title : $"{title} {word}";

    private static string[]? Example(string heading, IEnumerable<string[]?> candidates) =>
        candidates.FirstOrDefault(lines => lines?.All(line => line.Length <= LongestLine) == true) is { } chosen ? [$"// --- {heading}", .. chosen.Select(line => $"// {line}")] : null;

    // The headline results first, then what they rest on, so that a change to an example shows in a report.
    private static List<ValueSymbol> ByWeight(RuleSet ruleSet)
    {
        var reached = ruleSet.Headline.Select(DefinedSymbol (shown) => shown.Value).Distinct().ToList();
        var seen = reached.ToHashSet();
        for (var i = 0; i < reached.Count; i++)
            reached.AddRange(reached[i].Dependencies.Where(seen.Add).ToList());
        return [.. reached.OfType<ValueSymbol>().Concat(ruleSet.Results).Where(value => value.Scope.IsRoot)];
    }

    private static string[]? ReplaceFormula(ValueSymbol value) => value.Provision.Syntax is FormulaSyntax { IsCheck: false, Type: null } formula
        ? [$"replace let {formula.Name.Text}{Subscript(formula.Indices)} = {formula.Body}"]
        : null;

    private static string[]? AmendTable(ValueSymbol value)
    {
        if (value is not { Table: { Keys: null, Syntax: { Rows: [var row, ..] } table }, Type: NumberType })
            return null;
        var cell = row.Cells[table.IsGrid ? 0 : Array.FindIndex(table.Head.Results, head => head.First.Is(value.Name))];
        if (cell is not { Value: NumberSyntax, Marks: [] } || row.Marks.Length > 0 || row.Conditions.Length == 0)
            return null;
        string[] head = [.. table.Head.Conditions.Select(condition => condition.ToString()), table.IsGrid ? table.Head.Results[0].ToString() : value.Name];
        if (table.IsGrid)
            head[^2] += $" \\ {table.Head.Across}";
        string[] cells = [.. row.Conditions.Select(condition => condition.ToString()), cell.Value.ToString()];
        string Line(string[] texts)
        {
            var padded = texts.Select((text, i) => text.PadRight(Math.Max(head[i].Length, cells[i].Length))).ToArray();
            return $"  | {string.Join(" | ", padded[..^1])} || {padded[^1]} |";
        }

        return [$"amend table {table.Name.Text}{Subscript(table.Indices)}", Line(head), Line(cells)];
    }

    private static string Subscript(RangeSyntax[] indices) => indices.Length == 0 ? "" : $"[{string.Join(", ", indices.Select(index => index.ToString()))}]";
}
