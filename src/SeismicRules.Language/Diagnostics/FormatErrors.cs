using SeismicRules.Language.Text;

namespace SeismicRules.Language.Diagnostics;

internal static class FormatErrors
{
    public static Diagnostic NotFormatted(Location at) => Diagnostic.Error(
        "SR1440", at,
        en: "From here on, the file is not in the standard layout. Run 'seismic fmt' on it.",
        es: "Desde aquí, el archivo no tiene el formato estándar. Ejecute 'seismic fmt' sobre él.");
}
