using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Charts;
using SeismicRules.Reports.Rendering.Layout;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>Text as HTML, formulas as MathML and charts as SVG.</summary>
internal sealed class HtmlDialect(ReportOptions options) : IDialect
{
    public PlainText Plain { get; } = new(options, typeset: true);

    /// <summary>Safe in an element or in a quoted attribute. Unlike the framework's encoder, it leaves Spanish letters readable.</summary>
    public static string Encode(string text) => PlainText.Clean(text)
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\"", "&quot;", StringComparison.Ordinal)
        .Replace("'", "&#39;", StringComparison.Ordinal);

    public string Escape(string text) => Encode(text);

    public string Of(Prose prose) => string.Concat(prose.Runs.Select(Of));

    public string Of(Equation equation) =>
        string.Join('\n', new MathLines(Plain).Break(equation).Select(line => $"<math display=\"block\">{Of(line)}</math>"));

    public string Of(Chart chart) => SvgChart.Draw(chart, options);

    public string Of(Listing listing) => $"<table class=\"source\">\n<tbody>\n{string.Concat(listing.Lines.Select(line => $"<tr><td>{Encode(line)}</td></tr>\n"))}</tbody>\n</table>";

    public string Of(SideBySide source)
    {
        static string Side(string? line, bool changed, string tag) =>
            line is null ? "<td></td>" : changed ? $"<td class=\"{tag}\"><{tag}>{Encode(line)}</{tag}></td>" : $"<td>{Encode(line)}</td>";
        var rows = source.Lines.Select(pair => $"<tr>{Side(pair.Left, pair.Changed, "del")}{Side(pair.Right, pair.Changed, "ins")}</tr>\n");
        return $"<table class=\"source\">\n<thead><tr><th>{Encode(source.LeftTitle)}</th><th>{Encode(source.RightTitle)}</th></tr></thead>\n<tbody>\n{string.Concat(rows)}</tbody>\n</table>";
    }

    private static string Minus(string number) => number.Replace('-', '−');

    private static string Fenced(string open, string inner, string close, bool tall) =>
        $"<mrow>{Fence(open, tall)}{inner}{Fence(close, tall)}</mrow>";

    private static string Fence(string bracket, bool tall) => $"<mo{(tall ? "" : " stretchy=\"false\"")} lspace=\"0\" rspace=\"0\">{Encode(bracket)}</mo>";

    private static string Word(Sign sign, string spaceBefore) => $"<mo lspace=\"{spaceBefore}\" rspace=\"0.4em\">{Encode(sign.Text)}</mo>";

    private static string Quantity(string number, string unit) => unit.Length == 0
        ? $"<mn>{Encode(Minus(number))}</mn>"
        : $"<mrow><mn>{Encode(Minus(number))}</mn><mtext>\u00A0{Encode(PlainText.Unit(unit))}</mtext></mrow>";

    private string Of(Inline run) => run switch
    {
        Strong strong => $"<strong>{Of(strong.Content)}</strong>",
        Muted muted => $"<span class=\"muted\">{Of(muted.Content)}</span>",
        Code code => $"<code>{Encode(code.Text)}</code>",
        Figure figure => Encode(Minus(Plain.Number(figure)) + (figure.Unit.Length == 0 ? "" : "\u00A0" + PlainText.Unit(figure.Unit))),
        InlineMath math => $"<math>{Of(math.Math)}</math>",
        Notation { Symbol: { } symbol } => Of(new InlineMath(symbol)),
        MarkReference reference => $"<sup class=\"mark\"><a href=\"#mark-{Encode(reference.Mark)}\">{Encode(reference.Mark)}</a></sup>",
        ResultRun result => $"<span data-ruleset=\"{Encode(result.Result.RuleSet)}\" data-key=\"{Encode(result.Result.Key)}\">{Of(result.Content)}</span>",
        _ => Encode(Plain.Of(run)),
    };

    private string Of(MathNode node) => node switch
    {
        Identifier { Subscript: "" } identifier => $"<mi>{Encode(identifier.Name)}</mi>",
        Identifier identifier => $"<msub><mi>{Encode(identifier.Name)}</mi><mi>{Encode(identifier.Subscript)}</mi></msub>",
        Constant constant => Quantity(Plain.Number(constant), constant.Unit),
        Amount amount => Quantity(Plain.Number(amount.Figure), amount.Figure.Unit),

        // As mtext, a word would count as space, and the operators beside it would lose theirs.
        Wording wording => $"<mi mathvariant=\"normal\">{Encode(wording.Text)}</mi>",
        Sign sign when char.IsLetter(sign.Text[0]) => Word(sign, "0.4em"),
        Sign { Text: "−" or "," } sign => $"<mo>{Plain.Of(sign)}</mo>",
        Sign sign => $"<mo form=\"infix\" stretchy=\"false\">{Encode(sign.Text)}</mo>",
        Sequence { Items: [Sign first, ..] } led when char.IsLetter(first.Text[0]) => $"<mrow>{Word(first, "0")}{string.Concat(led.Items.Skip(1).Select(Of))}</mrow>",
        Sequence sequence => $"<mrow>{string.Concat(sequence.Items.Select(Of))}</mrow>",
        Bracketed bracketed => Fenced(bracketed.Open, Of(bracketed.Inner), bracketed.Close, MathLines.IsTall(bracketed.Inner)),
        Fraction fraction => $"<mfrac>{Of(fraction.Numerator)}{Of(fraction.Denominator)}</mfrac>",
        Power power => $"<msup>{Of(power.Base)}{Of(power.Exponent)}</msup>",
        Root root => $"<msqrt>{Of(root.Radicand)}</msqrt>",
        BigOperator big => $"<mrow><munder><mo movablelimits=\"false\" lspace=\"0\" rspace=\"0.2em\">{Encode(big.Symbol)}</mo>{Of(big.Range)}</munder>{Of(big.Body)}</mrow>",
        Applied applied => $"<mrow>{Of(applied.Function)}{Of(new Bracketed(Sequence.Join(",", applied.Arguments)))}</mrow>",
        Cases cases => $"<mrow><mo>{{</mo><mtable>{string.Concat(new MathLines(Plain).Lines(cases).Select(line => Of(line, cases)))}</mtable></mrow>",
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private string Of(CaseLine line, Cases cases)
    {
        var passed = !line.Taken && cases.Branches.Any(branch => branch.Taken);
        var pointer = line.Taken && line.EndsBranch ? "<mtext class=\"pointer\">◄</mtext>" : "";
        return $"<mtr{(passed ? " class=\"passed\"" : "")}><mtd>{Of(line.Value)}</mtd><mtd>{(line.Condition is null ? "" : Of(line.Condition))}</mtd><mtd>{pointer}</mtd></mtr>";
    }
}
