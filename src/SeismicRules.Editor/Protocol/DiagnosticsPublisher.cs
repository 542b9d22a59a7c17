using System.Threading.Channels;
using SeismicRules.Editor.Documents;
using SeismicRules.Editor.Features;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Editor.Protocol;

/// <summary>Checks the workspace after each change, edition by edition. The edited one is answered first, and a newer change cuts the round short.</summary>
internal sealed class DiagnosticsPublisher(Workspace workspace, Action<string, Snapshot, IEnumerable<Diagnostic>> publish, Action<Exception> failed)
{
    private readonly Channel<string?> changes = Channel.CreateUnbounded<string?>();
    private readonly Dictionary<SetId, ImmutableArray<Diagnostic>> byEdition = [];
    private readonly Dictionary<string, string> shown = new(Paths.Comparer);

    /// <param name="path">A document that is to be answered even if its diagnostics stay the same.</param>
    public void Changed(string? path = null) => changes.Writer.TryWrite(path);

    public void Stop() => changes.Writer.TryComplete();

    public async Task Run()
    {
        while (await changes.Reader.WaitToReadAsync())
        {
            var edited = new List<string>();
            while (changes.Reader.TryRead(out var path))
                edited.AddRange(path is null ? [] : [path]);
            try
            {
                StackGuard.OnFreshStack(() => Check(workspace.Current, edited));
            }
            catch (Exception e)
            {
                // A fault on one text must not end diagnostics for the rest of the session.
                failed(e);
            }
        }
    }

    private bool Check(Snapshot snapshot, List<string> edited)
    {
        var editions = snapshot.EditionsToCheck(edited.LastOrDefault());
        var own = edited.Select(path => snapshot.FolderOf(path)?.Id).OfType<SetId>().Intersect(editions).ToList();
        foreach (var id in byEdition.Keys.ToList())
        {
            // What other editions found stays until they are checked again, except in folders where it may just have been mended.
            if (editions.Contains(id))
                byEdition[id] = byEdition[id].RemoveAll(found => edited.Exists(path => Paths.FolderOf(path) == Paths.FolderOf(found.Location.Path)));
            else
                byEdition.Remove(id);
        }

        foreach (var id in own)
            byEdition[id] = snapshot.Compilation.GetDiagnostics([id]);
        Publish(snapshot, edited);
        foreach (var id in editions.Except(own))
        {
            if (changes.Reader.TryPeek(out _))
                return false;
            byEdition[id] = snapshot.Compilation.GetDiagnostics([id]);
        }

        Publish(snapshot, []);
        return true;
    }

    private void Publish(Snapshot snapshot, List<string> edited)
    {
        var byFile = snapshot.Merge(byEdition).ToLookup(diagnostic => diagnostic.Location.Path, Paths.Comparer);
        foreach (var path in edited.Concat(byFile.Select(file => file.Key)).Concat(shown.Keys).Distinct(Paths.Comparer).ToList())
        {
            var summary = string.Join('\n', byFile[path].Select(diagnostic => $"{diagnostic} {diagnostic.Location.Span.Length}"));
            if (edited.Contains(path) || shown.GetValueOrDefault(path, "") != summary)
                publish(path, snapshot, byFile[path]);
            shown[path] = summary;
        }
    }
}
