using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Workbench.Hosting;

namespace SeismicRules.Cli.Commands;

internal sealed class ServeCommand : SeismicCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "The folder of your drafts and cases. Nothing outside it is read or written.", DefaultValueFactory = _ => "." };
    private readonly Option<int> port = new("--port") { HelpName = "N", Description = "The port on this machine, or 0 for any free one.", DefaultValueFactory = _ => 5030 };
    private readonly Option<bool> noOpen = new("--no-open") { Description = "Print the address, and start no browser." };

    public ServeCommand()
        : base("serve", "Open the workbench: compare, read and draft editions in the browser.", "seismic serve --lang es")
    {
        Add(folder);
        Add(port);
        Add(noOpen);
    }

    public override ExitStatus Run(Invocation invocation) => Serve(invocation).GetAwaiter().GetResult();

    // Where there is no browser to start, the address that was printed serves.
    private static void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
        }
    }

    private async Task<ExitStatus> Serve(Invocation invocation)
    {
        var parsed = invocation.Parsed;
        await using var services = new ServiceCollection().AddSeismicRules().BuildServiceProvider();
        await using var server = await WorkbenchServer.StartAsync(parsed.GetRequiredValue(folder), parsed.GetValue(port), services);
        var address = server.Address + (invocation.Texts(CommonOptions.Lang) is [.., var lang] ? $"?lang={lang}" : "");
        invocation.WriteText(invocation.ReportOptions.Words(
            $"The workbench is at {address}\nIts folder is {server.Folder}\nCtrl+C stops it.\n",
            $"La mesa de trabajo está en {address}\nSu carpeta es {server.Folder}\nCtrl+C la detiene.\n"));
        if (!parsed.GetValue(noOpen))
            OpenBrowser(address);
        await server.WaitAsync();
        return ExitStatus.Done;
    }
}
