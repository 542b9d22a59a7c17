using SeismicRules.Data.Columns;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>Finds the input that each entry of a case names, and lays later entries over earlier ones. Only what is left standing is read.</summary>
internal sealed class CaseBinder(RuleSet ruleSet, KnownNames names, ListFiles listFiles, List<Diagnostic> messages)
{
    public const int MostErrors = 50;

    private readonly OrderedDictionary<DeclaredSymbol, List<SpeltEntry>> standing = [];
    private readonly OrderedDictionary<ValueKey, CaseNode> written = [];
    private readonly Dictionary<(ListSymbol List, string Name), ValueSymbol?> fields = [];
    private int errors;

    public Facts Facts { get; } = new(ruleSet);

    /// <summary>Names that only another edition or code knows.</summary>
    public OrderedDictionary<string, Location> Unused { get; } = [];

    public void Bind(Func<Scope, IEnumerable<IReadOnlyList<CaseEntry>>> layersOf)
    {
        var taken = new HashSet<CaseEntry>();
        foreach (var scope in ruleSet.Scopes)
        {
            foreach (var layer in layersOf(scope))
                taken.UnionWith(Lay(scope, layer));
        }

        foreach (var scope in ruleSet.Scopes)
        {
            foreach (var entry in layersOf(scope).SelectMany(layer => layer).Where(taken.Add))
            {
                // A blank left in a template made for several rule sets is no news.
                if (!(IsBlank(entry.Value) && names.IsKnown(entry.Key.Text, scope.Edition.Id)))
                    ReportStray(scope, entry);
            }
        }

        foreach (var (symbol, entries) in standing)
        {
            foreach (var spelt in entries)
                Guarded(() => Write(symbol, spelt.Key!, spelt.Entry));
        }

        foreach (var (key, node) in written)
        {
            if (node is not CaseScalar { IsBlank: true })
                Guarded(() => Facts.Give(key, ValueReader.Read(key.Value, node, Facts), node.Location));
        }
    }

    private static bool IsBlank(CaseNode node) => node is CaseScalar { IsBlank: true } || (node is CaseMapping { Entries: [_, ..] entries } && entries.All(entry => IsBlank(entry.Value)));

    private static IEnumerable<DeclaredSymbol> InputsOf(Scope scope) => scope.Names.Values.Where(symbol =>
        symbol is ValueSymbol { CanBeGiven: true } || (symbol is ListSymbol && scope.ReadsFromCase(symbol.Name)));

    // Within a layer the whole value comes before its parts, so the order of lines does not matter.
    private List<CaseEntry> Lay(Scope scope, IReadOnlyList<CaseEntry> layer)
    {
        var taken = new List<CaseEntry>();
        var seen = new Dictionary<string, CaseScalar>();
        var speller = new SheetKeys(scope, names);
        foreach (var spelt in layer.Select(speller.Spell).OrderBy(spelt => spelt.Key?.Indices.Length ?? -1))
        {
            var (key, entry, original) = spelt;
            if (key is null || names.Match(InputsOf(scope), key.Names[0], scope.Edition.Id) is not { } symbol)
                continue;
            taken.Add(original);
            var canonical = $"{symbol.Name}.{string.Join('.', key.Names.Skip(1))}[{string.Join(',', key.Indices.Select(index => Spelling.Fold(index)))}]";
            if (!seen.TryAdd(canonical, entry.Key))
                messages.Add(CaseErrors.Repeated(entry.Key.Location, entry.Key.Text, seen[canonical].Location));
            if (key is { Indices: [], Names: [_] } || !standing.ContainsKey(symbol))
                standing[symbol] = [];
            standing[symbol].Add(spelt);
        }

        return taken;
    }

    private void ReportStray(Scope scope, CaseEntry entry)
    {
        var key = entry.Key;
        var name = KeyText.Parse(key.Text)?.Names[0] ?? key.Text;
        var isOnSheet = entry.Value is CaseTable or CaseScalar { Cell: not null };
        if (entry.Value is not CaseTable && scope.IsRoot && scope.Names.GetValueOrDefault(name) is ValueSymbol { IsInput: false })
            messages.Add(CaseErrors.Computed(key.Location, name, ruleSet.Id));
        else if (isOnSheet && HeadMatcher.OfInputs(scope, names).IsForAnother(key.Text))
            Unused.TryAdd(name, key.Location);
        else if (entry.Value is CaseTable)
            messages.Add(WorkbookErrors.SheetNotRead(key.Location, Spelling.Closest(key.Text, ruleSet.Lists.SelectMany(KnownNames.SpellingsOf))));
        else if (key.Text.Length <= 300 && KeyText.Parse(key.Text) is not null && names.IsKnown(name, scope.Edition.Id))
            Unused.TryAdd(name, key.Location);
        else if (errors++ < MostErrors)
            messages.Add(CaseErrors.UnknownInput(key.Location, key.Text, Spelling.Closest(name, ruleSet.Scopes.SelectMany(InputsOf).Select(input => input.Name))
                ?? HeadMatcher.OfInputs(scope, names).Closest(key.Text)));
    }

