using System.Text.RegularExpressions;
using SeismicRules.Data.Rules;
using SeismicRules.Editor.Features;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Workbench.Files;

namespace SeismicRules.Workbench.Drafts;

internal sealed record AmendmentRequest(string Amends, string Edition);

internal sealed record NewDraft(string Path, string Text);

/// <param name="Set">The edition that the file belongs to. Null for a module, or where the header is broken.</param>
internal sealed record DraftCheck(string? Set, string? Amends, Problem[] Problems);

internal sealed record CursorRequest(string Path, int Offset);

internal sealed record Completion(string Text, string Label);

/// <param name="Version">That of the file which was edited, or null for a new one.</param>
internal sealed record SaveRequest(string Path, string? Version, string Text = "");

/// <summary>What the editor asks of the server.</summary>
internal sealed partial class Drafting(Sitting sitting)
{
    [GeneratedRegex(@"^[A-Za-z0-9]+(-[A-Za-z0-9]+)*\z")]
    private static partial Regex EditionName { get; }

    /// <summary>Nothing is written until the page saves it.</summary>
    public NewDraft Start(AmendmentRequest request)
    {
        var amended = sitting.RuleSet(request.Amends).Id;
        var id = amended with { Edition = request.Edition };
        if (id.Edition.Length > 60 || !EditionName.IsMatch(id.Edition))
            throw new DiagnosticException(WorkbenchErrors.BadEditionName(id.Edition));
        if (sitting.Compilation.Ids.Any(known => known.ToString().Equals(id.ToString(), StringComparison.OrdinalIgnoreCase)))
            throw new DiagnosticException(WorkbenchErrors.EditionExists(id));

        var path = $"{id.Id}/{id.Edition}/{id.Id}{RuleLibrary.Extension}";
        if (sitting.Desk.Drafts.ContainsKey(path) || File.Exists(PathOf(path)))
            throw new DiagnosticException(WorkbenchErrors.Exists(path));
        var remark = sitting.Options.Words($"State only what differs from {amended}.", $"Indique solo lo que difiere de {amended}.");
        return new NewDraft(path, $"ruleset {id.Id} edition {id.Edition} amends {amended.Edition}\n  source \"Draft\" es \"Borrador\"\n\n// {remark}\n");
    }

    public DraftCheck Check(string path)
    {
        var (rules, full) = (sitting.Rules, PathOf(path));
        var folder = rules.FolderOf(full);
        var found = rules.Problems.Where(problem => Path.GetDirectoryName(problem.Location.Path) == Path.GetDirectoryName(full))
            .Concat(folder is null ? [] : sitting.Compilation.GetDiagnostics([folder.Id]));
        return new DraftCheck(
            folder is { Id.IsModule: false } ? folder.Id.ToString() : null,
            folder?.Amends?.ToString(),
            sitting.Problems(Compilation.Ordered(found).OrderByDescending(problem => problem.Severity)));
    }

    public Completion[] Complete(CursorRequest at) =>
        [.. sitting.Rules.Complete(PathOf(at.Path), at.Offset).Select(suggestion => new Completion(suggestion.Text, sitting.Say(suggestion.Label)))];

    public FileState? Read(string path) => sitting.Files.Folder.Read(path, RuleLibrary.Extension);

    public FileState Save(SaveRequest request)
    {
        var saved = sitting.Files.Folder.Save(request.Path, RuleLibrary.Extension, request.Text, request.Version);
        sitting.Shelf.Refresh();
        return saved;
    }

    private string PathOf(string path) => sitting.Files.Folder.ResolveOwn(path, RuleLibrary.Extension);
}
