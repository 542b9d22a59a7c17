using System.CommandLine;
using SeismicRules.Data.Inventories;
using SeismicRules.Data.Inventories.Writers;

namespace SeismicRules.Cli.Commands;

internal sealed class BatchCommand : SeismicCommand
{
    private const string DecimalOption = "--decimal";

    private readonly InventoryArguments arguments;

    public BatchCommand()
        : base("batch", "Compute results for every building of an inventory.", "seismic batch e030@2016 e030@2026 buildings.xlsx --results Z V -o results.xlsx", "csv", "xlsx", "json")
    {
        arguments = new InventoryArguments(this, "One or more rule sets, as id@edition, and then the inventory: a CSV, TSV or xlsx file.");
        Add(new Option<string>(DecimalOption) { Description = "The decimal mark of a CSV's results. With the comma, semicolons part its cells." }.AcceptOnlyFromAmong("point", "comma"));
        this.AddStrictOption();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        using var inventory = arguments.Open(invocation);
        invocation.Tell(inventory.Shared.Select(facts => facts.RuleSet.Edition).Where(edition => edition.Notice is not null)
            .Select(edition => InventoryErrors.EditionNotice(edition.Id, edition.Notice!)));

        var batch = new Batch(inventory, invocation.Lang);
        LongWork.Run(invocation, (progress, cancellation) => invocation.Write(output =>
        {
            var writer = Writer(invocation, inventory, output);
            using (writer as IDisposable)
                batch.Write(writer, progress, cancellation);
        }));
        invocation.Tell(batch.Messages);
        return batch.Rejected > 0 || (batch.AnyCheckFails && invocation.Has(CommonOptions.Strict)) ? ExitStatus.Findings : ExitStatus.Done;
    }

    private static BatchWriter Writer(Invocation invocation, Inventory inventory, Stream output) => invocation.Format switch
    {
        "xlsx" => new ExcelBatchWriter(inventory, output),
        "json" => new JsonBatchWriter(inventory, output),
        _ => new CsvBatchWriter(inventory, output, decimalComma: invocation.Texts(DecimalOption) is [.., "comma"], onScreen: invocation is { OutputPath: null, Terminal.OutputIsScreen: true }),
    };
}
