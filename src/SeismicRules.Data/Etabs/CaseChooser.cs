using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Etabs;

/// <summary>Picks the load case for each axis: the one named, else the only spectrum case that acts along it.</summary>
internal sealed class CaseChooser(List<EtabsTable> tables, StoreyStack storeys, List<Diagnostic> notices)
{
    private readonly LoadCases cases = new(tables);

    private Location At => (tables.Find(table => table.Layout.HasCases) ?? tables[0]).Start;

    private IEnumerable<string> Names => cases.All.OrderBy(known => !known.IsSpectrum).Select(known => known.Name);

    public Dictionary<string, LoadCase> Choose(EtabsOptions options)
    {
        var named = LoadCases.Axes.Zip([options.X, options.Y]).Where(pair => pair.Second is not null).ToList();
        return named.Count > 0 ? named.ToDictionary(pair => pair.First, pair => Named(pair.Second!.Trim(), pair.First))
            : cases.All.Count > 0 ? Spectra()
            : [];
    }

    private LoadCase Named(string name, string axis)
    {
        var found = cases.Find(name) ?? throw new DiagnosticException(EtabsErrors.UnknownCase(At, name, [.. Names]));
        if (found.IsCombination)
            notices.Add(EtabsErrors.Combination(At, found.Name));
        if (AxisOf(found, layout => layout.Shear) is { } actual && actual != axis)
            notices.Add(EtabsErrors.AcrossItsAxis(At, found.Name, actual));
        return found;
    }

    private Dictionary<string, LoadCase> Spectra()
    {
        if (cases.All.All(known => known.Type is null))
            throw new DiagnosticException(EtabsErrors.NoCaseTypes(At, [.. Names]));

        var spectra = cases.All.Where(known => known.IsStatedSpectrum).ToLookup(known => AxisOf(known, layout => layout.Shear) ?? AxisOf(known, layout => layout.Sway));
        Dictionary<string, LoadCase> chosen = [];
        foreach (var axis in LoadCases.Axes)
        {
            if (spectra[axis].Skip(1).Any())
                throw new DiagnosticException(EtabsErrors.SeveralSpectra(At, axis, [.. spectra[axis].Select(known => known.Name)], [.. Names]));
            if (spectra[axis].FirstOrDefault() is not { } only)
            {
                notices.Add(EtabsErrors.NoSpectrum(At, axis, [.. Names]));
                continue;
            }

            chosen[axis] = only;
            notices.Add(AxisOf(only, layout => layout.Shear) is null ? EtabsErrors.ChosenBySway(At, axis, only.Name) : EtabsErrors.Chosen(At, axis, only.Name));
        }

        return chosen;
    }

    // The axis along which the case is greatest at its lowest storey, in the first table that shows it.
    private string? AxisOf(LoadCase loadCase, Func<Layout, string?> columnOf)
    {
        foreach (var table in tables.OrderBy(table => Layouts.Known.Tables.IndexOf(table.Layout)))
        {
            if (columnOf(table.Layout) is not { } column)
                continue;
            var byStorey = loadCase.RowsIn(table).ToLookup(row => table.Text(row, Heads.Storey), StringComparer.OrdinalIgnoreCase);
            var lowest = byStorey[storeys.Names.Find(byStorey.Contains) ?? ""];
            var sizes = LoadCases.Axes.Select(axis => lowest.Where(row => Heads.IsDirected(column) || LoadCases.IsAlong(table, row, axis))
                .Max(row => (double?)Math.Abs(table.Number(row, Heads.Along(column, axis)) ?? 0)) ?? 0).ToList();
            if (sizes[0] != sizes[1])
                return LoadCases.Axes[sizes[0] > sizes[1] ? 0 : 1];
        }

        return null;
    }
}
