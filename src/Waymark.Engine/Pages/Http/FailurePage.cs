using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>What an app's developer is shown of an unexpected failure, in place of the site's error page.</summary>
/// <param name="failure">What was thrown.</param>
/// <param name="state">The request that it was thrown in.</param>
/// <param name="addReloading">Adds the script that reloads the page when the site changes.</param>
internal sealed class FailurePage(Exception failure, RequestState state, Func<string, string> addReloading)
{
    private const int LinesAround = 4;

    private static readonly ConditionalWeakTable<Exception, string> Origins = [];

    private Diagnostic? Fault => (failure as DiagnosticException)?.Diagnostic;

    /// <summary>
    /// Remembers which piece of the app's code an exception left first, since those around it pass it on.
    /// </summary>
    public static void NoteOrigin(Exception failure, string span, string? detail, string? routeId) =>
        Origins.TryAdd(
            failure,
            span switch
            {
                "waymark.load" => $"The load of the {detail}",
                "waymark.action" => $"The action \"{detail}\" of the page {routeId}",
                "waymark.endpoint" => $"The {detail} handler of the endpoint {routeId}",
                "waymark.remote" => $"The remote function \"{detail}\"",
                _ => "A Handle hook",
            }
        );

    public string Render(PageError error)
    {
        var heading = HtmlText.Escape(Fault?.Cause ?? failure.Message);
        var request = HtmlText.Escape($"{state.Http.Request.Method} {state.VisiblePath}");
        var route = state.Page is { } page ? $", route <code>{HtmlText.Escape(page.Route.Id)}</code>" : "";
        var remedy = Fault?.Remedy is { } text ? $"<p>{HtmlText.Escape(text)}</p>" : "";
        var styles = state.Site.Urls.File($"{SiteAssets.Folder}/dev/failure.css");
        var html = $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{error.Status} {heading}</title>
            <link rel="stylesheet" href="{HtmlText.Escape(styles)}">
            {Facts(error)}
            </head>
            <body>
            <main id="waymark-failure">
            <p class="origin">{HtmlText.Escape(Origin())}</p>
            <h1>{heading}</h1>
            {remedy}
            {Excerpt(Fault?.Location ?? PlaceInApp(failure))}
            {Stack()}
            <p class="note"><code>{request}</code>{route}, reference <code>{error.Id}</code>.
            Outside development, visitors get the site's error page and none of this.</p>
            </main>
            </body>
            </html>

            """;
        return addReloading(html);
    }

    // The innermost frame whose source is on this machine and is not Waymark's.
    private static Location PlaceInApp(Exception thrown)
    {
        static bool IsOwn(StackFrame frame) =>
            DiagnosticMethodInfo.Create(frame)?.DeclaringAssemblyName == typeof(FailurePage).Assembly.FullName;

        var frames = new StackTrace(thrown, fNeedFileInfo: true).GetFrames();
        if (Array.Find(frames, frame => File.Exists(frame.GetFileName()) && !IsOwn(frame)) is { } found)
        {
            return new(found.GetFileName()!, found.GetFileLineNumber());
        }

        return thrown.InnerException is { } inner ? PlaceInApp(inner) : default;
    }

    private static string[] LinesOf(string file)
    {
        try
        {
            return File.ReadAllLines(file);
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static string Excerpt(Location place)
    {
        if (string.IsNullOrEmpty(place.File))
        {
            return "";
        }

        var shown = new StringBuilder();
        foreach (var (index, line) in LinesOf(place.File).Index())
        {
            var distance = Math.Abs(index + 1 - place.Line);
            if (distance <= LinesAround)
            {
                var numbered = $"<span>{index + 1, 4}</span>  {HtmlText.Escape(line)}";
                shown.Append(distance == 0 ? $"<mark>{numbered}</mark>" : numbered).Append('\n');
            }
        }

        var heading = $"<h2><code>{HtmlText.Escape(place.ToString())}</code></h2>";
        return shown.Length == 0 ? heading : $"{heading}<pre class=\"source\" tabindex=\"0\">{shown}</pre>";
    }

    private string Origin()
    {
        if (Fault is not null)
        {
            return "A template failed";
        }

        var type = failure.GetType().Name;
        return Origins.TryGetValue(failure, out var origin) ? $"{origin} threw {type}" : $"The request threw {type}";
    }

    // A template's own lines say more than the stack of the engine that ran it.
    private string Stack() =>
        Fault is null
            ? $"<h2>Stack</h2><pre class=\"stack\" tabindex=\"0\">{HtmlText.Escape(failure.ToString())}</pre>"
            : "";

    // With facts, the site's script shows this as a form's result. With no version, a link loads it afresh.
    private string Facts(PageError error)
    {
        var facts = JsonOutput.Object(json =>
        {
            json.WriteString("base", state.Site.Urls.Base);
            json.WriteString("version", "");
            json.WriteNull("route");
            json.WriteNumber("status", error.Status);
            json.WriteStartObject("params");
            json.WriteEndObject();
        });
        return ClientScript.FactsElement(facts);
    }
}
