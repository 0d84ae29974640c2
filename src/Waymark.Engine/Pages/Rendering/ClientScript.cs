using System.Text;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>The script that navigates in place, and what a page tells it.</summary>
internal static class ClientScript
{
    // Proxies refuse a response whose headers pass a few kilobytes.
    public const int LongestDependencies = 500;

    /// <summary>Theme/client, as <c>npm run bundle</c> joined and minified it.</summary>
    public static string Source { get; } =
        ThemeOverlay.Theme.ReadText(ThemeOverlay.Theme.List("generated", new()).Single(), new())!;

    /// <summary>
    /// Marks where a layout's content lies, so that a navigation can keep the layouts that two pages share.
    /// </summary>
    public static string InSlot(RouteLevel level, string content)
    {
        var id = ContentHash.Of(level.Id)[..6];
        return $"<!--waymark-slot {id}-->{content}<!--/waymark-slot {id}-->";
    }

    public static string StateElement(PageView view)
    {
        // A kept error page stands for many paths.
        var hasOwnPath = view.Error is null || view.Request is not null;
        var state = JsonOutput.Object(json =>
        {
            json.WriteString("base", view.Site.Urls.Base);
            json.WriteString("version", view.Site.Assets.Version);
            json.WriteString("route", view.Page.Route == view.Site.Sources.Routes.Root ? null : view.Page.Route.Id);
            json.WriteNumber("status", view.Status);
            json.WriteStartObject("params");
            foreach (var (name, value) in hasOwnPath ? view.Page.Params.AsEnumerable() : [])
            {
                json.WriteString(name, value);
            }

            json.WriteEndObject();
        });
        return FactsElement(state);
    }

    public static string FactsElement(byte[] json)
    {
        var text = Encoding.UTF8.GetString(json).Trim().Replace("<", "\\u003c", StringComparison.Ordinal);
        return $"<script type=\"application/json\" id=\"waymark-page\">{text}</script>\n";
    }

    /// <summary>
    /// The loads' tokens travel in a header, the one that a page's script can read for its own document, so that the
    /// body stays the same on every server. Each is followed by what that load depends on.
    /// </summary>
    public static (string Name, string Value) LoadsHeader(IEnumerable<RememberedLoad> loads) =>
        ("Server-Timing", string.Join(", ", loads.Select(MetricOf)));

    private static string MetricOf(RememberedLoad load)
    {
        var listed = string.Join(' ', load.Dependencies.Select(Uri.EscapeDataString));

        // A star stands for any, so a load with too many runs again on every invalidation.
        var dependencies = listed.Length <= LongestDependencies ? listed : "*";
        var description = $"{load.Token} {dependencies}".TrimEnd();
        return $"waymark-load;desc=\"{description}\"";
    }
}
