using RulesEngine.Models;

namespace SeismicRules.Benchmarks.Peers;

/// <summary>The rules as a workflow of Microsoft's RulesEngine, which compiles them once.</summary>
internal sealed class RulesEngineShear
{
    private readonly RulesEngine.RulesEngine engine = new([new Workflow
    {
        WorkflowName = "e030",
        Rules = [new Rule
        {
            RuleName = "V",
            LocalParams = [.. ShearRules.Steps((test, then, otherwise) => $"({test} ? {then} : {otherwise})", "Math.Max", "b.")
                .Select(step => new ScopedParam { Name = step.Name, Expression = step.Formula })],
            Expression = "V > 0",
        }],
    }]);

    public double Of(Building building)
    {
        var given = new Parameters(building.Zone, (int)building.Soil, (int)building.Category, (int)building.System, building.Height, building.Weight);
        var result = engine.ExecuteAllRulesAsync("e030", new RuleParameter("b", given)).AsTask().Result[0];
        return result.IsSuccess ? (double)result.Inputs["V"] : throw new InvalidOperationException(result.ExceptionMessage);
    }
}

/// <summary>It is public, as RulesEngine compiles against it.</summary>
public sealed record Parameters(int Zone, int Soil, int Category, int Structure, double Height, double Weight);
