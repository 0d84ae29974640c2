using System.Text;
using Fluid.Values;
using Microsoft.AspNetCore.Http;
using Waymark.Pages;
using Waymark.Publishing.Agents;
using Waymark.Publishing.Feeds;
using Waymark.Publishing.Llms;
using Waymark.Publishing.Search;
using Waymark.Publishing.Sitemaps;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Publishing;

/// <summary>
/// Every machine-readable view of one snapshot. Nothing is made until it is asked for, so a reload stays quick.
/// </summary>
internal sealed class Publication : ISiteOutputs
{
    private readonly Site _site;
    private readonly PublishingSettings _settings;
    private readonly PatternFeedResources _patterns;
    private readonly SiteFeeds? _feeds;
    private readonly SiteMap? _sitemap;
    private readonly MarkdownTwins? _twins;
    private readonly SiteSearch? _search;
    private readonly AgentResources _agents;
    private readonly IResourceSet[] _sets;

    public Publication(Site site, PublishingSettings settings, PublishingHost host)
    {
        (_site, _settings) = (site, settings);
        var cache = new ResourceCache();
        var pages = new PublicPages(site, settings.Sitemap, host);
        var outputs = site.Settings.Outputs;
        Routes = new(site, settings.Sitemap, pages, host.Code);
        _patterns = new(site);
        _feeds = outputs.HasFlag(SiteOutputs.Feeds) ? new(site, settings.Feeds, pages, cache) : null;
        _sitemap = outputs.HasFlag(SiteOutputs.Sitemap) ? new(site, settings.Sitemap, Routes, host, cache) : null;
        _twins = outputs.HasFlag(SiteOutputs.Llms) ? new(site, pages, cache) : null;
        _search = outputs.HasFlag(SiteOutputs.Search) ? new(site, pages, cache) : null;
        _agents = new(site, _search, cache);
        var llms = _twins is null ? null : new LlmsFiles(site, pages, _twins, _agents, cache);

        // The largest files come first, so that a build does not end with one core on one of them.
        IResourceSet?[] sets = [llms, _patterns, _feeds, _sitemap, _twins, _search, _agents];
        _sets = [.. sets.OfType<IResourceSet>()];
    }

    /// <summary>A path of each kind of view, whether or not this site makes it.</summary>
    public static IReadOnlyList<string> SamplePaths { get; } =
    [
        .. FeedFormat.All.Select(format => "/" + format.File),
        SiteFeeds.ChangelogPath,
        "/sitemap.xml",
        LlmsFiles.IndexPath,
        LlmsFiles.FullPath,
        "/waymark-search.json",
        SiteAssets.Folder + "/search/terms-0.json",
        McpEndpoint.Path,
    ];

    public RouteCoverage Routes { get; }

    /// <summary>What a build writes.</summary>
    public async Task<List<string>> PathsAsync()
    {
        var paths = new List<string>();
        foreach (var set in _sets)
        {
            paths.AddRange(await set.PathsAsync());
        }

        return paths;
    }

    public Resource? Find(string path) =>
        _patterns.Find(path) ?? _sets.Select(set => set.Find(path)).FirstOrDefault(resource => resource is not null);

    public SitePage? PageOfTwin(string path) => _twins?.PageAt(path);

    /// <summary>A page's Markdown twin, for a request that prefers it to the page.</summary>
    public ValueTask<IResult?> NegotiateAsync(SitePage page, HttpRequest request) =>
        _twins?.NegotiateAsync(page, request) ?? default;

    /// <summary>
    /// Reports what would make a view wrong. It fails a build; a server says so and goes on serving its pages.
    /// </summary>
    public void Check(DiagnosticBag diagnostics)
    {
        _sitemap?.Check(diagnostics);
        _feeds?.Check(diagnostics);
        var needsOrigin = !_site.ShowsDrafts && (_site.Settings.Outputs & ~SiteOutputs.Search) != 0;
        if (needsOrigin && !_settings.HasOrigin)
        {
            diagnostics.Note(
                _settings.Location,
                "The site has no origin, so its feeds, sitemap and llms.txt link to "
                    + $"{SiteSettings.PlaceholderOrigin}, and its pages have no canonical URL or preview image.",
                $"Before you publish, put the site's address in {SiteSettings.FileName}, as in `origin: "
                    + "https://example.org`."
            );
        }
    }

    public void WriteHead(PageView view, StringBuilder head, bool linksOnly)
    {
        if (!linksOnly)
        {
            new PageMetadata(view, _settings, head).Write();
            _agents.WriteHead(view, head);
        }

        foreach (var feed in FeedsOf(view))
        {
            if (!view.Head.AlreadyHas($"href=\"{feed.Url}\""))
            {
                head.Append("<link rel=\"alternate\" type=\"")
                    .Append(feed.Type)
                    .Append("\" title=\"")
                    .AppendEscaped(feed.Title)
                    .Append("\" href=\"")
                    .Append(feed.Url)
                    .Append("\">\n");
            }
        }

        _twins?.WriteHead(view, head);
    }

    public FluidValue? Variable(string name, PageView view) =>
        name switch
        {
            "feeds" => Liquid.List([.. FeedsOf(view)], feed =>
                Liquid.Object(
                    ("name", Liquid.Text(feed.Name)),
                    ("title", Liquid.Text(feed.Title)),
                    ("url", Liquid.Text(feed.Url)),
                    ("type", Liquid.Text(feed.Type)),
                    ("format", Liquid.Text(feed.Format))
                )
            ),
            "docs" => DocsValue.Of(view, () => _twins?.PathOf(view.Page) is { } twin ? _site.Urls.File(twin) : null),
            "search" => _search is null || !view.Head.AllowsScripts
                ? NilValue.Instance
                : Liquid.Object(
                    ("url", Liquid.Text(_search.UrlIn(view.Language))),
                    ("counts", CountsOfResults(view.Language))
                ),
            _ => null,
        };

    // The browser picks among them, by the rules of the language that they are written in.
    private FluidValue CountsOfResults(string language)
    {
        var (writtenIn, forms) = _site.Strings.PluralForms(language, "search");
        return Liquid.Object([
            ("language", Liquid.Text(writtenIn)),
            .. forms.Select(form => (form.Key, Liquid.Text(form.Value))),
        ]);
    }

    private IEnumerable<FeedLink> FeedsOf(PageView view) =>
        _patterns.LinksIn(view.Language).Concat(_feeds?.LinksFor(view) ?? []);
}
