using System.Text;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Templates;

/// <summary>A blank YAML case. A name with nothing after its colon gives nothing, so it loads as it is.</summary>
internal sealed class YamlTemplate(Form form)
{
    private const int CommentColumn = 30;

    // Up to this many options of an index fit on one line, in braces.
    private const int FewOptions = 3;

    private readonly StringBuilder text = new();

    public static string Write(Form form) => new YamlTemplate(form).Write();

    private string Write()
    {
        Line("# " + form.Say($"A case for {form.Names}. Fill in what you know, and leave the rest blank.", $"Un caso para {form.Names}. Complete lo que conozca y deje el resto en blanco."));
        Line("title:");
        Line("source:", form.Say("Where the data come from", "De dónde provienen los datos"));
        Line("inputs:");
        Section(isMain: true, form.Say("Main inputs. A result stays undetermined while it lacks one that it needs.", "Datos principales. Un resultado queda indeterminado mientras le falte uno que necesita."));
        Section(isMain: false, form.Say("Further inputs.", "Otros datos."));

        var editions = form.Inputs.Where(blank => blank.For is not null).GroupBy(blank => blank.For).ToList();
        if (editions.Count > 0)
            Line("\nfor:", form.Say("These mean something different in each edition", "Estos significan algo distinto en cada edición"));
        foreach (var edition in editions)
        {
            Line($"  {edition.Key}:");
            foreach (var blank in edition)
                Input("    ", blank);
        }

        return text.ToString();
    }

    private void Section(bool isMain, string heading)
    {
        var inputs = form.Inputs.FindAll(blank => blank.For is null && blank.IsMain == isMain);
        var lists = form.Lists.FindAll(list => list.IsMain == isMain);
        if (inputs.Count + lists.Count > 0)
            Line($"\n  # {heading}");
        foreach (var blank in inputs)
            Input("  ", blank);
        foreach (var list in lists)
            List(list);
    }

    private void Input(string indent, Blank blank)
    {
        Line($"{indent}{blank.Name}:", Hint(blank));
        foreach (var option in blank.Indices is [{ Options.Count: > FewOptions } many, ..] ? many.Options : [])
            Line($"{indent}  {option.Name}:", option.Label.In(form.Lang));
    }

    // A row with nothing in it would be a row all the same, so the sample is a comment.
    private void List(BlankList list)
    {
        var name = list.List.Name;
        Line($"  {name}:", $"{list.List.Label.In(form.Lang)}. " + form.Say($"Rows like this one, or a file: {name}.csv", $"Filas como esta, o un archivo: {name}.csv"));
        foreach (var (i, field) in list.Fields.DistinctBy(field => field.Name).Index())
            Line($"  # {(i == 0 ? '-' : ' ')} {field.Name}:", Hint(field) + (field.IsMain ? "" : form.Say("; optional", "; opcional")));
    }

    private string Hint(Blank blank)
    {
        static string Braces(ChoiceSymbol choice) => $"{{{string.Join(", ", choice.Options.Select(option => $"{option.Name}: …"))}}}";
        var indexed = blank.Indices is [{ Options.Count: <= FewOptions } few, ..] ? form.Say($", one value or {Braces(few)}", $", un valor o {Braces(few)}") : "";
        return $"{blank.Input.Label.In(form.Lang)}{indexed}: {blank.Hint(form.Lang, isCell: false)}";
    }

    private void Line(string line, string? comment = null) =>
        text.Append(comment is null ? line : $"{line.PadRight(CommentColumn)} # {Form.OneLine(comment)}").Append('\n');
}
