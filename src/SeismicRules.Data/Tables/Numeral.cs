using System.Globalization;
using SeismicRules.Language;

namespace SeismicRules.Data.Tables;

internal enum DecimalMark : byte
{
    /// <summary>Not stated, or not shown: a whole number has none.</summary>
    Unknown,
    Point,
    Comma,
}

/// <summary>The number that a text starts with, written in any of the usual ways: <c>1,234.5</c>, <c>1.234,5</c>, <c>1 234,5</c>, <c>1'234,567.8</c>, <c>7E-05</c>.</summary>
/// <param name="Value">Its value; if it is ambiguous, with <paramref name="Mark"/> as the decimal mark.</param>
/// <param name="Length">The characters that it takes up. What follows may be a unit.</param>
/// <param name="Mark">The decimal mark that its writer uses, as far as it shows.</param>
/// <param name="IsAmbiguous">As <c>1,250</c> is: its one mark may be a thousands separator.</param>
internal readonly record struct Numeral(double Value, int Length, DecimalMark Mark, bool IsAmbiguous)
{
    private const int Longest = 100;

    // Up to this many digits and their power of ten are exact as doubles, so one division rounds rightly.
    private const int ExactDigits = 15;

    /// <summary>The value to a writer who uses that decimal mark, or null if such a writer would not have written it.</summary>
    public double? ValueWith(DecimalMark mark) =>
        Mark == mark || Mark == DecimalMark.Unknown ? Value : IsAmbiguous ? Math.Round(Value * 1000) : null;

    public static bool TryRead(ReadOnlySpan<char> text, out Numeral numeral)
    {
        // Most cells are digits with at most one mark, and nothing else.
        var (digits, mark) = (0L, -1);
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]) && i < ExactDigits)
                digits = (digits * 10) + (text[i] - '0');
            else if (text[i] is '.' or ',' && mark < 0 && i + 1 < text.Length)
                mark = i;
            else
                return TryReadAnyForm(text, out numeral);
        }

        var decimals = text.Length - mark - 1;
        numeral = mark < 0
            ? new(digits, text.Length, DecimalMark.Unknown, false)
            : new(digits / Decimals.PowersOfTen[decimals], text.Length, MarkOf(text[mark]), decimals == 3 && mark is >= 1 and <= 3 && text[0] != '0');
        return !text.IsEmpty;
    }

    private static bool TryReadAnyForm(ReadOnlySpan<char> text, out Numeral numeral)
    {
        numeral = default;
        var sign = text[0] is '+' or '-' or '−' or '–' ? 1 : 0;
        var body = text.Slice(sign, BodyLength(text[sign..]));
        var exponent = text.Slice(sign + body.Length, ExponentLength(text[(sign + body.Length)..]));
        var length = sign + body.Length + exponent.Length;
        if (length > Longest || body is "" or ".")
            return false;

        // The last mark is the decimal one, unless it is repeated.
        var last = body.LastIndexOfAny('.', ',');
        var repeated = last >= 0 && body[..last].Contains(body[last]);
        var whole = last < 0 || repeated ? body : body[..last];
        var fraction = body[Math.Min(whole.Length + 1, body.Length)..];
        if (!IsWellGrouped(whole) || LeadingDigits(fraction) < fraction.Length)
            return false;

        Span<char> plain = stackalloc char[Longest + 2];
        var used = 0;
        foreach (var digit in whole)
        {
            if (char.IsAsciiDigit(digit))
                plain[used++] = digit;
        }

        plain[used++] = '.';
        fraction.CopyTo(plain[used..]);
        exponent.CopyTo(plain[(used += fraction.Length)..]);
        var value = double.Parse(plain[..(used + exponent.Length)], NumberStyles.Float, CultureInfo.InvariantCulture);

        var mark = last < 0 ? DecimalMark.Unknown : MarkOf(!repeated ? body[last] : body[last] == '.' ? ',' : '.');
        var ambiguous = fraction.Length == 3 && exponent.IsEmpty && whole is [not '0', ..] && (whole.Length <= 3 || whole[^4] is '\'' or '’');
        numeral = new(sign == 1 && text[0] != '+' ? 0 - value : value, length, mark, ambiguous);
        return double.IsFinite(value);
    }

    private static int BodyLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && length <= Longest && text[length..] switch
        {
            [>= '0' and <= '9', ..] or ['.' or ',', >= '0' and <= '9', ..] or ['.'] or ['.', ' ', ..] => true,
            [' ' or '\u00a0' or '\u202f' or '\u2009' or '\'' or '’', >= '0' and <= '9', ..] => true,
            _ => false,
        })
        {
            length++;
        }

        return length;
    }

    private static int ExponentLength(ReadOnlySpan<char> text)
    {
        var start = text switch { ['e' or 'E', '+' or '-', ..] => 2, ['e' or 'E', ..] => 1, _ => 0 };
        var digits = LeadingDigits(text[start..]);
        return start > 0 && digits > 0 ? start + digits : 0;
    }

    private static bool IsWellGrouped(ReadOnlySpan<char> whole)
    {
        var first = LeadingDigits(whole);
        if (first == whole.Length)
            return true;
        if (first is 0 or > 3 || whole[0] == '0' || (whole.Contains('.') && whole.Contains(',')))
            return false;
        for (var i = first; i < whole.Length; i++)
        {
            if (char.IsAsciiDigit(whole[i]) == ((i - first) % 4 == 0))
                return false;
        }

        return (whole.Length - first) % 4 == 0;
    }

    private static int LeadingDigits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit(text[count]))
            count++;
        return count;
    }

    private static DecimalMark MarkOf(char mark) => mark == '.' ? DecimalMark.Point : DecimalMark.Comma;
}
