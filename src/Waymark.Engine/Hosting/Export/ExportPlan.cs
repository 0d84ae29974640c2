using Microsoft.Extensions.DependencyInjection;
using Waymark.Pages;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>One response to export. <paramref name="Source"/> is where to point if it goes wrong.</summary>
internal sealed record ExportRequest(string Path, string Url, Location Source, SitePage? Page = null)
{
    public bool IsCrawled { get; init; }

    public bool IsErrorPage { get; init; }

    /// <summary>
    /// The file that a static host serves for this path, if the response is HTML. An alias is a folder, which answers
    /// with or without a slash.
    /// </summary>
    public string HtmlFile =>
        Path switch
        {
            _ when SiteUrls.NamesHtmlFile(Path) => Path,
            not "/" when Page?.Route.TrailingSlash == TrailingSlash.Never => Path + ".html",
            _ => UrlPaths.Join(Path, "index.html"),
        };
}

/// <summary>Decides what a static export holds.</summary>
internal sealed class ExportPlan(Snapshot snapshot, AppCode code)
{
    private const string ErrorPage = "/404.html";
    private readonly HashSet<string> _planned = [];

    private Site Site => snapshot.Site;

    /// <summary>
    /// The files that are copied as they are, by site path. Hooks see those of content, so with hooks they are asked
    /// for instead.
    /// </summary>
    public IEnumerable<KeyValuePair<string, SourceFile>> Files =>
        code.Handles.Count == 0 ? Site.Assets.Static.Concat(ContentFiles) : Site.Assets.Static;

    private IEnumerable<KeyValuePair<string, SourceFile>> ContentFiles =>
        IsWhollyGuarded ? [] : Site.Pages.Files.Where(file => !Site.Pages.FileOwners.ContainsKey(file.Key));

    private bool IsWhollyGuarded => code.RulesFor(Site.Sources.Routes.Root).Count > 0;

    /// <summary>Whether a path is certain to exist. Safe from any thread while a wave of requests runs.</summary>
    public bool IsKnown(string path) => _planned.Contains(path) || Site.Assets.StaticPageAt(path) is not null;

    public List<ExportRequest> FirstRequests(IEnumerable<string> publishedPaths)
    {
        _planned.UnionWith(Files.Select(file => file.Key));
        var errorPages = Site.Settings.Languages.Select(language => Site.Urls.InLanguage(ErrorPage, language));
        IEnumerable<ExportRequest> requests =
        [
            .. Site
                .Pages.All.Where(IsExported)
                .Select(page => new ExportRequest(page.Path, page.Url, page.Source, page)),
            .. Site
                .Pages.Redirects.Where(alias => !Site.Visibility.NeedsServer(alias.Value))
                .Select(alias => new ExportRequest(alias.Key, Site.Urls.Page(alias.Key), alias.Value.Source)),
            .. ContentFiles
                .Select(file => file.Key)
                .Concat(IsWhollyGuarded ? [] : publishedPaths)
                .Concat(Site.Assets.Bundled.Select(asset => asset.Path))
                .Select(ForFile),
            .. errorPages.Select(path => ForFile(path) with { IsErrorPage = true }),
        ];
        return [.. requests.Where(request => _planned.Add(request.Path))];
    }

    /// <summary>Requests for the queries that are prerendered, one for each input.</summary>
    public async Task<List<ExportRequest>> QueryRequestsAsync(
        IServiceProvider services,
        Func<DataSerializer> serializer,
        CancellationToken cancellation
    )
    {
        var requests = new List<ExportRequest>();
        foreach (var query in code.Remote.Values.Where(function => function.PrerenderedInputs is not null))
        {
            await using var scope = services.CreateAsyncScope();
            var inputs = await query.PrerenderedInputs!(scope.ServiceProvider, cancellation);
            foreach (var input in inputs.Select(serializer().ToPlainJson))
            {
                var file = ForFile(RemotePaths.Folder + RemotePaths.OfQuery(query.Name, input));
                var search = $"{RemotePaths.InputParameter}={Uri.EscapeDataString(input.GetRawText())}";
                requests.Add(file with { Url = $"{file.Url}?{search}" });
            }
        }

        return [.. requests.Where(request => _planned.Add(request.Path))];
    }

    /// <summary>
    /// Requests for linked paths that nothing listed. A page that exists only on a server is not a broken link, and not
    /// exported.
    /// </summary>
    public List<ExportRequest> RequestsFor(IEnumerable<string> linkedPaths) =>
        [
            .. linkedPaths
                .Where(_planned.Add)
                .Order(StringComparer.Ordinal)
                .Select(ForLinked)
                .Where(request => request.Page is null || IsExported(request.Page))
                .Select(request => request with { IsCrawled = true }),
        ];

    public ExportRequest? DataRequestFor(ExportRequest request)
    {
        var hasData = code.HasLoads(request.Page!.Route) && !SiteUrls.NamesHtmlFile(request.Path);
        var data = UrlPaths.Join(request.Path, RequestPath.DataSuffix);
        return hasData ? ForFile(data) with { Source = request.Source } : null;
    }

    public void ReportUnreachedRoutes(Func<Route, bool> wasReached, DiagnosticBag diagnostics)
    {
        foreach (var route in Site.Routes.Where(route => !route.IsBuiltIn && IsExported(route)))
        {
            var needsValues =
                route is { Binding: null, Options.Prerender: not Prerender.Auto } && route.OpenParameters.Any();
            if (needsValues && !wasReached(route))
            {
                diagnostics.Add(
                    new(
                        route.Options.Prerender == Prerender.True ? Severity.Error : Severity.Warning,
                        route.Location,
                        $"The route {route.Id} has no entries and no page links to it, so nothing was built for it.",
                        "List its values under `entries:`, bind it with `collection:`, or set `prerender: "
                            + "false` or `auto`."
                    )
                );
            }
            else if (wasReached(route) && code.Pages.GetValueOrDefault(route.Id)?.Actions.Count > 0)
            {
                diagnostics.Warning(
                    route.Location,
                    $"The route {route.Id} has form actions, which a static host cannot run.",
                    "Set `prerender: false` on it, or send its posts to a server."
                );
            }
        }
    }

    private bool IsExported(SitePage page) => IsExported(page.Route) && !Site.Visibility.NeedsServer(page);

    private bool IsExported(Route route) =>
        route.Options.Prerender != Prerender.False
        && !Site.Visibility.Guards.Rules.ContainsKey(route)
        && ((route.Page ?? route.Server) is not null || code.Endpoints[route.Id].IsPrerendered);

    private ExportRequest ForLinked(string path)
    {
        if (Site.Assets.Find(path) is not null || path.StartsWith(ResizedImages.Folder, StringComparison.Ordinal))
        {
            return ForFile(path);
        }

        if (Site.Match(path) is { } page)
        {
            return new(path, page.Url, page.Source, page);
        }

        return Path.HasExtension(path) ? ForFile(path) : ForFile(path) with { Url = Site.Urls.Page(path) };
    }

    private ExportRequest ForFile(string path) => new(path, Site.Urls.File(path), new(Site.Urls.File(path)));
}
