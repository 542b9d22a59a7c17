using System.CommandLine;
using SeismicRules.Data.Impact;
using SeismicRules.Engine.Impact;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Reports.Impact;

namespace SeismicRules.Cli.Commands;

internal sealed class ImpactCommand : SeismicCommand
{
    private readonly InventoryArguments arguments;
    private readonly Option<string> by = new("--by") { HelpName = "COLUMN", Description = "Break the counts down by this column of the inventory." };
    private readonly Option<string> weight = new("--weight") { HelpName = "COLUMN", Description = "Weigh each row by this column, such as its population or floor area." };

    public ImpactCommand()
        : base("impact", "Sum up who gains and who loses from an edition, over an inventory.", "seismic impact e030@2003 e030@2016 districts.csv --results Z --by department", ReportFormats)
    {
        arguments = new InventoryArguments(this, "Two rule sets, as id@edition, the baseline first, and then the inventory: a CSV, TSV or xlsx file.");
        Add(by);
        Add(weight);
        this.AddReportOptions();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var (source, file, shared, names) = arguments.Read(invocation);
        var impact = new InventoryImpact(source, invocation.Compilation, shared, names)
        {
            Tables = invocation.TableOptions,
            By = invocation.Parsed.GetValue(by),
            Weight = invocation.Parsed.GetValue(weight),
        };
        List<Diagnostic> messages = [];
        ImpactStudy study = null!;
        LongWork.Run(invocation, (progress, cancellation) => study = impact.Run(messages, progress, cancellation));

        if (invocation.Format == "json")
            invocation.WriteJson(json => json.WriteImpact(study, messages, invocation.Lang));
        else
            invocation.Write(ImpactReport.Build(study, file.Title, messages, invocation.ReportOptions));
        invocation.Tell(messages);
        return study.Unread.Rows > 0 ? ExitStatus.Findings : ExitStatus.Done;
    }
}
