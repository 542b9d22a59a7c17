using SeismicRules.Language.Binding;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Workbench.Views;

/// <summary>One chapter as a norm prints it: formulas typeset, tables as tables, and no rule source.</summary>
internal sealed class ChapterReport(RuleSet ruleSet, ReportKit kit)
{
    public static Report Build(RuleSet ruleSet, string name, ReportOptions options)
    {
        var kit = new ReportKit(options);
        var chapter = Contents.Chapters(ruleSet.Edition, options).FirstOrDefault(one => one.Name == name);
        var provisions = chapter.Provisions ?? throw new DiagnosticException(WorkbenchErrors.NothingNamed(name, ruleSet.Id));
        var entries = Array.ConvertAll(provisions, new ChapterReport(ruleSet, kit).Entry);
        var index = new Table(
            kit.Words("Provisions", "Disposiciones"),
            [new(kit.Words("Name", "Nombre")), new(kit.Words("Provision", "Disposición")), new(kit.Words("Clause", "Artículo"))],
            [.. provisions.Zip(entries, (provision, entry) => new Row([Cell.Text(provision.Name), Cell.Text(entry.Heading), Cell.Text(entry.Clause)]))])
        {
            IsMain = true,
            IsDataOnly = true,
        };
        return new Report("show", chapter.Title, options, [.. kit.Provenance.Notices([ruleSet]), index, .. entries, kit.Marks.Appendix(), kit.Provenance.Appendix([ruleSet], [])])
        {
            Subtitle = kit.Labels.Title(ruleSet),
        };
    }

    private Calculation Entry(Provision provision)
    {
        var attributes = provision.Syntax.Attributes;
        var tables = ruleSet.Tables.Where(table => table.Scope.IsRoot && provision.Syntax is TableSyntax && table.Name == provision.Name);
        var symbol = provision.Syntax switch
        {
            ChoiceSyntax => ruleSet.Root.Choices.GetValueOrDefault(provision.Name),
            TableSyntax or TopicSyntax => null,
            _ => ruleSet.Root.Names.GetValueOrDefault(provision.Name),
        };
        var marks = symbol is null ? [] : ruleSet.Marks.Where(mark => mark.Owner.Provision == provision && mark.Owner.Scope.IsRoot);
        var remarks = new[] { attributes.TextOf("says"), attributes.TextOf("help"), attributes.TextOf("meaning") }.Where(text => text is not null);
        return new Calculation(
            $"{Contents.Label(provision, kit.Options)}{kit.Marks.References(marks)}",
            attributes.TextOf("cite")?.In(kit.Options.Lang) ?? "",
            [.. Body(symbol), .. tables.SelectMany(table => new TypesetTable(table, kit).Blocks()), .. remarks.Select(text => new Paragraph(kit.Options.Words(text!)))]);
    }

    private IEnumerable<Block> Body(DeclaredSymbol? symbol) => symbol switch
    {
        ValueSymbol { IsInput: true } input => [new Paragraph(kit.Words("Input: ", "Dato: ") + Allowed(input), ParagraphStyle.Note), .. Formula(input)],
        DefinedSymbol defined => Formula(defined),
        ChoiceSymbol choice => [new BulletList([.. choice.Options.Select(option => (Prose)kit.Labels.Option(option))])],
        ListSymbol list =>
        [
            new Table("", [new(kit.Words("For each row", "En cada fila")), new(kit.Words("Input", "Dato"))], [.. list.Fields.Select(field => new Row([Cell.Text(kit.Labels.Of(field)), Cell.Text(Allowed(field))]))]),
            .. list.Fields.SelectMany(Formula),
        ],
        UseSymbol { Used.Edition: var used } => [new Paragraph($"{kit.Options.Words(used.Title)} ({new Code(used.Id.ToString())})")],
        _ => [],
    };

    private IEnumerable<Block> Formula(DefinedSymbol symbol)
    {
        if (symbol.Definition is not { } definition)
            return [];
        var math = new Typesetter(kit, null).Math(definition);
        return [symbol switch
        {
            FunctionSymbol function => new Equation(
                new Applied(kit.Labels.InFormula(function, []), [.. function.Parameters.Select(parameter => new Typesetter(kit, null).Math(new BoundLocal(definition.Syntax, parameter)))]), [math]),
            ValueSymbol { Kind: not ValueKind.Check } value => new Equation(kit.Labels.InFormula(value, value.Indices.Select(index => index.Name).Where(name => name.Length <= 2)), [math]),
            _ => new Equation(math, []),
        }];
    }

    private string Allowed(ValueSymbol input)
    {
        var range = input.Range?.Show(input.Unit, kit.Words("and", "y")).Replace(">=", "≥", StringComparison.Ordinal).Replace("<=", "≤", StringComparison.Ordinal);
        var kind = input.Type switch
        {
            NumberType { IsInteger: true } => $"{kit.Words("a whole number", "un entero")} {range}",
            NumberType => $"{kit.Words("a number", "un número")} {PlainText.Unit(range ?? (input.Unit.Name.Length == 0 ? "" : $"({input.Unit})"))}",
            BooleanType => kit.Words("yes or no", "sí o no"),
            ChoiceType => kit.Words("one of its options", "una de sus opciones"),
            SetType => kit.Words("any of its options, or none", "las opciones que correspondan, o ninguna"),
            RowType row => kit.Words($"a row of {kit.Labels.Of(row.List)}", $"una fila de {kit.Labels.Of(row.List)}"),
            _ => kit.Words("a text", "un texto"),
        };
        return kind.TrimEnd() + (input.Definition is not null ? kit.Words("; if not given, as below.", "; si no se indica, como sigue.") : input.IsOptional ? kit.Words("; optional.", "; opcional.") : ".");
    }
}
