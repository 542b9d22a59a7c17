using SeismicRules.Language.Parsing;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Grammar;

public sealed class EbnfTests
{
    private static readonly string[] TokensAndMarks = ["NAME", "NUMBER", "STRING", "NEW_LINE", "SAME_LINE", "NO_SPACE"];

    [Fact]
    public void Every_production_is_defined_and_used() => Assert.Equal(
        Ebnf.Productions.Keys.Concat(TokensAndMarks).Order(),
        Ebnf.Terms.OfType<Named>().Select(named => named.Name).Append("file").Distinct().Order());

    [Fact]
    public void Its_punctuation_is_that_of_the_lexer() => Assert.Equal(Lexer.Punctuation.Order(), Ebnf.Literals.Where(text => !char.IsLetter(text[0])).Order());

    [Fact]
    public void Its_words_are_the_keywords_of_the_parser() => Assert.Equal(Keywords.All.Order(), Ebnf.Literals.Where(text => char.IsLetter(text[0])).Order());

    [Fact]
    public void It_derives_every_shipped_file_and_documented_example() =>
        Assert.Empty(RuleFiles.All.Where(file => !new Recogniser(file.Text).Accepts()).Select(file => file.Path));

    [Fact]
    public void What_it_derives_parses()
    {
        var sentences = new Sentences(seed: 1);
        for (var i = 0; i < 5000; i++)
        {
            var text = sentences.Statement();
            var diagnostics = RuleFiles.Parse(text).Diagnostics;
            Assert.True(diagnostics.Length == 0, $"{text}{diagnostics.FirstOrDefault()}");
        }

        Assert.Empty(Ebnf.Terms.Except(sentences.Used));
    }

    [Fact]
    public void What_it_does_not_derive_is_a_syntax_error()
    {
        var (sentences, random) = (new Sentences(seed: 2), new Random(2));
        var refused = 0;
        for (var i = 0; i < 3000; i++)
        {
            var words = sentences.Statement().Split(' ').ToList();
            var at = random.Next(words.Count);
            if (i % 2 == 0)
                words.RemoveAt(at);
            else
                words.Insert(at, words[random.Next(words.Count)]);
            var text = string.Join(' ', words);
            if (new Recogniser(text).Accepts())
                continue;
            refused++;
            Assert.True(RuleFiles.Parse(text).Diagnostics.Length > 0, text);
        }

        Assert.InRange(refused, 1500, 3000);
    }
}
