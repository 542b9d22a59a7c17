using SeismicRules.Data.Cases;
using SeismicRules.Data.Tables;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Columns;

/// <summary>An open table of buildings, with its columns bound to the inputs of each rule set.</summary>
internal sealed class InventoryColumns : IDisposable
{
    private const int ShortestSlip = 5;

    private InventoryColumns(TableReader table, ImmutableArray<InputColumn[]> columns, ImmutableArray<Diagnostic> messages) =>
        (Table, Columns, Messages) = (table, columns, messages);

    public TableReader Table { get; }

    /// <summary>For each rule set, its columns in the order in which to write them: a later cell that is given replaces an earlier one.</summary>
    public ImmutableArray<InputColumn[]> Columns { get; }

    /// <summary>Warnings about heads that look like inputs and are passed through.</summary>
    public ImmutableArray<Diagnostic> Messages { get; }

    /// <exception cref="DiagnosticException">The table cannot be read, or its heads are wrong.</exception>
    public static InventoryColumns Open(TableSource source, TableOptions options, Compilation compilation, IReadOnlyList<RuleSet> ruleSets)
    {
        var names = new KnownNames(compilation);
        var ofSets = ruleSets.Select(ruleSet => ruleSet.Scopes.ConvertAll(scope => HeadMatcher.OfInputs(scope, names, withFields: true))).ToList();
        var matchers = ofSets.SelectMany(ofSet => ofSet).ToList();
        var binder = new ColumnBinder(matchers, options);
        var table = binder.Open(source);
        try
        {
            var messages = Findings(table, binder, matchers, compilation).ToList();
            if (messages.FindAll(message => message.Severity == Severity.Error) is [_, ..] errors)
                throw new DiagnosticException([.. errors]);
            return new(table, [.. ofSets.Select(ofSet => ofSet.SelectMany(matcher => binder.Bind(table, matcher)).ToArray())], [.. messages]);
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    public void Dispose() => Table.Dispose();

    private static IEnumerable<Diagnostic> Findings(TableReader table, ColumnBinder binder, List<HeadMatcher> matchers, Compilation compilation)
    {
        var written = table.Heads.Select(head => head.Text).ToList();
        foreach (var from in table.Options.Renames.Select(rename => rename.From).Where(from => !written.Exists(head => TableOptions.Names(from, head))))
            yield return ColumnErrors.NoSuchColumn(table.Place.At(table.HeadLine), from, written);

        if (!written.Exists(binder.Knows))
            yield return ColumnErrors.NoInputs(table.Place.At(table.HeadLine), written);

        foreach (var (head, isRenamed, at) in binder.Unknown(table))
        {
            var meant = matchers.Select(matcher => matcher.Closest(head)).FirstOrDefault(name => name is not null);
            if (isRenamed && !matchers[0].IsForAnother(head))
                yield return ColumnErrors.RenamedToNothing(at, head, meant);
            else if (meant is { Length: >= ShortestSlip } && !matchers[0].IsForAnother(head))
                yield return ColumnErrors.PassedThrough(at, head, meant);
        }

        for (var position = 0; position < written.Count; position++)
        {
            var head = written[position];
            if (binder.Meant(head).For is { IsModule: false } set && binder.Knows(head) && !compilation.Ids.Any(id => Serving.Serves(set, id)))
                yield return ColumnErrors.UnknownEdition(table.Place.At(table.HeadLine, position), head);
        }
    }
}
