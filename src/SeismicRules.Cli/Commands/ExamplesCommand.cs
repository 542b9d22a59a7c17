using System.CommandLine;
using SeismicRules.Data.Authoring;
using SeismicRules.Data.Files;
using SeismicRules.Data.Rules;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Cli.Commands;

internal sealed class ExamplesCommand : SeismicCommand
{
    private readonly Argument<string[]> ids = new("ID") { Description = "The rule sets whose examples are wanted. By default, all." };
    private readonly Option<string> into = new("--into") { HelpName = "DIR", Description = "Copy the examples to this folder, instead of listing them." };

    public ExamplesCommand()
        : base("examples", "List the shipped example cases and inventories, or copy them out.", "seismic examples e030 --into examples")
    {
        Add(ids);
        Add(into);
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var all = ShippedExamples.All().ToLookup(example => example.Id, StringComparer.OrdinalIgnoreCase);
        var wanted = (invocation.Parsed.GetValue(ids) ?? []).Select(name => SetId.Parse(name).Id).ToList();
        if (wanted.Find(id => !all.Contains(id)) is { } unknown)
            throw new DiagnosticException(AuthoringErrors.NoExamples(UsageErrors.CommandLine, unknown, all.Select(set => set.Key)));
        var examples = (wanted.Count > 0 ? wanted : all.Select(set => set.Key)).SelectMany(id => all[id]).Distinct().ToList();
        invocation.WriteText(invocation.Parsed.GetValue(into) is { } folder ? Copy(examples, folder).In(invocation.Lang) : List(examples, invocation.Lang));
        return ExitStatus.Done;
    }

    private static string List(List<ShippedExample> examples, Lang lang)
    {
        var width = examples.Select(example => example.Path.Length).DefaultIfEmpty().Max();
        var hint = lang == Lang.Es ? "Añada --into CARPETA para copiarlos." : "Add --into DIR to copy them.";
        return $"{string.Concat(examples.Select(example => $"{example.Path.PadRight(width)}  {example.Title}".TrimEnd() + "\n"))}\n{hint}\n";
    }

    // A copy that the user has edited stops the whole command, before anything is written.
    private static LocalText Copy(List<ShippedExample> examples, string folder)
    {
        var files = examples.ConvertAll(example => (Path: Path.Combine(folder, example.Path), Bytes: File.ReadAllBytes(example.Source)));
        var edited = files.Where(file => File.Exists(file.Path) && !File.ReadAllBytes(file.Path).AsSpan().SequenceEqual(file.Bytes)).ToList();
        if (edited.Count > 0)
            throw new DiagnosticException([.. edited.Select(file => AuthoringErrors.AlreadyThere(file.Path))]);
        foreach (var (path, bytes) in files.Where(file => !File.Exists(file.Path)))
            AtomicFile.Write(path, stream => stream.Write(bytes));
        return new($"Files copied to {folder}: {files.Count}.\n", $"Archivos copiados a {folder}: {files.Count}.\n");
    }
}
