using System.Collections.Concurrent;
using Waymark.Content;
using Waymark.Content.Markdown;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// Renders each entry's Markdown when it is first needed, with its links and components resolved in this site.
/// </summary>
internal sealed class EntryBodies(Site site)
{
    // A component can ask for an entry's HTML, and so for the very entry that it is in.
    [ThreadStatic]
    private static List<Entry>? _rendering;

    private readonly MarkdownRenderer _renderer = site.Sources.Markdown;

    // Most bodies are needed for one page, so only a body that is asked for again later is kept.
    private readonly ConcurrentDictionary<Entry, WeakReference<RenderedMarkdown>> _recent = new();
    private readonly ConcurrentDictionary<Entry, RenderedMarkdown> _kept = new();
    private readonly Lazy<ContentLinks> _links = new(() => new(site, site.RenderDiagnostics));
    private readonly Lazy<IncludedFiles> _included = new(() => new(site));
    private readonly ConcurrentDictionary<Entry, Entry> _expanded = new();

    /// <summary>The entry with the files that it includes in its body. It is no key to the site's tables.</summary>
    public Entry Whole(Entry entry) =>
        Includes.MayBeIn(entry) ? _expanded.GetOrAdd(entry, _included.Value.Expand) : entry;

    /// <summary>Its URLs are root-relative, so the HTML is right on any page.</summary>
    public RenderedMarkdown Render(Entry entry)
    {
        if (_recent.TryGetValue(entry, out var recent))
        {
            return recent.TryGetTarget(out var body) ? body : _kept.GetOrAdd(entry, RenderOnce);
        }

        var rendered = RenderOnce(entry);
        _recent[entry] = new(rendered);
        return rendered;
    }

    public MarkdownSummary Summarize(Entry entry) => _renderer.Summarize(Whole(entry));

    /// <summary>The body as Markdown that stands alone: its URLs are absolute.</summary>
    public string PortableMarkdown(Entry entry) =>
        MarkdownRenderer.ToPortableMarkdown(Whole(entry), new MarkdownHost(site, _links.Value, entry, absolute: true));

    public string? ImageUrl(Entry entry) => entry.Image is { } image ? UrlOf(entry, image.Url, image.Location) : null;

    /// <summary>The <c>srcset</c> of an entry's picture; null if it has no smaller copies.</summary>
    public string? ImageCopies(Entry entry)
    {
        if (entry.Image is not { } image || site.Sources.ContentSettings.Images is null)
        {
            return null;
        }

        var host = new MarkdownHost(site, _links.Value, entry, absolute: false);
        using var file = host.OpenImage(image.Url);
        var size = file is null ? null : ImageSize.Read(file);
        return size is var (width, _) ? host.SmallerCopies(image.Url, width)?.SourceSet : null;
    }

    /// <summary>For a URL in an entry's front matter.</summary>
    public string UrlOf(Entry entry, string written, Location at) =>
        Routing.UrlPaths.EncodeLoosely(_links.Value.Resolve(entry, written, at));

    private RenderedMarkdown RenderOnce(Entry entry)
    {
        _rendering ??= [];
        if (_rendering.Contains(entry) || _rendering.Count >= TemplateLimits.Depth / 8)
        {
            throw new DiagnosticException(
                entry.Source,
                "A component in this entry asks for the HTML of an entry that is still being rendered.",
                "Use the entry's title or excerpt in the component instead."
            );
        }

        _rendering.Add(entry);
        try
        {
            return _renderer.Render(
                Whole(entry),
                new MarkdownHost(site, _links.Value, entry, absolute: false),
                site.RenderDiagnostics
            );
        }
        finally
        {
            _rendering.Remove(entry);
        }
    }
}
