namespace SeismicRules.Workbench.Forms;

internal enum FieldKind
{
    Number,
    Text,
    Choice,
    Set,
}

/// <summary>A value with the words that the page shows for it.</summary>
internal sealed record Labelled(string Value, string Label);

/// <summary>An input as the editions of one layer declare it.</summary>
/// <param name="Slots">Its keys, each with the names of its indices. Those of a field lack the list and the row.</param>
internal sealed record Variant(string Layer, FieldKind Kind, string Unit, string Range, string Meaning, Labelled[] Slots, Labelled[] Options);

/// <param name="Differs">Whether it means different things to the layers, so that each is asked for its own value.</param>
/// <param name="IsRequired">Whether it has no default and is not optional.</param>
internal sealed record FormInput(string Name, string Label, string Help, string Cite, bool Differs, bool IsRequired, Variant[] Variants);

/// <summary>What the form shows and moves as one: an input, the keys of a table with their search, or a list with its fields.</summary>
/// <param name="Table">The table to search for the values of the inputs.</param>
internal sealed record FormItem(string Name, string Label, string Help, string Chapter, bool IsList, string? Table, FormInput[] Inputs);

/// <param name="Needed">The inputs, lists and fields (<c>storeys.height</c>) that the headline results lack.</param>
/// <param name="Defaults">For each layer and key, what the rules take where the case gives nothing.</param>
internal sealed record FormHints(string[] Needed, Dictionary<string, Dictionary<string, string[]>> Defaults);

/// <param name="Layers">The layer of each rule set on the desk.</param>
/// <param name="Hints">Null while the case has errors.</param>
internal sealed record Form(FormItem[] Items, Dictionary<string, string> Layers, FormHints? Hints, Problem[] Messages);
