using System.Text;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Formatting;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Printing;

/// <summary>
/// Writes a declaration as it stands in an edition. Its parts may come from several files, so it is put together part by
/// part. Formulas and texts keep their authors' line breaks; comments and lifted marks are left out.
/// </summary>
internal sealed class DeclarationPrinter(Edition edition)
{
    private static readonly string[] AttributeOrder = ["label", "help", "cite", "says", "covers"];

    public static string Formatted(string source) => Formatter.Format(SyntaxTree.Parse(new SourceText("", source)));

    public static string Quoted(LocalText text) => SyntaxToken.Quote(text.En) + (text.Es is { } es ? $" es {SyntaxToken.Quote(es)}" : "");

    /// <summary>The declaration in the standard layout.</summary>
    public string[] Lines(DeclarationSyntax declaration) => Formatted(Print(declaration)).TrimEnd().Split('\n');

    /// <summary>Valid source, yet to be indented and aligned.</summary>
    public string Print(DeclarationSyntax declaration) => declaration switch
    {
        TableSyntax table => Table(table),
        _ => Head(declaration) + Attributes(declaration.Attributes, "\n  "),
    };

    public string Attributes(IEnumerable<AttributeSyntax> attributes, string before) => string.Concat(attributes.Where(Stands)
        .OrderBy(attribute => (uint)Array.IndexOf(AttributeOrder, attribute.Keyword))
        .Select(attribute => before + (attribute is TextAttributeSyntax text && !text.First.Is(text.Name) ? $"{text.Name} {Quoted(text.Text)}" : Text(attribute))));

    /// <summary>The notes that a declaration still quotes.</summary>
    public IEnumerable<string> NotesOf(SyntaxNode node)
    {
        var lifted = Lifted(node);
        return node.DescendantsAndSelf().OfType<WordingSyntax>().Where(wording => !lifted.Contains(wording.First)).Select(wording => wording.Note).OfType<string>();
    }

    /// <summary>A node as it was written.</summary>
    public string Text(SyntaxNode node)
    {
        if (node.First == node.Last)
            return node.First.Text;
        var dropped = Lifted(node);
        var text = new StringBuilder();
        var gap = "";
        foreach (var token in node.Tokens)
        {
            if (dropped.Contains(token))
            {
                gap = token.Is("(") && gap.Length == 0 ? GapBefore(token) : gap;
                continue;
            }

            text.Append(text.Length == 0 ? "" : gap.Length > 0 ? gap : GapBefore(token)).Append(token.Text);
            gap = "";
        }

        return text.ToString();
    }

    private static string GapBefore(SyntaxToken token) => token.IsAttached ? "" : token.StartsLine ? "\n    " : " ";

    private static string Listed(string open, IEnumerable<string> items, string close) => string.Join(", ", items) is [_, ..] text ? open + text + close : "";

    private static bool IsAtom(ExpressionSyntax expression) => expression is KeywordSyntax or NameSyntax or CallSyntax or SubscriptSyntax or NumberSyntax { Unit: null };

    private bool Stands(AttributeSyntax attribute) => attribute is not MarkSyntax mark || !edition.LiftedMarks.Contains(mark);

    // Brackets that held nothing but a mark go with it, where that cannot change the meaning.
    private HashSet<SyntaxToken> Lifted(SyntaxNode node) => edition.LiftedMarks.Count == 0 ? [] :
    [
        .. node.DescendantsAndSelf().SelectMany(part => part switch
        {
            MarkSyntax mark when !Stands(mark) => mark.Tokens,
            ParenthesizedSyntax { Marks: [_, ..] } marked when !marked.Marks.Any(Stands) && IsAtom(marked.Inner) && !marked.First.IsAttached && !marked.Last.Next.IsNameOnSameLine => [marked.First, marked.Last],
            _ => [],
        }),
    ];

    private string Head(DeclarationSyntax declaration) => declaration switch
    {
        ChoiceSyntax choice => $"choice {choice.Name} {Block(choice.Options.Select(Option), ",")}",
        InputSyntax input => $"input {Fact(input)}",
        ListSyntax list => $"input {list.Name}: list {Block(list.Fields.Select(field => Fact(field) + Attributes(field.Attributes, "\n    ")), "")}"
            + (list.IsOptional ? " optional" : "") + (list.Default is null ? "" : " default []"),
        FormulaSyntax formula => $"{formula.Kind} {formula.Name}{Indices(formula.Indices)}{Type(formula.Type)}{(formula.IsCheck ? ":" : " =")}{Body(formula.Body)}",
        FunctionSyntax function => $"function {function.Name}{Listed("(", function.Parameters.Select(Text), ")")}{Type(function.Type)} ={Body(function.Body)}",
        UseSyntax use => $"use {use.Name} = {use.Id}@{use.Edition}{(use.Bindings.Length == 0 ? "" : " " + Block(use.Bindings.Select(Text), ","))}",
        ChartSyntax chart => $"chart {chart.Name}{Listed(": ", chart.Series.Select(Text), "")} {chart.Layout} {Text(chart.Axis)}"
            + (chart.Range is [var from, var to] ? $" in {Text(from)}..{Text(to)}" : "") + Listed(" limit ", chart.Limits.Select(Text), ""),
        ExhibitSyntax exhibit => $"exhibit {exhibit.Name}:{string.Join(',', exhibit.Items.Select(Body))}{Listed(" total ", exhibit.Totals.Select(Text), "")}"
            + (exhibit.SortedBy is { } order ? $" sorted by {Text(order)}" : "") + (exhibit.Filter is { } filter ? $" where {Text(filter)}" : ""),
        TopicSyntax topic => $"topic {topic.Name}",
        _ => Text(declaration),
    };

    private static string Block(IEnumerable<string> items, string separator) => $"{{\n  {string.Join($"{separator}\n  ", items)}\n}}";

    private string Option(OptionSyntax option) => $"{option.Name}{(option.Label is { } label ? " " + Text(label) : "")}{Attributes(option.Attributes, " ")}";

    private string Fact(InputSyntax input) =>
        $"{input.Name}{Indices(input.Indices)}{Type(input.Type)}{(input.IsOptional ? " optional" : "")}{(input.Default is { } value ? " default" + Body(value) : "")}";

    private string Indices(RangeSyntax[] indices) => Listed("[", indices.Select(Text), "]");

    private string Type(TypeSyntax? type) => type is null ? "" : $": {Text(type)}";

    private string Body(ExpressionSyntax body) => (body.First.StartsLine ? "\n    " : " ") + Text(body);

    private string Table(TableSyntax table)
    {
        var text = new StringBuilder($"table {table.Name}{Indices(table.Indices)}{Type(table.Type)}{Attributes(table.Attributes, "\n  ")}");
        foreach (var column in table.Columns.Where(column => column.Type is not null || column.Attributes.Any(Stands)))
            text.Append("\n  column ").Append(column.Name).Append(Type(column.Type)).Append(Attributes(column.Attributes, " "));
        var across = table.Head.Across is { } head ? $" \\ {Text(head)}" : "";
        text.Append(Row(string.Join(" | ", table.Head.Conditions.Select(Text)) + across, table.Head.Results.Select(Text), ""));
        foreach (var row in table.Rows)
            text.Append(Row(string.Join(" | ", row.Conditions.Select(Text)), row.Cells.Select(cell => Text(cell.Value) + Attributes(cell.Marks, " ")), Attributes(row.Marks, " ")));
        return text.ToString();
    }

    private static string Row(string conditions, IEnumerable<string> cells, string marks) => "\n  " + $"| {conditions} || {string.Join(" | ", cells)} |{marks}".Replace("\n    ", " ");
}
