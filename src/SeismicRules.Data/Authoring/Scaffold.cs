using System.Text.RegularExpressions;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Authoring;

/// <summary>A file that is not written yet. Its path is relative to the user's folder of rule sets.</summary>
internal sealed record ScaffoldFile(string Path, string Text);

/// <summary>The first rule file of a new edition, and a case that it passes.</summary>
internal sealed partial record Scaffold(ScaffoldFile Rules, ScaffoldFile Case)
{
    private const string CasesFolder = "cases";

    /// <summary>A small rule set that shows each kind of declaration.</summary>
    /// <exception cref="DiagnosticException">The name cannot be that of an edition.</exception>
    public static Scaffold OfRuleSet(SetId id, Lang lang, Location at)
    {
        CheckName(id, at);
        return Of(id, SampleText.Rules(id, lang), SampleText.Case(id, lang), lang);
    }

    /// <summary>An amendment that changes nothing yet, of an edition that has no errors.</summary>
    /// <exception cref="DiagnosticException">The name cannot be that of an amendment of this edition.</exception>
    public static Scaffold OfAmendment(string edition, RuleSet amended, Compilation compilation, Lang lang, Location at)
    {
        var id = amended.Id with { Edition = edition };
        CheckName(id, at);
        if (amended.Scopes.SelectMany(scope => scope.Edition.Lineage).Any(earlier => earlier.Id == id))
            throw new DiagnosticException(AuthoringErrors.AmendsItself(at, id, amended.Id));
        return Of(id, AmendmentText.Write(id, amended, lang), BaselineCase.Write(id, amended, compilation, lang), lang);
    }

    private static Scaffold Of(SetId id, string rules, string sample, Lang lang) => new(
        new ScaffoldFile(Path.Combine(id.Id, id.Edition, $"{id.Id}.srl"), rules),
        new ScaffoldFile(Path.Combine(id.Id, CasesFolder, $"{(lang == Lang.Es ? "ejemplo" : "example")}-{id.Edition}.yaml"), sample));

    // Each part must serve as the name of a folder, and read back from a header.
    private static void CheckName(SetId id, Location at)
    {
        var isFit = FolderName.IsMatch(id.Id) && FolderName.IsMatch(id.Edition) && !id.Edition.Equals(CasesFolder, StringComparison.OrdinalIgnoreCase)
            && SyntaxTree.Parse(new SourceText("", $"ruleset {id.Id} edition {id.Edition}\n")) is { Statements: [HeaderSyntax header] } tree
            && tree.Diagnostics.Length == 0 && $"{header.Id}@{header.Edition}" == id.ToString();
        if (!isFit)
            throw new DiagnosticException(AuthoringErrors.BadName(at, id.ToString()));
    }

    [GeneratedRegex(@"\A\w([\w.-]{0,58}\w)?\z")]
    private static partial Regex FolderName { get; }
}
