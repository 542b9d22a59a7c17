using System.Text.RegularExpressions;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Grammar;

internal abstract record Term;

internal sealed record Literal(string Text) : Term;

/// <summary>A production or, in capitals, a kind of token or a mark of layout.</summary>
internal sealed record Named(string Name) : Term;

internal sealed record Sequence(Term[] Parts) : Term;

internal sealed record OneOf(Term[] Alternatives) : Term;

/// <summary><c>[ a ]</c>, or where it repeats, <c>{ a }</c>.</summary>
internal sealed record Optional(Term Inner, bool Repeats) : Term;

/// <summary>The productions of grammar/srl.ebnf.</summary>
internal static partial class Ebnf
{
    public static Dictionary<string, Term> Productions { get; } = Read(File.ReadAllText(Repository.PathTo("grammar/srl.ebnf")));

    public static IEnumerable<Term> Terms => Productions.Values.SelectMany(Within);

    public static HashSet<string> Literals { get; } = [.. Terms.OfType<Literal>().Select(literal => literal.Text)];

    private static IEnumerable<Term> Within(Term term) => term switch
    {
        Sequence sequence => sequence.Parts.SelectMany(Within),
        OneOf choice => choice.Alternatives.SelectMany(Within),
        Optional optional => Within(optional.Inner),
        _ => [term],
    };

    private static Dictionary<string, Term> Read(string text)
    {
        var words = new Queue<string>(Words().Matches(text).Select(match => match.Value).Where(word => !word.StartsWith("(*", StringComparison.Ordinal)));
        var productions = new Dictionary<string, Term>();
        while (words.TryDequeue(out var name))
        {
            Assert.Equal("=", words.Dequeue());
            productions.Add(name, ReadUpTo(";", words));
        }

        return productions;
    }

    private static OneOf ReadUpTo(string closer, Queue<string> words)
    {
        List<List<Term>> alternatives = [[]];
        for (var word = words.Dequeue(); word != closer; word = words.Dequeue())
        {
            if (word == "|")
                alternatives.Add([]);
            else
                alternatives[^1].Add(ReadTerm(word, words));
        }

        return new OneOf([.. alternatives.Select(parts => new Sequence([.. parts]))]);
    }

    private static Term ReadTerm(string word, Queue<string> words) => word switch
    {
        "(" => ReadUpTo(")", words),
        "[" => new Optional(ReadUpTo("]", words), Repeats: false),
        "{" => new Optional(ReadUpTo("}", words), Repeats: true),
        ['"', .. var text, '"'] => new Literal(text),
        _ => new Named(word),
    };

    [GeneratedRegex("""\(\*.*?\*\)|"[^"]+"|\w+|\S""", RegexOptions.Singleline)]
    private static partial Regex Words();
}
