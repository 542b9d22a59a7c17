using SeismicRules.Engine.Diffing;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Reports.Diff;

/// <summary>The rule source of one name, with nothing but what bears on results: no labels, no other columns, no other fields.</summary>
internal static class RuleText
{
    public static string[] Of(DeclaredSymbol symbol)
    {
        var bare = (symbol.Provision.Syntax, symbol) switch
        {
            (TableSyntax table, _) => Column(table, symbol.Name),
            (ListSyntax list, _) => list with { Fields = [.. list.Fields.Where(field => symbol is ListSymbol || field.Name.Is(symbol.Name)).Select(field => field with { Attributes = [] })] },
            (ChoiceSyntax choice, _) => choice with { Options = [.. choice.Options.Select(option => option with { Label = null, Attributes = [] })] },
            (var other, _) => other,
        };
        return new DeclarationPrinter(symbol.Scope.Edition).Lines(bare with { Attributes = [.. bare.Attributes.Where(attribute => attribute.Keyword == "interpolated")] });
    }

    /// <summary>A condition as a table would write it.</summary>
    public static string Of(Cover cover, BoundExpression head, Scope scope, string and)
    {
        var unit = DisplayUnits.Of(head, scope.Units);
        var ranges = cover.Ranges.Select(range => head.Type is BooleanType ? (range.Low == 1 ? "true" : "false") : range.IsPoint ? unit.Show(range.Low) : range.Show(unit, and));
        return cover.Key ?? (string.Join(", ", cover.Options.Select(option => option.Name).Concat(ranges)) is [_, ..] text ? text : "any");
    }

    private static TableSyntax Column(TableSyntax table, string name)
    {
        var alone = table.IsGrid ? table : table.Results.Where(other => !other.Is(name)).Aggregate(table, (rest, other) => TableMerging.WithoutColumn(rest, other.Text));
        return alone with
        {
            Columns = [.. alone.Columns.Select(column => column with { Attributes = [] })],
            Rows = [.. alone.Rows.Select(row => row with { Marks = [], Cells = [.. row.Cells.Select(cell => cell with { Marks = [] })] })],
        };
    }
}
