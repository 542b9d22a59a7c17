using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>The cases that both editions accept, as settings of levers. It does not change, so searches share it.</summary>
internal sealed class CaseSpace
{
    private readonly Dictionary<DeclaredSymbol, Lever> leverOf = [];
    private readonly Dictionary<ValueSymbol, int[]> optionsOf = [];
    private readonly Dictionary<RuleSet, (Lever Lever, DeclaredSymbol Symbol)[]> readers = [];
    private readonly TextPool texts = new();

    /// <param name="isSplit">Gives each edition a lever of its own for an input whose options or range differ, and starts it at an option that the other lacks.</param>
    public CaseSpace(EditionDiff diff, IReadOnlyList<Facts> examples, bool isSplit)
    {
        RuleSet[] both = [diff.Old.RuleSet, diff.New.RuleSet];
        IEnumerable<DeclaredSymbol> Givable(RuleSet ruleSet) =>
            [.. ruleSet.Lists.Where(list => list.Scope.ReadsFromCase(list.Name)), .. ruleSet.Values.Where(value => value.CanBeGiven)];
        Levers = [.. both.SelectMany(Givable).Distinct().GroupBy(symbol => Identity(symbol) + (isSplit ? Accepted(symbol) : "")).OrderBy(same => same.First() is ValueSymbol).Select((same, index) => new Lever(index, [.. same]))];
        foreach (var (lever, symbol) in Levers.SelectMany(lever => lever.Symbols.Select(symbol => (lever, symbol))))
            leverOf[symbol] = lever;
        foreach (var ruleSet in both)
            readers[ruleSet] = [.. Givable(ruleSet).Select(symbol => (leverOf[symbol], symbol))];

        var definitions = both.SelectMany(ruleSet => ruleSet.Values.Concat<DefinedSymbol>(ruleSet.Functions)).ToList();
        var landmarks = Habit.Landmarks(definitions);
        Landmarks = Array.ConvertAll(Levers, lever => lever.Symbols.SelectMany(symbol => landmarks[symbol]).Distinct().ToArray());
        var usual = examples.Select(facts => new Evaluation(facts, valuesOnly: true)).ToLookup(evaluation => evaluation.RuleSet);
        foreach (var lever in Levers)
        {
            var seen = both.Distinct().SelectMany(ruleSet => readers[ruleSet].Where(reader => reader.Lever == lever).Select(reader => reader.Symbol).OfType<ValueSymbol>()
                .SelectMany(input => usual[ruleSet].SelectMany(example => example.ResultsOf(input).Take(2))));
            lever.Habit = Habit.Of(lever, [.. seen.Where(result => result.HasValue)], Landmarks[lever.Index]);
            if (isSplit && lever.Type is ChoiceType { Choice: var choice } && Array.FindIndex(lever.Options, option => IsForeign(diff, choice, option)) is >= 0 and var foreign)
                lever.Habit = lever.Habit with { Typical = foreign };
            lever.List = lever.Inputs.SelectMany(input => input.Indices).Select(index => index.Type).OfType<RowType>().Select(row => LeverOf(row.List)).FirstOrDefault();
            foreach (var input in lever.Inputs)
                optionsOf[input] = [.. Lever.OptionsOf(input).Select(options => Array.IndexOf(lever.IndexOptions, options))];
        }

        KeyedTables = [.. both.SelectMany(ruleSet => ruleSet.Tables).Where(table => table.Keys is not null)];
        Texts = [.. definitions.SelectMany(Mentions.Parts).OfType<BoundText>().Select(text => text.Text).Append("A").Distinct().Select(text => texts.Intern(text))];
        foreach (var key in KeyedTables.SelectMany(table => table.Rows).SelectMany(row => row.Conditions))
            texts.Intern(key.Keys[0]);
        Empty = new Draft([.. Levers.Select(_ => Setting.None)]);
    }

    /// <summary>The lengths of lists first.</summary>
    public Lever[] Levers { get; }

    /// <summary>For each lever, the figures that the rules hold it against.</summary>
    public double[][] Landmarks { get; }

