using SeismicRules.Data.Cases;
using SeismicRules.Data.Etabs;
using SeismicRules.Data.Files;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Workbench.Files;

namespace SeismicRules.Workbench.Cases;

/// <param name="Sets">The rule sets to show it under.</param>
/// <param name="IsWhole">Whether the form holds all that the case says, so that saving may take its place.</param>
/// <param name="Version">That of its file, if it is a YAML file in the folder.</param>
internal sealed record OpenedCase(FormCase Case, string[] Sets, Problem[] Messages, bool IsWhole, string? Version = null);

/// <summary>What the user says of ETABS tables, as with the options of <c>import etabs</c>.</summary>
internal sealed record EtabsRequest(FileRef[] Files, string X = "", string Y = "", string Base = "", string Units = "");

/// <summary>Brings a case into the form: from files, from ETABS tables or from a text.</summary>
internal sealed class CaseOpener(Sitting sitting)
{
    public const string Extension = ".yaml";

    /// <param name="files">The case, and for an upload the tables of its lists, in any order.</param>
    public OpenedCase FromFiles(FileRef[] files)
    {
        var main = files.OrderBy(file => Path.GetExtension(file.Path).ToLowerInvariant() switch { ".yaml" or ".yml" or ".json" => 0, ".xlsx" => 1, _ => 2 }).FirstOrDefault()
            ?? throw new DiagnosticException(WorkbenchErrors.BadRequest());
        var before = main.Home == FileHome.Folder && main.Path.EndsWith(Extension, StringComparison.Ordinal) ? sitting.Files.Folder.Read(main.Path, Extension) : null;
        var file = CaseFile.Read(sitting.Files.Open(main));

        // The file has no folder, so the reader itself opens nothing: the tables of its lists are handed to it.
        List<CaseEntry> WithTables(IEnumerable<CaseEntry> entries) => [.. entries.Select(entry => entry.Value is CaseScalar name && ListFiles.IsFileName(name.Text)
            ? entry with { Value = new CaseTable(TableBeside(main, name, files), null, name.Location) }
            : entry)];
        var opened = Open(file with { Inputs = WithTables(file.Inputs), For = [.. file.For.Select(block => block with { Entries = WithTables(block.Entries) })] }, []);
        return opened with { Version = before?.Version, IsWhole = opened.IsWhole && before?.Text.Contains('#', StringComparison.Ordinal) == false };
    }

    public OpenedCase FromText(string yaml) => Open(CaseFile.Parse(new SourceText("case.yaml", yaml)), []);

    public OpenedCase FromEtabs(EtabsRequest request)
    {
        static string? Given(string text) => text.Trim() is [_, ..] word ? word : null;

        var maps = ImportMap.FilesIn(sitting.Compilation);
        var id = sitting.Desk.Sets.Select(set => SetId.Parse(set).Id).Concat(maps.Keys).FirstOrDefault(maps.ContainsKey) ?? throw new DiagnosticException(WorkbenchErrors.NoImportMap());
        var options = new EtabsOptions
        {
            X = Given(request.X),
            Y = Given(request.Y),
            Base = Given(request.Base),
            Units = Given(request.Units) is { } units ? EtabsUnits.Parse(units) ?? throw new DiagnosticException(EtabsErrors.BadUnits(units)) : null,
            Lang = sitting.Desk.Lang,
        };
        var imported = EtabsImport.Run(ImportMap.Parse(TextFile.Read(sitting.Files.Admit(maps[id]))), [.. request.Files.Select(sitting.Files.Open)], options);
        return Open(CaseFile.Parse(new SourceText("etabs.yaml", imported.Yaml)), imported.Notices);
    }

    private TableSource TableBeside(FileRef main, CaseScalar name, FileRef[] files)
    {
        var relative = name.Text.Replace('\\', '/');
        if (main.Home == FileHome.Upload)
        {
            return sitting.Files.Open(Array.Find(files, file => file.Path.Equals(Path.GetFileName(relative), StringComparison.OrdinalIgnoreCase))
                ?? throw new DiagnosticException(WorkbenchErrors.ListNotUploaded(name.Location, CellText.Shown(name.Text))));
        }

        return sitting.Files.Open(main with { Path = Path.Combine(Path.GetDirectoryName(main.Path) ?? "", relative) });
    }

    // The case is read under every edition of its codes, so that it still says the same when another of them is chosen later.
    private OpenedCase Open(CaseFile file, IEnumerable<Diagnostic> notices)
    {
        var codes = new CaseCodes(file, sitting);
        var reader = new CaseReader(sitting.Compilation);
        var read = new OrderedDictionary<SetId, CaseFacts>();
        DiagnosticException? refusal = null;
        foreach (var id in codes.Editions)
        {
            try
            {
                read[id] = reader.Read(file, sitting.RuleSet(id.ToString()));
            }
            catch (DiagnosticException wrong) when (!codes.Named.Contains(id))
            {
                refusal = refusal is null || codes.OnDesk.Contains(id) ? wrong : refusal;
            }
        }

        if (read.Count == 0)
            throw refusal ?? new DiagnosticException(WorkbenchErrors.NoRuleSet());

        var shown = codes.Choose([.. read.Keys]);
        var warnings = shown.SelectMany(id => read.GetValueOrDefault(id)?.Messages ?? []).Where(message => message.Severity == Severity.Warning);
        return new OpenedCase(
            CaseFlattener.Flatten(file, [.. read.Values.Select(one => one.Facts[0])]), [.. shown.Select(id => id.ToString())], sitting.Problems(notices.Concat(warnings)),
            IsWhole: file.Expect.Count == 0 && file.For.All(block => read.Keys.Any(block.Serves)) && HoldsEveryValue(file, [.. read.Values.Select(one => one.Facts[0])]));
    }

    // The form is made from facts, so it lacks a table's name and any value that no edition took.
    private static bool HoldsEveryValue(CaseFile file, Facts[] read)
    {
        var taken = read.SelectMany(facts => facts.GivenKeys.Select(facts.PlaceOf)).ToHashSet();
        bool IsHeld(CaseNode node) => taken.Contains(node.Location) || node switch
        {
            CaseScalar scalar => scalar.IsBlank,
            CaseSequence sequence => sequence.Items.All(IsHeld),
            CaseMapping mapping => mapping.Entries.All(entry => IsHeld(entry.Value)),
            _ => false,
        };
        return file.Inputs.Concat(file.For.SelectMany(block => block.Entries)).All(entry => IsHeld(entry.Value));
    }
}
