using System.CommandLine;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Inventories;
using SeismicRules.Data.Sweeps;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Sweeps;

namespace SeismicRules.Cli.Commands;

internal sealed class SweepCommand : SeismicCommand
{
    private const string Etabs = "etabs";

    private readonly Argument<string[]> words = new("SET... CASE") { Description = "One or more rule sets, as id@edition, and then the case file.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string[]> vary = new("--vary")
    {
        HelpName = "NAME=FROM..TO",
        Description = "An input and its values: \"period=0..4 s\", \"height=3..60 m step 3\", soil=S1,S2, or soil alone for all. Once or twice.",
    };

    private readonly ResultsOption results = new();

    public SweepCommand()
        : base("sweep", "Show results against one or two varied inputs.", "seismic sweep e030@2018 e030@2026 building.yaml --vary \"period=0..4 s\" --results \"Sa[x]\"", [.. ReportFormats, Etabs])
    {
        Add(words);
        Add(vary);
        Add(results);
        this.AddRulesOption();
        this.AddSetOption();
        this.AddReportOptions();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var all = invocation.Parsed.GetRequiredValue(words);
        var path = all is [_, .., var last] && (Path.Exists(last) || Path.HasExtension(last) || !last.Contains('@', StringComparison.Ordinal)) ? last : null;
        var ruleSets = all.SkipLast(path is null ? 0 : 1).Select(invocation.RuleSet).Distinct().ToList();
        var file = path is null && invocation.Texts(CommonOptions.Set) is [] ? CaseFile.Blank : invocation.Case(path);
        var cases = invocation.Evaluate(file, ruleSets);
        var facts = Array.ConvertAll(cases, one => one.Facts);

        List<Diagnostic> messages = [];
        var columns = ResultColumn.Resolve(facts, results.Names(invocation), new Location(results.Name), messages);
        var reader = new VaryReader(facts) { LongestStep = invocation.Format == Etabs ? SpectrumFile.LongestStep : double.PositiveInfinity };
        var study = new SweepStudy(cases, reader.Read(invocation.Parsed.GetValue(vary) ?? [], columns.Count), columns.ConvertAll(column => (column.Set, column.Key)));
        invocation.Tell([.. messages, .. reader.Messages, .. study.Warnings]);

        if (invocation.Format == Etabs)
            WriteSpectrum(invocation, study);
        else if (invocation.Format == "json")
            invocation.WriteJson(json => json.WriteSweep(study, file.Title, invocation.Lang));
        else
            invocation.Write(SweepReport.Build(study, file.Title, file.Source, invocation.ReportOptions));
        return ExitStatus.Done;
    }

    // The file has no room for what a report would say of its rules.
    private static void WriteSpectrum(Invocation invocation, SweepStudy study)
    {
        var spectrum = SpectrumFile.Of(study);
        invocation.WriteText(spectrum.Text);
        invocation.Tell(spectrum.Messages);
        if (study.Cases[0].RuleSet.Edition is { Notice: { } notice } edition)
            invocation.Tell(InventoryErrors.EditionNotice(edition.Id, notice));
    }
}
