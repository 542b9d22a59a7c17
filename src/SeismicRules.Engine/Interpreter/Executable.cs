using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter;

/// <summary>The nodes of a rule set, lowered as they are first needed. Nodes hold no state, so all threads share them.</summary>
internal sealed class Executable
{
    private static readonly ConditionalWeakTable<RuleSet, Executable> Cache = [];

    private readonly Node?[] definitions;
    private readonly ConcurrentDictionary<BoundExpression, Node> expressions = [];

    private Executable(RuleSet ruleSet) => definitions = new Node[ruleSet.Values.Count];

    public Node this[BoundExpression expression] =>
        expressions.TryGetValue(expression, out var node) ? node : expressions[expression] = new Lowerer(this).Lower(expression);

    /// <exception cref="DiagnosticException">The rule set has errors.</exception>
    public static Executable Of(RuleSet ruleSet) =>
        Cache.GetValue(ruleSet, compiled => compiled.HasErrors ? throw new DiagnosticException(compiled.Diagnostics) : new Executable(compiled));

    /// <summary>What computes a value that the case does not give.</summary>
    public Node DefinitionOf(ValueSymbol value) => definitions[value.Slot] ??=
        Lowerer.LowerValue(value, value.Binding is null ? null : this[value.Binding], value.Definition is null ? null : this[value.Definition]);
}
