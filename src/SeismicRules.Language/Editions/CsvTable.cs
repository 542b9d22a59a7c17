using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Parsing;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Editions;

/// <summary>Turns the CSV file of a table into ordinary rows, so that no later stage knows where a row was written.</summary>
internal sealed partial class CsvTable(TableSyntax table, ITableFiles files, Func<ExpressionSyntax, bool> isText, Edition edition)
{
    private static readonly ConditionalWeakTable<TableFile, Memory> Read = [];

    private readonly Dictionary<string, ConditionSyntax?> conditions = [];
    private readonly Dictionary<string, CellSyntax?> cells = [];
    private TableFile file = null!;
    private string[] heads = [];

    private List<Diagnostic> Diagnostics => edition.Diagnostics;

    /// <returns>The table with its rows, or null after an error.</returns>
    public TableSyntax? Load()
    {
        if (table.Attributes.Find("from") is not TextAttributeSyntax from)
            return table;
        var before = Diagnostics.Count;
        if (!Open(from))
            return null;

        var keyColumns = Array.ConvertAll(table.Head.Conditions, head => new KeyColumn(Locate(KeyHead(head), head), isText(head)));
        var resultColumns = Array.ConvertAll(table.Head.Results, head => new ResultColumn(Locate(ResultHead(head), head), MarkColumns(ResultHead(head))));
        if (Diagnostics.Count > before)
            return null;

        var (keysRead, resultsRead) = (keyColumns.Select(column => $"{column.Index}{(column.IsText ? "t" : "")}"), resultColumns.Select(column => $"{column.Index}"));
        var reading = $"{edition.Id} {table.Name} {string.Join(' ', keysRead)} | {string.Join(' ', resultsRead)}";
        var known = Read.GetValue(file, _ => new Memory());
        var rows = known.Rows.GetValueOrDefault(reading) ?? ReadRows(keyColumns, resultColumns, known);
        return Diagnostics.Count > before ? null : table with
        {
            Attributes = WithoutFrom(table.Attributes),
            Columns = [.. table.Columns.Select(column => column with { Attributes = WithoutFrom(column.Attributes) })],
            Rows = [.. table.Rows, .. known.Rows[reading] = rows],
        };
    }

    private RowSyntax[] ReadRows(KeyColumn[] keyColumns, ResultColumn[] resultColumns, Memory known)
    {
        var rowMarks = MarkColumns("");
        var rows = new RowSyntax[file.Rows.Count - 1];
        for (var i = 0; i < rows.Length; i++)
        {
            var row = file.Rows[i + 1];
            var (rowConditions, rowCells) = (new ConditionSyntax[keyColumns.Length], new CellSyntax[resultColumns.Length]);
            for (var c = 0; c < keyColumns.Length; c++)
                rowConditions[c] = Condition(row, keyColumns[c], known)!;
            for (var c = 0; c < resultColumns.Length; c++)
                rowCells[c] = Marked(Cell(row, resultColumns[c].Index), Marks(row, resultColumns[c].Marks))!;
            var start = Token(TokenKind.Punctuation, "|", "", row);
            rows[i] = new RowSyntax(rowConditions, rowCells, Marks(row, rowMarks)) { First = start, Last = start };
        }

        return rows;
    }

    private SyntaxToken Token(TokenKind kind, string text, string trivia, TableFileRow row) => new(kind, text, trivia, file.Source, file.Source.LineSpan(row.Line));

    private static AttributeSyntax[] WithoutFrom(AttributeSyntax[] attributes) => [.. attributes.Where(attribute => attribute.Keyword != "from")];

    private static CellSyntax? Marked(CellSyntax? cell, MarkSyntax[] marks) => cell is null || marks.Length == 0 ? cell : cell with { Marks = [.. cell.Marks, .. marks] };

    private static string Text(TableFileRow row, int column) => column >= 0 && column < row.Cells.Length ? row.Cells[column] : "";

    private static string KeyHead(ExpressionSyntax head) => (head is SubscriptSyntax subscript ? subscript.Target : head) switch
    {
        MemberSyntax member => member.Member.Text,
        var other => other.ToString(),
    };

    // A comma between digits is a decimal mark, unless it could as well part thousands.
    [GeneratedRegex(@"^([-+]?(0,\d+|\d+,(\d{1,2}|\d{4,})))(\s|$)")]
    private static partial Regex DecimalComma { get; }

    private string ResultHead(SyntaxNode head) => table.Column(head.First.Text)?.Attributes.TextOf("from")?.En ?? head.ToString();

