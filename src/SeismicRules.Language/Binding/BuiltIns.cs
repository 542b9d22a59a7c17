namespace SeismicRules.Language.Binding;

/// <summary>The built-in functions, each with the way that it is written.</summary>
internal static class BuiltIns
{
    public static readonly Dictionary<string, string> Forms = new()
    {
        ["sum"] = "sum(x for s in list)",
        ["product"] = "product(x for s in list)",
        ["mean"] = "mean(x for s in list)",
        ["any"] = "any(c for s in list)",
        ["all"] = "all(c for s in list)",
        ["count"] = "count(list), count(set), count(c for s in list)",
        ["min"] = "min(a, b), min(x for s in list)",
        ["max"] = "max(a, b), max(x for s in list)",
        ["clamp"] = "clamp(x, low, high)",
        ["sqrt"] = "sqrt(x)",
        ["abs"] = "abs(x)",
        ["ln"] = "ln(x)",
        ["log10"] = "log10(x)",
        ["exp"] = "exp(x)",
        ["sin"] = "sin(angle)",
        ["cos"] = "cos(angle)",
        ["tan"] = "tan(angle)",
        ["round"] = "round(x), round(x, step)",
        ["round_up"] = "round_up(x), round_up(x, step)",
        ["round_down"] = "round_down(x), round_down(x, step)",
        ["number"] = "number(x, unit)",
        ["position"] = "position(row)",
        ["first"] = "first(list)",
        ["last"] = "last(list)",
        ["above"] = "above(row)",
        ["below"] = "below(row)",
        ["next"] = "next(option)",
        ["previous"] = "previous(option)",
        ["given"] = "given(input)",
        ["known"] = "known(x)",
        ["holds"] = "holds(c)",
    };
}
