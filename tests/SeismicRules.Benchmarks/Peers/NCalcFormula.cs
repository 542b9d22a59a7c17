using NCalc;

namespace SeismicRules.Benchmarks.Peers;

/// <summary>NCalc at its fastest: one expression for the formula alone, with the tables looked up for it in C#.</summary>
internal sealed class NCalcFormula
{
    private readonly Expression shear = new(
        "Z * U * S * Max(if(h / CT <= Tp, 2.5, if(h / CT <= TL, 2.5 * Tp / (h / CT), 2.5 * Tp * TL / ((h / CT) * (h / CT)))) / R, 0.125) * P");

    public double Of(Building building)
    {
        var (zone, soil, system) = (building.Zone - 1, (int)building.Soil, (int)building.System);
        var given = shear.Parameters;
        (given["Z"], given["U"], given["S"]) = (PlainShear.Z[zone], PlainShear.U[(int)building.Category], PlainShear.S[(4 * zone) + soil]);
        (given["Tp"], given["TL"], given["R"], given["CT"]) = (PlainShear.Tp[soil], PlainShear.TL[soil], PlainShear.R[system], PlainShear.CT[system]);
        (given["h"], given["P"]) = (building.Height, building.Weight);
        return (double)shear.Evaluate()!;
    }
}
