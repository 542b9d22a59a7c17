using nietras.SeparatedValues;

namespace SeismicRules.Benchmarks.Peers;

/// <summary>A plain single-threaded program on Sep: it reads each row, computes the base shear, and writes the row with it.</summary>
internal static class PeerProgram
{
    public const string Command = "peer";

    public static int Run(string peer, string inventory, string output)
    {
        Func<Building, double> shear = peer switch
        {
            "ncalc" => new NCalcShear().Of,
            "ncalc-formula" => new NCalcFormula().Of,
            "rulesengine" => new RulesEngineShear().Of,
            _ => PlainShear.Of,
        };
        using var reader = Sep.New(',').Reader().FromFile(inventory);
        using var writer = new StreamWriter(output, append: false, new System.Text.UTF8Encoding(), 1 << 16);
        Span<char> digits = stackalloc char[32];
        writer.WriteLine($"{string.Join(',', reader.Header.ColNames)},V[x] (tonf),problem");
        foreach (var row in reader)
        {
            var building = new Building(
                row[1].Parse<int>(), Enum.Parse<Soil>(row[2].Span), Enum.Parse<Category>(row[3].Span), Enum.Parse<Structure>(row[4].Span),
                row[5].Parse<double>(), row[6].Parse<double>());
            shear(building).TryFormat(digits, out var length);
            writer.Write(row.Span);
            writer.Write(',');
            writer.Write(digits[..length]);
            writer.WriteLine(',');
        }

        return 0;
    }
}
