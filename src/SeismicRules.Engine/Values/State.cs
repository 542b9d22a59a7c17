using System.Runtime.CompilerServices;

namespace SeismicRules.Engine.Values;

/// <summary>Why a result has no value. Where states meet, the later one here wins.</summary>
public enum State
{
    /// <summary>The result has a value.</summary>
    None,

    /// <summary>The case lacks an input.</summary>
    Undetermined,

    /// <summary>The provision does not apply.</summary>
    Na,

    /// <summary>The norm sends the case elsewhere.</summary>
    Refer,

    /// <summary>The rule cannot be computed, as with a division by zero.</summary>
    Error,
}

/// <summary>
/// Packs a state, and the number of a detail about it, into the payload of a NaN. So every value of the language is one
/// unboxed double, and the common path of an operator tests only that its result is finite.
/// </summary>
internal static class States
{
    private const long QuietNaN = 0x7FF8_0000_0000_0000;
    private const int KindShift = 40;
    private const long MissingBits = QuietNaN | (7L << KindShift);

    public static double Undetermined => Of(State.Undetermined);

    public static double Na => Of(State.Na);

    /// <summary>Fills a slot that is not given, or not yet computed. It is no state, and never a result.</summary>
    public static double Missing => BitConverter.Int64BitsToDouble(MissingBits);

    public static double Of(State state, int detail = 0) => BitConverter.Int64BitsToDouble(QuietNaN | ((long)state << KindShift) | (uint)detail);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsState(double value) => double.IsNaN(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsMissing(double value) => BitConverter.DoubleToInt64Bits(value) == MissingBits;

    public static State StateOf(double value) => IsState(value) ? (State)((BitConverter.DoubleToInt64Bits(value) >> KindShift) & 7) : State.None;

    public static int DetailOf(double state) => (int)BitConverter.DoubleToInt64Bits(state);

    /// <summary>The word for a state in files and in JSON.</summary>
    public static string Name(this State state) => state switch
    {
        State.Undetermined => "undetermined",
        State.Na => "na",
        State.Refer => "refer",
        State.Error => "error",
        _ => "",
    };
}
