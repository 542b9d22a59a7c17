using SeismicRules.Language.Text;

namespace SeismicRules.Language.Editions;

/// <summary>The rows of a CSV file, heads first, each with its line.</summary>
internal sealed record TableFile(SourceText Source, IReadOnlyList<TableFileRow> Rows);

internal sealed record TableFileRow(int Line, string[] Cells);

/// <summary>Reads the CSV files of tables for the compiler, which touches no file itself.</summary>
internal interface ITableFiles
{
    /// <returns>Null if there is no such file.</returns>
    /// <exception cref="Diagnostics.DiagnosticException">The file cannot be read.</exception>
    TableFile? Read(string path);
}
