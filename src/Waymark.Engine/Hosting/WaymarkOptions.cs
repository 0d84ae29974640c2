using Microsoft.AspNetCore.Http;
using Waymark.Pages;

namespace Waymark;

/// <summary>
/// Where an app's site is, and the code attached to it. Route ids are written as in <c>routes/</c>, groups included.
/// </summary>
public sealed partial class WaymarkOptions
{
    internal WaymarkOptions() { }

    /// <summary>
    /// The folder that holds <c>waymark.yaml</c>, <c>routes/</c> and <c>content/</c>, from the app's content root.
    /// </summary>
    public string SiteFolder { get; set; } = "site";

    /// <summary>
    /// Whether drafts show, and the browser reloads when the site's files change. By default, only in the Development
    /// environment.
    /// </summary>
    public bool? Development { get; set; }

    internal AppCode Code { get; } = new();

    /// <summary>False for the <c>waymark</c> command, which has no middleware that could guard a page.</summary>
    internal bool HasApp { get; set; } = true;

    /// <summary>The command's <c>--docs</c>: the site's folder is a bare folder of Markdown.</summary>
    internal bool IsDocsFolder { get; set; }

    /// <summary>Set when an editor checks the site, which must then fetch nothing.</summary>
    internal Text.UnsavedFiles? Unsaved { get; set; }

    internal List<Func<IReadOnlyList<SitemapUrl>, IEnumerable<SitemapUrl>>> SitemapCallbacks { get; } = [];

    /// <summary>Where highlighted code is kept between runs; null for nowhere.</summary>
    internal string? CacheFolder { get; set; }

    /// <summary>The code of the page with this id. An id that has no <c>+page</c> file fails at start-up.</summary>
    public PageBuilder Page(string routeId) => Attach(Code.Pages, routeId, id => new(id));

    /// <summary>The code of the layout in the folder with this id. An id that is no folder fails at start-up.</summary>
    public LayoutBuilder Layout(string routeId) => Attach(Code.Layouts, routeId, id => new(id));

    /// <summary>An endpoint at this id. It needs no file, and may share its route with a page.</summary>
    public ServerBuilder Endpoint(string routeId) => Attach(Code.Endpoints, routeId, id => new(id));

    /// <summary>Defines the test behind <c>[param=name]</c>.</summary>
    public WaymarkOptions Matcher(string name, Func<string, bool> accepts) =>
        After(() => Code.Matchers[name] = accepts);

    /// <summary>Runs once before the site loads, on a server and in an export.</summary>
    public WaymarkOptions Init(Func<IServiceProvider, CancellationToken, Task> hook) =>
        After(() => Code.Init.Add((services, cancellation) => hook(services, cancellation) ?? Task.CompletedTask));

    /// <summary>
    /// Wraps every request but those for <c>static/</c> and fingerprinted files. Hooks run in the order that they were
    /// added.
    /// </summary>
    public WaymarkOptions Handle(Func<RequestEvent, Resolve, Task<IResult>> hook) =>
        After(() => Code.Handles.Add((e, resolve) => ReturnValues.ResponseAsync(hook(e, resolve), "A Handle hook")));

    /// <summary>
    /// Wraps each request that <see cref="RequestEvent.Fetch(string)"/> makes. Its credentials have been added by then.
    /// </summary>
    public WaymarkOptions HandleFetch(
        Func<
            RequestEvent,
            HttpRequestMessage,
            Func<HttpRequestMessage, Task<HttpResponseMessage>>,
            Task<HttpResponseMessage>
        > hook
    ) => After(() => Code.FetchHandlers.Add(hook));

    /// <summary>
    /// Hears of each unexpected failure, and gives the message that the visitor sees, or null for the usual one.
    /// </summary>
    public WaymarkOptions HandleError(Func<ErrorEvent, Task<string?>> hook) =>
        After(() => Code.HandleError = e => ReturnValues.OrNull(hook(e)));

    /// <inheritdoc cref="HandleError(Func{ErrorEvent, Task{string}})"/>
    public WaymarkOptions HandleError(Func<ErrorEvent, string?> hook) => HandleError(e => Task.FromResult(hook(e)));

    /// <summary>
    /// Gives the path to route a request by, or null to leave it. The visitor's URL stays. The first hook to give a
    /// path wins.
    /// </summary>
    public WaymarkOptions Reroute(Func<RequestEvent, Task<string?>> hook) =>
        After(() => Code.Reroutes.Add(e => ReturnValues.OrNull(hook(e))));

    /// <inheritdoc cref="Reroute(Func{RequestEvent, Task{string}})"/>
    public WaymarkOptions Reroute(Func<RequestEvent, string?> hook) => Reroute(e => Task.FromResult(hook(e)));

    /// <summary>
    /// Changes the sitemap's URLs before they are sorted and written. It runs once each time that the site loads, when
    /// the sitemap is first needed.
    /// </summary>
    public WaymarkOptions Sitemap(Func<IReadOnlyList<SitemapUrl>, IEnumerable<SitemapUrl>> change) =>
        After(() => SitemapCallbacks.Add(change));

    private static T Attach<T>(Dictionary<string, T> attached, string routeId, Func<string, T> create)
    {
        ArgumentNullException.ThrowIfNull(routeId);
        var id = Routing.UrlPaths.Join(routeId);
        if (!attached.TryGetValue(id, out var builder))
        {
            builder = create(id);
            attached[id] = builder;
        }

        return builder;
    }

    private WaymarkOptions After(Action change)
    {
        change();
        return this;
    }
}
