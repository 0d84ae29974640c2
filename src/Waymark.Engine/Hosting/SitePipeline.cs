using Microsoft.AspNetCore.Http;
using Waymark.Pages;
using Waymark.Routing;
using Waymark.Settings;

namespace Waymark.Hosting;

/// <summary>request → reroute → handle → route → load → render → response, for a server and an export alike.</summary>
internal sealed partial class SitePipeline(SiteHost host, RequestServices services)
{
    private static readonly PageError MalformedUrl = new(StatusCodes.Status400BadRequest, "The URL is malformed.");

    public DataSerializer Serializer => services.Serializer;

    private AppCode Code => services.Code;

    public async Task HandleAsync(HttpContext http)
    {
        try
        {
            await HandleAsync(http, SnapshotNamedBy(http) ?? await host.GetAsync(http.Request));
            if (!CancelledRequests.MayBeUnfinished(http))
            {
                return;
            }
        }
        catch (Exception) when (http.RequestAborted.IsCancellationRequested)
        {
            // Whatever was thrown, the cause is that the request was cancelled.
        }

        CancelledRequests.End(http);
    }

    private async Task HandleAsync(HttpContext http, Snapshot snapshot)
    {
        var (site, request) = (snapshot.Site, http.Request);
        if (RequestRules.HasTooLongUrl(request))
        {
            await Replies.Error(RequestRules.UrlTooLong, request).ExecuteAsync(http);
            return;
        }

        if (RequestPath.Of(request, snapshot) is not { } path)
        {
            await OutsideBase(site, request).ExecuteAsync(http);
            return;
        }

        if (FileOutsideHooks(http, snapshot, path) is { } file)
        {
            await file.ExecuteAsync(http);
            return;
        }

        ClientRequests.NameRedirects(http);
        var liveReload = LiveReloadFor(http);
        using var state = StateFor(http, snapshot, path, liveReload?.OptionsFor(site));
        await RespondAsync(state, snapshot, path);

        SharedCaching.ProtectLate(state);
        liveReload?.ReportRendering(state, path.Path, host.Logger);
    }

    private LiveReload? LiveReloadFor(HttpContext http) =>
        host.LiveReload is { } liveReload && http.Features.Get<ExportFeature>() is null ? liveReload : null;

    private IResult? FileOutsideHooks(HttpContext http, Snapshot snapshot, RequestPath path) =>
        LiveReloadFor(http)?.Respond(path.Path)
        ?? host.SanityWebhook.Respond(path.Path)
        ?? PublicFile(snapshot, path, http.Request);

    private RequestState StateFor(HttpContext http, Snapshot snapshot, RequestPath path, ResolveOptions? options)
    {
        var site = snapshot.Site;
        return new(http, site, snapshot.Publication, services)
        {
            IsDataRequest = path.IsData,
            VisiblePath = path.IsData ? site.Match(path.Path)?.Url ?? site.Urls.Page(path.Path) : path.ToUrl(site.Urls),
            Options = options,
        };
    }

    private static Snapshot? SnapshotNamedBy(HttpContext http)
    {
        var snapshot = (http.Features.Get<ExportFeature>() as SnapshotExport)?.Snapshot;
        var isFetchByLoad = snapshot is not null && http.Features.Get<SubRequestFeature>() is not null;
        return isFetchByLoad ? snapshot?.Unmounted : snapshot;
    }

    private static Payload OutsideBase(Site site, HttpRequest request) =>
        request.Path == "/"
            ? Replies.Redirect(StatusCodes.Status307TemporaryRedirect, site.Urls.Page("/"))
            : Replies.Error(PageError.NotFound, request);

