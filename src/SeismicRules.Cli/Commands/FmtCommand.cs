using System.CommandLine;
using SeismicRules.Data.Files;
using SeismicRules.Data.Rules;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Formatting;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Cli.Commands;

internal sealed class FmtCommand : SeismicCommand
{
    private const string Check = "--check";

    private readonly Argument<string[]> paths = new("PATH") { Description = "Folders or rule files. By default those of --rules, or else the current folder." };

    public FmtCommand()
        : base("fmt", "Give rule files the standard layout.", "seismic fmt --check my-rules")
    {
        Add(paths);
        Add(new Option<bool>(Check) { Description = "Change nothing, and exit with 1 if a file would change.", Arity = ArgumentArity.Zero });
        this.AddRulesOption();
    }

    private enum Outcome
    {
        InOrder,
        Formatted,
        Faulty,
        Unusable,
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var files = invocation.PathsOrDefault(paths).SelectMany(RuleFilesUnder).DistinctBy(Path.GetFullPath).ToList();
        var outcomes = files.ConvertAll(file => Format(file, invocation));
        var (inOrder, formatted) = (outcomes.Count(outcome => outcome == Outcome.InOrder), outcomes.Count(outcome => outcome == Outcome.Formatted));
        invocation.WriteText(Summary(formatted, inOrder, files.Count - inOrder - formatted).In(invocation.Lang) + "\n");
        return outcomes.Max() switch { Outcome.Unusable => ExitStatus.BadInput, Outcome.Faulty => ExitStatus.Findings, _ => ExitStatus.Done };
    }

    private static List<string> RuleFilesUnder(string path) =>
        FolderSearch.Files(path, RuleLibrary.Extension).Where(file => file.EndsWith(RuleLibrary.Extension, StringComparison.OrdinalIgnoreCase)).ToList() is [_, ..] files
            ? files
            : throw new DiagnosticException(UsageErrors.NoRuleFiles(path));

    // One file that cannot be formatted does not stop the others.
    private static Outcome Format(string path, Invocation invocation)
    {
        try
        {
            var file = new EditableFile(path);
            var tree = SyntaxTree.Parse(file.Source);
            var text = Formatter.Format(tree);
            if (tree.Diagnostics.Length > 0)
                return Report(tree.Diagnostics, invocation);
            if (text == file.Source.Text)
                return Outcome.InOrder;
            var same = text.AsSpan().CommonPrefixLength(file.Source.Text);
            if (invocation.Has(Check))
                return Report([FormatErrors.NotFormatted(file.Source.At(new TextSpan(same, same)))], invocation);
            file.Save(text);
            invocation.WriteText(PlainText.Clean(path) + "\n");
            return Outcome.Formatted;
        }
        catch (DiagnosticException unusable)
        {
            invocation.Tell(unusable.Diagnostics);
            return Outcome.Unusable;
        }
    }

    private static Outcome Report(Diagnostic[] findings, Invocation invocation)
    {
        invocation.WriteText(string.Concat(findings.Select(invocation.ResultPrinter.Print)));
        return Outcome.Faulty;
    }

    private static LocalText Summary(int formatted, int inOrder, int left) => new(
        $"Files formatted: {formatted}. Already in order: {inOrder}. To mend: {left}.",
        $"Archivos formateados: {formatted}. Ya en orden: {inOrder}. Por corregir: {left}.");
}
