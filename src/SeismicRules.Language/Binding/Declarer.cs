using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Tables;

namespace SeismicRules.Language.Binding;

/// <summary>Creates a symbol for every name of an edition, before any of them is looked up.</summary>
internal sealed class Declarer(ScopeBinder binder)
{
    public List<(DefinedSymbol Symbol, DeclarationSyntax Syntax)> Definitions { get; } = [];

    public List<BoundTable> Tables { get; } = [];

    private Scope Scope => binder.Scope;

    private RuleSet RuleSet => binder.Shared.RuleSet;

    public void DeclareAll()
    {
        foreach (var provision in Scope.Edition.Provisions.Values)
            Declare(provision);
    }

    private void Declare(Provision provision)
    {
        switch (provision.Syntax)
        {
            case ChoiceSyntax choice:
                DeclareChoice(choice, provision);
                break;
            case NoteSyntax note:
                Scope.Notes[note.Name.Text] = binder.Model.Declared(note.Name, new NoteSymbol(Scope, provision));
                break;
            case InputSyntax input:
                Definitions.Add((Named(input.Name, Input(input, provision, null)), input));
                break;
            case ListSyntax list:
                DeclareList(list, provision);
                break;
            case FormulaSyntax formula:
                Definitions.Add((Result(formula.Name, formula.IsCheck ? ValueKind.Check : ValueKind.Formula, provision, formula.Attributes), formula));
                break;
            case FunctionSyntax function:
                RuleSet.Functions.Add(Named(function.Name, new FunctionSymbol(Scope, provision)));
                Definitions.Add((RuleSet.Functions[^1], function));
                break;
            case UseSyntax use:
                Named(use.Name, new UseSymbol(Scope, provision));
                break;
            case TableSyntax table:
                DeclareTable(table, provision);
                break;
        }
    }

    private void DeclareChoice(ChoiceSyntax syntax, Provision provision)
    {
        var choice = Scope.Choices[syntax.Name.Text] = binder.Model.Declared(syntax.Name, new ChoiceSymbol(Scope, provision));
        foreach (var option in Distinct(syntax, syntax.Options))
        {
            choice.Add(option);
            binder.Model.Declared(option.Name, choice.Options[^1]);
        }
    }

    private void DeclareList(ListSyntax syntax, Provision provision)
    {
        var list = Named(syntax.Name, new ListSymbol(syntax, Scope, provision, RuleSet.Lists.Count));
        RuleSet.Lists.Add(list);
        foreach (var field in Distinct(syntax, syntax.Fields))
        {
            list.Fields.Add(binder.Model.Declared(field.Name, Input(field, provision, list)));
            Definitions.Add((list.Fields[^1], field));
        }
    }

    // A column has the table's attributes unless it states its own, and the marks of both.
    private void DeclareTable(TableSyntax syntax, Provision provision)
    {
        TableShape.CheckColumns(syntax, binder.Diagnostics);
        var table = new BoundTable(syntax, Scope);
        foreach (var name in syntax.Results)
        {
            var column = syntax.Column(name.Text);
            var own = column?.Attributes ?? [];
            table.Columns.Add(Result(name, ValueKind.Column, provision, [.. syntax.Attributes.Where(a => a is MarkSyntax || !own.Has(a.Keyword)), .. own]));
            if (column is not null)
                binder.Model.Used(column.Name, table.Columns[^1]);
        }

        Tables.Add(table);
    }

    private ValueSymbol Input(InputSyntax syntax, Provision provision, ListSymbol? list) => Added(
        new ValueSymbol(syntax.Name, list is null ? ValueKind.Input : ValueKind.Field, Scope, provision, syntax.Attributes, RuleSet.Values.Count)
        {
            List = list,
            IsOptional = syntax.IsOptional,
        });

    private ValueSymbol Result(SyntaxToken name, ValueKind kind, Provision provision, AttributeSyntax[] attributes) =>
        Named(name, Added(new ValueSymbol(name, kind, Scope, provision, attributes, RuleSet.Values.Count)));

    private ValueSymbol Added(ValueSymbol value)
    {
        RuleSet.Values.Add(value);
        return value;
    }

    private T Named<T>(SyntaxToken name, T symbol)
        where T : DeclaredSymbol
    {
        if (!Scope.Names.TryAdd(name.Text, symbol))
            binder.Diagnostics.Add(NameErrors.Repeated(name.Location, name.Text, Scope.Names[name.Text].Location));
        return binder.Model.Declared(name, symbol);
    }

    private IEnumerable<T> Distinct<T>(DeclarationSyntax owner, T[] parts)
        where T : DeclarationSyntax
    {
        if (parts.Length == 0)
            binder.Diagnostics.Add(NameErrors.NoOptions(owner.Name.Location, owner.Name.Text));
        var seen = new Dictionary<string, T>();
        foreach (var part in parts)
        {
            if (seen.TryAdd(part.Name.Text, part))
                yield return part;
            else
                binder.Diagnostics.Add(NameErrors.Repeated(part.Name.Location, part.Name.Text, seen[part.Name.Text].Name.Location));
        }
    }
}
