using SeismicRules.Data.Files;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Cases;

/// <summary>The cases in the folder <c>cases</c> beside the first edition of a rule set. They show what values are usual.</summary>
internal static class ExampleCases
{
    private const int MostFiles = 60;

    /// <summary>Each file as each rule set reads it. A file that cannot be read is passed over, as it is no input of the command.</summary>
    public static List<Facts> Of(Compilation compilation, params IReadOnlyList<RuleSet> ruleSets)
    {
        var reader = new CaseReader(compilation);
        var folders = ruleSets.Select(ruleSet => ruleSet.Edition.Lineage.Last().Folder.Path).Where(Directory.Exists)
            .Select(folder => Path.GetFullPath(Path.Combine(folder, "..", "cases"))).Distinct().Where(Directory.Exists);
        var files = folders.SelectMany(folder => FolderSearch.In(folder, ".yaml", ".yml", ".json")).Take(MostFiles);
        return [.. files.Select(path => OrNull(() => CaseFile.Read(path))).OfType<CaseFile>()
            .SelectMany(file => ruleSets.Select(ruleSet => OrNull(() => reader.Read(file, ruleSet).Facts[0]))).OfType<Facts>()];
    }

    private static T? OrNull<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }
}
