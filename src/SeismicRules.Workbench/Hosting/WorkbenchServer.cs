using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Workbench.Files;

namespace SeismicRules.Workbench.Hosting;

/// <summary>The workbench, listening on the loopback address.</summary>
internal sealed class WorkbenchServer : IAsyncDisposable
{
    private readonly WebApplication app;

    private WorkbenchServer(WebApplication app, string folder) => (this.app, Folder, Address) = (app, folder, new Uri(app.Urls.Single()));

    public Uri Address { get; }

    public string Folder { get; }

    /// <param name="folder">The only folder that it reads or writes, the shipped rules aside.</param>
    /// <param name="port">0 takes any free port.</param>
    /// <param name="services">The analyzers and the renderers.</param>
    /// <exception cref="DiagnosticException">There is no such folder, or the port cannot be had.</exception>
    public static async Task<WorkbenchServer> StartAsync(string folder, int port, IServiceProvider services)
    {
        if (!Directory.Exists(folder))
            throw new DiagnosticException(WorkbenchErrors.NoFolder(folder));
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
            throw new DiagnosticException(WorkbenchErrors.NoPort(port));

        // An empty builder reads no settings, so no variable or file can make it listen anywhere else.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = (long)Uploads.MostMegabytes << 20;
        });
        builder.Services.AddRoutingCore().Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));

        var files = new FileStore(folder);
        var app = builder.Build();
        app.Use(RequestGuard.Invoke);
        Routes.Map(new Api(app, files, services));
        app.MapGet("/{**path}", PageFiles.Serve);
        try
        {
            await app.StartAsync();
            return new WorkbenchServer(app, files.Folder.Root);
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            await app.DisposeAsync();
            throw new DiagnosticException(WorkbenchErrors.PortUnavailable(port));
        }
    }

    /// <summary>Ends when the process is interrupted.</summary>
    public Task WaitAsync() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
