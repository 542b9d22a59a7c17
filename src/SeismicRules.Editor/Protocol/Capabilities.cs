using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace SeismicRules.Editor.Protocol;

/// <summary>Tells every client the same, in the answer to <c>initialize</c>. The library alone would offer nothing to one that lists no capabilities.</summary>
internal static class Capabilities
{
    public static void DeclineLateRegistration(TextDocumentClientCapabilities? client)
    {
        DynamicCapability?[] features = client is null ? [] :
        [
            client.Synchronization.Value, client.Hover.Value, client.Definition.Value, client.References.Value, client.Rename.Value,
            client.Completion.Value, client.DocumentSymbol.Value, client.Formatting.Value, client.CodeAction.Value,
        ];
        foreach (var feature in features.OfType<DynamicCapability>())
            feature.DynamicRegistration = false;
    }

    public static Task Announce(ServerCapabilities server)
    {
        server.TextDocumentSync = new TextDocumentSyncOptions { OpenClose = true, Change = TextDocumentSyncKind.Incremental, Save = true };
        server.HoverProvider = true;
        server.DefinitionProvider = true;
        server.ReferencesProvider = true;
        server.RenameProvider = new RenameRegistrationOptions.StaticOptions { PrepareProvider = true };
        server.CompletionProvider = new CompletionRegistrationOptions.StaticOptions { TriggerCharacters = new(".", "@") };
        server.DocumentSymbolProvider = true;
        server.DocumentFormattingProvider = true;
        server.CodeActionProvider = new CodeActionRegistrationOptions.StaticOptions { CodeActionKinds = new(CodeActionKind.QuickFix) };
        return Task.CompletedTask;
    }
}
