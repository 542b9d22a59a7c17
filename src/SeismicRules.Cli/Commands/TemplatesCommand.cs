using System.CommandLine;
using SeismicRules.Data.Files;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Reports.Rendering.Templates;

namespace SeismicRules.Cli.Commands;

internal sealed class TemplatesCommand : SeismicCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "The folder to write them to.", DefaultValueFactory = _ => "templates" };

    public TemplatesCommand()
        : base("templates", "Write out the built-in report templates, to edit and use with --template.", "seismic templates my-templates") => Add(folder);

    public override ExitStatus Run(Invocation invocation)
    {
        var files = BuiltInTemplates.Names.Select(name => (Path: Path.Combine(invocation.Parsed.GetRequiredValue(folder), name), Text: BuiltInTemplates.Text(name))).ToArray();
        var edited = files.Where(file => File.Exists(file.Path) && TextFile.Read(file.Path).Text != file.Text).Select(file => ReportErrors.WouldOverwrite(file.Path)).ToImmutableArray();
        if (!edited.IsEmpty)
            throw new DiagnosticException(edited);
        foreach (var (path, text) in files)
            AtomicFile.WriteText(path, text);
        invocation.WriteText(string.Concat(files.Select(file => file.Path + "\n")));
        return ExitStatus.Done;
    }
}