    private bool Open(TextAttributeSyntax from)
    {
        var name = from.Text.En.Replace('\\', '/');
        var inside = name.StartsWith("../", StringComparison.Ordinal) ? name[3..] : name;
        var isNear = !inside.Contains("..", StringComparison.Ordinal) && !inside.Contains(':', StringComparison.Ordinal) && !Path.IsPathRooted(inside);
        try
        {
            var folder = edition.Folder.Path;
            if (isNear && (files.Read(Path.Combine(folder, name)) ?? (inside == name ? files.Read(Path.Combine(folder, "..", name)) : null)) is { } found)
            {
                (file, heads) = (found, found.Rows.Count == 0 ? [] : Array.ConvertAll(found.Rows[0].Cells, head => head.ToLowerInvariant()));
                if (!edition.Files.Contains(file.Source))
                    edition.Files.Add(file.Source);
                return true;
            }

            Diagnostics.Add(TableErrors.NoFile(from.Location, from.Text.En));
        }
        catch (DiagnosticException unreadable)
        {
            Diagnostics.AddRange(unreadable.Diagnostics);
        }

        return false;
    }

    private int Find(string head) => Array.IndexOf(heads, head.Trim().ToLowerInvariant());

    private int Locate(string head, SyntaxNode at)
    {
        var index = file.Rows.Count == 0 ? -1 : Array.IndexOf(file.Rows[0].Cells, head) is >= 0 and var exact ? exact : Find(head);
        if (index < 0)
            Diagnostics.Add(TableErrors.NoColumnInFile(at.Location, head, Path.GetFileName(file.Source.Path), heads));
        return index;
    }

    private MarkColumn[] MarkColumns(string head) =>
        [.. Keywords.Marks.Select(kind => new MarkColumn(kind, Find($"{head} {kind}"), Find($"{head} {kind} es"))).Where(column => column.English >= 0)];

    private MarkSyntax[] Marks(TableFileRow row, MarkColumn[] columns)
    {
        MarkSyntax[] marks = [];
        foreach (var (kind, english, spanish) in columns)
        {
            if (Text(row, english).Length == 0)
                continue;
            var wording = SyntaxToken.Quote(Text(row, english)) + (Text(row, spanish).Length > 0 ? $" es {SyntaxToken.Quote(Text(row, spanish))}" : "");
            marks = [.. marks, Parse(AttributeGrammar.Mark, $"{kind} {wording}", row)!];
        }

        return marks;
    }

    private ConditionSyntax? Condition(TableFileRow row, KeyColumn column, Memory known)
    {
        var text = Text(row, column.Index);
        if (column.IsText && text.Length > 0)
            return known.Keys.TryGetValue(text, out var key) ? key : known.Keys.GetOrAdd(text, TextKey(text, row));
        return conditions.TryGetValue(text, out var condition) ? condition : conditions[text] = Parse(TableGrammar.Condition, text, row);
    }

    // Built directly: a country's districts are thousands of keys, and are read at every start.
    private ConditionSyntax TextKey(string text, TableFileRow row)
    {
        var spellings = text.Split('+', StringSplitOptions.TrimEntries);
        var alternatives = new BoundSyntax[spellings.Length][];
        for (var i = 0; i < spellings.Length; i++)
        {
            var spelling = Token(TokenKind.String, SyntaxToken.Quote(spellings[i]), i == 0 ? "" : " ", row);
            alternatives[i] = [BoundSyntax.At("=", new StringSyntax { First = spelling, Last = spelling })];
            if (i > 0)
                alternatives[i - 1][0].Last.Link(Token(TokenKind.Name, "or", " ", row)).Link(spelling);
        }

        return new ConditionSyntax(alternatives) { First = alternatives[0][0].First, Last = alternatives[^1][0].Last };
    }

    private CellSyntax? Cell(TableFileRow row, int column)
    {
        var text = Text(row, column);
        if (cells.TryGetValue(text, out var cell))
            return cell;
        var source = text.ToLowerInvariant() switch
        {
            "na" or "true" or "false" => text.ToLowerInvariant(),
            "refer" => "refer \"The table gives no value\" es \"La tabla no da un valor\"",
            _ when text.Contains(',', StringComparison.Ordinal) => DecimalComma.Replace(text, match => match.Value.Replace(',', '.')),
            _ => text,
        };
        return cells[text] = Parse(TableGrammar.Cell, source.TrimStart('+'), row);
    }

    private T? Parse<T>(Superpower.TokenListParser<SyntaxToken, T> production, string text, TableFileRow row)
        where T : SyntaxNode
    {
        var place = file.Source.LineSpan(row.Line);
        if (Lexer.Tokenize(text, file.Source, place) is [_, _, ..] tokens)
            return FileParser.ParseWhole(production, tokens[..^1], Diagnostics);
        Diagnostics.Add(TableErrors.EmptyCell(file.Source.At(place)));
        return null;
    }

    private sealed record KeyColumn(int Index, bool IsText);

    private sealed record ResultColumn(int Index, MarkColumn[] Marks);

    private sealed record MarkColumn(string Kind, int English, int Spanish);

    /// <summary>What was made of a file. An editor consolidates at every keystroke, and editions read their own columns under the same keys.</summary>
    private sealed class Memory
    {
        public ConcurrentDictionary<string, RowSyntax[]> Rows { get; } = [];

        public ConcurrentDictionary<string, ConditionSyntax> Keys { get; } = [];
    }
}
