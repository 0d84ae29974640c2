using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Waymark.Pages;
using Waymark.Patterns;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Publishing.Llms;

/// <summary>
/// Each content page as Markdown: beside it at <c>index.md</c>, and at its own URL for a client that asks for Markdown.
/// </summary>
internal sealed class MarkdownTwins(Site site, PublicPages pages, ResourceCache cache) : IResourceSet
{
    public const string MediaType = "text/markdown";

    private const string InFolder = "/index.md";

    public static string Escape(string text) => GuideText.Escape(Feeds.FeedText.Clean(text));

    /// <summary>Null for a page with no text of its own, such as a list of tags.</summary>
    public string? PathOf(SitePage page)
    {
        var hasText = page switch
        {
            { Pattern: { } pattern } => site.Pages.Of(pattern, page.Language) == page,
            { Mapping: { } mapping } => site.Pages.Of(mapping, page.Language) == page,
            _ => HasOwnEntry(page) || ShowsMappings(page),
        };
        if (!hasText)
        {
            return null;
        }

        var isNamedAsFile = page.Route.TrailingSlash == TrailingSlash.Never || SiteUrls.NamesHtmlFile(page.Path);
        var path = isNamedAsFile && page.Path != "/" ? page.Path + ".md" : UrlPaths.Join(page.Path, InFolder);
        return site.Pages.Find(path) is null ? path : null;
    }

    public bool ShowsMappings(SitePage page) =>
        page.IsHtml && page.Path == site.Urls.InLanguage("/", page.Language) && site.Guide.Mappings.Count > 0;

    public Resource? Find(string path) => PageAt(path) is { } page ? Twin(page, path) : null;

    /// <summary>The page whose twin is at this path.</summary>
    public SitePage? PageAt(string path)
    {
        if (!path.EndsWith(".md", StringComparison.Ordinal))
        {
            return null;
        }

        SitePage? IfTwinned(string pagePath) =>
            site.Pages.Find(pagePath) is { } page && PathOf(page) == path ? page : null;
        var inFolder = path.EndsWith(InFolder, StringComparison.Ordinal)
            ? IfTwinned(UrlPaths.Join(path[..^InFolder.Length]))
            : null;
        return inFolder ?? IfTwinned(path[..^".md".Length]);
    }

    public async Task<IEnumerable<string>> PathsAsync()
    {
        var twinned = site
            .Pages.All.Where(page => page.Route.Options.Prerender != Prerender.False && !IsGuarded(page))
            .Select(page => (Page: page, Path: PathOf(page)))
            .Where(twin => twin.Path is not null)
            .ToList();
        await pages.VisitAllAsync(twinned.Select(twin => twin.Page).Where(pages.IsTouchedByCode));
        var paths = new List<string>(twinned.Count);
        foreach (var (page, path) in twinned)
        {
            if (await pages.IsOpenAsync(page))
            {
                paths.Add(path!);
            }
        }

        return paths;
    }

    public async ValueTask<IResult?> NegotiateAsync(SitePage page, HttpRequest request)
    {
        if (!Replies.IsRead(request) || PathOf(page) is not { } path)
        {
            return null;
        }

        request.HttpContext.Response.Headers.Append(HeaderNames.Vary, HeaderNames.Accept);
        if (!Negotiation.Prefers(request, MediaType, over: Negotiation.Html))
        {
            return null;
        }

        // This visitor has passed the page's middleware and hooks, but not its loads.
        var isAdmitted = IsGuarded(page) ? !pages.HasLoads(page) : await pages.IsOpenAsync(page);
        return isAdmitted ? Twin(page, path).Respond(request) : null;
    }

    public void WriteHead(PageView view, StringBuilder head)
    {
        if (view.Error is null && PathOf(view.Page) is { } path)
        {
            head.Append("<link rel=\"alternate\" type=\"" + MediaType + "\" href=\"")
                .Append(site.Urls.File(path))
                .Append("\">\n");
        }

        head.Append("<link rel=\"describedby\" href=\"")
            .Append(site.Urls.File(site.Urls.InLanguage(LlmsFiles.IndexPath, view.Language)))
            .Append("\">\n");
    }

    /// <summary>The page under a first-level heading. Every URL in it is absolute.</summary>
    public string Write(SitePage page)
    {
        var url = $"- URL: <{site.Urls.Absolute(page.Url)}>\n";
        if (page.Pattern is { } pattern)
        {
            return $"{GuideText.Markdown(pattern, page.Language, headingLevel: 1)}\n{url}";
        }

        if (page.Mapping is { } concept)
        {
            return $"{GuideText.Markdown(site.Guide, concept, page.Language, headingLevel: 1)}\n{url}";
        }

        var entry = HasOwnEntry(page) ? page.Entry : null;
        var text = new StringBuilder("# ")
            .Append(Escape(entry?.Title ?? site.Settings.Title.In(page.Language)))
            .Append("\n\n");
        text.Append(entry?.Description is { Length: > 0 } description ? $"> {Escape(description)}\n\n" : "")
            .Append(url);
        if (entry is not null)
        {
            void Fact(string name, IEnumerable<string> values) =>
                text.Append(string.Join(", ", values) is { Length: > 0 } value ? $"- {name}: {Escape(value)}\n" : "");
            Fact("Published", entry.Date is { } date ? [Dates.ToRfc3339(date)] : []);
            Fact("Updated", entry.Updated is { } updated ? [Dates.ToRfc3339(updated)] : []);
            Fact("Authors", entry.Authors);
            Fact("Tags", entry.Tags);

            // Without the rule, a body that opens with a list or with indented code would join the list above.
            text.Append(site.Bodies.PortableMarkdown(entry) is { Length: > 0 } body ? $"\n---\n\n{body}" : "");
        }

        foreach (var mapping in ShowsMappings(page) ? site.Guide.Mappings : [])
        {
            text.Append('\n').Append(GuideText.Markdown(site.Guide, mapping, page.Language));
        }

        return text.ToString();
    }

    private bool HasOwnEntry(SitePage page) => page.Entry is { IsBlank: false } entry && site.Pages.Of(entry) == page;

    private bool IsGuarded(SitePage page) => site.Visibility.GuardOf(page).Exists;

    // A page's hooks never see a request for its twin. The pipeline puts the twin behind a guard that it knows of.
    private Resource Twin(SitePage page, string path) =>
        cache.Make(path, async () => IsGuarded(page) || await pages.IsOpenAsync(page) ? PayloadOf(page) : null);

    private Payload PayloadOf(SitePage page) =>
        new(Write(page), MediaType + "; charset=utf-8")
        {
            Headers = page.IsIndexable
                ? [(HeaderNames.Link, $"<{site.Urls.Absolute(page.Url)}>; rel=\"canonical\"")]
                : [("X-Robots-Tag", "noindex")],
        };
}
