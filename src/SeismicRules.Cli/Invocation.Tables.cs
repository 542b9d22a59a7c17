using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli;

// What the command line says about the tables that are read.
internal sealed partial class Invocation
{
    public TableOptions TableOptions => new()
    {
        DecimalMark = Texts(CommonOptions.InputDecimal) switch { [.., "point"] => DecimalMark.Point, [.., "comma"] => DecimalMark.Comma, _ => DecimalMark.Unknown },
        Sheet = Texts(CommonOptions.Sheet).LastOrDefault(),
        Renames = [.. Texts(CommonOptions.Column).Select(Rename)],
    };

    // A head may hold '=', and an input may not.
    private static (string From, string To) Rename(string text) => text.LastIndexOf('=') is > 0 and var sign
        ? (text[..sign].Trim(), text[(sign + 1)..].Trim())
        : throw new DiagnosticException(ColumnErrors.BadRename(text));
}
