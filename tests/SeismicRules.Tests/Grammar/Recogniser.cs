using SeismicRules.Language.Parsing;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Tests.Grammar;

/// <summary>Says whether the EBNF derives a text, by following every reading at once. It shares only the lexer with the parser.</summary>
internal sealed class Recogniser(string text)
{
    private readonly List<SyntaxToken> tokens = Lexer.Tokenize(new SourceText("text.srl", text));
    private readonly Dictionary<(string, int), int[]> known = [];

    public bool Accepts() => Ends(new Named("file"), 0).Contains(tokens.Count - 1);

    private int[] Ends(Term term, int at) => term switch
    {
        Literal literal => tokens[at].Is(literal.Text) ? [at + 1] : [],
        Named { Name: "NAME" } => Keywords.IsPlainName(tokens[at]) ? [at + 1] : [],
        Named { Name: "NUMBER" } => tokens[at].Kind == TokenKind.Number ? [at + 1] : [],
        Named { Name: "STRING" } => tokens[at].Kind == TokenKind.String ? [at + 1] : [],
        Named { Name: "NEW_LINE" } => tokens[at].StartsLine ? [at] : [],
        Named { Name: "SAME_LINE" } => tokens[at].StartsLine ? [] : [at],
        Named { Name: "NO_SPACE" } => tokens[at].IsAttached ? [at] : [],
        Named { Name: var name } => known.GetValueOrDefault((name, at)) ?? (known[(name, at)] = Ends(Ebnf.Productions[name], at)),
        OneOf choice => [.. choice.Alternatives.SelectMany(alternative => Ends(alternative, at)).Distinct()],
        Sequence sequence => sequence.Parts.Aggregate(new[] { at }, (starts, part) => starts is [] ? starts : [.. starts.SelectMany(start => Ends(part, start)).Distinct()]),
        _ => Repeated((Optional)term, at),
    };

    private int[] Repeated(Optional optional, int at)
    {
        HashSet<int> reached = [at];
        for (var pending = new Stack<int>([at]); pending.TryPop(out var start);)
        {
            foreach (var end in Ends(optional.Inner, start))
            {
                if (reached.Add(end) && optional.Repeats)
                    pending.Push(end);
            }
        }

        return [.. reached];
    }
}
