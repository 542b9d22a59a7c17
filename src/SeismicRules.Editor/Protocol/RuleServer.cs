using System.Collections.Concurrent;
using System.IO.Pipelines;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;
using OmniSharp.Extensions.LanguageServer.Server;
using SeismicRules.Editor.Documents;
using SeismicRules.Language.Text;
using FileSystemWatcher = OmniSharp.Extensions.LanguageServer.Protocol.Models.FileSystemWatcher;
using Finding = SeismicRules.Language.Diagnostics.Diagnostic;

namespace SeismicRules.Editor.Protocol;

/// <summary>The language server: its life, and the notifications that keep the workspace in step with the editor.</summary>
internal sealed class RuleServer
{
    private readonly Workspace workspace;
    private readonly Translation translation;
    private readonly DiagnosticsPublisher publisher;
    private readonly ConcurrentDictionary<string, (SourceText Source, int? Version)> documents = new(Paths.Comparer);
    private LanguageServer? server;
    private bool clientWatchesFiles;

    private RuleServer(Workspace workspace, Lang lang)
    {
        (this.workspace, translation) = (workspace, new Translation(lang));
        publisher = new DiagnosticsPublisher(workspace, Publish, fault => server?.Window.LogError(fault.ToString()));
    }

    /// <summary>Serves until the client says <c>exit</c> or closes the input.</summary>
    /// <returns>Whether the client asked for a shutdown first, as the protocol wants.</returns>
    public static Task<bool> Run(Workspace workspace, Stream input, Stream output, Lang lang) => new RuleServer(workspace, lang).Serve(input, output);

    private async Task<bool> Serve(Stream input, Stream output)
    {
        // The library does not notice the end of its input, and an editor that crashes sends nothing else.
        var pipe = new Pipe();
        var ended = Task.Run(async () =>
        {
            await input.CopyToAsync(pipe.Writer);
            await Task.Delay(TimeSpan.FromSeconds(1));
        });
        using var started = LanguageServer.Create(options =>
        {
            options.WithInput(pipe.Reader).WithOutput(output).WithContentModifiedSupport(false).WithServerInfo(new ServerInfo { Name = "seismic" });
            options.OnInitialize((_, request, _) => Initialize(request)).OnInitialized((_, _, result, _) => Capabilities.Announce(result.Capabilities));
            RegisterNotifications(options);
            new Requests(workspace, translation).Register(options);
        });
        server = started;
        var wasShutDown = false;
        using var watch = started.Shutdown.Subscribe(_ => wasShutDown = true);
        if (await Task.WhenAny(started.Initialize(CancellationToken.None), started.WaitForExit, ended) != ended)
        {
            publisher.Changed();
            _ = publisher.Run();
            await Task.WhenAny(started.WaitForExit, ended);
        }

        publisher.Stop();
        return wasShutDown;
    }

    private Task Initialize(InitializeParams request)
    {
        Capabilities.DeclineLateRegistration(request.Capabilities?.TextDocument);
        clientWatchesFiles = request.Capabilities?.Workspace?.DidChangeWatchedFiles.Value?.DynamicRegistration == true;
        var roots = request.WorkspaceFolders?.Select(folder => folder.Uri).ToList() is [_, ..] folders ? folders : request.RootUri is { } root ? [root] : [];
        foreach (var path in roots.Select(translation.PathOf).Where(Paths.IsOnDisk))
            workspace.AddRoot(path);
        return Task.CompletedTask;
    }

    private void RegisterNotifications(ILanguageServerRegistry options) => options
        .OnDidOpenTextDocument(opened => Edit(translation.PathOf(opened.TextDocument.Uri), opened.TextDocument.Text, opened.TextDocument.Version), (_, _) => new())
        .OnDidChangeTextDocument(Change, (_, _) => new() { SyncKind = TextDocumentSyncKind.Incremental })
        .OnDidCloseTextDocument(Close, (_, _) => new())
        .OnDidSaveTextDocument(_ => Refresh(tablesToo: !clientWatchesFiles), (_, _) => new())
        .OnDidChangeWatchedFiles(
            changed => Refresh(tablesToo: changed.Changes.Any(file => !Paths.IsRuleFile(translation.PathOf(file.Uri)))),
            (_, _) => new() { Watchers = new(new FileSystemWatcher { GlobPattern = new("**/*.{srl,csv}"), Kind = WatchKind.Create | WatchKind.Change | WatchKind.Delete }) })
        .OnDidChangeWorkspaceFolders(ChangeRoots, _ => new() { Supported = true, ChangeNotifications = true });

    private void Edit(string path, string text, int? version)
    {
        if (!Paths.IsRuleFile(path))
            return;
        documents[path] = (new SourceText(path, text), version);
        workspace.Edit(path, text);
        publisher.Changed(path);
    }

    private void Change(DidChangeTextDocumentParams change)
    {
        var path = translation.PathOf(change.TextDocument.Uri);
        var source = documents.GetValueOrDefault(path).Source ?? new SourceText(path, "");
        foreach (var step in change.ContentChanges)
        {
            var (start, end) = step.Range is { } range ? (Translation.OffsetOf(source, range.Start), Translation.OffsetOf(source, range.End)) : (0, source.Text.Length);
            source = new SourceText(path, source.Text[..start] + step.Text + source.Text[Math.Max(start, end)..]);
        }

        Edit(path, source.Text, change.TextDocument.Version);
    }

    private void Close(DidCloseTextDocumentParams closed)
    {
        var path = translation.PathOf(closed.TextDocument.Uri);
        documents.TryRemove(path, out _);
        workspace.Close(path);
        publisher.Changed(path);
    }

    private void Refresh(bool tablesToo)
    {
        workspace.Refresh(tablesToo);
        publisher.Changed();
    }

    private void ChangeRoots(DidChangeWorkspaceFoldersParams change)
    {
        foreach (var folder in change.Event.Removed)
            workspace.RemoveRoot(translation.PathOf(folder.Uri));
        foreach (var folder in change.Event.Added)
            workspace.AddRoot(translation.PathOf(folder.Uri));
        publisher.Changed();
    }

    // The version is named only if the diagnostics are of that very text.
    private void Publish(string path, Snapshot snapshot, IEnumerable<Finding> findings) => server!.TextDocument.PublishDiagnostics(new PublishDiagnosticsParams
    {
        Uri = translation.UriOf(path),
        Version = documents.TryGetValue(path, out var open) && open.Source.Text == snapshot.Tree(path)?.Source.Text ? open.Version : null,
        Diagnostics = new(findings.Select(translation.DiagnosticOf)),
    });
}
