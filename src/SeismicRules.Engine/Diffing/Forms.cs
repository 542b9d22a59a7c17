using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Diffing;

/// <summary>How much of a definition counts. Spacing, brackets, units, names of variables and the order of rows never do.</summary>
internal enum Strictness
{
    /// <summary>The form, with its marks and its reasons.</summary>
    Wording,

    /// <summary>The operations as the author arranged them.</summary>
    Form,

    /// <summary>What is left of the form after <see cref="Algebra"/>.</summary>
    Meaning,
}

/// <summary>Turns the definitions of any editions into terms that can be compared with one another.</summary>
internal sealed class Forms(Strictness strictness)
{
    private readonly TermPool pool = new();
    private readonly Dictionary<BoundExpression, Term> terms = [];
    private readonly Dictionary<BoundLookup, Term[]> rows = [];
    private readonly Dictionary<int, string> variables = [];

    /// <summary>A part of a definition that <see cref="Of(DeclaredSymbol)"/> has been through.</summary>
    public Term this[BoundExpression part] => terms[part];

    /// <summary>Each row of such a part: its conditions and its cell.</summary>
    public Term[] RowsOf(BoundLookup lookup) => rows[lookup];

    public Term Of(DeclaredSymbol symbol) => symbol switch
    {
        DefinedSymbol defined => pool.Of(Signature(defined), [.. Mentions.Bodies(defined).Select(body => Body(defined, body))]),
        ChoiceSymbol choice => pool.Of($"choice {string.Join(' ', choice.Options)}"),
        ListSymbol list => pool.Of($"list {list.IsEmptyByDefault} {list.Meaning?.Text}"),
        UseSymbol { Used: { } used } => pool.Unordered(
            $"use {used.Edition.Id}", used.Names.Values.OfType<ValueSymbol>().Where(input => input.Binding is not null).Select(input => pool.Of(input.Name, Body(input, input.Binding!)))),
        _ => pool.Of("shown"),
    };

    /// <summary>All that a symbol states besides its formula.</summary>
    public static string Signature(DefinedSymbol symbol)
    {
        var role = symbol is ValueSymbol { IsInput: true } input ? $"input {input.CanBeGiven} {input.Binding is null} {Name(input.Type)}" : symbol is ValueSymbol { Kind: ValueKind.Check } ? "check" : "rule";
        var mustBeWhole = symbol.Type is NumberType { IsInteger: true } && (symbol is ValueSymbol { IsInput: true } || symbol.Definition?.Type is NumberType { IsInteger: false });
        var range = symbol.Range is { } stated ? Show(symbol.Type is NumberType { IsInteger: true } ? stated.WholeNumbers() : stated) : "";
        return $"{role} [{string.Join(',', Variables(symbol).Select(variable => Name(variable.Type)))}] {(symbol.Type as NumberType)?.Dimension} {mustBeWhole} {range} {symbol.Meaning?.Text}";
    }

    public static string Name(RuleType type) => type switch
    {
        NumberType number => $"number {number.Dimension}",
        ChoiceType option => $"option {option.Choice.Name}",
        SetType set => $"set {set.Choice.Name}",
        RowType row => $"row {row.List.FullName}",
        _ => type.GetType().Name,
    };

    /// <summary>What a condition cell matches, however it is written.</summary>
    public static string Key(BoundCondition condition, RuleType type) => type switch
    {
        _ when condition.IsAny => "any",
        TextType => Spelling.Fold(condition.Keys[0]),
        ChoiceType { Choice: var choice } => string.Join(',', choice.Options.Where(option => condition.Matches(option.Position)).Select(option => option.Name).Order(StringComparer.Ordinal)),
        _ => string.Join(',', condition.Intervals.Select(Show).Order(StringComparer.Ordinal)),
    };

    private static string Show(Interval range) => $"{(range.HasLow ? '[' : '(')}{Decimals.Show(range.Low)} {Decimals.Show(range.High)}{(range.HasHigh ? ']' : ')')}";

    private static LocalSymbol[] Variables(DefinedSymbol symbol) => symbol is ValueSymbol value ? value.Indices : ((FunctionSymbol)symbol).Parameters;

    private Term Body(DefinedSymbol owner, BoundExpression body)
    {
        variables.Clear();
        foreach (var variable in Variables(owner))
            Bind(variable);
        return Of(body);
    }

    // A variable is known by how many were bound before it.
    private void Bind(LocalSymbol variable) => variables[variable.Slot] = $"${variables.Count}";

    private Term Of(BoundExpression expression) =>
        terms.TryGetValue(expression, out var known) ? known : terms[expression] = StackGuard.HasRoom ? Build(expression) : StackGuard.OnFreshStack(() => Build(expression));

    private Term[] All(IEnumerable<BoundExpression> expressions) => [.. expressions.Select(Of)];

    private Term Build(BoundExpression expression) => expression switch
    {
        BoundLiteral { Type: NumberType } number => pool.Number(number.Value),
        BoundLiteral { Type: ChoiceType type } option => pool.Of($"#{type.Choice.Options[(int)option.Value]}"),
        BoundLiteral truth => pool.Of($"truth {truth.Value}"),
        BoundText text => pool.Of($"text {Spelling.Fold(text.Text)}"),
        BoundState { Reason: { } reason } => pool.Of(strictness == Strictness.Wording ? $"refer {reason.En} {reason.Es}" : "refer"),
        BoundState => pool.Of("na"),
        BoundLocal local => pool.Of(variables[local.Local.Slot]),
        BoundRead read => pool.Of($"read {read.Value}", All(read.Indices)),
        BoundCall call => pool.Of($"call {call.Function}", All(call.Arguments)),
        BoundListQuery query => pool.Of($"list {query.Query} {query.List}"),
        BoundMarked marked when strictness == Strictness.Wording =>
            pool.Unordered("marked", marked.Marks.Select(mark => pool.Of($"{mark.Kind} {mark.Text.En} {mark.Text.Es}")).Append(Of(marked.Inner))),
        BoundMarked marked => Of(marked.Inner),
        BoundAggregate aggregate => Aggregate(aggregate),
        BoundLookup lookup => Lookup(lookup),
        BoundOperation operation when strictness == Strictness.Meaning || operation.Operation == Operation.SetOf => new Algebra(pool).Apply(operation.Operation, All(operation.Operands)),
        BoundOperation operation => pool.Of($"{operation.Operation}", All(operation.Operands)),
        _ => throw new InvalidOperationException("A rule set with errors is never compared."),
    };

    private Term Aggregate(BoundAggregate aggregate)
    {
        foreach (var range in aggregate.Ranges)
            Bind(range.Variable);
        var ranges = aggregate.Ranges.Select(range => Name(range.Variable.Type) + (range.Within is null ? "" : " within"));
        var term = pool.Of($"{aggregate.Aggregation} over {string.Join(',', ranges)}", All(aggregate.Children));
        foreach (var range in aggregate.Ranges)
            variables.Remove(range.Variable.Slot);
        return term;
    }

    private Term Lookup(BoundLookup lookup)
    {
        var table = lookup.Table;
        var heads = All(table.Conditions);
        Term Condition(BoundCondition condition, int column) => pool.Of(
            $"when {Key(condition, table.Conditions[column].Type)}{(strictness == Strictness.Wording ? string.Join('+', condition.Keys) : "")}", heads[column]);
        rows[lookup] = [.. table.Rows.Select((row, i) => pool.Unordered("row", row.Conditions.Select(Condition).Append(Of(lookup.Cells[i]))))];
        return pool.Unordered(table.IsInterpolated ? $"table along {heads[^1].Id}" : "table", rows[lookup]);
    }
}
