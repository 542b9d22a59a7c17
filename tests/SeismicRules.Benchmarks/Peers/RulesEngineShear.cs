using RulesEngine.Models;

namespace SeismicRules.Benchmarks.Peers;

/// <summary>The formula as a workflow of Microsoft's RulesEngine, which compiles it once. C# looks up the tables for it too.</summary>
internal sealed class RulesEngineShear
{
    private readonly RulesEngine.RulesEngine engine = new([new Workflow
    {
        WorkflowName = "e030",
        Rules = [new Rule
        {
            RuleName = "V",
            LocalParams =
            [
                new ScopedParam { Name = "T", Expression = "b.Height / b.CT" },
                new ScopedParam { Name = "C", Expression = "T <= b.Tp ? 2.5 : (T <= b.TL ? 2.5 * b.Tp / T : 2.5 * b.Tp * b.TL / (T * T))" },
                new ScopedParam { Name = "V", Expression = "b.Z * b.U * b.S * Math.Max(C / b.R, 0.125) * b.Weight" },
            ],
            Expression = "V > 0",
        }],
    }]);

    public double Of(Building building)
    {
        var (zone, soil, system) = (building.Zone - 1, (int)building.Soil, (int)building.System);
        var given = new Parameters(
            PlainShear.Z[zone], PlainShear.U[(int)building.Category], PlainShear.S[(4 * zone) + soil],
            PlainShear.Tp[soil], PlainShear.TL[soil], PlainShear.R[system], PlainShear.CT[system], building.Height, building.Weight);
        var result = engine.ExecuteAllRulesAsync("e030", new RuleParameter("b", given)).AsTask().Result[0];
        return result.IsSuccess ? (double)result.Inputs["V"] : throw new InvalidOperationException(result.ExceptionMessage);
    }
}

public sealed record Parameters(double Z, double U, double S, double Tp, double TL, double R, double CT, double Height, double Weight);
