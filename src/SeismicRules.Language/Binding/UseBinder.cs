using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Binding;

/// <summary>Ties the inputs of a used rule set to expressions of the using one.</summary>
internal sealed class UseBinder(ScopeBinder binder, UseSymbol use)
{
    public void BindAll()
    {
        if (use.Used is not { } used)
            return;
        foreach (var binding in ((UseSyntax)use.Provision.Syntax).Bindings)
        {
            var name = binding.Input;
            if (used.Names.GetValueOrDefault(name.Text) is not ValueSymbol { IsInput: true } input)
            {
                var inputs = used.Names.Values.OfType<ValueSymbol>().Where(value => value.IsInput).Select(value => value.Name);
                binder.Diagnostics.Add(NameErrors.NotBindable(name.Location, name.Text, used.Edition.Id.ToString(), Spelling.Closest(name.Text, inputs)));
            }
            else if (input.Binding is { } earlier)
            {
                binder.Diagnostics.Add(NameErrors.Repeated(name.Location, name.Text, earlier.Syntax.Location));
            }
            else
            {
                Bind(binding, binder.Model.Used(name, input));
            }
        }
    }

    // With no variables, one value serves every index.
    private void Bind(UseBindingSyntax binding, ValueSymbol input)
    {
        if (binding.Variables.Length > 0 && binding.Variables.Length != input.Indices.Length)
        {
            binder.Diagnostics.Add(TypeErrors.IndexCount(binding.Input.Location, input.Name, [.. input.Indices.Select((_, i) => $"i{i + 1}")]));
            return;
        }

        var variables = binding.Variables.Zip(input.Indices, (name, index) => binder.Model.Declared(name, new LocalSymbol(name, index.Type, index.Slot)));
        input.Binding = new ExpressionBinder(binder, use, variables, binder.Shared.EvaluatedBy(input)).BindAs(binding.Value, input.Type);
    }
}
