using System.Text.RegularExpressions;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>Formulas in the part of TeX that GitHub typesets. No bar, backtick or angle bracket is left in them for Markdown to act on.</summary>
internal sealed partial class Tex(PlainText plain)
{
    public string Of(MathNode node) => node switch
    {
        Identifier { Subscript: "" } identifier => Name(identifier.Name),
        Identifier identifier => $"{Name(identifier.Name)}_{{{Name(identifier.Subscript)}}}",
        Constant constant => Quantity(plain.Number(constant), constant.Unit),
        Amount amount => Quantity(plain.Number(amount.Figure), amount.Figure.Unit),
        Wording wording => Text(wording.Text),
        Sign sign when char.IsLetter(sign.Text[0]) => $@"\ {Text(sign.Text)}\ ",
        Sign sign => Symbol(plain.Of(sign)),
        Sequence sequence => string.Join(' ', sequence.Items.Select(Of)),
        Bracketed bracketed => $@"\left{Symbol(bracketed.Open)} {Of(bracketed.Inner)} \right{Symbol(bracketed.Close)}",
        Fraction fraction => $@"\frac{{{Of(fraction.Numerator)}}}{{{Of(fraction.Denominator)}}}",
        Power power => $"{{{Of(power.Base)}}}^{{{Of(power.Exponent)}}}",
        Root root => $@"\sqrt{{{Of(root.Radicand)}}}",
        BigOperator { Symbol: "∑" or "∏" } big => $"{Symbol(big.Symbol)}_{{{Of(big.Range)}}} {Of(big.Body)}",
        BigOperator big => $@"\underset{{{Of(big.Range)}}}{{{Text(big.Symbol)}}}\ {Of(big.Body)}",
        Applied applied => Of(applied.Function) + Of(new Bracketed(Sequence.Join(",", applied.Arguments))),
        Cases cases => $@"\begin{{cases}} {string.Join(@" \\ ", new MathLines(plain).Lines(cases).Select(Of))} \end{{cases}}",
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    [GeneratedRegex(@"([\\{}$&#%_^~<>|`])")]
    private static partial Regex Special { get; }

    private static string Name(string name) => name is [var letter] && char.IsLetterOrDigit(letter) ? name : Text(name);

    // Escapes mean different things inside \text from one TeX reader to the next, so they stand between its pieces.
    private static string Text(string text) => text.Length == 0 ? "{}" : string.Concat(Special.Split(PlainText.Clean(text))
        .Select((piece, i) => i % 2 == 1 ? $"{{{Symbol(piece)}}}" : piece.Length == 0 ? "" : $@"\text{{{piece}}}"));

    private static string Quantity(string number, string unit) =>
        number.Replace(",", "{,}", StringComparison.Ordinal) + (unit.Length == 0 ? "" : @"\ " + Text(PlainText.Unit(unit)));

    private static string Symbol(string symbol) => symbol switch
    {
        "{" or "}" or "$" or "&" or "#" or "%" or "_" => "\\" + symbol,
        "\\" => @"\backslash",
        "^" => @"\hat{}",
        "~" => @"\sim",
        "`" => @"\grave{}",
        "|" => @"\vert",
        "<" => @"\lt",
        ">" => @"\gt",
        "≤" => @"\le",
        "≥" => @"\ge",
        "≠" => @"\ne",
        "∈" => @"\in",
        "∉" => @"\notin",
        "·" => @"\cdot",
        "−" => "-",
        "⇒" => @"\Rightarrow",
        "∑" => @"\sum",
        "∏" => @"\prod",
        _ => symbol,
    };

    private string Of(CaseLine line) =>
        $"{Of(line.Value)} & {(line.Condition is null ? "" : Of(line.Condition))}{(line.Taken && line.EndsBranch ? @" \quad \blacktriangleleft" : "")}";
}
