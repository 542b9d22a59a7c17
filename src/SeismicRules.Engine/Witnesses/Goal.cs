using SeismicRules.Engine.Diffing;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>One turn on the way into a definition: to an operand, a row of a table, or the body behind a name.</summary>
/// <param name="Branch">The operand or row. It is <see cref="Inside"/> for a body, and for the term of an aggregate.</param>
internal sealed record Turn(BoundExpression Node, int Branch)
{
    public const int Inside = -1;

    /// <summary>The filter of an aggregate.</summary>
    public const int Filter = -2;
}

/// <summary>A relation wanted between an expression and another, or else a constant. The right side is first moved by a share of its size.</summary>
internal sealed record Aim(BoundExpression Left, Operation Relation, BoundExpression? Right, double Constant = 0, double Offset = 0);

/// <summary>A place where two editions are written differently, as a route that a case must take and what must hold at its end.</summary>
internal sealed record Goal(Side Side, ValueSymbol Root, ImmutableList<Turn> Route, Aim? Aim);

/// <summary>Lists the goals of one edition: each branch and row that the other lacks, and both sides of each limit there, and the limit itself.</summary>
internal sealed class GoalFinder(EditionDiff diff, Side side, Target target)
{
    private const int MostGoals = 400;
    private const int MostVisits = 20_000;
    private const double Beside = 1e-6;

    private readonly Dictionary<BoundExpression, bool> matters = [];
    private readonly Dictionary<DefinedSymbol, HashSet<Term>?> counterparts = [];

    public List<Goal> Find()
    {
        var pair = target.Reader ?? target.Subject;
        var (root, other) = side == diff.Old ? (pair.Old, pair.New) : (pair.New, pair.Old);
        var goals = new List<Goal>();
        var pending = new Queue<(DefinedSymbol Owner, BoundExpression Node, ImmutableList<Turn> Route)>(Mentions.Bodies(root).Select(body => ((DefinedSymbol)root, body, ImmutableList<Turn>.Empty)));
        var syntax = root.Provision.Syntax;
        var whole = root.IsInput ? new BoundRead(syntax, root, [.. root.Indices.Select(index => new BoundLocal(syntax, index))]) : root.Definition!;
        if (root.Type is NumberType && root.Range != other.Range)
            goals.AddRange(new[] { root.Range, other.Range }.OfType<Interval>().SelectMany(range => Edges(whole, range, outsideToo: true)).Select(aim => new Goal(side, root, [], aim)));
        for (var visits = 0; goals.Count < MostGoals && visits < MostVisits && pending.TryDequeue(out var at); visits++)
        {
            var isNew = Matters(at.Owner, at.Node);
            var next = isNew ? Steps(at.Owner, at.Node).ToList() : [];
            if (next.Count == 0)
                goals.Add(new Goal(side, root, at.Route, null));
            if (isNew)
                goals.AddRange(Aims(at.Owner, at.Node).Select(aim => new Goal(side, root, aim.Turn is null ? at.Route : at.Route.Add(aim.Turn), aim.Aim)));
            foreach (var (owner, child, turn) in next)
                pending.Enqueue((owner, child, turn is null ? at.Route : at.Route.Add(turn)));
        }

        return [.. goals.Distinct().Take(MostGoals)];
    }

    private static IEnumerable<Aim> Edges(BoundExpression head, Interval range, bool outsideToo)
    {
        foreach (var (end, isIn, inwards) in new[] { (range.Low, range.HasLow, Beside), (range.High, range.HasHigh, -Beside) }.Where(edge => double.IsFinite(edge.Item1)))
        {
            if (isIn || outsideToo)
                yield return new Aim(head, Operation.Equal, null, end);
            if (!range.IsPoint)
                yield return new Aim(head, Operation.Equal, null, end, inwards);
            if (outsideToo)
                yield return new Aim(head, inwards > 0 ? Operation.Less : Operation.Greater, null, end);
        }
    }

