using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Binding;

/// <summary>Binds one edition: first its names, then their indices and stated types, then each definition when its type is first needed.</summary>
internal sealed class ScopeBinder(RuleSetBinder shared, Scope scope)
{
    private readonly Dictionary<DefinedSymbol, Action> pending = [];
    private readonly HashSet<DefinedSymbol> stated = [];
    private readonly Dictionary<MarkKey, Mark> marks = [];

    public RuleSetBinder Shared { get; } = shared;

    public Scope Scope { get; } = scope;

    public List<Diagnostic> Diagnostics => Shared.Diagnostics;

    public SemanticModel Model => Shared.RuleSet.Model;

    public TypeBinder Types => field ??= new TypeBinder(this);

    public MissingNames Missing => field ??= new MissingNames(Scope.Edition, Diagnostics);

    /// <summary>For each option's name, the choices that have it.</summary>
    public ILookup<string, ChoiceSymbol> ChoicesWith =>
        field ??= Scope.Choices.Values.SelectMany(choice => choice.Options).ToLookup(option => option.Name, option => option.Choice);

    public void BindAll()
    {
        var declarer = new Declarer(this);
        declarer.DeclareAll();
        var uses = Scope.Names.Values.OfType<UseSymbol>().ToList();
        foreach (var use in uses)
            (use.Used, use.Marks) = (Shared.BindUsed(use), Marks(use, use.Attributes));
        foreach (var list in Scope.Names.Values.OfType<ListSymbol>())
            list.Marks = Marks(list, list.Attributes);

        foreach (var (symbol, syntax) in declarer.Definitions)
            BindSignature(symbol, syntax);
        var tables = declarer.Tables.ConvertAll(table => new TableBinder(this, table));
        foreach (var table in tables)
            table.BindSignatures();

        foreach (var symbol in pending.Keys.ToList())
            Complete(symbol);
        foreach (var table in tables)
            table.BindConditions();
        foreach (var use in uses)
            new UseBinder(this, use).BindAll();
    }

    /// <summary>Makes sure that the symbol has its type. One that is being bound keeps the error type, and its cycle is reported later.</summary>
    public void NeedType(DefinedSymbol symbol)
    {
        if (!stated.Contains(symbol))
            Complete(symbol);
    }

    /// <summary>Notes a symbol's stated type, and how to bind its definition given the type that is expected of it.</summary>
    public void Defer(DefinedSymbol symbol, (RuleType Type, Interval? Range)? declared, Func<RuleType?, BoundExpression?> bind)
    {
        symbol.Marks = Marks(symbol, symbol.Attributes);
        if (declared is { } known && stated.Add(symbol))
            (symbol.Type, symbol.Range) = known;
        pending[symbol] = () =>
        {
            symbol.Definition = bind(declared?.Type);
            symbol.Type = declared?.Type ?? symbol.Definition!.Type;
            BindShownUnit(symbol);
        };
    }

    public Mark[] Marks(DeclaredSymbol owner, IEnumerable<AttributeSyntax> attributes) =>
        [.. attributes.OfType<MarkSyntax>().Where(mark => !Scope.Edition.LiftedMarks.Contains(mark)).Select(mark => Intern(owner, mark))];

    public LocalText Wording(WordingSyntax wording)
    {
        if (wording.Note is not { } name)
            return wording.Text!;
        if (Scope.Notes.TryGetValue(name, out var note))
            return Model.Used(wording.First, note).Text;
        Missing.Report(wording.First, () => NameErrors.UnknownNote(wording.Location, name, Spelling.Closest(name, Scope.Notes.Keys)));
        return new LocalText(name);
    }

    private void Complete(DefinedSymbol symbol)
    {
        if (pending.Remove(symbol, out var bind))
            bind();
    }

    private Mark Intern(DeclaredSymbol owner, MarkSyntax syntax)
    {
        var key = new MarkKey(owner.Provision.Key, syntax.Keyword, Wording(syntax.Wording));
        if (marks.TryGetValue(key, out var known))
            return known;
        var all = Shared.RuleSet.Marks;
        all.Add(marks[key] = new Mark(all.Count, syntax.Keyword == "reading" ? MarkKind.Reading : MarkKind.Unverified, key.Text, owner, syntax));
        return all[^1];
    }

    private void BindSignature(DefinedSymbol symbol, DeclarationSyntax syntax)
    {
        switch (symbol, syntax)
        {
            case (ValueSymbol value, InputSyntax input):
                LocalSymbol[] row = value.List is { } list ? [Shared.NewLocal(TypeBinder.Implicit("row", input.Name), new RowType(list))] : [];
                value.Indices = [.. row, .. Types.Indices(input.Indices, row.Length, isInput: true)];
                Defer(value, Types.Bind(input.Type), type => input.Default is null ? null : Definition(value, value.Indices, input.Default, type));
                break;
            case (ValueSymbol value, FormulaSyntax formula):
                value.Indices = Types.Indices(formula.Indices);
                Defer(value, formula.IsCheck ? (RuleType.Boolean, null) : Types.Stated(formula.Type), type => Definition(value, value.Indices, formula.Body, type));
                break;
            case (FunctionSymbol function, FunctionSyntax declared):
                function.Parameters = Types.Parameters(declared.Parameters);
                Defer(function, Types.Stated(declared.Type), type => Definition(function, function.Parameters, declared.Body, type));
                break;
        }
    }

    private BoundExpression Definition(DefinedSymbol owner, LocalSymbol[] locals, ExpressionSyntax body, RuleType? type) =>
        new ExpressionBinder(this, owner, locals, Shared.EvaluatedBy(owner)).BindAs(body, type);

    // A value that is always na takes its dimension from the unit that it would be shown in.
    private void BindShownUnit(DefinedSymbol symbol)
    {
        if (symbol.Attributes.Find("unit") is not UnitAttributeSyntax attribute || Scope.Units.Bind(attribute.Unit, Diagnostics) is not { } unit)
            return;
        var shown = new NumberType(unit.Dimension);
        if (symbol.Type is StateType)
            symbol.Type = shown;
        else if (!symbol.Type.Accepts(shown))
            Diagnostics.Add(TypeErrors.ShownUnit(ShownUnitPlace(symbol, attribute), symbol.Name, unit.Name, Types.Describe(shown), Types.Describe(symbol.Type)));
        else
            symbol.Unit = unit;
    }

    // An inherited unit was right for the old definition, so the mistake is in the new one.
    private static Location ShownUnitPlace(DefinedSymbol symbol, UnitAttributeSyntax attribute) =>
        attribute.First.Source == symbol.Location.Source ? attribute.Unit.Location : symbol.Location;

    private sealed record MarkKey(Editions.ProvisionKey Provision, string Keyword, LocalText Text);
}
