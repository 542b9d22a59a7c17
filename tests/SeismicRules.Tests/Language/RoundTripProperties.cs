using CsCheck;
using SeismicRules.Language.Parsing;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Language;

public class RoundTripProperties
{
    private static readonly string Demo = File.ReadAllText(Repository.PathTo("tests/SeismicRules.Tests/Samples/demo/1/demo.srl"));

    [Fact]
    public void Any_text_parses_and_prints_back_unchanged()
    {
        string[] pieces = [.. Keywords.Statements, .. Keywords.Attributes, .. Keywords.Operators, .. Lexer.Punctuation, "a", "1.5", "\"", "\"t\"", "//", " ", " ", "\n", "\r\n", "\r"];
        var piece = Gen.Frequency((9, Gen.OneOf(pieces)), (1, Gen.String[0, 4]));
        Seeded.Check(piece.Array[0, 60].Select(parts => string.Concat(parts)), 2000, AssertRoundTrip);
    }

    [Fact]
    public void A_shipped_file_cut_at_each_token_prints_back_unchanged()
    {
        var text = File.ReadAllText(Directory.GetFiles(Repository.PathTo("rules/e030/2016"), "*.srl").Order().First(file => File.ReadAllText(file).Contains("||")));
        Assert.All(Parse(text).Tokens, token => AssertRoundTrip(text[..token.Span.Start]));
    }

    [Fact]
    public void A_file_with_any_one_token_left_out_gives_at_most_one_error_of_syntax_or_type() => Assert.All(Parse(Demo).Tokens.Skip(4), token =>
    {
        var text = Demo.Remove(token.Span.Start, token.Span.Length);
        AssertRoundTrip(text);
        var errors = Rules.Compile(text).Get("demo@1").Diagnostics;

        // A name that is no longer declared is a mistake at each use, and a row that loses its sign leaves a gap and an overlap.
        Assert.InRange(errors.Count(error => error.Code[..4] is not ("SR02" or "SR04")), 0, 1);
    });

    private static SyntaxTree Parse(string text) => SyntaxTree.Parse(new SourceText("any.srl", text));

    private static void AssertRoundTrip(string text) => Assert.Equal(text, Parse(text).ToString());
}
