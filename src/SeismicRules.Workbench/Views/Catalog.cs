using System.Text.RegularExpressions;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Files;
using SeismicRules.Data.Rules;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Parsing;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using SeismicRules.Workbench.Files;

namespace SeismicRules.Workbench.Views;

/// <param name="Example">The case to open on, under <paramref name="Sets"/>.</param>
internal sealed record Welcome(string Folder, string Stamp, int UploadMegabytes, Dictionary<string, string[]> Keywords, FileRef Example, LocalText Title, string[] Sets);

internal sealed record ListedSet(string Id, string Code, string Title, string? Amends, bool IsOwn);

/// <param name="Code">The id of the rule set that it ships with. It is empty for a file in the folder.</param>
internal sealed record ListedFile(FileRef File, string Title, string Code);

/// <summary>The rule sets to choose from, and the rule files to edit.</summary>
internal sealed partial record Catalog(ListedSet[] Sets, string[] RuleFiles, Problem[] Messages)
{
    private const string StartFile = "workbench.yaml";
    private const int MostCases = 1000;

    [GeneratedRegex("""(^|")inputs"? ?:""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex InputsSection { get; }

    public static Catalog Of(Sitting sitting)
    {
        var compilation = sitting.Compilation;

        // Headers say all that is listed, so no edition need be compiled.
        IEnumerable<RuleFolder> Lineage(RuleFolder? folder)
        {
            for (HashSet<RuleFolder> seen = []; folder is not null && seen.Add(folder); folder = folder.Amends is { } earlier ? compilation.FindFolder(earlier) : null)
                yield return folder;
        }

        var sets = compilation.Folders.Where(folder => !folder.Id.IsModule).OrderBy(folder => folder.Id.Id, StringComparer.Ordinal).ThenBy(folder => Lineage(folder).Count())
            .Select(folder => new ListedSet(
                folder.Id.ToString(), folder.Id.Id,
                sitting.Say(Lineage(folder).Select(earlier => earlier.Header.Attributes.TextOf("title")).FirstOrDefault(title => title is not null) ?? new LocalText(folder.Id.Id)),
                folder.Amends?.ToString(), IsOwn: !folder.IsShipped));

        var (folder, index) = (sitting.Files.Folder, sitting.Shelf.Index);
        List<Diagnostic> messages = index.IsWhole ? [] : [WorkbenchErrors.FolderTooLarge(folder.Root, FolderIndex.MostEntries)];
        if (sitting.Rules.Folders.Where(own => ShippedRules.Has(own.Id)).ToList() is [_, ..] replaced)
            messages.Add(EditionErrors.StandsIn(new Location(folder.Root), Words.Some(replaced.Select(own => own.Id.ToString()), 4)));
        return new Catalog([.. sets], [.. index.Files.Where(file => file.Is(RuleLibrary.Extension)).Select(file => folder.Relative(file.Path))], sitting.Problems(messages));
    }

    public static Welcome Welcome(Sitting sitting)
    {
        var start = ((CaseMapping)YamlReader.Read(TextFile.Read(sitting.Files.Shipped.Resolve(StartFile)))!).Entries.ToDictionary(entry => entry.Key.Text, entry => entry.Value);
        string Text(string key) => ((CaseScalar)start[key]).Text;
        var keywords = new Dictionary<string, string[]>
        {
            ["statements"] = [.. Keywords.Statements],
            ["attributes"] = [.. Keywords.Attributes, "es", "column", "default"],
            ["operators"] = [.. Keywords.Operators, .. Keywords.Literals, "edition", "amends", "default", "optional", "any"],
        };
        return new Welcome(
            sitting.Files.Folder.Root, sitting.Shelf.Refresh().Stamp, Uploads.MostMegabytes, keywords,
            new FileRef(FileHome.Shipped, Text("case")), new LocalText(Text("title"), Text("title es")), [.. ((CaseSequence)start["sets"]).Items.Cast<CaseScalar>().Select(set => set.Text)]);
    }

    /// <summary>The cases in the folder by their paths, then the shipped ones by their titles.</summary>
    public static ListedFile[] Cases(Sitting sitting) =>
    [
        .. sitting.Shelf.Refresh().Files.Where(file => file.Is(".yaml", ".yml", ".json", ".xlsx")).Take(MostCases).Where(file => file.Is(".xlsx") || HasInputs(sitting, file))
            .Select(file => sitting.Files.Folder.Relative(file.Path)).Select(path => new ListedFile(new FileRef(FileHome.Folder, path), path, "")),
        .. sitting.Compilation.Ids.Select(id => id.Id).Distinct().SelectMany(code => Shipped(sitting, code, "cases", ".yaml")
            .Select(file => new ListedFile(file, CaseFile.Read(sitting.Files.Open(file)).Title, code)).OrderBy(listed => listed.Title, StringComparer.Ordinal)),
    ];

    /// <summary>Those that ship with the baseline's code, then every table in the folder.</summary>
    public static FileRef[] Inventories(Sitting sitting) =>
    [
        .. sitting.Desk.Sets.Take(1).SelectMany(set => Shipped(sitting, SetId.Parse(set).Id, "inventories", ".csv")),
        .. sitting.Shelf.Index.Files.Where(file => file.Is(".csv", ".tsv", ".xlsx")).Select(file => new FileRef(FileHome.Folder, sitting.Files.Folder.Relative(file.Path))),
    ];

    private static IEnumerable<FileRef> Shipped(Sitting sitting, string code, string kind, string extension) =>
        sitting.Files.Shipped.Resolve($"{code}/{kind}") is var folder && Directory.Exists(folder)
            ? FolderSearch.In(folder, extension).Select(path => new FileRef(FileHome.Shipped, sitting.Files.Shipped.Relative(path)))
            : [];

    private static bool HasInputs(Sitting sitting, IndexedFile file)
    {
        try
        {
            return InputsSection.IsMatch(TextFile.Read(sitting.Files.Admit(file.Path)).Text);
        }
        catch (DiagnosticException)
        {
            return false;
        }
    }
}
