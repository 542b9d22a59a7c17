using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Workbench.Drafts;

internal sealed record RestateRequest(string Set, string Name);

/// <summary>A provision as a <c>replace</c> that changes nothing yet, for its author to edit.</summary>
internal static class Restatement
{
    /// <summary>A table in a CSV file is edited there.</summary>
    public static bool IsOffered(Provision provision) => provision.Syntax is FormulaSyntax or FunctionSyntax or InputSyntax or TableSyntax && !provision.Syntax.Attributes.Has("from");

    public static string Of(Sitting sitting, RestateRequest request)
    {
        var edition = sitting.RuleSet(request.Set).Edition;
        if (edition.Find(request.Name) is not { Syntax: var syntax } provision || !IsOffered(provision))
            throw new DiagnosticException(WorkbenchErrors.NothingNamed(request.Name, edition.Id));

        // A replacement keeps the labels, clauses and marks that it does not restate, so one line of comment says what it is.
        var bare = syntax is TableSyntax table
            ? table with { Attributes = [.. table.Attributes.Where(attribute => attribute.Keyword == "interpolated")], Columns = [.. table.Columns.Where(column => column.Type is not null).Select(column => column with { Attributes = [] })] }
            : syntax with { Attributes = [] };
        string[] about = [sitting.Say(syntax.Attributes.TextOf("label")), sitting.Say(syntax.Attributes.TextOf("cite"))];
        return DeclarationPrinter.Formatted($"// {string.Join(". ", about.Where(words => words.Length > 0).DefaultIfEmpty(provision.Name))}\nreplace {new DeclarationPrinter(edition).Print(bare)}\n");
    }
}