    private static IResult? PublicFile(Snapshot snapshot, RequestPath path, HttpRequest request)
    {
        var (assets, urls) = (snapshot.Site.Assets, snapshot.Site.Urls);
        if (path.IsData)
        {
            return null;
        }

        if (assets.StaticPageAt(path.Path) is not { } file)
        {
            return !path.HasSlash && Replies.IsRead(request)
                ? assets.Find(path.Path)?.Payload ?? ResizedImages.Find(snapshot.Site, path.Path)
                : null;
        }

        var isFolder = !assets.Static.ContainsKey(path.Path);
        if (isFolder == path.HasSlash)
        {
            return snapshot.Files.Respond(file, request);
        }

        return isFolder
            ? Replies.Redirect(StatusCodes.Status308PermanentRedirect, urls.Page(path.Path, TrailingSlash.Always))
            : null;
    }

    private async ValueTask RespondAsync(RequestState state, Snapshot snapshot, RequestPath path)
    {
        try
        {
            var result = await ResultForAsync(state, snapshot, path);
            if (state.HasFailed)
            {
                // The error that the result holds is then only an effect of the cancellation.
                state.Http.RequestAborted.ThrowIfCancellationRequested();
            }

            SharedCaching.Protect(state);
            await EntityTags.OrNotModified(result, state.Http).ExecuteAsync(state.Http);
        }
        catch (Exception failure) when (!state.Http.RequestAborted.IsCancellationRequested)
        {
            await SendFailureAsync(state, failure);
        }
    }

    /// <summary>Finds the request's page or remote function, and gives the path that led to it.</summary>
    private async ValueTask<string> RouteAsync(RequestState state, Snapshot snapshot, RequestPath path)
    {
        var mayReroute = Code.Reroutes.Count > 0 && !RemotePaths.Contains(path.Path);
        var routed = mayReroute ? await RerouteAsync(state, snapshot.Unmounted.Site.Urls, path.Path) : path.Path;
        state.IsRerouted = routed != path.Path;
        state.RemoteFunction = RemotePaths.Contains(routed) ? RemotePaths.NameIn(routed) : null;
        state.Page = state.RemoteFunction is null ? state.Site.Match(routed) : null;
        return routed;
    }

    private async ValueTask<IResult> ResultForAsync(RequestState state, Snapshot snapshot, RequestPath path)
    {
        var routed = await RouteAsync(state, snapshot, path);
        if (Code.Reroutes.Count > 0)
        {
            EnsureMetItsConventions(state, snapshot, routed);
        }

        if (CanonicalUrls.For(state, snapshot, path, routed) is { } canonical)
        {
            var query = state.Http.Request.QueryString.Value is ['?', _, ..] given ? UrlPaths.EncodeLoosely(given) : "";
            return Replies.Redirect(StatusCodes.Status308PermanentRedirect, canonical + query);
        }

        if (await PageGate.RefusalAsync(state, snapshot, routed) is { } refusal)
        {
            return refusal;
        }

        if (Code.Handles.Count == 0 || Probe.Of(state.Http)?.Depth == ProbeDepth.Middleware)
        {
            return await ResolveAsync(state, snapshot, routed);
        }

        return await RequestServices.TraceAsync("waymark.handle", state, null, () =>
            RunHooksAsync(state, snapshot, routed, 0)
        );
    }

    private async Task SendFailureAsync(RequestState state, Exception failure)
    {
        var http = state.Http;
        SharedCaching.ForbidOutputCache(http);
        var jsonByDefault = state.IsDataRequest || http.Request.Headers.Accept.Count > 0;
        var reply = failure is ExpectedRedirect redirect
            ? Replies.Redirect(redirect.Status, redirect.Location)
            : Replies.Error(await services.DescribeAsync(failure, state), http.Request, jsonByDefault);
        if (http.Response.HasStarted)
        {
            http.Abort();
            return;
        }

        http.Response.Headers.CacheControl = Replies.Uncached;
        http.Response.ContentType = null;
        await reply.ExecuteAsync(http);
    }

    private async ValueTask<string> RerouteAsync(RequestState state, SiteUrls urls, string path)
    {
        state.RanCode = true;
        foreach (var hook in Code.Reroutes)
        {
            if (await hook(new HookEvent(state)) is { } url)
            {
                var decoded = UrlPaths.Decode(UrlPaths.SplitSuffix(url).Path);
                return UrlPaths.Join(urls.WithoutBase(decoded) ?? decoded);
            }
        }

        return path;
    }

