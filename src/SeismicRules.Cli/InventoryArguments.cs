using System.CommandLine;
using System.Text.RegularExpressions;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Inventories;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli;

/// <summary>What the commands that read an inventory share: <c>SET... INVENTORY [--case CASE] --results NAME...</c>.</summary>
internal sealed partial class InventoryArguments
{
    private readonly Argument<string[]> words;
    private readonly Option<string> sharedCase = new("--case") { HelpName = "CASE", Description = "A case with what all rows share. A cell that is filled takes its place." };
    private readonly Option<string[]> results = new("--results")
    {
        HelpName = "NAME...",
        Description = "The results wanted, as in Z V[x]. An index left off stands for all. By default the headline results.",
        AllowMultipleArgumentsPerToken = true,
    };

    public InventoryArguments(Command command, string description)
    {
        command.Add(words = new("SET... INVENTORY") { Description = description });
        command.Add(results);
        command.Add(sharedCase);
        command.AddSetOption();
        command.AddSheetOption();
        command.AddRulesOption();
    }

    [GeneratedRegex(@",(?![^\[]*\])")]
    private static partial Regex CommaBetweenKeys { get; }

    /// <summary>Opens the inventory, and tells the warnings about it and about the shared case.</summary>
    public Inventory Open(Invocation invocation)
    {
        if (invocation.Parsed.GetValue(words) is not [_, .., var path] all || (!Path.Exists(path) && path.Contains('@', StringComparison.Ordinal) && !Path.HasExtension(path)))
            throw new DiagnosticException(InventoryUsageErrors.NoInventory(invocation.Parsed.CommandResult.Command.Name));
        invocation.Protect(path);
        var ruleSets = all[..^1].Select(invocation.RuleSet).Distinct().ToList();
        var casePath = invocation.Parsed.GetValue(sharedCase);
        var file = casePath is null && invocation.Texts(CommonOptions.Set) is [] ? CaseFile.Blank : invocation.Case(casePath);
        var shared = Array.ConvertAll(invocation.Evaluate(file, ruleSets), evaluation => evaluation.Facts);
        string[] names = [.. (invocation.Parsed.GetValue(results) ?? []).SelectMany(Keys).Where(name => name.Length > 0)];

        var inventory = Inventory.Open(TableSource.FromFile(path), invocation.TableOptions, invocation.Compilation, shared, names);
        invocation.Tell(inventory.Messages);
        return inventory;
    }

    private static string[] Keys(string word) => word.Contains(',', StringComparison.Ordinal) ? CommaBetweenKeys.Split(word) : [word];
}
