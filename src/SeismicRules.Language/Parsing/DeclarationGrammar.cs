using SeismicRules.Language.Syntax;
using Superpower;
using static SeismicRules.Language.Parsing.AttributeGrammar;
using static SeismicRules.Language.Parsing.ExpressionGrammar;
using static SeismicRules.Language.Parsing.Sequences;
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

    private static readonly TokenListParser<SyntaxToken, TypeSyntax> Type = Sequence(
        Where(token => token.Text is "set" or "row" && token.Next.Is("of"), "'set'").Before(Word("of")).Maybe(),
        Product.When(token => !token.StartsLine).Named(Expected.Type),
        TableGrammar.Interval.Or(TableGrammar.Inequalities).OrNone(),
        (form, body, range) => new TypeSyntax(form, body, range)).Node();

    private static readonly TokenListParser<SyntaxToken, TypeSyntax?> StatedType = Word(":").IgnoreThen(Type).Maybe();

    private static readonly TokenListParser<SyntaxToken, RangeSyntax> Index = Sequence(
        Name.When(token => token.Next.Is("in")).Before(Word("in")).Maybe(), Postfix.Named(Expected.Name),
        (variable, over) => new RangeSyntax(variable, over)).Node();

    private static readonly TokenListParser<SyntaxToken, RangeSyntax[]> Indices = Word("[").IgnoreThen(Index.Commas()).Before(Word("]")).OrNone();

    private static readonly TokenListParser<SyntaxToken, SyntaxToken?> Optional = Word("optional").When(IsNoFieldName).Maybe();

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> Default = Word("default").When(token => !token.Next.Is(":"));

    private static readonly TokenListParser<SyntaxToken, InputSyntax> Fact = Sequence(
        Name, Indices, Word(":").IgnoreThen(Type), Optional, Default.IgnoreThen(Expression).Maybe(),
        (name, indices, type, optional, value) => new InputSyntax(name, indices, type, optional is not null, value));

    public static readonly TokenListParser<SyntaxToken, InputSyntax[]> Fields = Fact.WithAttributes().Node().Braced();

    private static readonly DeclarationParser List = Sequence(
        Name,
        Word(":").IgnoreThen(Word("list")).IgnoreThen(Fields),
        Optional,
        Default.IgnoreThen(Word("[").IgnoreThen(Word("]")).Select(_ => new EmptyListSyntax()).Node()).Maybe(),
        DeclarationSyntax (name, fields, optional, empty) => new ListSyntax(name, fields, optional is not null, empty));

    private static readonly DeclarationParser Input = List.When(token => token.Next.Next.Is("list")).Or(Fact.Select(DeclarationSyntax (fact) => fact));

    // An option on the next line may have the name of an attribute.
    private static readonly TokenListParser<SyntaxToken, OptionSyntax> Option = Sequence(
        Name, Written.Maybe(), Attributes.When(token => token.Text is "alias" or "help").OrNone(),
        (name, label, attributes) => new OptionSyntax(name, label) { Attributes = attributes }).Node();

    public static readonly DeclarationParser Choice = Sequence(
        Name, Option.Braced(),
        DeclarationSyntax (name, options) => new ChoiceSyntax(name, options));

    private static readonly DeclarationParser Let = Sequence(
        Name, Indices, StatedType, Word("=").IgnoreThen(Expression),
        DeclarationSyntax (name, indices, type, body) => new FormulaSyntax(name, false, indices, type, body));

    private static readonly DeclarationParser Check = Sequence(
        Name, Indices, Word(":").IgnoreThen(Expression),
        DeclarationSyntax (name, indices, body) => new FormulaSyntax(name, true, indices, null, body));

    private static readonly TokenListParser<SyntaxToken, ParameterSyntax> Parameter = Sequence(
        Name, Word(":").IgnoreThen(Type),
        (name, type) => new ParameterSyntax(name, type)).Node();

    private static readonly DeclarationParser Function = Sequence(
        Name, Word("(").IgnoreThen(Parameter.Commas()).Before(Word(")")), StatedType, Word("=").IgnoreThen(Expression),
        DeclarationSyntax (name, parameters, type, body) => new FunctionSyntax(name, parameters, type, body));

    private static readonly TokenListParser<SyntaxToken, ColumnSyntax> Column = Sequence(
        Word("column").IgnoreThen(Name), StatedType,
        (name, type) => new ColumnSyntax(name, type)).WithAttributes().Node();

    public static readonly DeclarationParser Table = Sequence(
        Name, Indices, StatedType, Attributes, Column.Many(), TableGrammar.Head, TableGrammar.Row.Many(),
        DeclarationSyntax (name, indices, type, attributes, columns, head, rows) => new TableSyntax(name, indices, type, columns, head, rows) { Attributes = attributes });

    private static readonly TokenListParser<SyntaxToken, UseBindingSyntax> UseBinding = Sequence(
        Name, Word("[").IgnoreThen(Name.Commas()).Before(Word("]")).OrNone(), Word("=").IgnoreThen(Expression),
        (input, variables, value) => new UseBindingSyntax(input, variables, value)).Node();

    private static readonly DeclarationParser Use = Sequence(
        Name, Word("=").IgnoreThen(Id), Word("@").IgnoreThen(Id), UseBinding.Braced().OrNone(),
        DeclarationSyntax (name, id, edition, bindings) => new UseSyntax(name, id, edition, bindings));

    private static readonly DeclarationParser Note = Sequence(
        Name, Written,
        DeclarationSyntax (name, wording) => new NoteSyntax(name, wording));

    private static readonly DeclarationParser Dimension = Sequence(
        Name, Word("=").IgnoreThen(Product).Maybe(),
        DeclarationSyntax (name, definition) => new DimensionSyntax(name, definition));

    private static readonly DeclarationParser UnitDeclaration = Where(Keywords.StartsUnit, Expected.Name).Then(name =>
        Word(":").IgnoreThen(Name).Select(DeclarationSyntax (dimension) => new UnitDeclarationSyntax(name, dimension, null))
            .Or(Word("=").IgnoreThen(Number).Select(DeclarationSyntax (size) => new UnitDeclarationSyntax(name, null, size))));

    private static readonly TokenListParser<SyntaxToken, ExpressionSyntax> Shown = Postfix.Named(Expected.Name);

    // Only "against" takes a range.
    private static readonly DeclarationParser Chart = Sequence(
        Name,
        Word(":").IgnoreThen(Shown.Commas()),
        OneOf("against", "along", "by").Then(layout => Sequence(
            Shown, TableGrammar.Interval.When(_ => layout.Is("against")).OrNone(),
            (axis, range) => new ChartLayout(layout, axis, range))),
        Word("limit").IgnoreThen(Shown.Commas()).OrNone(),
        DeclarationSyntax (name, series, layout, limits) => new ChartSyntax(name, series, layout.Word, layout.Axis, layout.Range, limits));

    private static readonly DeclarationParser Exhibit = Sequence(
        Name,
        Word(":").IgnoreThen(Shown.Commas()),
        Word("total").IgnoreThen(Shown.Commas()).OrNone(),
        Word("sorted").IgnoreThen(Word("by")).IgnoreThen(Shown).Maybe(),
        Word("where").IgnoreThen(Expression).Maybe(),
        DeclarationSyntax (name, items, totals, order, filter) => new ExhibitSyntax(name, items, totals, order, filter));

    public static readonly DeclarationParser Declaration =
        OneOf("choice", "input", "let", "check", "function", "table", "use", "note", "dimension", "unit", "headline", "chart", "exhibit", "topic")
            .Named(Expected.Declaration).Then(Introduced).Node();

    public static TokenListParser<SyntaxToken, T> WithAttributes<T>(this TokenListParser<SyntaxToken, T> declaration)
        where T : DeclarationSyntax =>
        Sequence(declaration, Attributes, (declared, attributes) => (T)((DeclarationSyntax)declared with { Attributes = attributes }));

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

    private sealed record ChartLayout(SyntaxToken Word, ExpressionSyntax Axis, BoundSyntax[] Range);
}
