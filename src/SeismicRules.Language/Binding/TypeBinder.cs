using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Binding;

/// <summary>Binds types, ranges, indices and parameters, and words types for messages.</summary>
internal sealed class TypeBinder(ScopeBinder binder)
{
    private static readonly Dictionary<string, RuleType> Plain = new()
    {
        ["number"] = RuleType.Number,
        ["integer"] = RuleType.Integer,
        ["boolean"] = RuleType.Boolean,
        ["text"] = RuleType.Text,
    };

    private Scope Scope => binder.Scope;

    /// <summary>The name of a variable that the author did not write.</summary>
    public static SyntaxToken Implicit(string name, SyntaxToken near) => new(TokenKind.Name, name, "", near.Source, near.Span);

    public (RuleType Type, Interval? Range)? Stated(TypeSyntax? syntax) => syntax is null ? null : Bind(syntax);

    public (RuleType Type, Interval? Range) Bind(TypeSyntax syntax)
    {
        var type = syntax.Form is null ? Named(syntax.Body) : (syntax.Form.Text, Over(syntax.Body)) switch
        {
            (_, ErrorType) => RuleType.Error,
            ("set", ChoiceType choice) => SetOf(choice.Choice, syntax),
            ("row", RowType row) => row,
            _ => Fail(NameErrors.UnknownType(syntax.Location, syntax.ToString(), null)),
        };
        if (syntax.Range.Length == 0 || type is ErrorType)
            return (type, null);
        if (type is not NumberType number)
            return (Fail(TypeErrors.MisplacedRange(syntax.Range[0].Location)), null);

        // Values have no types yet, so one that a limit names would fail to bind with no error, or with a false one.
        if (syntax.Range.SelectMany(bound => bound.DescendantsAndSelf()).OfType<NameSyntax>().FirstOrDefault(name => Scope.Names.ContainsKey(name.Name)) is { } value)
            return (Fail(TypeErrors.NotConstant(value.Location)), null);
        if (new ExpressionBinder(binder, null, [], []).BindBounds(syntax.Range, type) is not { } intervals)
            return (RuleType.Error, null);
        if (intervals is [var range] && !(number.IsInteger && range.WholeNumbers().IsEmpty))
            return (type, range);
        return (Fail(TypeErrors.EmptyRange(syntax.First.Source.At(syntax.Range[0].Span.Through(syntax.Range[^1].Span)))), null);
    }

    public LocalSymbol[] Indices(RangeSyntax[] indices, int before = 0, bool isInput = false)
    {
        if (before + indices.Length > Limits.Indices)
            binder.Diagnostics.Add(TypeErrors.TooManyIndices(indices[Limits.Indices - before].Location));
        return Distinct(Array.ConvertAll(indices, index =>
        {
            var type = Over(index.Over);
            if (isInput && type is RowType row)
                type = Fail(TypeErrors.InputOverList(index.Location, row.List.Name));
            return index.Variable is { } name ? Variable(name, type) : binder.Shared.NewLocal(Implicit("", index.First), type);
        }));
    }

    public LocalSymbol[] Parameters(ParameterSyntax[] parameters) => Distinct(Array.ConvertAll(parameters, parameter =>
        Variable(parameter.Name, parameter.Type.Range is [var range, ..] ? Fail(TypeErrors.MisplacedRange(range.Location)) : Bind(parameter.Type).Type)));

    public LocalSymbol Variable(SyntaxToken name, RuleType type) => binder.Model.Declared(name, binder.Shared.NewLocal(name, type));

    /// <summary>The type of a variable that runs over the named list or choice.</summary>
    public RuleType Over(ExpressionSyntax syntax)
    {
        if (TryOver(syntax) is { } type)
            return type;
        var names = Scope.Choices.Keys.Concat(Scope.Names.Values.OfType<ListSymbol>().Select(list => list.Name));
        binder.Missing.Report(syntax.Last, () => NameErrors.NoRange(syntax.Location, syntax.ToString(), Spelling.Closest(syntax.ToString(), names)));
        return RuleType.Error;
    }

    public RuleType? TryOver(ExpressionSyntax syntax)
    {
        if (syntax is not (NameSyntax or MemberSyntax))
            return null;
        var use = syntax is MemberSyntax member ? FindUse(member.Owner) : null;
        if ((syntax is MemberSyntax ? use?.Used : Scope) is not { } scope)
            return use is null ? null : RuleType.Error;
        if (scope.Names.GetValueOrDefault(syntax.Last.Text) is ListSymbol list)
            return new RowType(binder.Model.Used(syntax.Last, list));
        return scope.Choices.TryGetValue(syntax.Last.Text, out var choice) ? new ChoiceType(binder.Model.Used(syntax.Last, choice)) : null;
    }

    /// <summary>The use that a name, or a chain of names through other uses, stands for.</summary>
    public UseSymbol? FindUse(ExpressionSyntax syntax)
    {
        var scope = syntax is MemberSyntax member ? FindUse(member.Owner)?.Used : syntax is NameSyntax ? Scope : null;
        return scope?.Names.GetValueOrDefault(syntax.Last.Text) is UseSymbol use ? binder.Model.Used(syntax.Last, use) : null;
    }

    public RuleType SetOf(ChoiceSymbol choice, SyntaxNode at) =>
        choice.Options.Count <= Limits.SetOptions ? new SetType(choice) : Fail(TypeErrors.SetTooLarge(at.Location, choice.Name));

    public LocalText Describe(RuleType type) => type switch
    {
        NumberType { Dimension.IsNone: true } => new("a plain number", "un número sin unidad"),
        NumberType number => Quantity(Scope.Units.Describe(number.Dimension), Scope.Units.BaseUnit(number.Dimension).Name),
        BooleanType => new("a boolean (true or false)", "un booleano (true o false)"),
        TextType => new("a text", "un texto"),
        ChoiceType option => new($"an option of {option.Choice}", $"una opción de {option.Choice}"),
        SetType set => new($"a set of {set.Choice}", $"un conjunto de {set.Choice}"),
        RowType row => new($"a row of {row.List}", $"una fila de {row.List}"),
        _ => new("a state with no value", "un estado sin valor"),
    };

    private static LocalText Quantity(string dimension, string unit) => new($"a quantity of {dimension} ({unit})", $"una magnitud de {Words.DimensionInSpanish(dimension)} ({unit})");

    private RuleType Named(ExpressionSyntax body)
    {
        if (body is NameSyntax name && !Scope.Choices.ContainsKey(name.Name) && Plain.TryGetValue(name.Name, out var plain))
            return plain;
        if (body is NameSyntax && Scope.Choices.TryGetValue(body.First.Text, out var choice))
            return new ChoiceType(binder.Model.Used(body.First, choice));
        if (body is MemberSyntax && TryOver(body) is { } used and not RowType)
            return used;

        List<Diagnostic> problems = [];
        var dimension = Scope.Units.Bind(body, problems, Plain.Keys.Concat(Scope.Choices.Keys));
        foreach (var problem in problems)
            binder.Missing.Report(body.First, () => problem);
        return dimension is null ? RuleType.Error : new NumberType(dimension);
    }

    private LocalSymbol[] Distinct(LocalSymbol[] locals)
    {
        foreach (var twins in locals.Where(local => local.Name.Length > 0).GroupBy(local => local.Name).Where(group => group.Count() > 1))
            binder.Diagnostics.Add(NameErrors.Repeated(twins.Last().Location, twins.Key, twins.First().Location));
        return locals;
    }

    private RuleType Fail(Diagnostic diagnostic)
    {
        binder.Diagnostics.Add(diagnostic);
        return RuleType.Error;
    }
}
