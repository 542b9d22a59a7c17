using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Features;

internal static class RenameErrors
{
    public static Diagnostic NothingToRename(Location at) => Diagnostic.Error(
        "SR1441", at,
        en: "Only a name that a rule file declares can be renamed. Put the cursor on one.",
        es: "Solo se puede renombrar un nombre declarado en un archivo de reglas. Ponga el cursor sobre uno.");

    public static Diagnostic NoName(Location at, string name) => Diagnostic.Error(
        "SR1442", at,
        en: $"'{Words.Clip(name)}' cannot be a name. Use letters, digits and _, begin with a letter, and avoid words such as 'if' and 'in'.",
        es: $"'{Words.Clip(name)}' no puede ser un nombre. Use letras, cifras y _, empiece por una letra y evite palabras como 'if' e 'in'.");

    public static Diagnostic Shipped(Location at, string name) => Diagnostic.Error(
        "SR1443", at,
        en: $"'{name}' is written in a shipped rule set, at {Words.Place(at)}, which is read-only. To rename it, copy that rule set into your folder.",
        es: $"'{name}' figura en un conjunto de reglas incluido con el programa, en {Words.Place(at)}, que es de solo lectura. Para renombrarlo, copie ese conjunto a su carpeta.");

    public static Diagnostic BrokenFile(Location at) => Diagnostic.Error(
        "SR1444", at,
        en: $"Mend the syntax error at {Words.Place(at)} first: it may hide uses of the name.",
        es: $"Corrija antes el error de sintaxis de {Words.Place(at)}: puede ocultar usos del nombre.");

    public static Diagnostic Breaks(Location at, string name, SetId edition, Diagnostic error) => Diagnostic.Error(
        "SR1445", at,
        en: $"Renaming to '{name}' would break {edition} at {Words.Place(error.Location)}: {error.Message.In(Lang.En)}",
        es: $"Renombrar a '{name}' causaría un error en {edition}, en {Words.Place(error.Location)}: {error.Message.In(Lang.Es)}");

    public static Diagnostic ChangesMeaning(Location at, string name, SetId edition) => Diagnostic.Error(
        "SR1446", at,
        en: $"Renaming to '{name}' would change what {edition} computes, as one name would hide another or stop hiding it. Choose another name.",
        es: $"Renombrar a '{name}' cambiaría lo que calcula {edition}, pues un nombre ocultaría a otro o dejaría de ocultarlo. Elija otro nombre.");
}
