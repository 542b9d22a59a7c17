using SeismicRules.Data.Cases;
using SeismicRules.Data.Rules;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Eval;

namespace SeismicRules;

/// <summary>Loaded rule sets, each named <c>id@edition</c> and compiled when it is first used. Threads may share one.</summary>
public sealed class RuleBook
{
    private readonly LoadedRules loaded;
    private readonly IServiceProvider services;
    private readonly CaseReader reader;
    private readonly Lock gate = new();

    internal RuleBook(LoadedRules loaded, IServiceProvider services)
    {
        (this.loaded, this.services, reader) = (loaded, services, new CaseReader(loaded.Compilation));
        Editions = [.. loaded.Compilation.Ids.Select(id => id.ToString())];
    }

    /// <summary>The name of every edition, shipped or not.</summary>
    public IReadOnlyList<string> Editions { get; }

    /// <summary>The place given for a mistake in an argument, which is in no file.</summary>
    internal static Location Argument { get; } = new("SeismicRules");

    /// <summary>The consolidated text of an edition.</summary>
    /// <exception cref="DiagnosticException">There is no such edition, or it has errors.</exception>
    public RuleEdition GetEdition(string edition) => new(Compiled(edition));

    /// <summary>The errors of the editions or, where one has none, what the analyzers find. With no name, those of the loaded folders, and notices about them.</summary>
    /// <exception cref="DiagnosticException">There is no such edition.</exception>
    public IReadOnlyList<Diagnostic> Check(params IReadOnlyList<string> editions) => editions.Count > 0
        ? loaded.Compilation.GetDiagnostics(editions.Select(Find))
        : [.. loaded.Diagnostics, .. loaded.Compilation.GetDiagnostics(loaded.Own)];

    /// <summary>A case under one edition. An input that the case lacks is no error: what needs it is undetermined.</summary>
    /// <exception cref="DiagnosticException">There is no such edition, it has errors, or the case has a name or a value that it cannot take.</exception>
    public CaseResults Evaluate(string edition, CaseInput input)
    {
        var ruleSet = Compiled(edition);
        CaseFacts read;
        lock (gate)
            read = reader.Read(input.File, ruleSet);
        return new CaseResults(new EvaluatedCase(input.File.Title, new Evaluation(read.Facts[0]), input.File.Source), read.Messages, services);
    }

    private SetId Find(string edition) => SetId.Parse(edition) is var id && loaded.Compilation.Ids.Contains(id)
        ? id
        : throw new DiagnosticException(EditionErrors.UnknownSet(Argument, id, loaded.Compilation.Ids));

    private RuleSet Compiled(string edition) =>
        loaded.Compilation.GetRuleSet(Find(edition)) is var ruleSet && ruleSet.HasErrors ? throw new DiagnosticException(ruleSet.Diagnostics) : ruleSet;
}
