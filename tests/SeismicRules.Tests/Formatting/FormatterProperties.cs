using System.Text.RegularExpressions;
using SeismicRules.Language.Formatting;
using SeismicRules.Language.Syntax;
using SeismicRules.Tests.Grammar;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Formatting;

/// <summary>These run the printer without the formatter's own last check, which would hide a change of meaning by giving up.</summary>
public sealed partial class FormatterProperties
{
    private static readonly string[] Breaks = ["\n ", "\n\n\n      ", " // c{0} | \"x\n ", "\n// c{0}\n ", "\n\n  //c{0}  \n\n\t", "\r\n "];

    [Fact]
    public void Shipped_files_keep_their_meaning_and_comments_and_settle() => Assert.All(RuleFiles.All, file => AssertFaithful(SyntaxTree.Parse(file)));

    [Fact]
    public void So_do_random_statements_with_breaks_and_comments_anywhere()
    {
        var (sentences, random) = (new Sentences(seed: 3), new Random(3));
        var tried = 0;
        for (var i = 0; i < 2500; i++)
        {
            var tokens = RuleFiles.Parse(sentences.Statement() + sentences.Statement()).Tokens;
            var tree = RuleFiles.Parse(string.Concat(tokens.Select((token, n) =>
                (random.Next(token.StartsLine ? 2 : 14) == 0 ? Breaks[random.Next(Breaks.Length)].Replace("{0}", $"{n}") : token.LeadingTrivia) + token.Text)));
            if (tree.Diagnostics.Length > 0)
                continue;
            tried++;
            AssertFaithful(tree);
        }

        Assert.InRange(tried, 800, 2500);
    }

    [Fact]
    public void The_layout_does_not_depend_on_indents_or_runs_of_spaces()
    {
        var random = new Random(4);
        foreach (var tree in RuleFiles.All.Select(SyntaxTree.Parse))
        {
            var ragged = string.Concat(tree.Tokens.Select(token => token.LeadingTrivia + (token.IsAttached ? "" : " \t   "[..random.Next(5)]) + token.Text));
            Assert.Equal(Formatter.Format(tree), Formatter.Format(RuleFiles.Parse(ragged)));
        }
    }

    private static void AssertFaithful(SyntaxTree tree)
    {
        var printed = RuleFiles.Parse(Printer.Print(tree));
        var story = $"{tree.Source.Text}\nbecame\n{printed}";
        Assert.True(printed.Diagnostics.Length == 0, story);
        Assert.True(Nodes(tree).SequenceEqual(Nodes(printed)), story);
        Assert.True(TokensAndComments(tree).SequenceEqual(TokensAndComments(printed)), story);
        Assert.True(Printer.Print(printed) == printed.Source.Text, $"{story}\nand then\n{Printer.Print(printed)}");
    }

    private static IEnumerable<(Type, int)> Nodes(SyntaxTree tree) =>
        tree.Statements.SelectMany(statement => statement.DescendantsAndSelf()).Select(node => (node.GetType(), node.Tokens.Count()));

    private static IEnumerable<string> TokensAndComments(SyntaxTree tree) =>
        tree.Tokens.SelectMany(token => Comments().Matches(token.LeadingTrivia).Select(comment => comment.Value.TrimEnd()).Append(token.Text));

    [GeneratedRegex("//[^\r\n]*")]
    private static partial Regex Comments();
}
