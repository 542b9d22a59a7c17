using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Plans;

/// <summary>A node of a plan, and what its value may change with.</summary>
internal sealed record Piece(Node Node, Dependence Dependence)
{
    /// <summary>The value or state, if it is the same in every row.</summary>
    public double? Constant => (Node as ConstantNode)?.Value;
}

/// <param name="Factors">The inputs with few values that it reads.</param>
/// <param name="IsOpen">It reads more of the row than an array could list: a measure, a text, or too many factors.</param>
/// <param name="Variables">The variables of enclosing aggregates and functions that it reads.</param>
/// <param name="Cost">About how many nodes it runs.</param>
internal sealed record Dependence(Factor[] Factors, bool IsOpen, LocalSymbol[] Variables, int Cost)
{
    private const int MostCombinations = 1 << 14;

    public static Dependence None { get; } = new([], false, [], 0);

    public static Dependence Open { get; } = new([], true, [], 0);

    public bool IsNone => !IsOpen && Factors.Length == 0 && Variables.Length == 0;

    public int Combinations => CombinationsOf(Factors);

    public static Dependence Of(IEnumerable<Piece?> parts) => parts.Aggregate(None, (all, part) => part is null ? all : all.And(part.Dependence));

    public Dependence Without(IEnumerable<LocalSymbol> bound) => this with { Variables = [.. Variables.Except(bound)] };

    private static int CombinationsOf(Factor[] factors) => factors.Aggregate(1, (product, factor) => Math.Min(product * factor.Count, MostCombinations + 1));

    private static T[] Union<T>(T[] a, T[] b) => b.Length == 0 || a == b ? a : a.Length == 0 ? b : [.. a.Union(b)];

    private Dependence And(Dependence other)
    {
        if (IsNone || other.IsNone)
            return IsNone ? other : this;
        var factors = Union(Factors, other.Factors);
        var isOpen = IsOpen || other.IsOpen || CombinationsOf(factors) > MostCombinations;
        return new(isOpen ? [] : factors, isOpen, Union(Variables, other.Variables), Math.Min(Cost + other.Cost, MostCombinations));
    }
}
