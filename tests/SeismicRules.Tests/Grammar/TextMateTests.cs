using SeismicRules.Language.Parsing;
using SeismicRules.Language.Syntax;
using SeismicRules.Tests.Support;
using TextMateSharp.Grammars;
using TextMateSharp.Internal.Grammars.Reader;
using TextMateSharp.Internal.Themes.Reader;
using TextMateSharp.Internal.Types;
using TextMateSharp.Registry;
using TextMateSharp.Themes;

namespace SeismicRules.Tests.Grammar;

public sealed class TextMateTests
{
    private static readonly IGrammar Grammar = new Registry(new GrammarFile()).LoadGrammar("source.srl");

    [Fact]
    public void Shipped_rules_are_coloured_as_the_parser_reads_them()
    {
        var wrong = new List<string>();
        foreach (var tree in RuleFiles.All.Select(SyntaxTree.Parse))
        {
            var scopes = ScopesOf(tree.Source.Text);
            wrong.AddRange(
                from node in tree.Statements.SelectMany(statement => statement.DescendantsAndSelf())
                from expected in Expected(node)
                let found = scopes[expected.Token.Span.Start]
                where !expected.Scopes.Split(' ').Any(scope => found.StartsWith(scope, StringComparison.Ordinal))
                select $"{expected.Token.Location}: '{expected.Token}' is {found}, not {expected.Scopes}");
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong.Take(30)));
    }

    [Theory]
    [InlineData("let a = 1 «// \"no text\"»", "comment")]
    [InlineData("  label \"a «// b»\"", "string")]
    [InlineData("  label \"never closed\n«let» a = 1", "keyword")]
    [InlineData("  «use»: Use", "variable")]
    [InlineData("let a = 3 «m/s» / s", "support.type.unit")]
    [InlineData("let a = 3 m/s / «s»", "variable")]
    [InlineData("let a = if b then 3 «else» 4 in", "keyword")]
    [InlineData("let a = if «total» then 3 else 4", "variable")]
    [InlineData("exhibit form: a «total» b", "keyword")]
    [InlineData("let «año» = 1", "entity.name")]
    public void Context_decides_the_colour(string marked, string scope)
    {
        var (start, end) = (marked.IndexOf('«'), marked.IndexOf('»') - 1);
        Assert.All(ScopesOf(marked.Replace("«", "").Replace("»", ""))[start..end], found => Assert.StartsWith(scope, found));
    }

    private static IEnumerable<(SyntaxToken Token, string Scopes)> Expected(SyntaxNode node) => node switch
    {
        NumberSyntax number => [(number.Digits, "constant.numeric"), .. number.Unit?.Tokens.Select(token => (token, "support.type.unit")) ?? []],
        UnitAttributeSyntax attribute => [(attribute.First, "keyword"), (attribute.Unit.First, "support.type.unit")],
        AttributeSyntax or WordingSyntax { Note: null } => Worded(node),
        NameSyntax => [(node.First, "variable support.function support.type constant.language")],
        KeywordSyntax or ReferSyntax => [(node.First, "constant.language")],
        IfSyntax or UnarySyntax => [(node.First, "keyword")],
        BinarySyntax binary => [(binary.Operator, "keyword")],
        RowSyntax or TableHeadSyntax => [(node.First, "punctuation")],
        IdSyntax => node.Tokens.Select(token => (token, "entity.name")),
        ChartSyntax chart => [(chart.First, "keyword"), (chart.Layout, "keyword")],
        DeclarationSyntax declared when declared.First == declared.Name && declared is not HeadlineSyntax => [(declared.Name, "variable")],
        DeclarationSyntax declared and not (HeadlineSyntax or UnitDeclarationSyntax) => [(declared.First, "keyword"), (declared.Name, "entity.name")],
        StatementSyntax when Keywords.StartsStatement(node.First) => [(node.First, "keyword")],
        _ => [],
    };

    private static IEnumerable<(SyntaxToken, string)> Worded(SyntaxNode node) =>
        node.Tokens.Where(token => token.Kind == TokenKind.String || token == node.First || token.Is("es"))
            .Select(token => (token, token.Kind == TokenKind.String ? "string" : "keyword"));

    // The innermost scope of each character.
    private static string[] ScopesOf(string text)
    {
        var scopes = new List<string>();
        IStateStack? state = null;
        foreach (var line in text.Split('\n'))
        {
            var result = Grammar.TokenizeLine(line, state, TimeSpan.MaxValue);
            state = result.RuleStack;
            scopes.AddRange(Enumerable.Range(0, line.Length + 1).Select(at => result.Tokens.Last(token => token.StartIndex <= at).Scopes[^1]));
        }

        return [.. scopes];
    }

    private sealed class GrammarFile : IRegistryOptions
    {
        public IRawGrammar GetGrammar(string scopeName)
        {
            using var reader = new StreamReader(Repository.PathTo("grammar/vscode/srl.tmLanguage.json"));
            return GrammarReader.ReadGrammarSync(reader);
        }

        public ICollection<string>? GetInjections(string scopeName) => null;

        public IRawTheme? GetTheme(string scopeName) => null;

        public IRawTheme GetDefaultTheme() => ThemeReader.ReadThemeSync(new StreamReader(new MemoryStream("{}"u8.ToArray())));
    }
}
