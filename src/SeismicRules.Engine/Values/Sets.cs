using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Values;

/// <summary>A set is a whole number with one bit for each option.</summary>
internal static class Sets
{
    public static bool Contains(double set, int option) => (((long)set >> option) & 1) != 0;

    public static double With(double set, int option) => (long)set | (1L << option);

    public static IEnumerable<OptionSymbol> Members(double set, ChoiceSymbol choice) => choice.Options.Where(option => Contains(set, option.Position));
}
