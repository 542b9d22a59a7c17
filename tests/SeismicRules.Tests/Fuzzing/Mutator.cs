using System.Text.RegularExpressions;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Tests.Fuzzing;

/// <summary>Spoils good files a little, so that most results get past the first stage of a reader.</summary>
internal sealed partial class Mutator(Random random)
{
    private static readonly string[] Numbers = ["0", "1", "-1", "0.5", "1e308", "1e-320", "1e999", "2147483648", "99999999999999999999", "1,5", "1.000,5", "NaN", "53", "1000000"];

    private static readonly string[] Oddities =
        ["\"", "'", "\n", "\r", "\t", "\0", "\ufeff", "\u202e", "🌊", "ñ", "\\", "[", "]", "{}", "[]", "(", ")", ",", ";", ":", "|", "..", "@", "&a ", "*a", "<<: ", "- ", "? ", "!!", "---\n", "~", "%", "^", "#"];

    private static readonly string[] Wrappers =
    [
        "($a * $n)", "($a / $n)", "($a ^ $n)", "$n", "na", "{}", "{$a, $b}", "($b otherwise $a)", "(if known($b) then $a else na)", "(if $b then $a else $a)", "given($a)", "holds($a)",
        "round($a, $b)", "round_up($a, $a * $n)", "clamp($a, $b, $a)", "max($a, $b)", "sqrt($a * $a)", "next($a)", "above($a)", "count($a)", "position($a)", "first($a)",
        "max($a for i in $b)", "($a * exp($n))", "($a * ln($n))", "($a reading \"r\")", "$a[$b]", "$a($b)", "(refer \"r\")", "number($a, m)",
    ];

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <param name="text">The good file.</param>
    /// <param name="donor">Another text of its kind, to take words and lines from.</param>
    public string Mutate(string text, string donor)
    {
        for (var changes = 1 + random.Next(3); changes > 0; changes--)
            text = random.Next(3) == 0 ? ChangeLine(text, donor) : ChangeWord(text, random.Next(2) == 0 ? text : donor);
        return text;
    }

    /// <summary>Puts a node in the place of another of its kind. The result nearly always parses, so it tries the binder and the interpreter.</summary>
    public string Graft(SyntaxTree tree, SyntaxTree donor)
    {
        static IEnumerable<SyntaxNode> Nodes(SyntaxTree of) =>
            of.Statements.SelectMany(statement => statement.DescendantsAndSelf()).Where(node => node is not (TextAttributeSyntax or WordingSyntax or UnitSyntax));

        var old = Pick(Nodes(tree).ToList());
        var graft = Pick([old, .. Nodes(donor).Where(node => old is ExpressionSyntax ? node is ExpressionSyntax : node.GetType() == old.GetType())]);
        var text = graft.First.Source[graft.Span];
        if (old is ExpressionSyntax && random.Next(2) == 0)
            text = Pick(Wrappers).Replace("$a", tree.Source[old.Span]).Replace("$b", text).Replace("$n", Pick(Numbers));
        return tree.Source.Text[..old.Span.Start] + text + tree.Source.Text[old.Span.End..];
    }

    public byte[] Mutate(byte[] bytes)
    {
        var changed = random.Next(4) == 0 ? bytes[..random.Next(bytes.Length + 1)] : [.. bytes];
        for (var changes = random.Next(4); changes > 0 && changed.Length > 0; changes--)
            changed[random.Next(changed.Length)] = (byte)random.Next(256);
        return changed;
    }

    private string ChangeLine(string text, string donor)
    {
        var lines = text.Split('\n').ToList();
        var at = random.Next(lines.Count);
        var taken = Pick([text, donor]).Split('\n') is var from ? from.Skip(random.Next(from.Length)).Take(1 + random.Next(4)) : [];
        if (random.Next(2) == 0)
            lines.RemoveRange(at, Math.Min(1 + random.Next(3), lines.Count - at));
        lines.InsertRange(at, random.Next(3) == 0 ? [] : taken);
        return string.Join('\n', lines);
    }

    // Most changes put a word of the same kind in a word's place, which keeps the syntax and tries the later stages.
    private string ChangeWord(string text, string donor)
    {
        if (Words().Matches(text) is not [_, ..] words)
            return text + Pick(Oddities);

        // Most of a file is wording, which readers pass over, so long texts are seldom taken.
        var word = Enumerable.Range(0, 3).Select(_ => Pick<Match>(words)).MinBy(each => each.Length > 16)!;
        var alike = Words().Matches(donor).Where(other => KindOf(other) == KindOf(word)).Append(word).ToList();
        var replacement = random.Next(12) switch
        {
            0 => "",
            1 => Pick(Oddities),
            2 => word.Value + Pick(Oddities),
            3 when random.Next(8) == 0 => string.Concat(Enumerable.Repeat(text.Substring(word.Index, Math.Min(1 + random.Next(12), text.Length - word.Index)), Pick([30, 900, 20_000]))) + word.Value,
            < 8 when KindOf(word) == 0 => Pick(Numbers),
            < 8 when KindOf(word) == 2 => $"\"{Pick(Numbers)}\"",
            _ => Pick(alike).Value,
        };
        return text[..word.Index] + replacement + text[(word.Index + word.Length)..];
    }

    private static int KindOf(Match word) => char.IsDigit(word.Value[0]) ? 0 : char.IsLetter(word.Value[0]) ? 1 : word.Value[0] == '"' ? 2 : 3;

    [GeneratedRegex("""\d+(\.\d+)?|\w+|"[^"\n]*"|\S""")]
    private static partial Regex Words();
}
