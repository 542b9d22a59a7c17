using System.CommandLine;
using System.CommandLine.Parsing;
using SeismicRules.Cli.Commands;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Rules;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language;
using SeismicRules.Language.Analyzers;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Cli;

/// <summary>One run of a command: its options, and the rule sets and cases that they lead to.</summary>
internal sealed partial class Invocation(ParseResult parsed, Terminal terminal)
{
    private readonly HashSet<string> told = [];

    public ParseResult Parsed { get; } = parsed;

    public Terminal Terminal { get; } = terminal;

    // Wired by hand: nothing is added to the command line's services, and starting a container takes as long as reading a case.
    public RuleLibrary Library => field ??= new RuleLibrary(new DiskTableFiles(), AnalyzerServices.BuiltIn());

    public Lang Lang => Texts(CommonOptions.Lang) is [.., "es"] ? Lang.Es : Lang.En;

    /// <summary>The shipped rule sets, and those of <c>--rules</c>.</summary>
    public Compilation Compilation
    {
        get
        {
            if (field is not null)
                return field;
            var loaded = LoadRules([]);
            BrokenRulesException.ThrowOnError(loaded.Diagnostics);
            return field = loaded.Compilation;
        }
    }

    public CaseReader Cases => field ??= new CaseReader(Compilation);

    /// <summary>What was written after an option, as often as it was given. Empty if the command has no such option.</summary>
    public string[] Texts(string option) => [.. Given(option)?.Tokens.Select(token => token.Value) ?? []];

    public bool Has(string option) => Given(option) is { Tokens: [] or [{ Value: not "false" }] };

    /// <summary>The paths that a command is to search: those named, else those of <c>--rules</c>, else the current folder.</summary>
    public string[] PathsOrDefault(Argument<string[]> paths) =>
        Parsed.GetValue(paths) is [_, ..] named ? named : Texts(CommonOptions.Rules) is [_, ..] rules ? rules : ["."];

    /// <summary>Loads the rule sets under the paths and under <c>--rules</c>, and tells which shipped ones they stand in for.</summary>
    public LoadedRules LoadRules(IEnumerable<string> paths)
    {
        var loaded = Library.Load(paths.Concat(Texts(CommonOptions.Rules)));
        Tell(loaded.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Notice));
        return loaded;
    }

    /// <summary>The compiled edition that <c>id@edition</c> names.</summary>
    public RuleSet RuleSet(string name)
    {
        var id = SetId.Parse(name);
        id = Compilation.Ids.FirstOrDefault(known => known == id)
            ?? Compilation.Ids.FirstOrDefault(known => known.ToString().Equals(id.ToString(), StringComparison.OrdinalIgnoreCase))
            ?? throw new DiagnosticException(EditionErrors.UnknownSet(UsageErrors.CommandLine, id, Compilation.Ids));
        var ruleSet = Compilation.GetRuleSet(id);
        BrokenRulesException.ThrowOnError(ruleSet.Edition.Folder.IsShipped ? ruleSet.Diagnostics : Compilation.GetDiagnostics([id]));
        foreach (var file in ruleSet.Scopes.SelectMany(scope => scope.Edition.Files))
            Protect(file.Path);
        return ruleSet;
    }

    /// <summary>A case file with <c>--set</c> laid over it. With no path, <c>--set</c> is the whole case.</summary>
    public CaseFile Case(string? path)
    {
        var settings = Texts(CommonOptions.Set);
        if (path is not null)
            Protect(path);
        var file = path is not null ? CaseFile.Read(path, TableOptions) : settings.Length > 0 ? CaseFile.Blank : throw new DiagnosticException(UsageErrors.NoCase());
        return settings.Aggregate(file with { Folder = file.Folder ?? "", Tables = TableOptions }, (read, setting) => read.With(setting));
    }

    /// <summary>The case under each rule set. Warnings and notices about it are told.</summary>
    public Evaluation[] Evaluate(CaseFile file, params IReadOnlyList<RuleSet> ruleSets)
    {
        var read = Cases.Read(file, ruleSets);
        foreach (var list in read.ListFiles)
            Protect(list);
        Tell(read.Messages);
        return [.. read.Facts.Select(facts => new Evaluation(facts))];
    }

    /// <summary>The status of a command that evaluated cases.</summary>
    public ExitStatus Verdict(IEnumerable<Evaluation> evaluations) =>
        Has(CommonOptions.Strict) && evaluations.Any(evaluation => evaluation.Results.Any(result => result.Fails)) ? ExitStatus.Findings : ExitStatus.Done;

    /// <summary>Prints messages on standard error, each once.</summary>
    public void Tell(params IEnumerable<Diagnostic> diagnostics)
    {
        var printer = new DiagnosticPrinter(Lang, Terminal.ErrorIsScreen, Terminal.AllowsColour);
        foreach (var diagnostic in diagnostics.Where(diagnostic => told.Add(diagnostic.ToString())))
            Terminal.Error.Write(printer.Print(diagnostic));
    }

    private OptionResult? Given(string option) => Parsed.CommandResult.Children.OfType<OptionResult>().FirstOrDefault(result => result.Option.Name == option && !result.Implicit);

    private SeismicCommand? Command => Parsed.CommandResult.Command as SeismicCommand;
}
