using SeismicRules.Data.Columns;
using SeismicRules.Data.Templates;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Cases;

/// <summary>The key of an entry, the entry with any unit in its name moved to its value, and the entry as it was written.</summary>
internal sealed record SpeltEntry(KeyText? Key, CaseEntry Entry, CaseEntry Original);

/// <summary>Gives the key of an entry. In a workbook the name of a row is read as the head of a column is, and that of a sheet can only be a list's.</summary>
internal sealed class SheetKeys(Scope scope, KnownNames names)
{
    private HeadMatcher Heads => field ??= HeadMatcher.OfInputs(scope, names);

    public SpeltEntry Spell(CaseEntry entry)
    {
        var name = entry.Key.Text;
        if (entry.Value is CaseTable)
            return new(ListNamed(name) is { } list ? new KeyText([list.Name], []) : null, entry, entry);
        if (entry.Value is not CaseScalar { Cell: { } cell } value || Heads.Match(name) is not { } match
            || match is { Unit: not null, HasFreeIndex: true, Input.Type: not NumberType })
        {
            return new(KeyText.Parse(name), entry, entry);
        }

        var withUnit = new CaseScalar(value.Text, value.Location) { Cell = cell with { Unit = match.Unit ?? cell.Unit } };
        return new(new KeyText([match.Input.Name], match.IndexNames), entry with { Value = withUnit }, entry);
    }

    private ListSymbol? ListNamed(string sheet)
    {
        var lists = scope.Names.Values.OfType<ListSymbol>().ToList();
        return names.Match(lists, sheet, scope.Edition.Id)
            ?? lists.Find(list => sheet.Length == WorkbookTemplate.LongestSheetName && list.Name.StartsWith(sheet, StringComparison.Ordinal));
    }
}
