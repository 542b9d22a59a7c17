using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Cases;

/// <summary>The facts of a case for each rule set asked for, with the warnings and notices about them.</summary>
internal sealed record CaseFacts(ImmutableArray<Facts> Facts, ImmutableArray<Diagnostic> Messages)
{
    /// <summary>The files that its lists were read from.</summary>
    public ImmutableArray<string> ListFiles { get; init; } = [];
}

/// <summary>Gives a case its meaning under rule sets: chooses the blocks that serve each, and gathers what is wrong with all of them.</summary>
internal sealed class CaseReader(Compilation compilation)
{
    private readonly KnownNames names = new(compilation);

    /// <exception cref="DiagnosticException">The case has errors. The exception holds all of them.</exception>
    public CaseFacts Read(CaseFile file, params IReadOnlyList<RuleSet> ruleSets)
    {
        var messages = new List<Diagnostic>();
        var listFiles = new ListFiles(file);
        var binders = ruleSets.Select(ruleSet => new CaseBinder(ruleSet, names, listFiles, messages)).ToList();
        foreach (var binder in binders)
            binder.Bind(scope => Layers(file, scope.Edition));
        if (!messages.Exists(IsError))
            messages.AddRange(binders.SelectMany(binder => TextKeyCheck.Run(binder.Facts)));
        foreach (var block in file.For.Concat(file.Overrides).Where(block => !IsLoaded(block)))
            messages.Add(file.For.Contains(block) ? NotLoaded(block) : EditionErrors.UnknownSet(block.Location, block.Set, compilation.Ids));
        if (messages.Exists(IsError))
            throw new DiagnosticException([.. Compilation.Ordered(messages.Where(IsError)).Take(CaseBinder.MostErrors)]);

        if (binders.Where(binder => binder.Unused.Count > 0).ToList() is [var first, ..] partial)
            messages.Add(CaseErrors.Unused(first.Unused.GetAt(0).Value, [.. partial.Select(binder => (binder.Facts.RuleSet.Id, binder.Unused.Keys.AsEnumerable()))]));
        return new CaseFacts([.. binders.Select(binder => binder.Facts)], Compilation.Ordered(messages)) { ListFiles = [.. listFiles.Paths] };
    }

    public bool IsLoaded(CaseBlock block) => block.Set is { Id: "", Edition: "" } || compilation.Ids.Any(block.Serves);

    public Diagnostic NotLoaded(CaseBlock block) =>
        CaseErrors.BlockSkipped(block.Location, block.Set, Language.Text.Spelling.Closest(block.Set.ToString(), compilation.Ids.Select(id => id.ToString())));

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;

    private static IEnumerable<IReadOnlyList<CaseEntry>> Layers(CaseFile file, Edition edition) =>
        Serving.Of(file.For, block => block.Set, edition).OrderBy(block => block.Set.IsModule ? 0 : 1)
            .Concat(Serving.Of(file.Overrides, block => block.Set, edition)).Select(block => block.Entries).Prepend(file.Inputs);
}
