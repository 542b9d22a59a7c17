using System.Globalization;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Testing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Authoring;

/// <summary>The case of a new amendment: the inputs of a case of the amended edition, and that edition's headline results as what to expect.</summary>
internal static class BaselineCase
{
    private const int MostCandidates = 100;
    private const int KeysOfOneResult = 2;
    private const int ResultsWithoutHeadline = 8;

    public static string Write(SetId id, RuleSet amended, Compilation compilation, Lang lang)
    {
        var reader = new CaseReader(compilation);
        var (file, results) = Candidates(amended).Select(path => TryRead(path, amended, reader)).OfType<Trial>()
            .Append(Run(CaseFile.Blank, amended, reader))
            .OrderByDescending(trial => trial.Results.Where(result => result.HasValue).DistinctBy(result => result.Symbol).Count())
            .ThenBy(trial => trial.File.File?.Text.Length ?? int.MaxValue)
            .First();
        var blocks = amended.Scopes.SelectMany(scope => Serving.Of(file.For, block => block.Set, scope.Edition)).ToHashSet();
        var title = file.Title.Length > 0 ? file.Title : lang == Lang.Es ? "Caso sin datos" : "A case with no inputs";
        var source = file.File is { } text ? (lang == Lang.Es ? "Los datos son los de " : "The inputs are those of ") + Path.GetFileName(text.Path) : null;
        var comment = lang == Lang.Es
            ? $"# Lo que da {amended.Id}. Cuando la enmienda cambie un valor, calcule el nuevo a mano y escríbalo aquí.\n"
            : $"# What {amended.Id} gives. When the amendment changes a value, work out the new one by hand and write it here.\n";
        var expected = new CaseBlock(id, Nowhere, [.. results.Select(result => new CaseEntry(Scalar(result.Key.ToString()), Expected(result)))]);
        return CaseText.Write(file with { Title = title, Source = source, For = [.. file.For.Where(blocks.Contains)], Expect = [] }) + comment + CaseText.Write(CaseFile.Blank with { Expect = [expected] });
    }

    private static Location Nowhere { get; } = new("");

    private static CaseScalar Scalar(string text) => new(text, Nowhere);

    private static CaseNode Expected(Result result) => result switch
    {
        { Members: { } members } => new CaseSequence([.. members.Select(option => Scalar(option.Name))], Nowhere),
        { Number: { } number } => Scalar($"{Rounded(number, result.Symbol)} {result.Unit.Name}".TrimEnd()),
        _ => Scalar(result.Text),
    };

    // The last digit written is the tolerance, so even a round figure gets four.
    private static string Rounded(double number, ValueSymbol value)
    {
        var decimals = value.Type is NumberType { IsInteger: true } ? 0 : number == 0 ? 3 : Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 15);
        return number.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    private static IEnumerable<string> Candidates(RuleSet amended) => amended.Edition.Lineage
        .Select(edition => Path.GetFullPath(Path.Combine(edition.Folder.Path, "..", "cases"))).Distinct()
        .Where(Directory.Exists).SelectMany(CaseRunner.Find).Take(MostCandidates);

    // Without its folder, a case that keeps a list in another file does not read, and is passed over.
    private static Trial? TryRead(string path, RuleSet amended, CaseReader reader)
    {
        try
        {
            var file = CaseFile.Read(path) with { Folder = null };
            return reader.Read(file, amended).Messages.Any(message => message.Severity == Severity.Warning) ? null : Run(file, amended, reader);
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    private static Trial Run(CaseFile file, RuleSet amended, CaseReader reader)
    {
        var evaluation = new Evaluation(reader.Read(file, amended).Facts[0]);
        var results = amended.Headline.SelectMany(shown => evaluation.ResultsOf(shown).Take(KeysOfOneResult)).DistinctBy(result => result.Key).ToList();
        if (results.Count == 0)
            results = [.. evaluation.Results.OrderBy(result => result.Symbol.IsInput).Take(ResultsWithoutHeadline)];
        return new Trial(file, results);
    }

    private sealed record Trial(CaseFile File, List<Result> Results);
}
