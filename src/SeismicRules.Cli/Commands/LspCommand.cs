using System.CommandLine;
using SeismicRules.Data.Files;
using SeismicRules.Editor.Documents;
using SeismicRules.Editor.Protocol;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli.Commands;

internal sealed class LspCommand : SeismicCommand
{
    public LspCommand()
        : base("lsp", "Run the language server on standard input and output. An editor starts it.", "seismic lsp --lang es")
    {
        this.AddRulesOption();
        Add(new Option<bool>("--stdio") { Description = "Changes nothing. Some editors always pass it.", Hidden = true });
    }

    // Only this method names the editor's types, so no other command loads its assemblies.
    public override ExitStatus Run(Invocation invocation)
    {
        var workspace = new Workspace(invocation.Library);
        foreach (var folder in invocation.Texts(CommonOptions.Rules))
            workspace.AddRoot(Path.Exists(folder) ? folder : throw new DiagnosticException(FileErrors.NotFound(folder)));
        using var input = invocation.Terminal.OpenInput();
        var served = RuleServer.Run(workspace, input, invocation.Terminal.Output, invocation.Lang);
        return served.GetAwaiter().GetResult() ? ExitStatus.Done : ExitStatus.Findings;
    }
}
