using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Authoring;

internal static class AuthoringErrors
{
    public static Diagnostic BadName(Location at, string name) => Diagnostic.Error(
        "SR1601", at,
        en: $"'{Words.Clip(name)}' cannot name an edition. Write ID@EDITION, as in my-method@draft: each part of up to 60 letters, digits and hyphens, and the edition not 'cases'.",
        es: $"'{Words.Clip(name)}' no sirve como nombre de una edición. Escriba ID@EDICIÓN, como mi-metodo@borrador: cada parte de hasta 60 letras, cifras y guiones, y la edición distinta de 'cases'.");

    public static Diagnostic AmendsItself(Location at, SetId id, SetId amended) => Diagnostic.Error(
        "SR1602", at,
        en: $"{id} cannot amend {amended}, which is that edition or builds on it. Give the amendment a new name, such as {id.Id}@draft.",
        es: $"{id} no puede enmendar a {amended}, que es esa misma edición o se basa en ella. Dé a la enmienda un nombre nuevo, como {id.Id}@borrador.");

    public static Diagnostic OtherId(Location at, SetId id, SetId amended) => Diagnostic.Error(
        "SR1603", at,
        en: $"An amendment keeps the id of what it amends. Name it {amended.Id}@{Words.Clip(id.Edition)}.",
        es: $"Una enmienda conserva el id de lo que enmienda. Llámela {amended.Id}@{Words.Clip(id.Edition)}.");

    public static Diagnostic AlreadyThere(string path) => Diagnostic.Error(
        "SR1604", new Location(path),
        en: "This exists already, so nothing was written. Choose another name or another folder.",
        es: "Esto ya existe, así que no se escribió nada. Elija otro nombre u otra carpeta.");

    public static Diagnostic WillStandIn(Location at, SetId id) => Diagnostic.Notice(
        "SR1605", at,
        en: $"{id} is also a shipped edition. Yours takes its place in each command that is given this folder.",
        es: $"{id} es también una edición incluida. La suya la sustituye en cada orden que reciba esta carpeta.");

    public static Diagnostic StartsAfresh(Location at, SetId id, SetId sibling) => Diagnostic.Notice(
        "SR1606", at,
        en: $"{id} starts from a sample and inherits nothing. To build on {sibling}, delete it and repeat the command with --amends {sibling.Edition}.",
        es: $"{id} parte de un ejemplo y no hereda nada. Para basarse en {sibling}, bórrela y repita la orden con --amends {sibling.Edition}.");

    public static Diagnostic NoExamples(Location at, string id, IEnumerable<string> ids) => Diagnostic.Error(
        "SR1607", at,
        en: $"There are no examples of '{Words.Clip(id)}'.",
        es: $"No hay ejemplos de '{Words.Clip(id)}'.").Suggesting(Spelling.Closest(id, ids), en: $"Choose among {Words.Some(ids, 20)}.", es: $"Elija entre {Words.Some(ids, 20)}.");
}
