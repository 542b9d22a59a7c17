using System.Text.RegularExpressions;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Files;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Testing;

/// <summary>One case under one edition: the values that were compared, and those that differ.</summary>
internal sealed record CaseRun(string Path, Evaluation Evaluation, int Compared, ImmutableArray<ValueKey> Keys, ImmutableArray<Diagnostic> Failures);

/// <summary>Runs the cases that have <c>expect</c>. What keeps a case from running goes to <see cref="Messages"/>.</summary>
internal sealed partial class CaseRunner(Compilation compilation)
{
    private readonly CaseReader reader = new(compilation);

    public List<Diagnostic> Messages { get; } = [];

    /// <summary>The files under a path that are cases: all in a folder called <c>cases</c>, and elsewhere those that look like one.</summary>
    public static IEnumerable<string> Find(string path) => FolderSearch.Files(path, ".yaml", ".yml", ".json").Where(file =>
        file == path ? !file.EndsWith(Rules.RuleLibrary.Extension, StringComparison.OrdinalIgnoreCase)
        : Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(file))) == "cases" || LooksLikeCase(file));

    public List<CaseRun> Run(string path)
    {
        var runs = new List<CaseRun>();
        try
        {
            var file = CaseFile.Read(path);
            Messages.AddRange(file.Expect.Where(block => !reader.IsLoaded(block)).Select(reader.NotLoaded));
            foreach (var id in compilation.Ids.Where(id => file.Expect.Any(block => block.Serves(id))))
            {
                var ruleSet = compilation.GetRuleSet(id);
                if (ruleSet.HasErrors)
                {
                    Messages.AddRange(ruleSet.Diagnostics);
                    continue;
                }

                // A case for several editions has inputs for each of them, which is no news.
                var read = reader.Read(file, ruleSet);
                Messages.AddRange(read.Messages.Where(message => message.Code != CaseErrors.UnusedCode));
                runs.Add(Compare(path, new Evaluation(read.Facts[0]), file.Expect.Where(block => block.Serves(id)).SelectMany(block => block.Entries)));
            }
        }
        catch (DiagnosticException unreadable)
        {
            Messages.AddRange(unreadable.Diagnostics);
        }

        return runs;
    }

    [GeneratedRegex("""(^|")(expect\w{0,6}|inputs)"? ?:""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Section { get; }

    private static bool LooksLikeCase(string file)
    {
        try
        {
            var text = TextFile.Read(file).Text;
            return Path.GetFileName(file) != "etabs.yaml" && !text.Contains("json-schema.org", StringComparison.Ordinal) && Section.IsMatch(text);
        }
        catch (DiagnosticException)
        {
            return true;
        }
    }

    private static CaseRun Compare(string path, Evaluation evaluation, IEnumerable<CaseEntry> expectations)
    {
        var failures = new List<Diagnostic>();
        var keys = new List<ValueKey>();
        var compared = 0;
        foreach (var (key, expected) in expectations)
        {
            try
            {
                var results = evaluation.ResultsOf(KeyText.Resolve(evaluation.RuleSet, key.Text, key.Location)).ToList();
                compared += Math.Max(results.Count, 1);
                keys.AddRange(results.Select(result => result.Key));
                if (results.Count == 0)
                    failures.Add(TestErrors.NoSuchResult(key.Location, key.Text));
                foreach (var result in results)
                {
                    if (Expectation.Mismatch(result, expected) is { } actual)
                        failures.Add(TestErrors.Differs(key.Location, result, expected, actual));
                }
            }
            catch (DiagnosticException wrong)
            {
                compared = Math.Max(compared, 1);
                failures.AddRange(wrong.Diagnostics);
            }
        }

        return new CaseRun(path, evaluation, compared, [.. keys], [.. failures]);
    }
}
