using SeismicRules.Data.Cases;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Columns;

/// <summary>Binds the heads of a table to the inputs of some scopes, or to the fields of a list.</summary>
internal sealed class ColumnBinder(IReadOnlyList<HeadMatcher> matchers, TableOptions options)
{
    /// <summary>Opens a table at the row that has most of the heads known here.</summary>
    public TableReader Open(TableSource source) => TableReader.Open(source, options, Knows);

    /// <summary>The head as the user has renamed it, which is empty for a column to leave alone, and the editions that it is for.</summary>
    public (string Head, SetId For) Meant(string written) => HeadReading.WithoutEdition(options.Renamed(written));

    public bool Knows(string written) => Meant(written).Head is var head && matchers.Any(matcher => matcher.Match(head) is not null);

    /// <summary>
    /// The columns of one matcher, the general before the particular: <c>system</c>, <c>system[x]</c>, <c>system@2003</c>.
    /// Written in this order, each cell that is given takes the place of those before it.
    /// </summary>
    /// <exception cref="DiagnosticException">A head has a wrong unit, or two give the same thing.</exception>
    public List<InputColumn> Bind(TableReader table, HeadMatcher matcher)
    {
        var heads = table.Heads.Select((head, position) => Meant(head.Text) is var (text, set) && matcher.Match(text) is { } match ? new MatchedHead(position, set, match) : null)
            .OfType<MatchedHead>();

        List<Diagnostic> problems = [];
        List<InputColumn> columns = [];
        foreach (var ofInput in heads.GroupBy(head => new { head.Match.Input, head.Match.Row }))
        {
            var serving = Serving.Of([.. ofInput], head => head.For, matcher.Scope.Edition).OrderBy(head => head.For.IsModule ? 0 : 1).ThenBy(head => head.Match.Positions.Length);
            foreach (var same in serving.GroupBy(head => $"{head.For.IsModule} {string.Join(',', head.Match.IndexNames)}").Select(same => same.ToList()))
            {
                if (same is [var first, var second, ..])
                    problems.Add(ColumnErrors.Repeated(table.Place.At(table.HeadLine, second.Position), table.Heads[first.Position].Text, table.Heads[second.Position].Text));
                try
                {
                    columns.Add(new InputColumn(table, same[0].Position, same[0].Match));
                }
                catch (DiagnosticException wrong)
                {
                    problems.AddRange(wrong.Diagnostics);
                }
            }
        }

        return problems.Count == 0 ? columns : throw new DiagnosticException([.. problems]);
    }

    /// <summary>The heads that name nothing here, but for the blank ones and those that the user has set aside.</summary>
    public IEnumerable<(string Head, bool IsRenamed, Location At)> Unknown(TableReader table)
    {
        for (var column = 0; column < table.Heads.Length; column++)
        {
            var written = table.Heads[column].Text;
            if (Meant(written).Head is [_, ..] meant && !Knows(written))
                yield return (meant, options.Renamed(written) != written, table.Place.At(table.HeadLine, column));
        }
    }

    private sealed record MatchedHead(int Position, SetId For, HeadMatch Match);
}
