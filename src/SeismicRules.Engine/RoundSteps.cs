using SeismicRules.Language;

namespace SeismicRules.Engine;

internal static class RoundSteps
{
    /// <summary>The least of 1, 2 or 5 times a power of ten that reaches a positive size.</summary>
    public static double AtLeast(double size)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(size)));
        return power * (Decimals.RoundUp(size / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
    }
}
