using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>A case as a report names it. The facts are what one rule set reads from it.</summary>
internal sealed record ReportedCase(string Title, Facts Facts, string? Source = null);

/// <summary>Where a report comes from: what its rule sets say of themselves, and what it takes to make it again.</summary>
internal sealed class Provenance(ReportOptions options)
{
    public static string Version { get; } = typeof(Provenance).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";

    /// <summary>Covers every file that the edition inherits, imports or uses. Their folders, encodings and line ends do not count.</summary>
    public static string Hash(RuleSet ruleSet) =>
        Hash(ruleSet.Scopes.SelectMany(scope => scope.Edition.Files).Select(file => Hash([file.Text.ReplaceLineEndings("\n")])).Distinct().Order(StringComparer.Ordinal));

    /// <summary>Covers the values as they were read, so it takes in <c>--set</c> and lists kept in other files, and not how a file was saved.</summary>
    public static string Hash(Facts facts) => Hash(
        facts.RuleSet.Lists.Where(facts.IsGiven).Select(list => $"{list.FullName}={facts.RowCount(list)}")
            .Concat(facts.GivenKeys.Select(key => $"{key}={(key.Value.Type is TextType ? facts.Texts[facts[key]] : key.Value.Type is NumberType ? Decimals.Show(facts[key]) : $"{facts[key]:F0}")}")));

    /// <summary>The notice of each rule set and of those that it uses, each once.</summary>
    public IEnumerable<Block> Notices(IEnumerable<RuleSet> ruleSets)
    {
        var editions = ruleSets.SelectMany(ruleSet => ruleSet.Scopes).Select(scope => scope.Edition).DistinctBy(edition => edition.Id).ToArray();
        return editions.Where(edition => edition.Notice is not null).GroupBy(edition => options.Words(edition.Notice!)).Select(same => new Notice(
            same.Count() == editions.Length ? same.Key : Prose.Join(": ", [new Strong(string.Join(", ", same.Select(edition => edition.Id))), same.Key])));
    }

    /// <param name="cases">One for each case and rule set. There are none in a report on the rules alone.</param>
    /// <param name="more">Anything else that the report was made from, such as an inventory.</param>
    public Section Appendix(IEnumerable<RuleSet> ruleSets, IEnumerable<ReportedCase> cases, params IEnumerable<Definition> more)
    {
        var sets = ruleSets.Distinct().ToArray();
        var units = options.Units switch
        {
            ReportUnits.MetricForce => options.Words("metric-force units", "unidades del sistema técnico"),
            ReportUnits.SI => options.Words("SI units", "unidades SI"),
            ReportUnits.US => options.Words("US units", "unidades de EE. UU."),
            _ => options.Words("units as the rules declare them", "unidades según las reglas"),
        };
        var mark = options.DecimalMark == DecimalMark.Comma ? options.Words("decimal comma", "coma decimal") : options.Words("decimal point", "punto decimal");
        return options.Detail(
            options.Words("Reproducing this report", "Reproducción de este informe"),
            () =>
            [
                new DefinitionList([
                    new(options.Words("Program", "Programa"), $"SeismicRules {Version}; {units}; {mark}."),
                    .. sets.Select(ruleSet => new Definition(ruleSet.Id.ToString(), Described([.. Sources(ruleSet)], Hash(ruleSet)))),
                    .. cases.GroupBy(one => (one.Title, one.Source)).SelectMany(same => same.GroupBy(one => Hash(one.Facts)).Select((read, i) => new Definition(
                        options.Words("Case", "Caso") + (read.Count() < same.Count() && sets.Length > 1 ? $" ({string.Join(", ", read.Select(one => one.Facts.RuleSet.Id))})" : ""),
                        Described([same.Key.Title, i == 0 ? same.Key.Source : null], read.Key)))),
                    .. more]),
            ],
            SectionRole.Appendix);
    }

    private static string Hash(IEnumerable<string> lines) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));

    private static Prose Described(string?[] sentences, string hash) =>
        $"{string.Concat(sentences.OfType<string>().Select(sentence => sentence.Trim()).Where(sentence => sentence.Length > 0).Select(sentence => sentence.EndsWith('.') ? sentence + " " : sentence + ". "))}SHA-256 {new Code(hash[..32])}";

    private IEnumerable<string?> Sources(RuleSet ruleSet) => ruleSet.Scopes.Select(scope => scope.IsRoot
        ? (scope.Edition.Source is { } source ? options.Words(source) : null)
        : options.Words($"Uses {scope.Edition.Id}", $"Usa {scope.Edition.Id}")).Distinct();
}
