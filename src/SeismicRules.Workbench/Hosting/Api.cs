using System.Text.Json;
using System.Text.Json.Serialization;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Language;
using SeismicRules.Language.Analyzers;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Workbench.Files;

namespace SeismicRules.Workbench.Hosting;

/// <summary>How work that takes a while tells how far it is, from 0 to 1, and learns that the page no longer waits.</summary>
internal sealed record Job(Action<double> Progress, CancellationToken Cancellation);

/// <summary>
/// The way the page calls the server. It posts <c>{desk, args}</c> and reads lines of JSON: any number with <c>progress</c>,
/// then one with the <c>value</c> or the <c>problems</c>. A mistake of the user's is an answer like any other, and no failure of HTTP.
/// </summary>
internal sealed class Api(IEndpointRouteBuilder routes, FileStore files, IServiceProvider services)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    private readonly RuleShelf shelf = new(files, services.GetServices<IAnalyzer>());

    public IServiceProvider Services { get; } = services;

    public void Map(string name, Func<Sitting, object> answer) => Map<JsonElement>(name, (sitting, _, _) => answer(sitting));

    public void Map<T>(string name, Func<Sitting, T, object> answer) => Map<T>(name, (sitting, args, _) => answer(sitting, args));

    public void Map<T>(string name, Func<Sitting, T, Job, object> answer) => routes.MapPost($"/api/{name}", context => Refusing(context, async () =>
    {
        var call = await context.Request.ReadFromJsonAsync<Call<T>>(Json, context.RequestAborted) ?? throw new JsonException();
        var lines = Channel.CreateBounded<Line>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest });
        var job = new Job(share => lines.Writer.TryWrite(new Line(Progress: share)), context.RequestAborted);

        // A report may walk a formula as deep as the limits allow, which takes a larger stack than the pool's threads have.
        _ = Task.Run(() =>
        {
            lines.Writer.TryWrite(StackGuard.OnFreshStack(() => Answer(new Sitting(call.Desk, files, shelf), sitting => answer(sitting, call.Args, job))));
            lines.Writer.Complete();
        });
        await foreach (var line in lines.Reader.ReadAllAsync(context.RequestAborted))
            await Write(context, line);
    }));

    /// <summary>Takes the body as a file, and answers with its id.</summary>
    public void MapUpload(string name) => routes.MapPost($"/api/{name}", context => Refusing(context, async () =>
    {
        using var bytes = new MemoryStream();
        await context.Request.Body.CopyToAsync(bytes, context.RequestAborted);
        await Write(context, new Line(Value: files.Uploads.Keep(bytes.ToArray())));
    }));

    private static Line Answer(Sitting sitting, Func<Sitting, object> answer)
    {
        try
        {
            return new Line(Value: answer(sitting));
        }
        catch (Exception e)
        {
            return new Line(Problems: sitting.Problems((e as DiagnosticException)?.Diagnostics ?? [WorkbenchErrors.Failed(e.Message)]));
        }
    }

    private static async Task Write(HttpContext context, Line line)
    {
        if (!context.Response.HasStarted)
            context.Response.ContentType = "application/x-ndjson";
        await context.Response.WriteAsync(JsonSerializer.Serialize(line, Json) + "\n", context.RequestAborted);
    }

    private async Task Refusing(HttpContext context, Func<Task> serve)
    {
        try
        {
            await serve();
        }
        catch (Exception e) when (e is BadHttpRequestException or JsonException or InvalidOperationException && !context.Response.HasStarted)
        {
            var isTooLarge = e is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge };
            context.Response.StatusCode = isTooLarge ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status400BadRequest;
            var sitting = new Sitting(new Desk { Lang = context.Request.Headers.ContentLanguage == "es" ? Lang.Es : Lang.En }, files, shelf);
            await Write(context, new Line(Problems: sitting.Problems([isTooLarge ? WorkbenchErrors.TooLarge("", Uploads.MostMegabytes) : WorkbenchErrors.BadRequest()])));
        }
    }

    private sealed record Call<T>(Desk Desk, T Args);

    private sealed record Line(double? Progress = null, object? Value = null, Problem[]? Problems = null);
}
