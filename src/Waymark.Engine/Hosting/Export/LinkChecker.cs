using System.Collections.Concurrent;
using Waymark.Pages;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>Collects exported pages' internal links, for the crawl, and reports those that lead nowhere.</summary>
internal sealed class LinkChecker(Site site, Func<string, bool> isKnown)
{
    // A broken link in a layout is on every page; a few places are enough to find it.
    private const int MostPlacesNamed = 5;

    // Only the links that may turn out broken are kept, with the pages that have them.
    private readonly ConcurrentDictionary<Link, ConcurrentQueue<ExportRequest>> _doubtful = new();
    private readonly ConcurrentDictionary<string, string[]> _ids = new();
    private readonly ConcurrentDictionary<string, bool> _newPaths = new();
    private readonly ConcurrentDictionary<string, bool> _missing = new();
    private readonly LinkPlaces _places = new(site);

    public void Scan(ExportRequest page, ReadOnlySpan<byte> html)
    {
        var links = new HashSet<string>();
        var ids = new HashSet<string>();
        HtmlLinks.Scan(html, link => links.Add(link), id => ids.Add(id));
        _ids[page.Path] = [.. ids];
        foreach (var link in links)
        {
            if (LinkTarget.Of(link, page.Url) is not { } target)
            {
                CrawlIfOwn(link);
                continue;
            }

            var isFoundOnThisPage = link[0] is '#' or '?' && ids.Contains(target.Anchor);
            Note(isFoundOnThisPage ? target with { Anchor = "" } : target, page);
        }
    }

    /// <summary>The linked paths that were unknown when they were found, since the last call.</summary>
    public IReadOnlyList<string> TakeNewPaths()
    {
        List<string> paths = [.. _newPaths.Keys];
        _newPaths.Clear();
        return paths;
    }

    public void MarkMissing(string path) => _missing[path] = true;

    public void Report(DiagnosticBag diagnostics) =>
        Parallel.ForEach(_doubtful, doubt => Report(doubt.Key, doubt.Value, diagnostics));

    // Other things may live at the site's origin, so a whole URL is followed to a route but never called broken.
    private void CrawlIfOwn(string link)
    {
        var origin = site.Settings.Origin;
        if (!link.StartsWith(origin + "/", StringComparison.Ordinal))
        {
            return;
        }

        var decoded = Composition.Compose(UrlPaths.Decode(UrlPaths.SplitSuffix(link[origin.Length..]).Path));
        var path = site.Urls.WithoutBase(decoded) is { } inside ? PageOf(UrlPaths.Join(inside)) : null;
        if (path is not null && !isKnown(path) && UrlPaths.IsSafe(path) && site.Match(path) is not null)
        {
            _newPaths.TryAdd(path, true);
        }
    }

    private void Note(LinkTarget target, ExportRequest page)
    {
        var inside = site.Urls.WithoutBase(Composition.Compose(UrlPaths.Decode(target.Url)));
        var path = inside is null ? null : PageOf(UrlPaths.Join(inside));
        var isNew = path is not null && !isKnown(path);
        if (isNew)
        {
            _newPaths.TryAdd(path!, true);
        }

        var isSound = path is not null && !isNew && target.Anchor.Length == 0 && site.Pages.Find(path) is not null;
        if (!isSound)
        {
            _doubtful.GetOrAdd(new(path, target), _ => new()).Enqueue(page);
        }
    }

    private void Report(Link link, IEnumerable<ExportRequest> pages, DiagnosticBag diagnostics)
    {
        if (FaultOf(link) is not var (cause, remedy))
        {
            return;
        }

        // A list that shows a post's body repeats its links, so pages are named only if no line is found.
        var lines = pages.SelectMany(page => _places.Of(link.Target, page)).ToList();
        var places = (lines.Count > 0 ? lines : pages.Select(page => page.Source))
            .Distinct()
            .OrderBy(place => place.File, StringComparer.Ordinal)
            .ThenBy(place => place.Line)
            .ToList();
        var spread = places.Count > MostPlacesNamed ? $" It is in {places.Count} places." : "";
        foreach (var place in places.Take(MostPlacesNamed))
        {
            diagnostics.Warning(place, cause + spread, remedy);
        }
    }

    /// <summary>The page that a build writes to this file, or else the path itself.</summary>
    private string PageOf(string path)
    {
        if (!path.EndsWith(".html", StringComparison.Ordinal))
        {
            return path;
        }

        if (path.EndsWith("/index.html", StringComparison.Ordinal))
        {
            var folder = UrlPaths.Join(path[..^"index.html".Length]);
            if (isKnown(folder))
            {
                return folder;
            }
        }

        var page = site.Pages.Find(path[..^".html".Length]);
        return page is { Route.TrailingSlash: TrailingSlash.Never } ? page.Path : path;
    }

    private (string Cause, string Remedy)? FaultOf(Link link)
    {
        var (path, (url, anchor)) = link;
        if (path is null)
        {
            return (
                $"The link to {url} lies outside the site's base, {site.Urls.Base}.",
                "In a template, write {{ '/path/' | url }}. Mark it rel=\"external\" if it is meant."
            );
        }

        if (_missing.ContainsKey(path))
        {
            var broken = $"The link to {url} is broken";
            return site.InAnotherCase(path) is { } real
                ? ($"{broken}: letter case matters on most hosts.", $"Did you mean {real}?")
                : ($"{broken}: the site has no such page or file.", "Correct the link, or add what it leads to.");
        }

        var page = site.Pages.Redirects.GetValueOrDefault(path)?.Path ?? path;
        if (anchor.Length == 0 || !_ids.TryGetValue(page, out var ids) || ids.Contains(anchor))
        {
            return null;
        }

        var remedy = Spelling.Nearest(anchor, ids) is { } nearest
            ? $"Did you mean #{nearest}?"
            : "Link to one of its headings, or add the id.";
        return ($"The link to {url}#{anchor} is broken: that page has no such anchor.", remedy);
    }

    /// <summary>A link with the site path that it leads to, which is null outside the base.</summary>
    private readonly record struct Link(string? Path, LinkTarget Target);
}
