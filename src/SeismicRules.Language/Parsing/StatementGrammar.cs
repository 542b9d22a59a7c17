using SeismicRules.Language.Syntax;
using Superpower;
using static SeismicRules.Language.Parsing.AttributeGrammar;
using static SeismicRules.Language.Parsing.DeclarationGrammar;
using static SeismicRules.Language.Parsing.Sequences;
using static SeismicRules.Language.Parsing.Terminals;
using StatementParser = Superpower.TokenListParser<SeismicRules.Language.Syntax.SyntaxToken, SeismicRules.Language.Syntax.StatementSyntax>;

namespace SeismicRules.Language.Parsing;

/// <summary>Headers and the statements of amendments.</summary>
internal static class StatementGrammar
{
    public static readonly TokenListParser<SyntaxToken, HeaderSyntax> BareHeader = Sequence(
        Word("ruleset").IgnoreThen(Id), Word("edition").IgnoreThen(Id), Word("amends").IgnoreThen(Id).Maybe(),
        (id, edition, amends) => new HeaderSyntax(id, edition, amends, []))
        .Or(Word("module").IgnoreThen(Id).Select(id => new HeaderSyntax(id, null, null, [])));

    private static readonly StatementParser Header = Sequence(
        BareHeader, Attributes,
        StatementSyntax (header, attributes) => header with { Attributes = attributes });

    private static readonly StatementParser Import = Word("import").IgnoreThen(Id).Select(StatementSyntax (module) => new ImportSyntax(module));

    private static readonly StatementParser Chapter = Sequence(
        Word("chapter").IgnoreThen(Name), Written.Maybe(),
        StatementSyntax (name, title) => new ChapterSyntax(name, title));

    private static readonly TokenListParser<SyntaxToken, TargetSyntax> Target = Sequence(
        Where(StartsKindAndName, Expected.Name).Maybe(), Name, Word(".").IgnoreThen(Name).Maybe(),
        (kind, name, part) => new TargetSyntax(kind, name, part)).Node();

    private static readonly TokenListParser<SyntaxToken, DeclarationSyntax> AmendedList = Sequence(
        Word("input").IgnoreThen(Name), Fields,
        DeclarationSyntax (name, fields) => new ListSyntax(name, fields, false, null));

    private static readonly TokenListParser<SyntaxToken, DeclarationSyntax> Amended =
        AmendedList.WithAttributes().Node().When(token => token.Next.Next.Is("{"))
            .Or(Declaration.When(token => (token.Is("choice") && token.Next.Next.Is("{")) || (token.Is("table") && HasRows(token))));

    private static readonly StatementParser Reword = Sequence(
        Target, Attributes.When(Keywords.StartsAttribute).Named("'label', 'cite'"),
        StatementSyntax (target, attributes) => new RewordSyntax(target, attributes));

    private static readonly StatementParser Change =
        OneOf("add", "replace").Then(verb => Declaration.Select(StatementSyntax (declaration) => new ChangeSyntax(verb, declaration)))
            .Or(Word("amend").Then(verb => Amended.Select(StatementSyntax (declaration) => new ChangeSyntax(verb, declaration)).Or(Reword)));

    private static readonly StatementParser Repeal = Word("repeal").IgnoreThen(Target.Commas()).Select(StatementSyntax (targets) => new RepealSyntax(targets));

    private static readonly TokenListParser<SyntaxToken, RewordSyntax> NewClause = Sequence(
        Target, Bilingual.Select(text => new TextAttributeSyntax("cite", text)).Node(),
        (target, cite) => new RewordSyntax(target, [cite])).Node();

    private static readonly StatementParser Renumber =
        Word("renumber").IgnoreThen(NewClause.Braced()).Select(StatementSyntax (entries) => new RenumberSyntax(entries));

    private static readonly StatementParser Lift = Word("lift").IgnoreThen(
        Sequence(Name.When(token => Keywords.Marks.Contains(token.Text)), Word("from").IgnoreThen(Target.Commas()), StatementSyntax (kind, targets) => new LiftSyntax(kind, targets))
            .Or(Name.Select(StatementSyntax (note) => new LiftSyntax(note, []))));

    public static readonly StatementParser Statement =
        Declaration.Select(StatementSyntax (declaration) => declaration)
            .Or(Change).Or(Chapter).Or(Header).Or(Import).Or(Repeal).Or(Renumber).Or(Lift)
            .Named(Expected.Declaration).Node();

    // In: amend use label "Use", the target is the input called "use".
    private static bool StartsKindAndName(SyntaxToken token) =>
        Keywords.Kinds.Contains(token.Text) && token.Next.IsNameOnSameLine && !(Keywords.Attributes.Contains(token.Next.Text) && token.Next.Next.Kind == TokenKind.String);

    private static bool HasRows(SyntaxToken token)
    {
        while (token.Kind != TokenKind.EndOfFile && !token.Is("|") && !Keywords.StartsStatement(token))
            token = token.Next;
        return token.Is("|");
    }
}
