using System.Text;

namespace SeismicRules.Tests.Grammar;

/// <summary>Writes random statements from the EBNF.</summary>
internal sealed class Sentences(int seed)
{
    private static readonly string[] Names = ["a", "zone", "V", "año", "kgf", "s_2"];
    private static readonly string[] Numbers = ["0", "3", "0.25", "1e-9"];
    private static readonly string[] Strings = ["\"Zona sísmica\"", "\"\"", "\"a \\\"b\\\" // | c\""];

    private readonly Random random = new(seed);
    private readonly StringBuilder text = new();
    private string gap = "";
    private string previous = "";

    /// <summary>The literals and productions that the statements so far were made from.</summary>
    public HashSet<Term> Used { get; } = [];

    public string Statement()
    {
        text.Clear();
        (gap, previous) = ("", "");
        Write(new Named("statement"), 0);
        return text.Append('\n').ToString();
    }

    private void Write(Term term, int depth)
    {
        if (term is Named or Literal)
            Used.Add(term);
        switch (term)
        {
            case Literal literal:
                Token(literal.Text);
                break;
            case Named { Name: "NAME" or "NUMBER" or "STRING" } kind:
                Token(Pick(kind.Name == "NAME" ? Names : kind.Name == "NUMBER" ? Numbers : Strings));
                break;
            case Named { Name: "NEW_LINE" or "SAME_LINE" or "NO_SPACE" } mark:
                gap = mark.Name == "NEW_LINE" ? "\n  " : mark.Name == "NO_SPACE" ? "" : gap;
                break;
            case Named { Name: "atom" }:
                WriteAtom(depth);
                break;
            case Named production:
                Write(Ebnf.Productions[production.Name], depth);
                break;

            // Among fields or options, "covers" would take in the comma that parts them.
            case Sequence { Parts: [Literal { Text: "covers" }, ..] } when text.ToString().Contains('{', StringComparison.Ordinal):
                Token("auxiliary");
                break;
            case OneOf choice:
                Write(Pick(choice.Alternatives), depth);
                break;
            case Sequence sequence:
                Array.ForEach(sequence.Parts, part => Write(part, depth));
                break;
            case Optional optional:
                for (var count = 0; count < (optional.Repeats ? 3 : 1) && random.Next(3 + (4 * depth) + (text.Length / 40)) == 0; count++)
                    Write(optional.Inner, depth + 1);
                break;
        }
    }

    // The EBNF is ambiguous where its opening comment says so. Brackets keep such an atom from taking in what follows it.
    private void WriteAtom(int depth)
    {
        var atoms = ((OneOf)Ebnf.Productions["atom"]).Alternatives;
        var atom = (Sequence)(depth > 3 || random.Next(2) == 0 ? atoms[0] : Pick(atoms));
        var bracketed = atom.Parts[0] is Literal { Text: "if" or "refer" } or Named { Name: "number" or "STRING" };
        if (bracketed)
            Token("(");
        Write(atom, depth + 1);
        if (bracketed)
            Token(")");
    }

    private void Token(string token)
    {
        var wouldFuse = gap == "" && previous != "" && (char.IsLetterOrDigit(previous[^1]) && char.IsLetterOrDigit(token[0]) || previous == "." && token == ".");
        text.Append(wouldFuse ? "-" : gap).Append(token);
        (gap, previous) = (" ", token);
    }

    private T Pick<T>(T[] items) => items[random.Next(items.Length)];
}