    private void Write(DeclaredSymbol symbol, KeyText key, CaseEntry entry)
    {
        var at = entry.Key.Location;
        switch (symbol, key)
        {
            case (ValueSymbol input, { Names: [_] }):
                WriteAt(key.At(input, at), entry.Value);
                break;
            case (ListSymbol list, { Names: [_], Indices: [] }):
                WriteRows(list, entry.Value);
                break;
            case (ListSymbol list, { Names: [_, var name], Indices: [var number, ..] }):
                var row = KeyText.Position(new RowType(list), number, at);
                if (row >= (Facts.RowCount(list) ?? 0))
                    messages.Add(KeyErrors.NoSuchRow(at, list.Name, row + 1, Facts.RowCount(list) ?? 0));
                else if (Field(list, name, at) is { } field)
                    WriteAt(key.At(field, at), entry.Value);
                break;
            default:
                messages.Add(CaseErrors.BadKey(at, entry.Key.Text, symbol is ListSymbol { Fields: [var first, ..] } ? new ValueKey(first).InCase : symbol.Name));
                break;
        }
    }

    private void WriteRows(ListSymbol list, CaseNode node)
    {
        if (node is CaseScalar { IsBlank: true })
            return;
        if ((node is CaseScalar name && ListFiles.IsFileName(name.Text) ? listFiles.Find(name) : node) is CaseTable table)
        {
            WriteTable(list, table);
            return;
        }

        var rows = node switch
        {
            CaseSequence sequence => sequence.Items,
            CaseScalar { Text: var text } when ValueReader.IsNone(text) => [],
            _ => throw new DiagnosticException(CaseErrors.NeedsRows(node.Location, list)),
        };
        Facts.SetRows(list, rows.Count);
        for (var row = 0; row < rows.Count; row++)
        {
            if (rows[row] is CaseMapping cells)
                WriteRow(list, row, cells);
            else
                messages.Add(CaseErrors.NeedsRows(rows[row].Location, list));
        }
    }

    // A table with heads alone is one that nobody has filled in, which is not to say that the list is empty.
    private void WriteTable(ListSymbol list, CaseTable node)
    {
        var table = ListTable.Read(list, node, listFiles, names, Facts);
        messages.AddRange(table.Warnings.Take(MostErrors));
        if (table.Rows == 0)
        {
            if (node.Sheet is null)
                messages.Add(ColumnErrors.NoRows(node.Location, list.Name));
            return;
        }

        Facts.SetRows(list, table.Rows);
        foreach (var (key, value) in table.Cells)
            written[key] = value;
        foreach (var (head, at) in table.Unused)
            Unused.TryAdd($"{list.Name}.{head}", at);
    }

    private void WriteRow(ListSymbol list, int row, CaseMapping cells)
    {
        var seen = new Dictionary<(ValueSymbol, string), CaseScalar>();
        foreach (var (name, value) in cells.Entries.OrderBy(cell => cell.Key.Text.Contains('[', StringComparison.Ordinal) ? 1 : 0))
        {
            var key = name.Text.Contains('[', StringComparison.Ordinal) && KeyText.Parse(name.Text) is { Names: [_] } indexed ? indexed : new KeyText([name.Text], []);
            if (Field(list, key.Names[0], name.Location) is not { } field)
                continue;
            var identity = (field, string.Join(',', key.Indices).ToLowerInvariant());
            if (!seen.TryAdd(identity, name))
                messages.Add(CaseErrors.Repeated(name.Location, name.Text, seen[identity].Location));
            Guarded(() => WriteAt((key with { Indices = [$"{row + 1}", .. key.Indices] }).At(field, name.Location), value));
        }
    }

    private ValueSymbol? Field(ListSymbol list, string name, Location at)
    {
        if (fields.TryGetValue((list, name), out var field))
            return field;
        var near = list.Scope.Edition.Id;
        fields[(list, name)] = field = names.Match(list.Fields, name, near, list.Name);
        if (field is null && names.IsKnown(name, near, list.Name))
            Unused.TryAdd($"{list.Name}.{name}", at);
        else if (field is null)
            messages.Add(CaseErrors.UnknownField(at, name, list));
        return field;
    }

    // A mapping gives the next free index its options. Any other value serves every index that is left.
    private void WriteAt(Shown place, CaseNode node)
    {
        var (free, first) = (0, new ValueKey(place.Value));
        for (; free < place.Fixed.Length && place.Fixed[free] is { } position; free++)
            first = first.With(free, position);
        if (free == place.Fixed.Length)
        {
            written[first] = node;
            return;
        }

        foreach (var key in Facts.Keys(place))
            written[key] = node is CaseMapping ? new CaseScalar("", node.Location) : node;
        var seen = new Dictionary<int, CaseScalar>();
        foreach (var (option, value) in (node as CaseMapping)?.Entries ?? [])
        {
            int?[] positions = [.. place.Fixed];
            positions[free] = KeyText.Position(place.Value.Indices[free].Type, option.Text, option.Location);
            if (!seen.TryAdd(positions[free]!.Value, option))
                messages.Add(CaseErrors.Repeated(option.Location, option.Text, seen[positions[free]!.Value].Location));
            WriteAt(place with { Fixed = positions }, value);
        }
    }

    private void Guarded(Action read)
    {
        try
        {
            if (errors < MostErrors)
                read();
        }
        catch (DiagnosticException wrong)
        {
            errors++;
            messages.AddRange(wrong.Diagnostics);
        }
    }
}
