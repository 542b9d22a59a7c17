using SeismicRules.Data.Cases;
using SeismicRules.Data.Rules;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Workbench.Cases;

/// <summary>Tells which rule sets a case is meant for: those that it names, and those that know its inputs.</summary>
internal sealed class CaseCodes
{
    private const int MostShown = 4;

    private readonly Compilation compilation;
    private readonly List<SetId> expected;
    private readonly List<string> codes;

    public CaseCodes(CaseFile file, Sitting sitting)
    {
        compilation = sitting.Compilation;
        var loaded = compilation.Ids.ToList();
        OnDesk = [.. sitting.Desk.Sets.Select(SetId.Parse).Where(loaded.Contains)];
        expected = [.. file.Expect.Select(block => block.Set).Where(loaded.Contains)];
        Named = [.. expected.Union(file.For.Select(block => block.Set).Where(loaded.Contains))];
        codes = [.. file.Expect.Concat(file.For).Select(block => block.Set.Id).Intersect(loaded.Select(id => id.Id))];

        var unknown = file.Inputs.Select(entry => Spelling.Fold(KeyText.Parse(entry.Key.Text)?.Names[0] ?? entry.Key.Text)).ToHashSet();
        unknown.ExceptWith(codes.SelectMany(InputsOf));
        var candidates = OnDesk.Concat(loaded).Select(id => id.Id).Distinct().ToList();
        while (unknown.Count > 0 && Best(candidates, unknown) is { } best)
        {
            codes.Add(best);
            unknown.ExceptWith(InputsOf(best));
        }

        if (codes.Count == 0)
            codes.AddRange(OnDesk.Select(id => id.Id).Distinct());
    }

    public List<SetId> OnDesk { get; }

    /// <summary>The editions that have a block in the case, and must be able to read it.</summary>
    public List<SetId> Named { get; }

    /// <summary>The editions to read it under, oldest first. A draft with no block of its own adds nothing to the edition that it amends.</summary>
    public IEnumerable<SetId> Editions => codes.SelectMany(EditionsOf)
        .Where(edition => ShippedRules.Has(edition.Id) || edition.Amended is null || Named.Contains(edition.Id) || OnDesk.Contains(edition.Id))
        .Select(edition => edition.Id);

    /// <summary>The editions with expected values; else those on the desk, if they suit the case; else those that it names; else the latest.</summary>
    public List<SetId> Choose(List<SetId> readable) =>
        expected.Count > 0 ? Few(expected)
        : OnDesk.Count > 0 && OnDesk.TrueForAll(readable.Contains) ? OnDesk
        : Named.Count > 1 ? Few(Named)
        : [.. readable.Where(id => id.Id == readable[0].Id).TakeLast(2)];

    // Several codes are compared by one edition each.
    private static List<SetId> Few(List<SetId> sets) =>
        [.. sets.GroupBy(id => id.Id).ToList() is [var only] ? only.TakeLast(MostShown) : sets.GroupBy(id => id.Id).Select(code => code.Last()).Take(MostShown)];

    // Where the first code knows every name, the others need not be loaded.
    private string? Best(List<string> candidates, HashSet<string> names) =>
        candidates.Take(1).FirstOrDefault(code => names.IsSubsetOf(InputsOf(code)))
        ?? candidates.Select(code => (Code: code, Known: names.Intersect(InputsOf(code)).Count())).Where(one => one.Known > 0).OrderByDescending(one => one.Known).Select(one => one.Code).FirstOrDefault();

    private IEnumerable<Edition> EditionsOf(string code) =>
        compilation.Ids.Where(id => id.Id == code).Select(compilation.FindEdition).OfType<Edition>().OrderBy(edition => edition.Lineage.Count());

    private IEnumerable<string> InputsOf(string code) => EditionsOf(code).SelectMany(edition => edition.Provisions.Values).Select(provision => provision.Syntax)
        .Where(syntax => syntax is InputSyntax or ListSyntax)
        .SelectMany(input => new[] { input.Name.Text, input.Attributes.TextOf("label")?.En, input.Attributes.TextOf("label")?.Es }.OfType<string>())
        .Select(name => Spelling.Fold(name));
}
