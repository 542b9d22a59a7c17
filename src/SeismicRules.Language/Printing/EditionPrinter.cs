using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Printing;

/// <summary>Writes the consolidated text of an edition as one rule file that needs no other edition, module or CSV file.</summary>
internal static class EditionPrinter
{
    public static string Print(Edition edition)
    {
        var printer = new DeclarationPrinter(edition);
        List<string> statements = [Header(edition)];
        foreach (var (chapter, provisions) in Chapters(edition))
        {
            if (chapter is not null)
                statements.Add($"chapter {chapter} {DeclarationPrinter.Quoted(edition.Chapters[chapter] ?? new LocalText(chapter))}");
            statements.AddRange(provisions.Select(provision => printer.Print(provision.Syntax)));
        }

        return DeclarationPrinter.Formatted(string.Join("\n\n", statements) + "\n");
    }

    /// <summary>The provisions chapter by chapter, after those of no chapter. Notes that nothing quotes any more are left out.</summary>
    public static IEnumerable<(string? Chapter, Provision[] Provisions)> Chapters(Edition edition)
    {
        var printer = new DeclarationPrinter(edition);
        var quoted = edition.Provisions.Values.SelectMany(provision => printer.NotesOf(provision.Syntax)).ToHashSet();
        return edition.Provisions.Values.Where(provision => provision.Syntax is not NoteSyntax || quoted.Contains(provision.Name))
            .GroupBy(provision => provision.Chapter)
            .OrderBy(chapter => chapter.Key is null ? -1 : edition.Chapters.IndexOf(chapter.Key))
            .Select(chapter => (chapter.Key, chapter.ToArray()));
    }

    private static string Header(Edition edition)
    {
        (string Keyword, LocalText? Text)[] attributes = [("title", edition.Title), ("source", edition.Source), ("notice", edition.Notice)];
        var earlier = edition.Lineage.Skip(1).Reverse().Select(older => older.Id.Edition).ToList();
        return (earlier.Count == 0 ? "" : $"// Consolidated text, with all that it inherits from {string.Join(", ", earlier)}.\n")
            + $"ruleset {edition.Id.Id} edition {edition.Id.Edition}"
            + string.Concat(attributes.Where(attribute => attribute.Text is not null).Select(attribute => $"\n  {attribute.Keyword} {DeclarationPrinter.Quoted(attribute.Text!)}"));
    }
}
