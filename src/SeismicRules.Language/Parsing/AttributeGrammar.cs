using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using Superpower;
using static SeismicRules.Language.Parsing.Sequences;
using static SeismicRules.Language.Parsing.Terminals;

namespace SeismicRules.Language.Parsing;

/// <summary>Texts, units and attributes: the productions that hold no expression.</summary>
internal static class AttributeGrammar
{
    private static readonly TokenListParser<SyntaxToken, string> Pieces =
        Quoted.AtLeastOnce().Select(pieces => pieces is [var only] ? only.Unquoted : string.Join(' ', Array.ConvertAll(pieces, piece => piece.Unquoted)));

    public static readonly TokenListParser<SyntaxToken, LocalText> Bilingual = Sequence(
        Pieces,
        Where(token => token.Is("es") && (!token.StartsLine || token.Next.Kind == TokenKind.String), "'es'").IgnoreThen(Pieces).Maybe(),
        (english, spanish) => new LocalText(english, spanish));

    public static readonly TokenListParser<SyntaxToken, WordingSyntax> Written = Bilingual.Select(text => new WordingSyntax(text)).Node();

    public static readonly TokenListParser<SyntaxToken, WordingSyntax> Wording =
        Written.Or(Name.When(token => !token.StartsLine).Select(_ => new WordingSyntax(null)).Node()).Named(Expected.Text);

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> SignedDigits = Word("-").Maybe().IgnoreThen(Digits);

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> UnitPower =
        Where(token => token.Is("^") && token.IsAttached && token.Next.IsAttached, "'^'")
            .IgnoreThen(SignedDigits.Or(Word("(").IgnoreThen(SignedDigits).IgnoreThen(Word("/")).IgnoreThen(Digits).IgnoreThen(Word(")"))));

    private static readonly TokenListParser<SyntaxToken, SyntaxToken?> UnitFactor =
        Where(token => token.Kind == TokenKind.Name || token.Is("%"), Expected.Unit).IgnoreThen(UnitPower.Maybe());

    // A unit has no spaces in it: "3 m/s" is a speed, and "3 m / s" divides by the value s.
    public static readonly TokenListParser<SyntaxToken, UnitSyntax> Unit =
        UnitFactor.AtLeastOnceDelimitedBy(Where(token => token.Text is "*" or "/" && token.IsAttached && token.Next is { IsAttached: true, Kind: TokenKind.Name }, "'/'"))
            .Select(_ => new UnitSyntax()).Node();

    public static readonly TokenListParser<SyntaxToken, MarkSyntax> Mark =
        Where(Keywords.StartsMark, "'reading', 'unverified'").IgnoreThen(Wording).Select(wording => new MarkSyntax(wording)).Node();

    public static readonly TokenListParser<SyntaxToken, MarkSyntax[]> Marks = Mark.Many();

    private static readonly TokenListParser<SyntaxToken, AttributeSyntax> Attribute = Sequence(
        Where(token => Keywords.TextAttributes.Contains(token.Text), "'label'"), Bilingual,
        AttributeSyntax (keyword, text) => new TextAttributeSyntax(keyword.Text, text))
        .Or(Where(_ => true, "'label'").Then(AttributeValue)).Node().When(Keywords.StartsAttribute);

    public static readonly TokenListParser<SyntaxToken, AttributeSyntax[]> Attributes = Attribute.Many();

    private static TokenListParser<SyntaxToken, AttributeSyntax> AttributeValue(SyntaxToken keyword) => keyword.Text switch
    {
        "reading" or "unverified" => Wording.Select(AttributeSyntax (wording) => new MarkSyntax(wording)),
        "unit" => Unit.When(token => !token.StartsLine).Named(Expected.Unit).Select(AttributeSyntax (unit) => new UnitAttributeSyntax(unit)),
        "decimals" => Digits.Select(digits => Items(digits)),
        "alias" => Quoted.AtLeastOnceDelimitedBy(Word("or")).Select(Items),
        "covers" => Name.Commas().Select(Items),
        _ => Parse.Return<SyntaxToken, AttributeSyntax>(Items()),
    };

#pragma warning disable CA1859 // The arms of the switch above must have one type.
    private static AttributeSyntax Items(params SyntaxToken[] items) => new ListAttributeSyntax(items);
#pragma warning restore CA1859
}
