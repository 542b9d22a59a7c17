using SeismicRules.Language.Syntax;
using Superpower;
using static SeismicRules.Language.Parsing.AttributeGrammar;
using static SeismicRules.Language.Parsing.ExpressionGrammar;
using static SeismicRules.Language.Parsing.Terminals;
using DeclarationParser = Superpower.TokenListParser<SeismicRules.Language.Syntax.SyntaxToken, SeismicRules.Language.Syntax.DeclarationSyntax>;

namespace SeismicRules.Language.Parsing;

/// <summary>The declarations, each from the token after its keyword.</summary>
internal static class DeclarationGrammar
{
    public static readonly TokenListParser<SyntaxToken, IdSyntax> Id =
        Where(token => token.Kind is TokenKind.Name or TokenKind.Number && !token.StartsLine, Expected.Name)
            .IgnoreThen(Where(token => token.IsAttached && (token.Kind is TokenKind.Name or TokenKind.Number || token.Text is "-" or "."), Expected.Name).Many())
            .Select(_ => new IdSyntax()).Node();

    private static readonly TokenListParser<SyntaxToken, TypeSyntax> Type =
        (from form in Where(token => token.Text is "set" or "row" && token.Next.Is("of"), "'set'").Then(Word("of").Value).Maybe()
         from body in Product.When(token => !token.StartsLine).Named(Expected.Type)
         from range in TableGrammar.Interval.Or(TableGrammar.Inequalities).OrNone()
         select new TypeSyntax(form, body, range)).Node();

    private static readonly TokenListParser<SyntaxToken, TypeSyntax?> StatedType = Word(":").IgnoreThen(Type).Maybe();

    private static readonly TokenListParser<SyntaxToken, RangeSyntax> Index =
        (from variable in Name.When(token => token.Next.Is("in")).Then(Word("in").Value).Maybe()
         from over in Postfix.Named(Expected.Name)
         select new RangeSyntax(variable, over)).Node();

    private static readonly TokenListParser<SyntaxToken, RangeSyntax[]> Indices = Index.Commas().Between(Word("["), Word("]")).OrNone();

    private static readonly TokenListParser<SyntaxToken, SyntaxToken?> Optional = Word("optional").When(IsNoFieldName).Maybe();

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> Default = Word("default").When(token => !token.Next.Is(":"));

    private static readonly TokenListParser<SyntaxToken, InputSyntax> Fact =
        from name in Name
        from indices in Indices
        from type in Word(":").IgnoreThen(Type)
        from optional in Optional
        from value in Default.IgnoreThen(Expression).Maybe()
        select new InputSyntax(name, indices, type, optional is not null, value);

    public static readonly TokenListParser<SyntaxToken, InputSyntax[]> Fields = Fact.WithAttributes().Node().Braced();

    private static readonly DeclarationParser List =
        from name in Name
        from fields in Word(":").IgnoreThen(Word("list")).IgnoreThen(Fields)
        from optional in Optional
        from empty in Default.IgnoreThen(Word("[").IgnoreThen(Word("]")).Select(_ => new EmptyListSyntax()).Node()).Maybe()
        select (DeclarationSyntax)new ListSyntax(name, fields, optional is not null, empty);

    private static readonly DeclarationParser Input = List.When(token => token.Next.Next.Is("list")).Or(Fact.Select(DeclarationSyntax (fact) => fact));

    private static readonly TokenListParser<SyntaxToken, OptionSyntax> Option =
        (from name in Name
         from label in Written.Maybe()
         from attributes in OptionAttributes
         select new OptionSyntax(name, label) { Attributes = attributes }).Node();

    public static readonly DeclarationParser Choice =
        from name in Name
        from options in Option.Braced()
        select (DeclarationSyntax)new ChoiceSyntax(name, options);

    private static readonly DeclarationParser Let =
        from name in Name
        from indices in Indices
        from type in StatedType
        from body in Word("=").IgnoreThen(Expression)
        select (DeclarationSyntax)new FormulaSyntax(name, false, indices, type, body);

    private static readonly DeclarationParser Check =
        from name in Name
        from indices in Indices
        from body in Word(":").IgnoreThen(Expression)
        select (DeclarationSyntax)new FormulaSyntax(name, true, indices, null, body);

    private static readonly TokenListParser<SyntaxToken, ParameterSyntax> Parameter =
        (from name in Name
         from type in Word(":").IgnoreThen(Type)
         select new ParameterSyntax(name, type)).Node();

    private static readonly DeclarationParser Function =
        from name in Name
        from parameters in Parameter.Commas().Between(Word("("), Word(")"))
        from type in StatedType
        from body in Word("=").IgnoreThen(Expression)
        select (DeclarationSyntax)new FunctionSyntax(name, parameters, type, body);

