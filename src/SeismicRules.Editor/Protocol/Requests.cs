using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using SeismicRules.Editor.Documents;
using SeismicRules.Editor.Features;
using SeismicRules.Language;
using SeismicRules.Language.Text;
using DiagnosticException = SeismicRules.Language.Diagnostics.DiagnosticException;

namespace SeismicRules.Editor.Protocol;

/// <summary>Answers each request of the protocol with one of the features.</summary>
internal sealed class Requests(Workspace workspace, Translation translation)
{
    private const int RequestFailed = -32803;

    public void Register(ILanguageServerRegistry server) => server
        .OnHover(request => At(request, Hover), (_, _) => new())
        .OnDefinition(request => At(request, Definition), (_, _) => new())
        .OnReferences(request => At(request, (snapshot, path, offset) => References(snapshot, path, offset, request.Context?.IncludeDeclaration != false)), (_, _) => new())
        .OnPrepareRename(request => At(request, PrepareRename), (_, _) => new())
        .OnRename(request => In(request.TextDocument, (snapshot, source) => Rename(snapshot, source, request)), (_, _) => new())
        .OnCompletion(async request => await At(request, Completion) ?? new CompletionList(), (_, _) => new())
        .OnDocumentSymbol(request => In(request.TextDocument, Outline), (_, _) => new())
        .OnDocumentFormatting(request => In(request.TextDocument, Format), (_, _) => new())
        .OnCodeAction(request => In(request.TextDocument, (snapshot, source) => Fixes(snapshot, source, request)), (_, _) => new());

    private Hover? Hover(Snapshot snapshot, string path, int offset) => snapshot.Hover(path, offset, translation.Lang) is { } hover
        ? new Hover { Range = Translation.RangeOf(hover.At), Contents = new(new MarkupContent { Kind = MarkupKind.Markdown, Value = hover.Markdown }) }
        : null;

    private LocationOrLocationLinks Definition(Snapshot snapshot, string path, int offset) =>
        snapshot.Definition(path, offset) is { } place ? new(translation.LocationOf(place)) : new();

    private LocationContainer References(Snapshot snapshot, string path, int offset, bool withDeclarations) =>
        new(snapshot.References(path, offset).Where(name => withDeclarations || !name.IsDeclaration).Select(name => translation.LocationOf(name.Token.Location)));

    private static RangeOrPlaceholderRange PrepareRename(Snapshot snapshot, string path, int offset)
    {
        snapshot.Renamed(path, offset);
        return new(Translation.RangeOf(snapshot.NameAt(path, offset)!.Value.Name.Token.Location));
    }

    private WorkspaceEdit Rename(Snapshot snapshot, SourceText source, RenameParams request) =>
        translation.WorkspaceEditOf(snapshot.Rename(source.Path, Translation.OffsetOf(source, request.Position), request.NewName ?? ""));

    private CompletionList Completion(Snapshot snapshot, string path, int offset) => new(snapshot.Complete(path, offset).Select(translation.ItemOf));

    private SymbolInformationOrDocumentSymbolContainer Outline(Snapshot snapshot, SourceText source) =>
        new(snapshot.Tree(source.Path)!.Outline().Select(item => new SymbolInformationOrDocumentSymbol(translation.SymbolOf(source, item))));

    private static TextEditContainer Format(Snapshot snapshot, SourceText source) => snapshot.Format(source.Path) is { } edit ? new(Translation.TextEditOf(edit)) : new();

    private CommandOrCodeActionContainer Fixes(Snapshot snapshot, SourceText source, CodeActionParams request)
    {
        var span = new TextSpan(Translation.OffsetOf(source, request.Range.Start), Translation.OffsetOf(source, request.Range.End));
        return new(snapshot.QuickFixes(source.Path, span).Select(fix => new CommandOrCodeAction(new CodeAction
        {
            Title = fix.Title.In(translation.Lang),
            Kind = CodeActionKind.QuickFix,
            IsPreferred = true,
            Diagnostics = new(translation.DiagnosticOf(fix.Mends)),
            Edit = translation.WorkspaceEditOf([fix.Edit]),
        })));
    }

    private Task<T?> At<T>(TextDocumentPositionParams request, Func<Snapshot, string, int, T?> answer) =>
        In(request.TextDocument, (snapshot, source) => answer(snapshot, source.Path, Translation.OffsetOf(source, request.Position)));

    private Task<T?> In<T>(TextDocumentIdentifier document, Func<Snapshot, SourceText, T?> answer)
    {
        try
        {
            return Task.FromResult(StackGuard.OnFreshStack(() =>
                workspace.Current is var snapshot && snapshot.Tree(translation.PathOf(document.Uri)) is { } tree ? answer(snapshot, tree.Source) : default));
        }
        catch (DiagnosticException refusal)
        {
            throw new RpcErrorException(RequestFailed, refusal.Diagnostics[0].Code, refusal.Diagnostics[0].Message.In(translation.Lang));
        }
    }
}
