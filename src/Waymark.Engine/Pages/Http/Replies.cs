using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>The responses that need no template.</summary>
internal static class Replies
{
    public const string Uncached = "no-store";

    // A meta refresh drops the fragment. The script is the same on every page, so that one hash can allow it.
    private const string KeepFragment =
        "var to=new URL(document.currentScript.dataset.to,location);"
        + "if(location.hash&&!to.hash&&/^https?:/.test(to))location.replace(to+location.hash)";

    /// <summary>The body is what a static host, which cannot send the status, serves in its place.</summary>
    public static Payload Redirect(int status, string location, string? canonical = null)
    {
        var target = HtmlText.Escape(location);
        var canonicalUrl = HtmlText.Escape(canonical ?? location);
        var isLink =
            !Routing.UrlPaths.IsExternal(location)
            || location.StartsWith("http", StringComparison.OrdinalIgnoreCase)
            || location.StartsWith('/');
        var body = !isLink
            ? ""
            : $"""
                <!doctype html>
                <html lang="en"><meta charset="utf-8"><title>Redirecting</title><meta name="robots" content="noindex">
                <script data-to="{target}">{KeepFragment}</script>
                <meta http-equiv="refresh" content="0; url={target}"><link rel="canonical" href="{canonicalUrl}">
                <p><a href="{target}">This page has moved.</a></p></html>

                """;
        return new(body, MediaTypes.Html)
        {
            Status = status,
            Headers = [(HeaderNames.Location, location)],
            IsKept = false,
        };
    }

    /// <summary>An error with no error page to show it: JSON for a client that does not ask for HTML.</summary>
    public static Payload Error(
        PageError error,
        HttpRequest request,
        bool jsonByDefault = false,
        params (string Name, string Value)[] headers
    )
    {
        var isJson = jsonByDefault
            ? !Negotiation.Prefers(request, Negotiation.Html, over: Negotiation.Json)
            : Negotiation.Prefers(request, Negotiation.Json, over: Negotiation.Html);
        return new(isJson ? AsJson(error) : AsHtml(error), isJson ? MediaTypes.Json : MediaTypes.Html)
        {
            Status = error.Status,
            CacheControl = Uncached,
            Headers = [(HeaderNames.Vary, HeaderNames.Accept), .. headers],
            IsKept = false,
        };
    }

    public static Payload MethodNotAllowed(HttpRequest request, IEnumerable<string> allowed) =>
        Error(
            new(StatusCodes.Status405MethodNotAllowed, $"{request.Method} is not allowed here."),
            request,
            jsonByDefault: true,
            (HeaderNames.Allow, string.Join(", ", allowed.Distinct()))
        );

    /// <summary>It has no CORS headers, so it refuses a preflight.</summary>
    public static Payload Options(IEnumerable<string> allowed) =>
        new([], MediaTypes.PlainText)
        {
            Status = StatusCodes.Status204NoContent,
            CacheControl = Uncached,
            Headers = [(HeaderNames.Allow, string.Join(", ", allowed.Distinct()))],
            IsKept = false,
        };

    public static bool IsRead(HttpRequest request) =>
        HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);

    private static byte[] AsJson(PageError error) => JsonOutput.Object(error.WriteMembers);

    private static byte[] AsHtml(PageError error)
    {
        if (error.ForDeveloper is { } page)
        {
            return Encoding.UTF8.GetBytes(page.Render(error));
        }

        const string Metas =
            """<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">"""
            + """<meta name="color-scheme" content="light dark">""";
        var message = HtmlText.Escape(error.Message);
        var reference = error.Id is null ? "" : $"<p>Reference: <code>{error.Id}</code></p>";
        var html = $"""
            <!doctype html>
            <html lang="en">{Metas}
            <title>{error.Status} {message}</title>
            <main><h1>{error.Status}</h1><p>{message}</p>{reference}</main></html>

            """;
        return Encoding.UTF8.GetBytes(html);
    }
}
