using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Inventories;

/// <summary>Why a row cannot be read, and the head of the cell at fault, if one is.</summary>
internal sealed record RowProblem(Diagnostic Diagnostic, string? Head)
{
    /// <summary>The text of the <c>problem</c> column.</summary>
    public string In(Lang lang) => Head is null ? Diagnostic.Message.In(lang) : $"{CellText.Shown(Head)}: {Diagnostic.Message.In(lang)}";
}
