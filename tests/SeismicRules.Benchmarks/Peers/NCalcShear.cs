using NCalc;

namespace SeismicRules.Benchmarks.Peers;

/// <summary>The rules as NCalc expressions, each parsed once and evaluated once for a building. Its tables are nested conditions.</summary>
internal sealed class NCalcShear
{
    private readonly Dictionary<string, object?> values = [];
    private readonly (string Name, Expression Expression)[] steps;

    public NCalcShear() => steps = [.. ShearRules.Steps((test, then, otherwise) => $"if({test}, {then}, {otherwise})", "Max", "")
        .Select(step => (step.Name, new Expression(step.Formula, new ExpressionContext(values))))];

    public double Of(Building building)
    {
        (values["Zone"], values["Soil"], values["Category"], values["Structure"]) = (building.Zone, (int)building.Soil, (int)building.Category, (int)building.System);
        (values["Height"], values["Weight"]) = (building.Height, building.Weight);
        foreach (var (name, expression) in steps)
            values[name] = expression.Evaluate();
        return (double)values["V"]!;
    }
}
