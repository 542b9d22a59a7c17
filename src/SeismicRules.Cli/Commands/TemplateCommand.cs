using System.CommandLine;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Templates;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Cli.Commands;

internal sealed class TemplateCommand : SeismicCommand
{
    private readonly Argument<string[]> sets = new("SET") { Description = "One or more rule sets, as id@edition.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<bool> inventory = new("--inventory") { Description = "A table with a row for each building, instead of a case. A CSV file is always one." };
    private readonly Option<string> list = new("--list") { HelpName = "NAME", Description = "A table for the rows of this list, instead of a case." };
    private readonly Option<bool> schema = new("--schema") { Description = "The JSON Schema of the cases, for editors to complete them." };
    private readonly Option<bool> force = new("--force") { Description = "Replace the output file if it exists." };
    private readonly Option<string[]> results = new("--results")
    {
        HelpName = "NAME",
        Description = "Ask only for the inputs that these results can depend on.",
        AllowMultipleArgumentsPerToken = true,
    };

    public TemplateCommand()
        : base("template", "Write a blank case or inventory to fill in.", "seismic template e030@2026 --lang es -o caso.xlsx", "yaml", "json", "xlsx", "csv")
    {
        Add(sets);
        Add(inventory);
        Add(list);
        Add(schema);
        Add(results);
        Add(force);
        this.AddRulesOption();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var parsed = invocation.Parsed;
        var ruleSets = parsed.GetRequiredValue(sets).Select(invocation.RuleSet).Distinct().ToList();
        var form = Form.Of(ruleSets, invocation.Lang, [.. (parsed.GetValue(results) ?? []).SelectMany(name => Results(ruleSets, name))]);
        var rows = parsed.GetValue(list) is { } name
            ? form.Lists.Find(known => known.List.Name == name) ?? throw new DiagnosticException(DataCommandErrors.UnknownList(name, form.Lists.Select(known => known.List.Name)))
            : null;

        // "yaml" is also what the format is when nobody has chosen one.
        var format = invocation.Format;
        var isTable = rows is not null || parsed.GetValue(inventory);
        if (parsed.GetValue(schema) ? isTable || format is "xlsx" or "csv" : (isTable && format == "json") || (rows is not null && parsed.GetValue(inventory)))
            throw new DiagnosticException(DataCommandErrors.NoSuchTemplate());
        if (rows is null && (isTable || format == "csv") && form.Inputs.Count == 0)
            throw new DiagnosticException(DataCommandErrors.OnlyLists(form.Names, form.Lists.Select(known => known.List.Name)));
        if (!parsed.GetValue(schema) && !parsed.GetValue(force) && invocation.OutputPath is { } path && new FileInfo(path) is { Exists: true, Length: > 0 })
            throw new DiagnosticException(DataCommandErrors.WouldBlank(path));

        if (parsed.GetValue(schema))
            invocation.WriteJson(json => CaseSchema.Of(form, invocation.Compilation).WriteTo(json));
        else if (format == "xlsx")
            invocation.Write(stream => WriteWorkbook(form, rows, isTable, stream));
        else if (isTable || format == "csv")
            invocation.WriteText(rows is null ? CsvTemplate.Inventory(form) : CsvTemplate.List(rows));
        else if (format == "json")
            invocation.WriteJson(json => CaseJson.Write(json, YamlTemplate.Write(form)));
        else
            invocation.WriteText(YamlTemplate.Write(form));
        return ExitStatus.Done;
    }

    private static void WriteWorkbook(Form form, BlankList? rows, bool isTable, Stream stream)
    {
        if (rows is not null)
            WorkbookTemplate.WriteList(form, rows, stream);
        else if (isTable)
            WorkbookTemplate.WriteInventory(form, stream);
        else
            WorkbookTemplate.WriteCase(form, stream);
    }

    // A result need only be in one of the rule sets.
    private static IEnumerable<ValueSymbol> Results(List<RuleSet> ruleSets, string name) =>
        ruleSets.Where(ruleSet => KeyText.Parse(name) is { } key && ruleSet.Find(string.Join('.', key.Names)) is ValueSymbol).DefaultIfEmpty(ruleSets[0])
            .Select(ruleSet => KeyText.Resolve(ruleSet, name, UsageErrors.CommandLine).Value);
}
