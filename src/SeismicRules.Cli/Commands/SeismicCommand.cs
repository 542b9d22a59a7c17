using System.CommandLine;

namespace SeismicRules.Cli.Commands;

/// <summary>A command with its example and the formats that it writes, the first being its default.</summary>
internal abstract class SeismicCommand : Command
{
    private readonly string example;

    protected SeismicCommand(string name, string description, string example, params string[] formats)
        : base(name, description)
    {
        (this.example, Formats) = (example, formats);
        if (formats.Length > 0)
            this.AddOutputOptions(formats);
        this.AddLangOption();
    }

    public string[] Formats { get; }

    public string ExampleHelp => $"Example:\n  {example}\n";

    protected static string[] ReportFormats => ["text", "json", "csv", "md", "html", "docx", "xlsx"];

    public abstract ExitStatus Run(Invocation invocation);
}