    public Language.Tables.BoundTable[] KeyedTables { get; }

    /// <summary>The texts that formulas name, and one that they do not.</summary>
    public double[] Texts { get; }

    public Draft Empty { get; }

    public Lever? LeverOf(DeclaredSymbol symbol) => leverOf.GetValueOrDefault(symbol);

    /// <summary>The draft with the keys of one row of a table.</summary>
    public Draft At(Draft draft, Language.Tables.BoundTable table, int row)
    {
        foreach (var (head, key) in table.Conditions.Zip(table.Rows[row].Conditions))
        {
            if (head is BoundRead read && LeverOf(read.Value) is { } lever)
                draft = draft.With(lever, texts.Intern(key.Keys[0]));
        }

        return draft;
    }

    public Evaluation Evaluate(Draft draft, RuleSet ruleSet, bool valuesOnly = true)
    {
        var facts = new Facts(ruleSet);
        foreach (var (lever, symbol) in readers[ruleSet])
        {
            if (!draft[lever].IsGiven)
                continue;
            if (symbol is ListSymbol list)
                facts.SetRows(list, draft.Rows(lever));
            else
                Give(facts, (ValueSymbol)symbol, lever, draft[lever]);
        }

        return new Evaluation(facts, valuesOnly);
    }

    // Inputs of one name that take different kinds of value are different levers, which a case gives under "for".
    private static string Identity(DeclaredSymbol symbol) => symbol is ValueSymbol input
        ? $"{input.List?.Name}.{input.Name} {Kind(input.Type)} {string.Join(',', input.Indices.Select(index => Kind(index.Type)))}"
        : symbol.Name;

    private static bool IsForeign(EditionDiff diff, ChoiceSymbol choice, string option) =>
        new[] { diff.Old, diff.New }.Any(side => side.Find(choice) is ChoiceSymbol same && same.Find(option) is null);

    private static string Accepted(DeclaredSymbol symbol) => symbol switch
    {
        ValueSymbol { Type: ChoiceType type } => string.Join(',', type.Choice.Options),
        ValueSymbol { Type: SetType set } => string.Join(',', set.Choice.Options),
        ValueSymbol input => $"{input.Range} {input.Type is NumberType { IsInteger: true }}",
        _ => "",
    };

    private static string Kind(RuleType type) => type is NumberType number ? $"{number.Dimension}" : type is RowType row ? $"row {row.List.Name}" : type.GetType().Name;

    private void Give(Facts facts, ValueSymbol input, Lever lever, Setting setting)
    {
        var (indices, options) = (input.Indices, optionsOf[input]);
        Span<int> extents = [1, 1, 1];
        for (var i = 0; i < indices.Length; i++)
            extents[i] = facts.Extent(indices[i].Type);
        for (var offset = 0; offset < extents[0] * extents[1] * extents[2]; offset++)
        {
            var key = new ValueKey(input, offset / (extents[1] * extents[2]), offset / extents[2] % extents[1], offset % extents[2]);
            var (row, option) = (0, 0);
            for (var i = indices.Length - 1; i >= 0; i--)
                row = indices[i].Type is RowType ? key[i] : row;
            for (var i = 0; i < indices.Length; i++)
                option = indices[i].Type is ChoiceType ? (option * extents[i]) + key[i] : option;
            if (setting.At(row, options[option]) is var value && !States.IsMissing(value))
                facts[key] = Translated(value, lever, input, facts);
        }
    }

    private double Translated(double value, Lever lever, ValueSymbol input, Facts facts) => input.Type switch
    {
        ChoiceType type => type.Choice.Find(lever.Options[(int)value])!.Position,
        SetType set => Enumerable.Range(0, lever.Options.Length).Where(option => Sets.Contains(value, option))
            .Aggregate(0.0, (members, option) => Sets.With(members, set.Choice.Find(lever.Options[option])!.Position)),
        TextType => facts.Texts.Intern(texts[value]),
        RowType row => facts.Extent(row) is > 0 and var rows ? Math.Min(value, rows - 1) : States.Missing,
        _ => value,
    };
}
