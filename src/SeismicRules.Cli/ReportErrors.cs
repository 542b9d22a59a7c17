using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Cli;

internal static class ReportErrors
{
    public static Diagnostic TemplateFormat(string format) => Diagnostic.Error(
        "SR1420", UsageErrors.CommandLine,
        en: $"A template makes HTML or Markdown, not {Words.Clip(format)}. Choose html or md with --format, or leave out --template.",
        es: $"Una plantilla produce HTML o Markdown, no {Words.Clip(format)}. Elija html o md con --format, u omita --template.");

    public static Diagnostic WouldOverwrite(string path) => Diagnostic.Error(
        "SR1421", new Location(path),
        en: "This file differs from the built-in template, so nothing was written. Name another folder, or delete the file.",
        es: "Este archivo difiere de la plantilla original, así que no se escribió nada. Indique otra carpeta o borre el archivo.");

    public static Diagnostic NoSuchRow(string key, Shown wanted, Facts facts)
    {
        var row = wanted.Value.Indices.Where((index, i) => (wanted.Fixed[i] ?? 0) >= facts.Extent(index.Type)).Select(index => (RowType)index.Type).First();
        return Diagnostic.Error(
            "SR1422", UsageErrors.CommandLine,
            en: $"The case has no '{Words.Clip(key)}': the number of rows in '{row.List.Name}' is {facts.Extent(row)}. Give the row in the case, or name another.",
            es: $"El caso no tiene '{Words.Clip(key)}': el número de filas de '{row.List.Name}' es {facts.Extent(row)}. Añada la fila al caso o indique otra.");
    }
}
