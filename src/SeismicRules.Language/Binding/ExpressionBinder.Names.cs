using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Binding;

// What a name means: a variable, else an option of the expected choice, else a value, else a constant or the option of any choice.
internal sealed partial class ExpressionBinder
{
    private BoundExpression BindReference(ExpressionSyntax whole, ExpressionSyntax target, ExpressionSyntax[] indices, RuleType? expected)
    {
        var bound = target switch
        {
            NameSyntax name => BindName(whole, name.First, indices, expected),
            MemberSyntax member => BindMember(whole, member, indices),
            _ => Bind(target, null),
        };
        return indices.Length == 0 || ReferenceEquals(bound.Syntax, whole) || bound.Type is ErrorType ? bound : Fail(whole, TypeErrors.IndexCount(whole.Location, target.ToString(), []));
    }

    private BoundExpression BindName(ExpressionSyntax whole, SyntaxToken name, ExpressionSyntax[] indices, RuleType? expected)
    {
        var symbol = Scope.Names.GetValueOrDefault(name.Text);
        var alone = (whole as SubscriptSyntax)?.Target ?? whole;
        if (FindLocal(name.Text) is { } local && (indices.Length == 0 || symbol is not ValueSymbol))
            return new BoundLocal(alone, binder.Model.Used(name, local));
        if ((expected as ChoiceType)?.Choice.Find(name.Text) is { } option)
            return Option(alone, option);
        if (symbol is ValueSymbol value)
            return expected is ErrorType && binder.ChoicesWith.Contains(name.Text) ? new BoundError(whole) : Read(whole, name, value, [], indices);
        if (name.Text is "pi" or "g" && symbol is null)
            return Constant(alone);

        var choices = binder.ChoicesWith[name.Text].ToList();
        if (expected is ErrorType && symbol is null)
            return new BoundError(whole);
        if (expected is ChoiceType wanted && IsMeantAsOption(wanted.Choice, name.Text))
            return Missing(whole, name, () => NameErrors.UnknownOption(name.Location, name.Text, wanted.Choice.Name, OptionNames(wanted.Choice)));
        if (choices is [var sole])
            return Option(alone, sole.Find(name.Text)!);
        if (choices.Count > 1)
            return Fail(whole, NameErrors.AmbiguousOption(name.Location, name.Text, choices.ConvertAll(choice => choice.Name)));
        if (symbol is not null || Scope.Choices.ContainsKey(name.Text) || Scope.Edition.Provisions.ContainsKey(Editions.ProvisionKey.Of("table", name.Text)))
            return Fail(whole, NameErrors.NoValue(name.Location, name.Text));
        var known = locals.Select(variable => variable.Name).Concat(Scope.Names.Keys).Concat(binder.ChoicesWith.Select(group => group.Key));
        return Missing(whole, name, () => NameErrors.Unknown(name.Location, name.Text, Spelling.Closest(name.Text, known)));
    }

    private BoundExpression BindMember(ExpressionSyntax whole, MemberSyntax syntax, ExpressionSyntax[] indices)
    {
        var member = syntax.Member;
        var isVariable = syntax.Owner is NameSyntax name && FindLocal(name.Name) is not null;
        if (!isVariable && binder.Types.FindUse(syntax.Owner) is { } use)
        {
            if (use.Used is null || use.Used.Edition.UncertainNames.Contains(member.Text))
                return new BoundError(whole);
            if (use.Used.Names.GetValueOrDefault(member.Text) is not ValueSymbol used)
                return Fail(whole, NameErrors.UnknownMember(member.Location, member.Text, use.Name, use.Used.Names.Keys));
            var read = Read(whole, member, used, [], indices);
            return use.Marks.Length > 0 ? new BoundMarked(read, use.Marks) : read;
        }

        if (!isVariable && binder.Types.TryOver(syntax.Owner) is ChoiceType { Choice: var choice })
        {
            return choice.Find(member.Text) is { } option
                ? Option(syntax, option)
                : Missing(whole, member, () => NameErrors.UnknownOption(member.Location, member.Text, choice.Name, OptionNames(choice)));
        }

        var row = Bind(syntax.Owner, null);
        if (row.Type is not RowType { List: var list })
        {
            return row.Type is ErrorType
                ? new BoundError(whole)
                : Fail(whole, TypeErrors.Mismatch(syntax.Owner.Location, new("a row of a list", "una fila de una lista"), binder.Types.Describe(row.Type)));
        }

        return list.Field(member.Text) is { } field
            ? Read(whole, member, field, [row], indices)
            : Missing(whole, member, () => NameErrors.UnknownMember(member.Location, member.Text, list.Name, list.Fields.Select(known => known.Name)));
    }

    private BoundExpression Read(ExpressionSyntax whole, SyntaxToken name, ValueSymbol value, BoundExpression[] row, ExpressionSyntax[] indices)
    {
        binder.Model.Used(name, value);
        var declared = value.Indices[row.Length..];
        if (declared.Length != indices.Length)
        {
            var written = declared.Select(index => index.Type is ChoiceType option ? option.Choice.Name : (index.Type as RowType)?.List.Name ?? index.Name);
            return Fail(whole, TypeErrors.IndexCount(whole.Location, name.Text, [.. written]));
        }

        evaluated.Add(value);
        binder.NeedType(value);
        return new BoundRead(whole, value, [.. row, .. indices.Zip(declared, (index, of) => BindAs(index, of.Type))]);
    }

    private BoundLiteral Option(ExpressionSyntax syntax, OptionSymbol option) =>
        new(syntax, new ChoiceType(binder.Model.Used(syntax.Last, option).Choice), option.Position);

    private BoundLiteral Constant(ExpressionSyntax name) => name.First.Is("g") && Scope.Units.Parse("g", out _) is { } gravity
        ? new BoundLiteral(name, new NumberType(gravity.Dimension), gravity.Factor)
        : new BoundLiteral(name, RuleType.Number, Math.PI);

    private BoundError Missing(ExpressionSyntax whole, SyntaxToken name, Func<Diagnostic> unknown)
    {
        binder.Missing.Report(name, unknown);
        return new BoundError(whole);
    }

    private LocalSymbol? FindLocal(string name) => locals.FindLast(local => local.Name == name);

    private static IEnumerable<string> OptionNames(ChoiceSymbol choice) => choice.Options.Select(option => option.Name);

    // Where an option is expected, a name is taken for a wrong option unless it is closer to a value.
    private bool IsMeantAsOption(ChoiceSymbol choice, string name) =>
        binder.ChoicesWith.Contains(name) || Spelling.Closest(name, OptionNames(choice)) is not null || Spelling.Closest(name, Scope.Names.Keys) is null;
}
