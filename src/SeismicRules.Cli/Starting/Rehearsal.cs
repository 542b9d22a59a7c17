using SeismicRules.Data.Cases;
using SeismicRules.Data.Inventories;
using SeismicRules.Data.Inventories.Writers;
using SeismicRules.Data.Rules;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using SeismicRules.Reports;
using SeismicRules.Reports.Compare;
using SeismicRules.Reports.Eval;
using SeismicRules.Reports.Json;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Cli.Starting;

/// <summary>The stages of a command, run on a miniature rule set. It touches no file of the user's, and gives the command no value.</summary>
internal static class Rehearsal
{
    private const string Case = "inputs:\n  size: L\n  distance: 12 m\n  sizes: [S]\n  parcels:\n    - {weight: 2 kN}\n    - {weight: 3 kN}\n";
    private const string Amendment = "ruleset parcels edition 2 amends 1\nreplace function doubled(x: number) = 2.5 * x\n";

    public static void Run(string command, string format, Stream output)
    {
        using var rules = new StreamReader(typeof(Rehearsal).Assembly.GetManifestResourceStream("rehearsal.srl")!);
        var compilation = new Compilation([Folder(rules.ReadToEnd()), Folder(Amendment)], new DiskTableFiles(), []);
        RuleSet[] ruleSets = [.. compilation.Ids.Take(command == "compare" ? 2 : 1).Select(compilation.GetRuleSet)];
        if (WarmStart.ReadsInventory(command))
        {
            WriteBatch(compilation, new CaseReader(compilation).Read(CaseFile.Blank.With("sizes=none"), ruleSets).Facts[0], output);
            return;
        }

        var read = new CaseReader(compilation).Read(CaseFile.Parse(new SourceText("rehearsal.yaml", Case)), ruleSets);
        Evaluation[] runs = [.. read.Facts.Select(facts => new Evaluation(facts))];
        if (format == "json")
            WriteJson(runs[0], output);
        else
            WriteReport(runs, format, output);
    }

    private static RuleFolder Folder(string text) => RuleFolder.Of("", [SyntaxTree.Parse(new SourceText("rehearsal.srl", text))], [])!;

    private static void WriteJson(Evaluation run, Stream output) => JsonOutput.Write(output, json => json.WriteEvaluation(run, "", Lang.En));

    private static void WriteReport(Evaluation[] runs, string format, Stream output)
    {
        var options = new ReportOptions { IsBrief = format == "text" };
        var report = runs is [var only] ? EvalReport.Build([new("", only)], options) : ComparisonReport.Build(new CaseComparison(runs, []), "", null, options);
        ReportServices.Renderers[format]().Render(report, new RenderOptions(), output);
    }

    private static void WriteBatch(Compilation compilation, Facts shared, Stream output)
    {
        var rows = TableSource.FromBytes("rehearsal.csv", [.. "id,size,stops,distance (m)\n1,L,2,12.5\n"u8]);
        using var inventory = Inventory.Open(rows, TableOptions.Default, compilation, [shared], ["price[S]"]);
        new Batch(inventory, Lang.En).Write(new CsvBatchWriter(inventory, output));
    }
}
