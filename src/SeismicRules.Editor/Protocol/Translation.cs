using System.Collections.Concurrent;
using System.Globalization;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using SeismicRules.Editor.Documents;
using SeismicRules.Editor.Features;
using SeismicRules.Language.Text;
using Finding = SeismicRules.Language.Diagnostics.Diagnostic;
using Location = OmniSharp.Extensions.LanguageServer.Protocol.Models.Location;
using Place = SeismicRules.Language.Text.Location;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;
using Severity = SeismicRules.Language.Diagnostics.Severity;

namespace SeismicRules.Editor.Protocol;

/// <summary>Between our paths, offsets and records and those of the protocol. Both count columns in UTF-16 units.</summary>
internal sealed class Translation(Lang lang)
{
    private readonly ConcurrentDictionary<string, DocumentUri> uris = new(Paths.Comparer);

    public Lang Lang { get; } = lang;

    public static int OffsetOf(SourceText source, Position position) =>
        source.OffsetOf(Math.Min(position.Line, int.MaxValue - 1) + 1, Math.Min(position.Character, source.Text.Length) + 1);

    public static Range RangeOf(SourceText source, TextSpan span) => new(PositionOf(source, span.Start), PositionOf(source, span.End));

    public static Range RangeOf(Place place) =>
        place.Source is { } source ? RangeOf(source, place.Span) : new Range(Math.Max(place.Line - 1, 0), 0, Math.Max(place.Line, 1), 0);

    public static TextEdit TextEditOf(Edit edit) => new() { Range = RangeOf(edit.At), NewText = edit.Text };

    /// <summary>Remembers how the client names the document, in order to answer with the same name.</summary>
    public string PathOf(DocumentUri uri)
    {
        var path = uri.Scheme == "file" ? Path.GetFullPath(uri.GetFileSystemPath()) : uri.ToString();
        uris[path] = uri;
        return path;
    }

    public DocumentUri UriOf(string path) => uris.GetValueOrDefault(path) ?? DocumentUri.File(path);

    public Location LocationOf(Place place) => new() { Uri = UriOf(place.Path), Range = RangeOf(place) };

    public WorkspaceEdit WorkspaceEditOf(IEnumerable<Edit> edits) =>
        new() { Changes = edits.GroupBy(edit => edit.At.Path).ToDictionary(file => UriOf(file.Key), file => file.Select(TextEditOf).ToList().AsEnumerable()) };

    public Diagnostic DiagnosticOf(Finding finding) => new()
    {
        Range = RangeOf(finding.Location),
        Severity = finding.Severity switch { Severity.Error => DiagnosticSeverity.Error, Severity.Warning => DiagnosticSeverity.Warning, _ => DiagnosticSeverity.Information },
        Code = finding.Code,
        Source = "seismic",
        Message = finding.Message.In(Lang),
    };

    public DocumentSymbol SymbolOf(SourceText source, OutlineItem item) => new()
    {
        Name = item.Name,
        Detail = item.Label?.In(Lang),
        Kind = Icons(item.Kind).Outline,
        Range = RangeOf(source, item.Span),
        SelectionRange = RangeOf(source, item.NameSpan),
        Children = new Container<DocumentSymbol>(item.Children.Select(child => SymbolOf(source, child))),
    };

    public CompletionItem ItemOf(Suggestion suggestion, int rank) => new()
    {
        Label = suggestion.Text,
        Kind = Icons(suggestion.Kind).Completion,
        Detail = suggestion.Detail,
        Documentation = suggestion.Label is { } label ? new StringOrMarkupContent(label.In(Lang)) : null,
        SortText = rank.ToString("D5", CultureInfo.InvariantCulture),
    };

    private static Position PositionOf(SourceText source, int offset)
    {
        var (line, column) = source.PositionOf(offset);
        return new Position(line - 1, column - 1);
    }

    private static (SymbolKind Outline, CompletionItemKind Completion) Icons(string kind) => kind switch
    {
        "ruleset" or "module" or "import" or "use" => (SymbolKind.Module, CompletionItemKind.Module),
        "chapter" => (SymbolKind.Namespace, CompletionItemKind.Folder),
        "choice" => (SymbolKind.Enum, CompletionItemKind.Enum),
        "option" => (SymbolKind.EnumMember, CompletionItemKind.EnumMember),
        "input" => (SymbolKind.Property, CompletionItemKind.Property),
        "field" => (SymbolKind.Field, CompletionItemKind.Field),
        "let" or "column" or "variable" => (SymbolKind.Variable, CompletionItemKind.Variable),
        "check" => (SymbolKind.Boolean, CompletionItemKind.Value),
        "function" => (SymbolKind.Function, CompletionItemKind.Function),
        "table" => (SymbolKind.Struct, CompletionItemKind.Struct),
        "unit" => (SymbolKind.Constant, CompletionItemKind.Unit),
        "type" or "dimension" => (SymbolKind.TypeParameter, CompletionItemKind.TypeParameter),
        "note" => (SymbolKind.String, CompletionItemKind.Text),
        _ => (SymbolKind.Key, CompletionItemKind.Keyword),
    };
}
