using SeismicRules.Data.Rules;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Cases;

/// <summary>The facts of a case for each rule set asked for, with the warnings and notices about them.</summary>
internal sealed record CaseFacts(ImmutableArray<Facts> Facts, ImmutableArray<Diagnostic> Messages);

/// <summary>Gives a case its meaning under rule sets: chooses the blocks that serve each, and gathers what is wrong with all of them.</summary>
internal sealed class CaseReader(Compilation compilation)
{
    private readonly KnownNames names = new(compilation);

    /// <exception cref="DiagnosticException">The case has errors. The exception holds all of them.</exception>
    public CaseFacts Read(CaseFile file, params IReadOnlyList<RuleSet> ruleSets)
    {
        var messages = new List<Diagnostic>();
        var binders = ruleSets.Select(ruleSet => new CaseBinder(ruleSet, names, messages) { Folder = Path.GetDirectoryName(file.File?.Path) }).ToList();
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
        return new CaseFacts([.. binders.Select(binder => binder.Facts)], Compilation.Ordered(messages));
    }

    public bool IsLoaded(CaseBlock block) => block.Set is { Id: "", Edition: "" } || compilation.Ids.Any(block.Serves);

    public Diagnostic NotLoaded(CaseBlock block) =>
        CaseErrors.BlockSkipped(block.Location, block.Set, Language.Text.Spelling.Closest(block.Set.ToString(), compilation.Ids.Select(id => id.ToString())));

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;

    // A user's own amendment with no block takes that of the edition that it amends, so that a draft shows only its own effect.
    private static IEnumerable<IReadOnlyList<CaseEntry>> Layers(CaseFile file, Edition edition)
    {
        IEnumerable<CaseBlock> Serving(IReadOnlyList<CaseBlock> blocks)
        {
            var owner = edition.Lineage.FirstOrDefault(earlier => ShippedRules.Has(earlier.Id) || blocks.Any(block => !block.Set.IsModule && block.Serves(earlier.Id)));
            return blocks.Where(block => block.Serves((owner ?? edition).Id));
        }

        return Serving(file.For).OrderBy(block => !block.Set.IsModule).Concat(Serving(file.Overrides)).Select(block => block.Entries).Prepend(file.Inputs);
    }
}
