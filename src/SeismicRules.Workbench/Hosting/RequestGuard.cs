using Microsoft.AspNetCore.Http;
using SeismicRules.Language.Text;

namespace SeismicRules.Workbench.Hosting;

/// <summary>Lets in only the workbench's own page, and tells the browser to load nothing from anywhere else.</summary>
internal static class RequestGuard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task Invoke(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (IsOwn(context))
            return next(context);

        var refusal = WorkbenchErrors.Foreign();
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync($"{refusal.Code}: {refusal.Message.In(Lang.En)}\n{refusal.Message.In(Lang.Es)}\n");
    }

    // The Host stops a foreign name that was pointed at this machine, and the Origin a foreign page that sends to this address.
    private static bool IsOwn(HttpContext context)
    {
        var (request, host) = (context.Request, context.Request.Host);
        return host.Host.ToLowerInvariant() is "127.0.0.1" or "localhost"
            && (host.Port ?? 80) == context.Connection.LocalPort
            && (request.Headers.Origin.Count == 0 || string.Equals(request.Headers.Origin, $"http://{host}", StringComparison.OrdinalIgnoreCase))
            && (HttpMethods.IsGet(request.Method) || request.Headers["Sec-Fetch-Site"].ToString() is "" or "same-origin");
    }
}
