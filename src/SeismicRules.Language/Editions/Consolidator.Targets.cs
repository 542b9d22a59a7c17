using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Editions;

// The statements that name a provision, a column or a field without restating it.
internal sealed partial class Consolidator
{
    private void Repeal(TargetSyntax target)
    {
        if (Resolve(target) is not var (provision, part))
            return;
        if (provision.Syntax is ListSyntax list && part is not null)
        {
            Revise(provision, RevisionKind.Amended, target, list with { Fields = [.. list.Fields.Where(field => !field.Name.Is(part))] });
            return;
        }

        if (provision.Syntax is TableSyntax table && part is not null && table.Results.Count() > 1)
        {
            Revise(provision, RevisionKind.Amended, target, TableMerging.WithoutColumn(table, part));
            return;
        }

        edition.Provisions.Remove(provision.Key);
        var repeal = new Revision(edition.Id, RevisionKind.Repealed, target, provision.Syntax, provision.Syntax);
        edition.Repealed.Add(provision with { History = provision.History.Add(repeal) });
    }

    private void Reword(RewordSyntax reword, RevisionKind kind)
    {
        if (Resolve(reword.Target) is not var (provision, part))
            return;

        T Reworded<T>(T declaration)
            where T : DeclarationSyntax
        {
            AttributeCheck.Run(declaration, reword.Attributes, Diagnostics);
            var twice = reword.Attributes.FirstOrDefault(a => a is not MarkSyntax && declaration.Attributes.Find(a.Keyword) is { } other && edition.Folder.Holds(other));
            if (twice is not null)
                Diagnostics.Add(SyntaxErrors.RepeatedAttribute(twice.Location, twice.Keyword));
            return (T)((DeclarationSyntax)declaration with { Attributes = reword.Attributes.Over(declaration.Attributes) });
        }

        Revise(provision, kind, reword, (provision.Syntax, part) switch
        {
            (ListSyntax list, not null) => list with { Fields = [.. list.Fields.Select(field => field.Name.Is(part) ? Reworded(field) : field)] },
            (TableSyntax table, not null) when table.Results.Count() > 1 || reword.Attributes.Any(a => table.Column(part)?.Attributes.Has(a.Keyword) == true) =>
                table with { Columns = [.. table.Columns.Where(column => !column.Name.Is(part)), Reworded(table.Column(part) ?? NewColumn(reword.Target))] },
            (var whole, _) => Reworded(whole),
        });
    }

    private static ColumnSyntax NewColumn(TargetSyntax target) => new(target.Last, null) { First = target.Last, Last = target.Last };

    private ILookup<string?, Quote> MarksByNote => field ??= edition.Provisions.Values
        .SelectMany(provision => MarksIn(provision.Syntax, null).Select(mark => new Quote(provision.Key, mark)))
        .ToLookup(quote => quote.Mark.Wording.Note);

    private void Lift(LiftSyntax lift)
    {
        if (lift.Targets.Length == 0)
        {
            var quoting = MarksByNote[lift.What.Text].GroupBy(quote => quote.Key, quote => quote.Mark).Count(marks => Lift(edition.Provisions[marks.Key], lift, marks));
            if (quoting == 0 && IsCertain(lift.What))
                Diagnostics.Add(EditionErrors.NothingToLift(lift.What.Location, lift.What.Text));
        }

        foreach (var target in lift.Targets)
        {
            if (Resolve(target) is var (provision, part) && !Lift(provision, lift, MarksIn(provision.Syntax, part).Where(mark => mark.Keyword == lift.What.Text)))
                Diagnostics.Add(EditionErrors.NothingToLift(target.Location, target.ToString()));
        }
    }

    private bool Lift(Provision provision, LiftSyntax lift, IEnumerable<MarkSyntax> marks)
    {
        var standing = marks.Where(mark => edition.Amended?.LiftedMarks.Contains(mark) != true).ToList();
        edition.LiftedMarks.UnionWith(standing);
        if (standing.Count > 0)
            Revise(provision, RevisionKind.Lifted, lift, provision.Syntax);
        return standing.Count > 0;
    }

    private static IEnumerable<MarkSyntax> MarksIn(DeclarationSyntax declaration, string? part)
    {
        IEnumerable<SyntaxNode?> within = (declaration, part) switch
        {
            (ListSyntax list, not null) => list.Fields.Where(field => field.Name.Is(part)),
            (TableSyntax table, not null) when table.Results.Count() > 1 && Array.FindIndex(table.Head.Results, head => head.First.Is(part)) is var column =>
                [table.Column(part), .. table.Rows.Select(row => row.Cells[column])],
            _ => [declaration],
        };
        return within.SelectMany(MarksIn);
    }

    // Most of an edition's nodes are the keys and plain figures of its large tables.
    private static IEnumerable<MarkSyntax> MarksIn(SyntaxNode? node) => node switch
    {
        TableSyntax table => table.Children.SelectMany(MarksIn),
        RowSyntax { Marks: [], Cells: [{ Value: NumberSyntax, Marks: [] }] } or TextAttributeSyntax => [],
        RowSyntax row => row.Cells.SelectMany(MarksIn).Concat(row.Marks),
        CellSyntax { Value: NumberSyntax or NameSyntax or KeywordSyntax } cell => cell.Marks,
        _ => node?.DescendantsAndSelf().OfType<MarkSyntax>() ?? [],
    };

    // The part is a field of a list or a column of a table.
    private (Provision Provision, string? Part)? Resolve(TargetSyntax target)
    {
        var name = target.Name.Text;
        var space = target.Kind is { } kind ? ProvisionKey.Of(kind.Text, name).Space : ProvisionKey.Values;
        var provision = edition.Find(name, space) ?? (target.Kind is null ? edition.Provisions.Values.FirstOrDefault(other => other.Name == name) : null);
        if (provision is null)
        {
            ReportMissing(target.Name, space);
            return null;
        }

        if (target.Part is not { } part)
            return (provision, provision.Name == name ? null : name);
        var parts = provision.Syntax switch
        {
            ListSyntax list => list.Fields.Select(field => field.Name.Text),
            TableSyntax { IsGrid: false } table => table.Results.Select(column => column.Text),
            _ => [],
        };
        if (parts.Contains(part.Text))
            return (provision, part.Text);
        Diagnostics.Add(EditionErrors.NothingToChange(part.Location, target.ToString(), Spelling.Closest(part.Text, parts)));
        return null;
    }

    private sealed record Quote(ProvisionKey Key, MarkSyntax Mark);
}