    private IEnumerable<(Turn? Turn, Aim Aim)> Aims(DefinedSymbol owner, BoundExpression node)
    {
        switch (node)
        {
            case BoundOperation { Operation: >= Operation.Equal and <= Operation.GreaterOrEqual, Operands: [{ Type: NumberType } left, var right] }:
                Aim[] aims = [new(left, Operation.Less, right), new(left, Operation.Greater, right), new(left, Operation.Equal, right)];
                return aims.Concat([aims[2] with { Offset = Beside }, aims[2] with { Offset = -Beside }]).Select(aim => ((Turn?)null, aim));
            case BoundLookup lookup:
                return
                    from row in Rows(owner, lookup)
                    from head in lookup.Table.Conditions.Index()
                    where head.Item.Type is NumberType && !lookup.Table.IsInterpolated
                    from range in lookup.Table.Rows[row].Conditions[head.Index].Intervals.Where(range => !range.IsPoint)
                    from aim in Edges(head.Item, range, outsideToo: false)
                    select ((Turn?)new Turn(lookup, row), aim);
            case { Type: BooleanType } and (BoundOperation or BoundAggregate):
                return [(null, new Aim(node, Operation.Equal, null, 1)), (null, new Aim(node, Operation.Equal, null, 0))];
            default:
                return [];
        }
    }

    // The branches of a choice are all worth taking once the choice is new. Elsewhere only what is new is followed.
    private IEnumerable<(DefinedSymbol Owner, BoundExpression Child, Turn? Turn)> Steps(DefinedSymbol owner, BoundExpression node)
    {
        IEnumerable<(DefinedSymbol Owner, BoundExpression Child, Turn? Turn)> steps = node switch
        {
            BoundLookup lookup => lookup.Table.Conditions.Select(head => (owner, head, (Turn?)null)).Concat(Rows(owner, lookup).Select(row => (owner, lookup.Cells[row], (Turn?)new Turn(node, row)))),
            BoundAggregate aggregate => aggregate.Children.Select(child => (owner, child, child == aggregate.Term ? new Turn(node, Turn.Inside) : child == aggregate.Filter ? new Turn(node, Turn.Filter) : null)),
            BoundOperation { Operation: Operation.If or Operation.And or Operation.Or or Operation.Otherwise or Operation.Min or Operation.Max or Operation.Clamp } operation =>
                operation.Operands.Select((operand, i) => (owner, operand, (Turn?)new Turn(node, i))),
            _ => node.Children.Select(child => (owner, child, (Turn?)null)),
        };
        if (Opened(node) is { } inner)
            steps = steps.Concat(Mentions.Bodies(inner).Select(body => (inner, body, (Turn?)new Turn(node, Turn.Inside))));
        return steps.Where(step => Matters(step.Owner, step.Child) || (step.Turn is { Branch: >= 0 } && (node is BoundLookup || IsNew(owner, node))));
    }

    private IEnumerable<int> Rows(DefinedSymbol owner, BoundLookup lookup) => Enumerable.Range(0, lookup.Cells.Length)
        .Where(row => (CounterpartOf(owner) is not { } known || !known.Contains(diff.Forms.RowsOf(lookup)[row])) || Matters(owner, lookup.Cells[row])).Take(MostGoals);

    private DefinedSymbol? Opened(BoundExpression node) =>
        ((DefinedSymbol?)(node as BoundRead)?.Value ?? (node as BoundCall)?.Function) is { } symbol && (target.Parts.Contains(symbol) || target.Between.Contains(symbol)) ? symbol : null;

    private bool Matters(DefinedSymbol owner, BoundExpression node)
    {
        bool Find() => IsNew(owner, node) || node.Children.Any(child => Matters(owner, child))
            || (Opened(node) is { } inner && (diff.HasOwnChange(inner) || Mentions.Bodies(inner).Any(body => Matters(inner, body))));
        return matters.TryGetValue(node, out var known) ? known : matters[node] = StackGuard.HasRoom ? Find() : StackGuard.OnFreshStack(Find);
    }

    private bool IsNew(DefinedSymbol owner, BoundExpression node) => CounterpartOf(owner) is not { } known || !known.Contains(diff.Forms[node]);

    private HashSet<Term>? CounterpartOf(DefinedSymbol owner) => counterparts.TryGetValue(owner, out var known) ? known : counterparts[owner] =
        diff.Other(side).Find(owner) is DefinedSymbol other
            ? [.. Mentions.Parts(other).SelectMany(part => part is BoundLookup lookup ? [diff.Forms[part], .. diff.Forms.RowsOf(lookup)] : new[] { diff.Forms[part] })]
            : null;
}
