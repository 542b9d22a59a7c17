using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Layout;

/// <summary>A line of a set of cases. A branch too long for one line takes several.</summary>
internal sealed record CaseLine(MathNode Value, MathNode? Condition, bool Taken, bool EndsBranch);

/// <summary>Breaks typeset formulas into lines, which neither browsers nor GitHub do by themselves.</summary>
internal sealed class MathLines(PlainText plain)
{
    /// <summary>About the characters of a formula that fit across an A4 page.</summary>
    public const int PageWidth = 86;

    private const int CaseWidth = 72;

    /// <summary>Whether brackets around a formula must grow to hold it.</summary>
    public static bool IsTall(MathNode node) => node switch
    {
        Fraction or BigOperator or Cases => true,
        Sequence sequence => sequence.Items.Any(IsTall),
        Bracketed bracketed => IsTall(bracketed.Inner),
        Applied applied => applied.Arguments.Any(IsTall),
        Power power => IsTall(power.Base),
        Root root => IsTall(root.Radicand),
        _ => false,
    };

    /// <summary>The lines of an equation. Each but the first starts with a sign, and is meant to be indented.</summary>
    public List<MathNode> Break(Equation equation, int width = PageWidth)
    {
        var link = new Sign(equation.Link);
        var whole = Sequence.Join(equation.Link, equation.Steps.Prepend(equation.First));
        if (Width(whole) <= width)
            return [whole];

        var lines = Break(equation.First, width);
        for (var i = 0; i < equation.Steps.Length; i++)
        {
            // The name keeps its formula beside it, and the result stays beside the last step.
            var step = equation.Steps[i];
            var joined = Sequence.Of(lines[^1], link, step);
            if ((i == 0 && equation.Link == "=" && Width(lines[^1]) < 12) || ((i == 0 || i == equation.Steps.Length - 1) && Width(joined) <= width - 4))
                lines = [.. lines[..^1], .. Break(joined, width - 4)];
            else
                lines.AddRange(Break(Sequence.Of(link, step), width - 4));
        }

        return lines;
    }

    public IEnumerable<CaseLine> Lines(Cases cases)
    {
        var conditions = cases.Branches.Select(branch => branch.Condition is null
            ? new Wording(plain.Otherwise)
            : (MathNode)Sequence.Of(new Sign(plain.If), branch.Condition)).ToArray();
        var fits = cases.Branches.Max(branch => Width(branch.Value)) + conditions.Max(Width) <= CaseWidth;
        return cases.Branches.SelectMany((branch, i) =>
        {
            if (fits)
                return [new CaseLine(branch.Value, conditions[i], branch.Taken, EndsBranch: true)];
            var lines = Width(branch.Value) + Width(conditions[i]) <= CaseWidth
                ? [Sequence.Of(branch.Value, new Sign(","), conditions[i])]
                : Break(Sequence.Of(branch.Value, new Sign(",")), CaseWidth).Concat(Break(conditions[i], CaseWidth)).ToList();
            return lines.Select((line, n) => new CaseLine(n == 0 ? line : Sequence.Of(new Wording("\u2003\u2003"), line), null, branch.Taken, n == lines.Count - 1));
        });
    }

    private List<MathNode> Break(MathNode node, int width)
    {
        if (Width(node) <= width)
            return [node];
        List<List<MathNode>> lines = [[]];
        var used = 0.0;
        foreach (var term in Terms(Pieces(node, width - 4)))
        {
            var size = term.Sum(Width);
            if (used > 12 && used + size > width)
            {
                lines.Add([]);
                used = 0;
            }

            lines[^1].AddRange(term);
            used += size;
        }

        return [.. lines.Select(line => new Sequence([.. line]))];
    }

    // A line may start at a sign, or after a comma.
    private static List<List<MathNode>> Terms(IEnumerable<MathNode> pieces)
    {
        List<List<MathNode>> terms = [[]];
        foreach (var piece in pieces)
        {
            if (terms[^1] is [.., Sign { Text: "," }] || (piece is Sign { Text: not "," } && terms[^1] is [.., not Sign]))
                terms.Add([]);
            terms[^1].Add(piece);
        }

        return terms;
    }

    // Takes apart only what is too wide, so that the break falls at the loosest operator.
    private IEnumerable<MathNode> Pieces(MathNode node, int width) => Width(node) <= width ? [node] : node switch
    {
        Sequence sequence => sequence.Items.SelectMany(item => Pieces(item, width)),
        Bracketed bracketed => [new Wording(bracketed.Open), .. Pieces(bracketed.Inner, width), new Wording(bracketed.Close)],
        Fraction fraction => [.. Pieces(new Bracketed(fraction.Numerator), width), new Sign("/"), .. Pieces(new Bracketed(fraction.Denominator), width)],
        Applied applied => [applied.Function, .. Pieces(new Bracketed(Sequence.Join(",", applied.Arguments)), width)],
        Root root => [new Wording("√"), .. Pieces(new Bracketed(root.Radicand), width)],
        Power { Base: Bracketed bracketed } power => [new Wording(bracketed.Open), .. Pieces(bracketed.Inner, width), power with { Base = new Wording(bracketed.Close) }],
        BigOperator big when Pieces(big.Body, width).ToArray() is [var first, .. var rest] => [big with { Body = first }, .. rest],
        Wording wording => Wrapping.Wrap(wording.Text, width).SelectMany(line => new MathNode[] { new Sign(" "), new Wording(line) }).Skip(1),
        _ => [node],
    };

    // Widths are counted in digits, which are wider than the letters of running text.
    private static double Letters(string text) => text.Length <= 3 ? text.Length : 0.88 * text.Length;

    private double Width(MathNode node) => node switch
    {
        Identifier identifier => Letters(identifier.Name) + (0.75 * Letters(identifier.Subscript)) + 0.3,
        Wording wording => Letters(wording.Text),
        Sign sign => sign.Text.Length + (sign.Text is "·" or "," ? 0.5 : 1.5),
        Sequence sequence => sequence.Items.Sum(Width),
        Bracketed bracketed => Width(bracketed.Inner) + 2,
        Fraction fraction => Math.Max(Width(fraction.Numerator), Width(fraction.Denominator)) + 1,
        Power power => Width(power.Base) + (0.75 * Width(power.Exponent)),
        Root root => Width(root.Radicand) + 2,
        BigOperator big => Math.Max(3, 0.75 * Width(big.Range)) + Width(big.Body),
        Applied applied => Width(applied.Function) + 1 + applied.Arguments.Sum(argument => Width(argument) + 1.5),
        Cases cases => Math.Min(CaseWidth, cases.Branches.Max(branch => Width(branch.Value))
            + cases.Branches.Max(branch => branch.Condition is null ? plain.Otherwise.Length : Width(branch.Condition) + 3)) + 6,
        _ => plain.Of(node).Length,
    };
}
