using SeismicRules.Language.Editions;
using SeismicRules.Language.Parsing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Editor.Names;

/// <summary>Completes the semantic model, which knows only the consolidated text, with the names in the statements that made that text.</summary>
internal sealed class NameIndexer(RuleSet ruleSet)
{
    private readonly NameIndex index = new(ruleSet);

    private Edition Edition => ruleSet.Edition;

    public static NameIndex Index(RuleSet ruleSet) => new NameIndexer(ruleSet).Run();

    private NameIndex Run()
    {
        foreach (var reference in ruleSet.Model.References)
            index.Add(reference);

        // What a module declares is also a declaration of each importer, even one that replaces it.
        var imported = Edition.Provisions.Values.Concat(Edition.Repealed).SelectMany(provision => provision.History)
            .Where(revision => revision.Edition.IsModule).Select(revision => revision.Statement).Distinct<SyntaxNode>(ReferenceEqualityComparer.Instance);
        var nodes = Edition.Folder.Trees.SelectMany(tree => tree.Statements).Concat(imported).SelectMany(statement => statement.DescendantsAndSelf()).ToList();
        foreach (var node in nodes)
            AddStated(node);
        foreach (var node in nodes)
            AddGuessed(node);
        return index;
    }

    private void Add(SyntaxToken name, string space, bool isDeclaration = false, string owner = "") =>
        index.Add(name, NameKey.In(Edition, space, name.Text, owner), isDeclaration);

    private void AddStated(SyntaxNode node)
    {
        switch (node)
        {
            case DeclarationSyntax declaration and not (HeadlineSyntax or OptionSyntax):
                AddDeclaration(declaration);
                break;
            case ChangeSyntax { Verb.Text: "amend", Declaration: TableSyntax amendment } when Edition.Find(amendment.Name.Text)?.Syntax is TableSyntax merged:
                AddRestated(amendment, merged);
                break;
            case ChapterSyntax chapter:
                Add(chapter.Name, "chapter", isDeclaration: chapter.Title is not null);
                break;
            case TargetSyntax target:
                AddTarget(target);
                break;
            case LiftSyntax { Targets: [] } lift:
                Add(lift.What, "note");
                break;
            case WordingSyntax { Note: not null }:
                Add(node.First, "note");
                break;
            case UnitSyntax:
                foreach (var unit in node.Tokens.Where(token => token.Kind == TokenKind.Name))
                    Add(unit, "unit");
                break;
        }
    }

    // A list comes before its fields, so they are known as fields by the time that they are met as inputs.
    private void AddDeclaration(DeclarationSyntax declaration)
    {
        Add(declaration.Name, declaration is ColumnSyntax ? ProvisionKey.Values : ProvisionKey.Of(declaration).Space, isDeclaration: declaration is not ColumnSyntax);
        foreach (var part in declaration.Children.OfType<DeclarationSyntax>().Where(part => part is not ColumnSyntax))
            Add(part.Name, part is OptionSyntax ? "option" : "field", isDeclaration: true, declaration.Name.Text);
        foreach (var result in (declaration as TableSyntax)?.Results ?? [])
            Add(result, ProvisionKey.Values, isDeclaration: true);
        if (declaration is UnitDeclarationSyntax { BaseOf: { } dimension })
            Add(dimension, "dimension");
    }

    private void AddTarget(TargetSyntax target)
    {
        var name = target.Name.Text;
        var space = target.Kind is { } kind ? ProvisionKey.Of(kind.Text, name).Space : ProvisionKey.Values;
        var provision = Edition.Find(name, space) ?? Edition.Amended?.Find(name, space)
            ?? Edition.Provisions.Values.Concat(Edition.Repealed).FirstOrDefault(other => other.Name == name && target.Kind is null);
        Add(target.Name, provision?.Key.Space ?? space);
        if (target.Part is { } part)
            Add(part, provision?.Syntax is TableSyntax ? ProvisionKey.Values : "field", owner: provision?.Syntax is TableSyntax ? "" : name);
    }

    // An amendment repeats the indices and conditions of a table to say what it changes. They mean what their twins in the table mean.
    private void AddRestated(TableSyntax amendment, TableSyntax merged)
    {
        static IEnumerable<IEnumerable<SyntaxNode?>> Regions(TableSyntax table) =>
        [
            [.. table.Indices, table.Type, .. table.Head.Conditions, table.Head.Across],
            table.Head.Results,
            .. table.Head.Conditions.Select((_, column) => table.Rows.Select(row => row.Conditions.ElementAtOrDefault(column))),
        ];

        static IEnumerable<SyntaxToken> Tokens(IEnumerable<SyntaxNode?> nodes) => nodes.SelectMany(node => node?.Tokens ?? []);

        foreach (var (restated, standing) in Regions(amendment).Zip(Regions(merged)))
        {
            var twins = Tokens(standing).Select(index.At).OfType<Occurrence>().DistinctBy(twin => twin.Token.Text).ToDictionary(twin => twin.Token.Text);
            foreach (var token in Tokens(restated).Where(token => twins.ContainsKey(token.Text)))
                index.Add(token, twins[token.Text].Key);
        }
    }

    // The binder never saw these names, or gave up on them. They are taken at face value, so that a broken file can still be navigated.
    private void AddGuessed(SyntaxNode node)
    {
        if (node is NameSyntax)
            Guess(node.First, isMember: false);
        if (node is MemberSyntax member)
            Guess(member.Member, isMember: true);
        if (node is not BrokenSyntax)
            return;
        if (BrokenStatements.Declared(node) is var (kind, name))
            Add(name, ProvisionKey.Of(kind.Text, name.Text).Space, isDeclaration: true);
        foreach (var (previous, token) in node.Tokens.Zip(node.Tokens.Skip(1)).Where(pair => Keywords.IsPlainName(pair.Second)))
            Guess(token, isMember: previous.Is("."));
    }

    private void Guess(SyntaxToken name, bool isMember)
    {
        if (index.At(name) is not null)
            return;
        var scope = ruleSet.Root;
        var options = scope.Choices.Values.Select(choice => choice.Find(name.Text));
        IEnumerable<DeclaredSymbol?> candidates = isMember
            ? [.. ruleSet.Lists.Select(list => list.Field(name.Text)), .. ruleSet.Scopes.Skip(1).Select(used => used.Names.GetValueOrDefault(name.Text)), .. options]
            : [scope.Names.GetValueOrDefault(name.Text), scope.Choices.GetValueOrDefault(name.Text), scope.Notes.GetValueOrDefault(name.Text), .. options];
        if (candidates.FirstOrDefault(candidate => candidate is not null) is { } symbol)
            index.Add(name, NameKey.Of(symbol, Edition));
        else if (Edition.Find(name.Text, "dimension") is not null)
            Add(name, "dimension");
        else if (!isMember && Edition.UncertainNames.Contains(name.Text))
            Add(name, ProvisionKey.Values);
    }
}
