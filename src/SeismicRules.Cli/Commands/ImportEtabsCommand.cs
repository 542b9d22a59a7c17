using System.CommandLine;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Etabs;
using SeismicRules.Data.Files;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli.Commands;

internal sealed class ImportEtabsCommand : SeismicCommand
{
    private readonly Argument<string[]> files = new("FILE") { Description = "Workbooks, CSV or text files of exported tables, or folders of them.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> x = new("--x") { HelpName = "CASE", Description = "The elastic, unscaled load case along X. By default the one spectrum case." };
    private readonly Option<string> y = new("--y") { HelpName = "CASE", Description = "The same along Y." };
    private readonly Option<string> ground = new("--base") { HelpName = "STOREY", Description = "The storey whose slab is the ground level. It and those below are dropped." };
    private readonly Option<string> units = new("--units") { HelpName = "FORCE,LENGTH", Description = "The units of tables that have no row of units, such as tonf,m." };
    private readonly Option<string> code = new("--for") { HelpName = "ID", Description = "The rule set to import for, where several can be." };

    public ImportEtabsCommand()
        : base("etabs", "Make a case from the tables that ETABS exports.", "seismic import etabs tables.xlsx --x SDX --y SDY -o building.yaml", "yaml", "json")
    {
        Add(files);
        Add(x);
        Add(y);
        Add(ground);
        Add(units);
        Add(code);
        this.AddInputDecimalOption();
        this.AddRulesOption();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var parsed = invocation.Parsed;
        var options = new EtabsOptions
        {
            X = parsed.GetValue(x),
            Y = parsed.GetValue(y),
            Base = parsed.GetValue(ground),
            Units = parsed.GetValue(units) is { } text ? EtabsUnits.Parse(text) ?? throw new DiagnosticException(EtabsErrors.BadUnits(text)) : null,
            DecimalMark = invocation.TableOptions.DecimalMark,
            Lang = invocation.Lang,
        };
        var map = MapFile(invocation);
        var sources = EtabsFiles.Open(parsed.GetRequiredValue(files));
        foreach (var path in sources.Select(source => source.Path).Append(map))
            invocation.Protect(path);

        var imported = EtabsImport.Run(ImportMap.Parse(TextFile.Read(map)), sources, options);
        invocation.Tell(imported.Notices);
        if (invocation.Format == "json")
            invocation.WriteJson(json => CaseJson.Write(json, imported.Yaml));
        else
            invocation.WriteText(imported.Yaml);
        return ExitStatus.Done;
    }

    private string MapFile(Invocation invocation)
    {
        var maps = ImportMap.FilesIn(invocation.Compilation);
        var wanted = invocation.Parsed.GetValue(code) is { } name ? SetId.Parse(name).Id : maps.Count == 1 ? maps.Keys.Single() : "";
        return maps.GetValueOrDefault(wanted) ?? throw new DiagnosticException(DataCommandErrors.NoMap(maps.Keys));
    }
}
