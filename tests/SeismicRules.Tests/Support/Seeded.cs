using CsCheck;

namespace SeismicRules.Tests.Support;

/// <summary>Runs a property on the same values every time. CsCheck's own seed fixes only the first of them.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> values, int times, Action<T> property)
    {
        var random = new PCG(1, 2016);
        for (var i = 0; i < times; i++)
            property(values.Generate(random, null, out _));
    }
}
