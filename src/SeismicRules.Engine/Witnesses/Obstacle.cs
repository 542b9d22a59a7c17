using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>A place inside a definition that can be found again in another case, unless that case lacks its row.</summary>
/// <param name="Context">The expressions that its variables come from.</param>
internal sealed record Place(Inspection Here, Func<Evaluation, Inspection?> Again, ImmutableList<BoundExpression> Context)
{
    public static Place Root(Evaluation evaluation) => new(new Inspection(evaluation, []), other => new Inspection(other, []), []);

    /// <summary>With one more variable fixed. The last row stays the last when the list grows.</summary>
    public Place With(LocalSymbol variable, int position)
    {
        var isLast = variable.Type is RowType && position == Here.Evaluation.Facts.Extent(variable.Type) - 1;
        return Then(at => at.Evaluation.Facts.Extent(variable.Type) is var extent && (isLast ? extent > 0 : position < extent) ? at.With(variable, isLast ? extent - 1 : position) : null)!;
    }

    /// <summary>The body behind a call or a read. Null where an index of the read has no value.</summary>
    public Place? Inside(BoundExpression name) =>
        Then(at => name is BoundCall call ? at.Inside(call) : at.KeyOf((BoundRead)name) is { } key ? at.Evaluation.Inspect(key) : null) is { } inside
            ? inside with { Context = Context.AddRange(name.Children) }
            : null;

    private Place? Then(Func<Inspection, Inspection?> step) => step(Here) is { } next ? new Place(next, other => Again(other) is { } at ? step(at) : null, Context) : null;
}

/// <summary>One thing that keeps a case from a goal.</summary>
/// <param name="Aim">What should hold. Its left side is what must move, even where the relation is no comparison of numbers.</param>
internal sealed record Obstacle(Place Place, Aim Aim, double Distance)
{
    /// <summary>Whether both sides are numbers now, so that an input can be solved for.</summary>
    public bool IsNumeric { get; init; }

    /// <summary>The row of a table with text keys that is wanted.</summary>
    public int? KeyRow { get; init; }

    public static (double Left, double Right) Sides(Aim aim, Inspection at)
    {
        var right = aim.Right is null ? aim.Constant : at.ValueOf(aim.Right);
        return (at.ValueOf(aim.Left), aim.Offset == 0 ? right : right + (aim.Offset * (right == 0 ? 1 : Math.Abs(right))));
    }

    public static bool Holds(Operation relation, double left, double right) => !States.IsState(left) && !States.IsState(right) && (Decimals.Compare(left, right) switch
    {
        0 => relation is Operation.Equal or Operation.LessOrEqual or Operation.GreaterOrEqual,
        < 0 => relation is Operation.Less or Operation.LessOrEqual or Operation.NotEqual,
        _ => relation is Operation.Greater or Operation.GreaterOrEqual or Operation.NotEqual,
    });

    /// <summary>How far the left side is above the right in another case, as a share of their sizes. NaN where either has no value.</summary>
    public double Gap(Evaluation evaluation) => Place.Again(evaluation) is { } at && Sides(Aim, at) is var (left, right)
        ? (left == right ? 0 : (left - right) / (Math.Abs(left) + Math.Abs(right)))
        : double.NaN;
}

/// <summary>All that keeps a case from a goal. It is empty at the goal.</summary>
internal sealed record Shortfall(ImmutableList<Obstacle> Obstacles, double Distance)
{
    public static Shortfall None { get; } = new([], 0);

    public bool IsNone => Obstacles.IsEmpty;

    public static Shortfall Of(Obstacle obstacle) => new([obstacle], obstacle.Distance);

    public static Shortfall operator +(Shortfall a, Shortfall b) => a.IsNone ? b : b.IsNone ? a : new(a.Obstacles.AddRange(b.Obstacles), a.Distance + b.Distance);

    public static Shortfall All(IEnumerable<Shortfall> parts) => parts.Aggregate(None, (sum, part) => sum + part);

    /// <summary>The nearest of several ways, or null where there is none. It looks no further once one is open.</summary>
    public static Shortfall? Nearest(IEnumerable<Shortfall> ways)
    {
        Shortfall? nearest = null;
        foreach (var way in ways)
        {
            nearest = nearest is null || way.Distance < nearest.Distance ? way : nearest;
            if (nearest.IsNone)
                break;
        }

        return nearest;
    }
}