    private async Task<IResult> RunHooksAsync(RequestState state, Snapshot snapshot, string path, int hook)
    {
        if (hook == Code.Handles.Count)
        {
            return await ResolveAsync(state, snapshot, path);
        }

        return await Code.Handles[hook](new HookEvent(state), options =>
        {
            state.Options = state.Options?.Around(options) ?? options;
            return RunHooksAsync(state, snapshot, path, hook + 1);
        });
    }

    private static async ValueTask<IResult> ResolveAsync(RequestState state, Snapshot snapshot, string path) =>
        Probe.Of(state.Http) switch
        {
            null => await AnswerAsync(state, snapshot, path),
            { Depth: ProbeDepth.Page } probe => probe.Arriving(path, await AnswerAsync(state, snapshot, path)),
            var probe => await probe.AnswerAsync(state, path),
        };

    // What is known at exactly this path comes before a route that would take any path.
    private static async ValueTask<IResult> AnswerAsync(RequestState state, Snapshot snapshot, string path)
    {
        var callsFunction =
            state.RemoteFunction is not null && !state.IsDataRequest && !state.VisiblePath.EndsWith('/');
        if (callsFunction)
        {
            return await new RemoteResponder(state).RespondAsync(path);
        }

        var mayNeedNoRoute = state.Page?.TranslationKey is null && !state.IsDataRequest;
        if (mayNeedNoRoute && WithoutRoute(snapshot, path, state.Http.Request) is { } known)
        {
            return known;
        }

        try
        {
            if (state.Page?.TranslationKey is null && RequestPath.IsMalformed(state.Http.Request))
            {
                return await NoPageAsync(state, snapshot, path, MalformedUrl);
            }

            return state.Page is { } page
                ? await PageOrTwinAsync(state, snapshot, page)
                : await NotFoundAsync(state, snapshot, path);
        }
        catch (ExpectedRedirect redirect)
        {
            return Replies.Redirect(redirect.Status, redirect.Location);
        }
    }

    private static async ValueTask<IResult> PageOrTwinAsync(RequestState state, Snapshot snapshot, SitePage page)
    {
        var mayWantTwin = !state.IsDataRequest && snapshot.Routes.PrefersToEndpoint(state, page.Route, "text/markdown");
        var twin = mayWantTwin ? await snapshot.Publication.NegotiateAsync(page, state.Http.Request) : null;
        return twin ?? await snapshot.Routes.RespondAsync(state, page);
    }

    private static async ValueTask<IResult> NotFoundAsync(RequestState state, Snapshot snapshot, string path) =>
        Subresources.IsAskedFor(state.Http.Request)
            ? Subresources.NotFound
            : await NoPageAsync(state, snapshot, path, PageError.NotFound);

    private static async ValueTask<IResult> NoPageAsync(
        RequestState state,
        Snapshot snapshot,
        string path,
        PageError error
    ) =>
        Negotiation.Prefers(state.Http.Request, Negotiation.Json, over: Negotiation.Html)
            ? Replies.Error(error, state.Http.Request)
            : await snapshot.Pages.RespondWithErrorAsync(state, state.Site.Missing(path), error);

    private static IResult? WithoutRoute(Snapshot snapshot, string path, HttpRequest request)
    {
        var site = snapshot.Site;
        if (site.Pages.Redirects.TryGetValue(CanonicalUrls.FolderOfIndex(path) ?? path, out var target))
        {
            return Replies.Redirect(StatusCodes.Status301MovedPermanently, target.Url, site.Urls.Absolute(target.Url));
        }

        if (site.Pages.Files.TryGetValue(path, out var file))
        {
            return snapshot.Files.Respond(file, request);
        }

        return snapshot.Publication.Find(path)?.Answer(request);
    }
}
