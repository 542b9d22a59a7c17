using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>The working of a result: its formula in symbols, then with the numbers put in, then its value.</summary>
internal sealed class CalculationSheet(ReportKit kit)
{
    private const int MostCalls = 6;

    /// <summary>The working under its label and clause, with the marks that the provision itself bears.</summary>
    /// <param name="heading">In place of the label, such as the edition where a section has the label already.</param>
    public Calculation Entry(Result result, Prose? heading = null) =>
        new($"{heading ?? kit.Labels.Of(result)}{OwnMarks(result)}", kit.Labels.Cite(result.Symbol), Working(result) is [_, ..] working ? working : [Stated(result)]);

    public Prose OwnMarks(Result result) => kit.Marks.References(result.Marks.Where(mark => mark.Owner.Provision == result.Symbol.Provision));

    /// <summary>The working alone. What is given or merely stated has none.</summary>
    public ImmutableArray<Block> Working(Result result)
    {
        if (result.Origin == Origin.Defaulted || Derivation.Definition(result) is not { } definition)
            return [];
        var at = result.Evaluation.Inspect(result.Key);
        var (units, name) = (result.Symbol.Scope.Units, result.IsCheck ? null : kit.Labels.Symbol(result.Key));
        var blocks = definition is BoundLookup lookup ? LookedUp(result, lookup, at, name) : Worked(definition, at, units, name, Outcome(result), []);
        return result.Reason is { } reason ? [.. blocks, new Paragraph(kit.Options.Words(reason.Text), ParagraphStyle.Note)] : [.. blocks];
    }

    private static string Linear(MathNode math) => new InlineMath(math).ToString();

    private static Equation Chain(MathNode? name, string link, params MathNode?[] steps)
    {
        var all = steps.Prepend(name).OfType<MathNode>().ToArray();
        var shown = all.Where((step, i) => i == 0 || !Repeats(all[i - 1], step)).ToArray();
        return new(shown[0], [.. shown.Skip(1)]) { Link = link };
    }

    private static bool Repeats(MathNode before, MathNode step) => Linear(before) == Linear(step) || (before, step) switch
    {
        (Constant typed, Amount { Figure: var figure }) => typed.Unit == figure.Unit,
        (Amount first, Amount second) => first.Figure.Unit == second.Figure.Unit,
        _ => false,
    };

    private MathNode Outcome(Result result) =>
        kit.Values.Figure(result) is { } figure ? new Amount(figure) : new Wording(kit.Values.Bare(result).Content.ToString());

    private Paragraph Stated(Result result) => new(
        $"{(kit.Labels.Symbol(result.Key) is { } symbol ? (Prose)$"{symbol} = " : Prose.Empty)}{kit.Values.Of(result)}{(result.Symbol.IsInput ? $" ({kit.Values.Of(result.Origin)})" : "")}");

    private List<Block> LookedUp(Result result, BoundLookup lookup, Inspection at, Identifier? name)
    {
        var match = at.RowOf(lookup);
        var (units, rows) = (result.Symbol.Scope.Units, new TableRows(kit, lookup, at));
        if (!match.IsFound)
            return [rows.Unmatched(result)];
        if (match.IsBetween)
            return [rows.Taken(result, match.Row, match.Upper), Chain(name, "=", rows.Interpolation(match.Row, match.Upper), Outcome(result))];
        var cell = Thresholds.Unmarked(lookup.Cells[match.Row]);

        // A table that asks only for its own index is a list of formulas, and the heading has named the row already.
        if (lookup.Table.Conditions.All(head => head is BoundLocal))
            return TableRows.IsConstant(cell) ? [] : Worked(cell, at, units, name, Outcome(result), []);
        return [rows.Taken(result, match.Row), .. TableRows.IsConstant(cell) ? [] : Worked(cell, at, units, name, Outcome(result), [])];
    }

    private List<Block> Worked(BoundExpression definition, Inspection at, UnitSystem units, MathNode? name, MathNode outcome, HashSet<string> calls)
    {
        var (symbols, numbers) = (new Typesetter(kit, at), new Substituter(kit, at, units));
        var taken = at.Taken(definition);
        var hasValue = !States.IsState(at.ValueOf(definition));
        var isNumber = definition.Type is NumberType;

        // A comparison of two formulas shows their numbers before their values.
        var sides = hasValue && Thresholds.IsComparison(taken) && taken is BoundOperation { Operands: [var left, var right] } comparison
            && comparison.Operands.Any(side => Thresholds.Unmarked(side) is BoundOperation or BoundAggregate)
            ? Sequence.Of(numbers.Math(left), new Sign(Typesetter.SignOf(comparison.Operation)), numbers.Math(right))
            : null;
        var putIn = hasValue ? numbers.Math(taken) : null;
        var formula = symbols.Math(definition);
        List<Block> blocks = [isNumber ? Chain(name, "=", formula, putIn, outcome) : Chain(null, "⇒", name is null ? formula : Sequence.Of(name, new Sign(definition.Type is BooleanType ? ":" : "="), formula), sides, taken is BoundOperation && putIn is not Wording ? putIn : null, outcome)];

        var tests = Typesetter.Branches(definition).Select(branch => branch.Condition).OfType<BoundExpression>().ToArray();
        var decided = tests.Take(tests.TakeWhile(test => at.ValueOf(test) == 0).Count() + 1).Select(Thresholds.Unmarked)
            .Where(test => Thresholds.IsComparison(test) && !States.IsState(at.ValueOf(test)))
            .Select(test => (Prose)new InlineMath(numbers.Compared((BoundOperation)test, turnIfFalse: true).Math));
        if (Prose.List(decided, kit.Options) is { IsEmpty: false } because)
            blocks.Add(new Paragraph(kit.Say($"Since {because}.", $"Pues {because}."), ParagraphStyle.Note));

        foreach (var call in numbers.Calls.ToArray())
        {
            var applied = new Applied(kit.Labels.InFormula(call.Function, []), [.. call.Arguments.Select(argument => numbers.Value(argument).Math)]);
            if (calls.Count < MostCalls && calls.Add(Linear(applied)))
                blocks.AddRange(Worked(call.Function.Definition!, at.Inside(call), units, applied, numbers.Value(call).Math, calls));
        }

        return blocks;
    }
}
