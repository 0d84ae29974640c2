using AngleSharp.Dom;
using Waymark.Hosting;

namespace Waymark.Tests.Manuals;

/// <summary>Builds scratch folders as docs, and reads their pages.</summary>
internal static class BuiltManual
{
    /// <summary>As <c>waymark build --docs</c> does.</summary>
    public static async Task<ExportResult> BuildDocsAsync(
        this TempFolder site,
        string folder = "",
        string output = "build"
    )
    {
        await using var services = SiteExporter.ServicesFor(site.PathOf(folder), null, isDocsFolder: true);
        return await new SiteExporter(services, new() { OutputFolder = site.PathOf(output) }).RunAsync(default);
    }

    public static IDocument Page(this TempFolder site, string url) => TestServer.Parse(site[$"build{url}index.html"]);

    public static string Texts(this IDocument page, string selector) =>
        string.Join(" | ", page.QuerySelectorAll(selector).Select(element => element.TextContent.Trim()));

    public static string Links(this IDocument page, string selector) =>
        string.Join(
            ' ',
            page.QuerySelectorAll(selector)
                .Select(element => element.GetAttribute("href") ?? element.GetAttribute("src"))
        );

    /// <summary>Such as <c>Home, Guide(Install, Use)</c>.</summary>
    public static string Sidebar(this IDocument page) => Lines(page.QuerySelector(".sidebar > ul"));

    public static string Warnings(this ExportResult result) =>
        string.Join('\n', result.Diagnostics.Where(diagnostic => diagnostic.Severity != Waymark.Text.Severity.Note));

    private static string Lines(IElement list) =>
        string.Join(
            ", ",
            list.Children.Select(line =>
                line.QuerySelector("a, summary").TextContent
                + (line.QuerySelector("ul") is { } inner ? $"({Lines(inner)})" : "")
            )
        );
}
