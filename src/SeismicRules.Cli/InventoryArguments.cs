using System.CommandLine;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Inventories;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli;

/// <summary>What the commands that read an inventory share: <c>SET... INVENTORY [--case CASE] --results NAME...</c>.</summary>
internal sealed class InventoryArguments
{
    private readonly Argument<string[]> words;
    private readonly Option<string> sharedCase = new("--case") { HelpName = "CASE", Description = "A case with what all rows share. A cell that is filled takes its place." };
    private readonly ResultsOption results = new();

    public InventoryArguments(Command command, string description)
    {
        command.Add(words = new("SET... INVENTORY") { Description = description });
        command.Add(results);
        command.Add(sharedCase);
        command.AddSetOption();
        command.AddSheetOption();
        command.AddRulesOption();
    }

    /// <summary>Opens the inventory, and tells the warnings about it and about the shared case.</summary>
    public Inventory Open(Invocation invocation)
    {
        var (source, _, shared, names) = Read(invocation);
        var inventory = Inventory.Open(source, invocation.TableOptions, invocation.Compilation, shared, names);
        invocation.Tell(inventory.Messages);
        return inventory;
    }

    /// <summary>What the arguments name, with the shared case read under each rule set.</summary>
    public (TableSource Source, CaseFile Case, Facts[] Shared, string[] Results) Read(Invocation invocation)
    {
        if (invocation.Parsed.GetValue(words) is not [_, .., var path] all || (!Path.Exists(path) && path.Contains('@', StringComparison.Ordinal) && !Path.HasExtension(path)))
            throw new DiagnosticException(InventoryUsageErrors.NoInventory(invocation.Parsed.CommandResult.Command.Name));
        invocation.Protect(path);
        var ruleSets = all[..^1].Select(invocation.RuleSet).Distinct().ToList();
        var casePath = invocation.Parsed.GetValue(sharedCase);
        var file = casePath is null && invocation.Texts(CommonOptions.Set) is [] ? CaseFile.Blank : invocation.Case(casePath);
        var shared = Array.ConvertAll(invocation.Evaluate(file, ruleSets), evaluation => evaluation.Facts);
        return (TableSource.FromFile(path), file, shared, results.Names(invocation));
    }
}
