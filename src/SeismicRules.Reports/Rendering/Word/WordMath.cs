using DocumentFormat.OpenXml;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;
using M = DocumentFormat.OpenXml.Math;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace SeismicRules.Reports.Rendering.Word;

/// <summary>Formulas as Word's own equations, which stay editable.</summary>
internal sealed class WordMath(PlainText plain)
{
    public M.OfficeMath Formula(MathNode node) => new(Of(node));

    private static M.Run Symbol(string text) => new(
        new W.RunProperties(new W.RunFonts { Ascii = "Cambria Math", HighAnsi = "Cambria Math" }),
        new M.Text(PlainText.Clean(text)) { Space = SpaceProcessingModeValues.Preserve });

    // LibreOffice reads any other run as its own formula language, in which "in" or a lone sign is a mistake.
    private static M.Run Upright(string text)
    {
        var run = Symbol(text);
        run.PrependChild(new M.RunProperties(new M.Literal(), new M.NormalText()));
        return run;
    }

    private static M.Run Name(string name) => name is [var letter] && char.IsLetter(letter) ? Symbol(name) : Upright(name);

    private static M.Delimiter Fenced(string open, IEnumerable<OpenXmlElement> inner, string close) =>
        new(new M.DelimiterProperties(new M.BeginChar { Val = open }, new M.EndChar { Val = close }), new M.Base(inner));

    private IEnumerable<OpenXmlElement> Of(MathNode node) => node switch
    {
        Identifier { Subscript: "" } identifier => [Name(identifier.Name)],
        Identifier identifier => [new M.Subscript(new M.Base(Name(identifier.Name)), new M.SubArgument(Name(identifier.Subscript)))],
        Constant or Amount => [Upright(plain.Of(node).Replace('-', '−'))],
        Wording wording => [Upright(wording.Text)],
        Sign { Text: "," } => [Upright(plain.Comma + " ")],
        Sign { Text: "·" } => [Upright("\u2009·\u2009")],
        Sign sign => [Upright($" {sign.Text} ")],
        Sequence { Items: [Sign { Text: "−" }, ..] } negative => [Upright("−"), .. negative.Items.Skip(1).SelectMany(Of)],
        Sequence sequence => sequence.Items.SelectMany(Of),
        Bracketed { Open: "(" } low when !MathLines.IsTall(low.Inner) => [Upright(low.Open), .. Of(low.Inner), Upright(low.Close)],
        Bracketed bracketed => [Fenced(bracketed.Open, Of(bracketed.Inner), bracketed.Close)],
        Fraction fraction => [new M.Fraction(new M.Numerator(Of(fraction.Numerator)), new M.Denominator(Of(fraction.Denominator)))],
        Power power => [new M.Superscript(new M.Base(Of(power.Base)), new M.SuperArgument(Of(power.Exponent)))],
        Root root => [new M.Radical(new M.RadicalProperties(new M.HideDegree { Val = M.BooleanValues.One }), new M.Degree(), new M.Base(Of(root.Radicand)))],
        BigOperator { Symbol: "∑" or "∏" } big => [new M.Nary(
            new M.NaryProperties(new M.AccentChar { Val = big.Symbol }, new M.LimitLocation { Val = M.LimitLocationValues.UnderOver }, new M.HideSuperArgument { Val = M.BooleanValues.One }),
            new M.SubArgument(Of(big.Range)),
            new M.SuperArgument(),
            new M.Base(Of(big.Body)))],
        BigOperator big => [new M.LimitLower(new M.Base(Upright(big.Symbol)), new M.Limit(Of(big.Range))), Upright(" "), .. Of(big.Body)],
        Applied applied => [.. Of(applied.Function), .. Of(new Bracketed(Sequence.Join(",", applied.Arguments)))],
        Cases cases => [Fenced("{", [new M.Matrix([LeftAligned(), .. new MathLines(plain).Lines(cases).Select(Of)])], "")],
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private static M.MatrixProperties LeftAligned() => new(new M.MatrixColumns(new M.MatrixColumn(
        new M.MatrixColumnProperties(new M.MatrixColumnCount { Val = 2 }, new M.MatrixColumnJustification { Val = M.HorizontalAlignmentValues.Left }))));

    private M.MatrixRow Of(CaseLine line) => new(
        new M.Base(Of(line.Value)),
        new M.Base([.. line.Condition is null ? [] : Of(line.Condition), Upright(line.Taken && line.EndsBranch ? "  ◄" : " ")]));
}
