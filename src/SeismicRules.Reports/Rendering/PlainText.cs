using System.Text;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering;

/// <summary>Prose and formulas as one line of plain text, and the small words that every format shares.</summary>
/// <param name="typeset">Whether the text stands for a typeset page, where a <see cref="Notation"/> is a symbol and not a key.</param>
internal sealed class PlainText(ReportOptions options, bool typeset = false)
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public ReportOptions Options => options;

    public string If => options.Words("if", "si");

    public string Otherwise => options.Words("otherwise", "en otro caso");

    /// <summary>Where the decimal mark is a comma, a semicolon parts arguments.</summary>
    public string Comma => options.DecimalMark == DecimalMark.Comma ? ";" : ",";

    /// <summary>Text with nothing in it that a terminal would obey or XML would refuse. Line ends and tabs become spaces.</summary>
    public static string Clean(string text)
    {
        if (text.AsSpan().IndexOfAnyExceptInRange(' ', '~') < 0)
            return text;
        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.Replace("\r\n", " ", StringComparison.Ordinal).EnumerateRunes())
        {
            clean.Append(rune.Value switch
            {
                '\t' or '\n' or '\r' or 0x2028 or 0x2029 => " ",
                < ' ' or (>= 0x7F and < 0xA0) or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF => "\uFFFD",
                _ => rune.ToString(),
            });
        }

        return clean.ToString();
    }

    /// <summary>A unit as it is printed: <c>tonf*m</c> is tonf·m and <c>cm^2</c> is cm².</summary>
    public static string Unit(string unit)
    {
        var shown = Clean(unit).Replace('*', '·');
        for (var caret = shown.IndexOf('^', StringComparison.Ordinal); caret >= 0; caret = shown.IndexOf('^', caret + 1))
        {
            var (raised, end) = ("", caret + 1);
            for (; end < shown.Length && (char.IsAsciiDigit(shown[end]) || (raised.Length == 0 && shown[end] == '-')); end++)
                raised += shown[end] == '-' ? '⁻' : Raised[shown[end] - '0'];
            if (raised.Length > 0 && shown[end..] is not ['.', ..])
                shown = shown[..caret] + raised + shown[end..];
        }

        return shown;
    }

    public static string WithUnit(string head, string unit) => unit.Length == 0 ? Clean(head) : $"{Clean(head)} ({Unit(unit)})".TrimStart();

    public string Number(Figure figure) => Digits.Show(figure, options.DecimalMark);

    public string Number(Constant constant) => Digits.WithMark(Clean(constant.Digits), options.DecimalMark);

    public string Of(Sign sign) => sign.Text == "," ? Comma : Clean(sign.Text);

    public string Of(Prose prose) => prose.Runs is [var only] ? Of(only) : string.Concat(prose.Runs.Select((run, i) => run is MarkReference reference
        ? $"{(i > 0 && prose.Runs[i - 1] is MarkReference ? ", " : " [")}{Clean(reference.Mark)}{(prose.Runs.ElementAtOrDefault(i + 1) is MarkReference ? "" : "]")}"
        : Of(run)));

    public string Of(Inline run) => run switch
    {
        Plain plain => Clean(plain.Text),
        Code code => Clean(code.Text),
        Strong strong => Of(strong.Content),
        Muted muted => Of(muted.Content),
        ResultRun result => Of(result.Content),
        Figure figure => Spaced(Number(figure), figure.Unit),
        InlineMath math => Of(math.Math),
        Notation notation => !typeset ? Clean(notation.Key) : notation.Symbol is null ? "" : Of(notation.Symbol),
        MarkReference reference => $" [{Clean(reference.Mark)}]",
        _ => throw new ArgumentOutOfRangeException(nameof(run)),
    };

    public string Of(MathNode node) => node switch
    {
        Identifier { Subscript: "" } identifier => Clean(identifier.Name),
        Identifier identifier => Clean($"{identifier.Name}_{identifier.Subscript}"),
        Constant constant => Spaced(Number(constant), constant.Unit),
        Amount amount => Of(amount.Figure),
        Wording wording => Clean(wording.Text),
        Sign sign => Of(sign),
        Sequence sequence => string.Concat(sequence.Items.Select((item, i) => InSequence(sequence, item, i))),
        Bracketed bracketed => bracketed.Open + Of(bracketed.Inner) + bracketed.Close,
        Fraction fraction => $"{Grouped(fraction.Numerator, IsProduct)} / {Grouped(fraction.Denominator, IsTerm)}",
        Power power => $"{Grouped(power.Base, IsTerm)}^{Grouped(power.Exponent, IsTerm)}",
        Root root => $"√({Of(root.Radicand)})",
        BigOperator big => $"{big.Symbol}[{Of(big.Range)}] {Of(big.Body)}",
        Applied applied => $"{Of(applied.Function)}({string.Join(Comma + " ", applied.Arguments.Select(Of))})",
        Cases cases => $"{{{string.Join("; ", cases.Branches.Select(branch => $"{Of(branch.Value)} {Condition(branch)}{(branch.Taken ? " ◄" : "")}"))}}}",
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    public string Condition(Branch branch) => branch.Condition is null ? Otherwise : $"{If} {Of(branch.Condition)}";

    private static string Spaced(string number, string unit) => unit.Length == 0 ? number : $"{number} {Unit(unit)}";

    private static bool IsTerm(MathNode node) => node switch
    {
        Sequence { Items: [var only] } => IsTerm(only),
        Sequence or Fraction or BigOperator => false,
        Amount amount => !amount.Figure.Unit.AsSpan().ContainsAny('/', '*'),
        Constant constant => !constant.Unit.AsSpan().ContainsAny('/', '*'),
        _ => true,
    };

    private static bool IsProduct(MathNode node) => node is Sequence sequence
        ? sequence.Items.All(item => item is Sign sign ? sign.Text == "·" : IsProduct(item))
        : node is not (Fraction or BigOperator);

    private string Grouped(MathNode node, Func<MathNode, bool> standsAlone) => standsAlone(node) ? Of(node) : $"({Of(node)})";

    private string InSequence(Sequence sequence, MathNode item, int index) => item switch
    {
        Sign { Text: "," } => Comma + " ",
        Sign sign when index == 0 => char.IsLetter(sign.Text[0]) ? Of(sign) + " " : Of(sign),
        Sign sign => $" {Of(sign)} ",

        // On one line, a fraction that a factor follows would seem to divide by that factor too.
        Fraction when sequence.Items.ElementAtOrDefault(index + 1) is Sign { Text: "·" } => $"({Of(item)})",
        _ => Of(item),
    };
}
