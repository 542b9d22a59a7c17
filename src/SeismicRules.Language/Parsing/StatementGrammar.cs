using SeismicRules.Language.Syntax;
using Superpower;
using static SeismicRules.Language.Parsing.AttributeGrammar;
using static SeismicRules.Language.Parsing.DeclarationGrammar;
using static SeismicRules.Language.Parsing.Terminals;
using StatementParser = Superpower.TokenListParser<SeismicRules.Language.Syntax.SyntaxToken, SeismicRules.Language.Syntax.StatementSyntax>;

namespace SeismicRules.Language.Parsing;

/// <summary>Headers and the statements of amendments.</summary>
internal static class StatementGrammar
{
    public static readonly TokenListParser<SyntaxToken, HeaderSyntax> BareHeader =
        (from id in Word("ruleset").IgnoreThen(Id)
         from edition in Word("edition").IgnoreThen(Id)
         from amends in Word("amends").IgnoreThen(Id).Maybe()
         select new HeaderSyntax(id, edition, amends, []))
        .Or(Word("module").IgnoreThen(Id).Select(id => new HeaderSyntax(id, null, null, [])));

    private static readonly StatementParser Header =
        from header in BareHeader
        from attributes in Attributes
        select (StatementSyntax)(header with { Attributes = attributes });

    private static readonly StatementParser Import = Word("import").IgnoreThen(Id).Select(StatementSyntax (module) => new ImportSyntax(module));

    private static readonly StatementParser Chapter =
        from name in Word("chapter").IgnoreThen(Name)
        from title in Written.Maybe()
        select (StatementSyntax)new ChapterSyntax(name, title);

    private static readonly TokenListParser<SyntaxToken, TargetSyntax> Target =
        (from kind in Where(StartsKindAndName, Expected.Name).Maybe()
         from name in Name
         from part in Word(".").IgnoreThen(Name).Maybe()
         select new TargetSyntax(kind, name, part)).Node();

    private static readonly TokenListParser<SyntaxToken, DeclarationSyntax> AmendedList =
        from name in Word("input").IgnoreThen(Name)
        from fields in Fields
        select (DeclarationSyntax)new ListSyntax(name, fields, false, null);

    private static readonly TokenListParser<SyntaxToken, DeclarationSyntax> Amended =
        AmendedList.WithAttributes().Node().When(token => token.Next.Next.Is("{"))
            .Or(Declaration.When(token => (token.Is("choice") && token.Next.Next.Is("{")) || (token.Is("table") && HasRows(token))));

    private static readonly StatementParser Reword =
        from target in Target
        from attributes in Attributes.When(Keywords.StartsAttribute).Named("'label', 'cite'")
        select (StatementSyntax)new RewordSyntax(target, attributes);

    private static readonly StatementParser Change =
        OneOf("add", "replace").Then(verb => Declaration.Select(StatementSyntax (declaration) => new ChangeSyntax(verb, declaration)))
            .Or(Word("amend").Then(verb => Amended.Select(StatementSyntax (declaration) => new ChangeSyntax(verb, declaration)).Or(Reword)));

    private static readonly StatementParser Repeal = Word("repeal").IgnoreThen(Target.Commas()).Select(StatementSyntax (targets) => new RepealSyntax(targets));

    private static readonly TokenListParser<SyntaxToken, RewordSyntax> NewClause =
        (from target in Target
         from cite in Bilingual.Select(text => new TextAttributeSyntax("cite", text)).Node()
         select new RewordSyntax(target, [cite])).Node();

    private static readonly StatementParser Renumber =
        Word("renumber").IgnoreThen(NewClause.Braced()).Select(StatementSyntax (entries) => new RenumberSyntax(entries));

    private static readonly StatementParser Lift =
        from what in Word("lift").IgnoreThen(Name)
        from targets in Keywords.Marks.Contains(what.Text) ? Word("from").IgnoreThen(Target.Commas()) : Parse.Return<SyntaxToken, TargetSyntax[]>([])
        select (StatementSyntax)new LiftSyntax(what, targets);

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
