using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Waymark.Pages;
using Waymark.Publishing.Sitemaps;

namespace Waymark.Publishing;

/// <summary>
/// A page with something to read. <paramref name="Visited"/> has its text if that comes from a template or code, and
/// not from an entry or a pattern.
/// </summary>
internal sealed record ReadablePage(SitePage Page, string Title, VisitedPage? Visited);

/// <summary>
/// Decides what may be repeated in feeds, search and the other views. Only a request can tell what code does with a
/// page, so a page that code touches is asked for once, as a visitor who has not signed in.
/// </summary>
internal sealed class PublicPages(Site site, SitemapSettings sitemap, PublishingHost host)
{
    private readonly ConcurrentDictionary<SitePage, Lazy<Task<VisitedPage>>> _visits = new();
    private Task<List<ReadablePage>>? _readable;

    /// <summary>
    /// Entries newest first, then the rest; only those that <see cref="Visibility"/> lets search have.
    /// </summary>
    public Task<List<ReadablePage>> ReadableAsync() => _readable ??= FindReadableAsync();

    public bool IsTouchedByCode(SitePage page) =>
        host.HasUnaskedMiddleware || host.Code.Handles.Count > 0 || HasLoads(page);

    public bool HasLoads(SitePage page) => host.Code.HasLoads(page.Route);

    public Task<VisitedPage> VisitAsync(SitePage page) =>
        _visits.GetOrAdd(page, _ => new(() => Task.Run(() => ReadAsync(page)))).Value;

    public async ValueTask<bool> IsOpenAsync(SitePage page) =>
        !IsTouchedByCode(page) || (await VisitAsync(page)).Status == StatusCodes.Status200OK;

    /// <summary>Visits in parallel, so that the calls for these pages that follow find their answers ready.</summary>
    public Task VisitAllAsync(IEnumerable<SitePage> pages) =>
        Parallel.ForEachAsync(pages, async (page, _) => await VisitAsync(page));

    private static bool IsMadeByTemplate(SitePage page) =>
        page is { Entry: null or { IsBlank: true }, Route: { Binding: null, IsBuiltIn: false } };

    private async Task<VisitedPage> ReadAsync(SitePage page) =>
        VisitedPage.Read(
            await host.VisitAsync(page),
            keepsText: IsMadeByTemplate(page),
            keepsHtml: page.Values?.Published is not null
        );

    private bool NeedsVisit(SitePage page) => IsMadeByTemplate(page) || IsTouchedByCode(page);

    private bool HasText(SitePage page) =>
        page switch
        {
            _ when IsMadeByTemplate(page) => page.Route.Options.Prerender != Prerender.False && !sitemap.Excludes(page),
            { Pattern: { } pattern } => site.Pages.Of(pattern, page.Language) == page,
            { Mapping: { } mapping } => site.Pages.Of(mapping, page.Language) == page,
            { Entry: { IsBlank: false } entry } => site.Pages.Of(entry) == page,
            _ => false,
        };

    private async Task<List<ReadablePage>> FindReadableAsync()
    {
        var pages = site
            .Pages.All.Where(page => site.Visibility.IsSearched(page) && HasText(page))
            .OrderByDescending(page => page.Entry?.Date ?? page.Values?.Published)
            .ToList();
        await VisitAllAsync(pages.Where(NeedsVisit));
        var readable = new List<ReadablePage>(pages.Count);
        foreach (var page in pages)
        {
            var visited = NeedsVisit(page) ? await VisitAsync(page) : null;
            if (visited is null or { Status: StatusCodes.Status200OK, NoIndex: false })
            {
                visited = IsMadeByTemplate(page) ? visited : null;
                readable.Add(new(page, visited?.Title ?? page.TitleIn(site) ?? page.Path, visited));
            }
        }

        return readable;
    }
}
