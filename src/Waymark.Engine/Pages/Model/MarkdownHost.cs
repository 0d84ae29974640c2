using Waymark.Content;
using Waymark.Content.Markdown;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>The site as one entry's Markdown sees it.</summary>
internal sealed class MarkdownHost(Site site, ContentLinks links, Entry entry, bool absolute) : IMarkdownHost
{
    public IReadOnlySet<string> PageIds =>
        RouteTemplates.Of(site.Pages.Of(entry)?.Route ?? site.Sources.Routes.Root, site.Components).Ids;

    public string ResolveUrl(string url, Location at)
    {
        var resolved = links.Resolve(entry, url, at);
        return resolved switch
        {
            _ when !absolute => resolved,
            ['/', '/', ..] => resolved,
            ['/', ..] => site.Urls.Absolute(resolved),
            "" or ['#' or '?', ..] when site.Pages.Of(entry) is { } page => site.Urls.Absolute(page.Url) + resolved,
            _ => resolved,
        };
    }

    public Stream? OpenImage(string url)
    {
        try
        {
            return links.FileBehind(entry, url) is { Length: > 0 } file ? site.Sources.Folder.Open(file.Path) : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The image merely gets no size here; publishing the file reports the fault.
            return null;
        }
    }

    public ImageCopies? SmallerCopies(string url, int width) =>
        site.Sources.ContentSettings.Images is null
            ? null
            : ResizedImages.CopiesOf(site, links.Resolve(entry, url, entry.Source), width);

    public bool HasComponent(string name) => site.Components.HasForMarkdown(name);

    public string RenderComponent(
        string name,
        IReadOnlyDictionary<string, string> attributes,
        string childrenHtml,
        Location at
    )
    {
        var page = site.Pages.Of(entry)
            ?? new()
            {
                Route = site.Sources.Routes.Root,
                Path = entry.DefaultPath,
                Url = site.Urls.Page(entry.DefaultPath),
                Language = entry.Language,
                Entry = entry,
            };
        var properties = attributes
            .Select(attribute => KeyValuePair.Create(attribute.Key, Liquid.Text(attribute.Value)))
            .Concat(HtmlValue.AsContent(childrenHtml));
        var context = new RenderContext(new(site, page, NoOutputs.Instance));

        // Nothing that a component can reach from here is pending, so this has finished by the time it returns.
        return context
            .RenderAsync(site.Components.Require(name), OutputEncoder.Html, properties)
            .AsTask()
            .GetAwaiter()
            .GetResult();
    }

    public string Text(string key, string fallback) => site.Strings.Find(entry.Language, key) ?? fallback;
}
