using System.CommandLine;
using SeismicRules.Data.Authoring;
using SeismicRules.Data.Files;
using SeismicRules.Data.Rules;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Cli.Commands;

internal sealed class NewCommand : SeismicCommand
{
    private const string DefaultFolder = "my-rules";

    private readonly Argument<string> name = new("SET") { Description = "The name of the new edition, as id@edition." };
    private readonly Option<string> amends = new("--amends") { HelpName = "EDITION", Description = "The edition that it amends, shipped or your own. Without it, a rule set starts from a sample." };
    private readonly Option<string> into = new("--into") { HelpName = "DIR", Description = $"Your folder of rule sets. By default that of --rules, or else {DefaultFolder}." };

    public NewCommand()
        : base("new", "Start a rule set or an amendment, with a case.", "seismic new e030@draft --amends 2026")
    {
        Add(name);
        Add(amends);
        Add(into);
        this.AddRulesOption();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var id = SetId.Parse(invocation.Parsed.GetRequiredValue(name));
        var folder = invocation.Parsed.GetValue(into) is [_, ..] named ? named : invocation.Texts(CommonOptions.Rules).FirstOrDefault(DefaultFolder);
        var loaded = invocation.LoadRules(Directory.Exists(folder) ? [folder] : []);
        var amended = invocation.Parsed.GetValue(amends) is { } edition ? Amended(id, edition, loaded.Compilation) : null;
        var scaffold = amended is null
            ? Scaffold.OfRuleSet(id, invocation.Lang, UsageErrors.CommandLine)
            : Scaffold.OfAmendment(id.Edition, amended, loaded.Compilation, invocation.Lang, UsageErrors.CommandLine);

        var (rules, sample) = (Path.Combine(folder, scaffold.Rules.Path), Path.Combine(folder, scaffold.Case.Path));
        var home = loaded.Own.Contains(id) ? loaded.Compilation.FindFolder(id)!.Path : FolderSearch.FolderOf(rules);
        if (Directory.Exists(home) && FolderSearch.In(home, RuleLibrary.Extension).Any())
            throw new DiagnosticException(AuthoringErrors.AlreadyThere(home));
        if (Array.Find([rules, sample], Path.Exists) is { } taken)
            throw new DiagnosticException(AuthoringErrors.AlreadyThere(taken));
        AtomicFile.WriteText(rules, scaffold.Rules.Text);
        AtomicFile.WriteText(sample, scaffold.Case.Text);

        if (ShippedRules.Has(id))
            invocation.Tell(AuthoringErrors.WillStandIn(new Location(folder), id));
        else if (amended is null && loaded.Compilation.Ids.LastOrDefault(known => known.Id == id.Id) is { } sibling)
            invocation.Tell(AuthoringErrors.StartsAfresh(new Location(folder), id, sibling));
        var last = amended is null ? $"eval {id} {Quoted(sample)}" : $"compare {amended.Id} {id} {Quoted(sample)}";
        var (next, lang) = invocation.Lang == Lang.Es ? ("Edite los archivos y luego ejecute:", " --lang es") : ("Edit the files, then run:", "");
        string[] commands = ["check", "test", $"{last} --rules"];
        invocation.WriteText($"{rules}\n{sample}\n\n{next}\n{string.Concat(commands.Select(command => $"  seismic {command} {Quoted(folder)}{lang}\n"))}");
        return ExitStatus.Done;
    }

    private static string Quoted(string path) => path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;

    private static RuleSet Amended(SetId id, string written, Compilation compilation)
    {
        if (id.IsModule)
            throw new DiagnosticException(AuthoringErrors.BadName(UsageErrors.CommandLine, id.ToString()));
        var amended = written.Contains('@', StringComparison.Ordinal) ? SetId.Parse(written) : id with { Edition = written };
        if (!compilation.Ids.Contains(amended))
            throw new DiagnosticException(EditionErrors.UnknownSet(UsageErrors.CommandLine, amended, compilation.Ids));
        if (amended.Id != id.Id)
            throw new DiagnosticException(AuthoringErrors.OtherId(UsageErrors.CommandLine, id, amended));
        var ruleSet = compilation.GetRuleSet(amended);
        BrokenRulesException.ThrowOnError(ruleSet.Diagnostics);
        return ruleSet;
    }
}