    private static readonly TokenListParser<SyntaxToken, ColumnSyntax> Column =
        (from name in Word("column").IgnoreThen(Name)
         from type in StatedType
         select new ColumnSyntax(name, type)).WithAttributes().Node();

    public static readonly DeclarationParser Table =
        from name in Name
        from indices in Indices
        from type in StatedType
        from attributes in Attributes
        from columns in Column.Many()
        from head in TableGrammar.Head
        from rows in TableGrammar.Row.Many()
        select (DeclarationSyntax)new TableSyntax(name, indices, type, columns, head, rows) { Attributes = attributes };

    private static readonly TokenListParser<SyntaxToken, UseBindingSyntax> UseBinding =
        (from input in Name
         from variables in Name.Commas().Between(Word("["), Word("]")).OrNone()
         from value in Word("=").IgnoreThen(Expression)
         select new UseBindingSyntax(input, variables, value)).Node();

    private static readonly DeclarationParser Use =
        from name in Name
        from id in Word("=").IgnoreThen(Id)
        from edition in Word("@").IgnoreThen(Id)
        from bindings in UseBinding.Braced().OrNone()
        select (DeclarationSyntax)new UseSyntax(name, id, edition, bindings);

    private static readonly DeclarationParser Note =
        from name in Name
        from wording in Written
        select (DeclarationSyntax)new NoteSyntax(name, wording);

    private static readonly DeclarationParser Dimension =
        from name in Name
        from definition in Word("=").IgnoreThen(Product).Maybe()
        select (DeclarationSyntax)new DimensionSyntax(name, definition);

    private static readonly DeclarationParser UnitDeclaration = Where(Keywords.StartsUnit, Expected.Name).Then(name =>
        Word(":").IgnoreThen(Name).Select(DeclarationSyntax (dimension) => new UnitDeclarationSyntax(name, dimension, null))
            .Or(Word("=").IgnoreThen(Number).Select(DeclarationSyntax (size) => new UnitDeclarationSyntax(name, null, size))));

    private static readonly TokenListParser<SyntaxToken, ExpressionSyntax> Shown = Postfix.Named(Expected.Name);

    private static readonly DeclarationParser Chart =
        from name in Name
        from series in Word(":").IgnoreThen(Shown.Commas())
        from layout in OneOf("against", "along", "by")
        from axis in Shown
        from range in TableGrammar.Interval.When(_ => layout.Is("against")).OrNone()
        from limits in Word("limit").IgnoreThen(Shown.Commas()).OrNone()
        select (DeclarationSyntax)new ChartSyntax(name, series, layout, axis, range, limits);

    private static readonly DeclarationParser Exhibit =
        from name in Name
        from items in Word(":").IgnoreThen(Shown.Commas())
        from totals in Word("total").IgnoreThen(Shown.Commas()).OrNone()
        from order in Word("sorted").IgnoreThen(Word("by")).IgnoreThen(Shown).Maybe()
        from filter in Word("where").IgnoreThen(Expression).Maybe()
        select (DeclarationSyntax)new ExhibitSyntax(name, items, totals, order, filter);

    public static readonly DeclarationParser Declaration =
        OneOf("choice", "input", "let", "check", "function", "table", "use", "note", "dimension", "unit", "headline", "chart", "exhibit", "topic")
            .Named(Expected.Declaration).Then(Introduced).Node();

    // An option on the next line may have the name of an attribute.
    private static TokenListParser<SyntaxToken, AttributeSyntax[]> OptionAttributes => Attributes.When(token => token.Text is "alias" or "help").OrNone();

    public static TokenListParser<SyntaxToken, T> WithAttributes<T>(this TokenListParser<SyntaxToken, T> declaration)
        where T : DeclarationSyntax =>
        declaration.Then(declared => Attributes.Select(attributes => (T)((DeclarationSyntax)declared with { Attributes = attributes })));

    private static DeclarationParser Introduced(SyntaxToken keyword) => keyword.Text switch
    {
        "table" => Table,
        "choice" => Choice.WithAttributes(),
        "input" => Input.WithAttributes(),
        "let" => Let.WithAttributes(),
        "check" => Check.WithAttributes(),
        "function" => Function.WithAttributes(),
        "use" => Use.WithAttributes(),
        "note" => Note,
        "dimension" => Dimension,
        "unit" => UnitDeclaration,
        "headline" => Shown.Commas().Select(DeclarationSyntax (items) => new HeadlineSyntax(keyword, items)),
        "chart" => Chart.WithAttributes(),
        "exhibit" => Exhibit.WithAttributes(),
        _ => Name.Select(DeclarationSyntax (name) => new TopicSyntax(name)).WithAttributes(),
    };

    private static bool IsNoFieldName(SyntaxToken token) => token.Next.Text is not (":" or "[");
}
