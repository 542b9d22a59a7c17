using SeismicRules.Data.Cases;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Testing;

internal static class TestErrors
{
    public static Diagnostic Differs(Location at, Result result, CaseNode expected, string actual)
    {
        var written = expected is CaseSequence items ? $"[{string.Join(", ", items.Items.OfType<CaseScalar>().Select(item => item.Text))}]" : (expected as CaseScalar)?.Text;
        var needs = Words.Some(Need.Names(result.Needs));
        var why = result.Reason?.Text ?? (needs.Length > 0 ? new LocalText($"needs {needs}", $"necesita {needs}") : null);
        var set = result.Evaluation.RuleSet.Id;
        return Diagnostic.Error(
            "SR1040", at,
            en: $"{set} gives {result.Key} = {actual}{(why is null ? "" : $" ({why.En})")}, and the case expects {written}. 'seismic explain' shows the working.",
            es: $"{set} da {result.Key} = {actual}{(why is null ? "" : $" ({why.In(Lang.Es)})")}, y el caso espera {written}. 'seismic explain' muestra el cálculo.");
    }

    public static Diagnostic NoSuchResult(Location at, string key) => Diagnostic.Error(
        "SR1041", at,
        en: $"This case has no result '{key}', as it gives no such row. Add the row, or correct the key.",
        es: $"Este caso no tiene el resultado '{key}', pues no da esa fila. Añada la fila o corrija la clave.");

    public static Diagnostic Untested(Location at, SetId id) => Diagnostic.Notice(
        "SR1608", at,
        en: $"No case expects anything of {id}, so it was not tested. Add it under 'expect' in a case.",
        es: $"Ningún caso espera nada de {id}, así que no se probó. Añádala bajo 'expect' en un caso.");

    public static Diagnostic NothingTested(Location at) => Diagnostic.Error(
        "SR1042", at,
        en: "Nothing was tested: no case here has 'expect' values for a rule set that is loaded. Add one, or name another folder.",
        es: "No se probó nada: aquí ningún caso tiene valores en 'expect' para un conjunto de reglas cargado. Añada uno o indique otra carpeta.");
}
