using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Waymark.Pages;

namespace Waymark.Hosting;

/// <summary>
/// Enforces policies, and puts a guarded page's twin, files and other views behind that page's guard.
/// </summary>
internal static class PageGate
{
    // They speak of the file that was asked for, and not of its page.
    private static readonly string[] FileHeaders =
    [
        HeaderNames.Range,
        HeaderNames.IfRange,
        HeaderNames.IfNoneMatch,
        HeaderNames.IfModifiedSince,
        HeaderNames.ContentLength,
        HeaderNames.ContentType,
        ClientRequests.Header,
    ];

    /// <summary>Null if the request may go on.</summary>
    public static async ValueTask<IResult?> RefusalAsync(RequestState state, Snapshot snapshot, string path)
    {
        var site = state.Site;
        var guards = site.Visibility.Guards;
        var isOnlyAsking = Probe.Of(state.Http) is { Depth: not ProbeDepth.Page };
        if (guards.IsEmpty || state.RemoteFunction is not null || isOnlyAsking)
        {
            return null;
        }

        var page = NeedsNoRoute(state, snapshot, path) ? null : state.Page ?? site.Missing(path);
        var own = guards.At(page?.Route ?? site.Sources.Routes.Root, path);
        var owner = page is null ? OwnerOfFile(snapshot, path) : OwnerOfView(site, page);
        if (!own.Exists && owner is null)
        {
            return null;
        }

        // What one visitor was let in to see must not be kept for the next.
        state.RanCode = state.VariesByVisitor = true;
        List<AccessRule> rules = [.. own.Rules.Union(owner is null ? [] : site.Visibility.GuardOf(owner).Rules)];
        if (rules.Count > 0 && snapshot.IsForExport)
        {
            return Results.StatusCode(StatusCodes.Status401Unauthorized);
        }

        if (rules.Count > 0 && await PageAuthorization.RefusalAsync(state.Http, rules) is { } refusal)
        {
            return refusal;
        }

        // Middleware that knows a page by its URL does not see a request for its data as one for the page.
        var isAdmitted = (owner, page) switch
        {
            (not null, _) => await WouldGetAsync(state.Http, snapshot, owner, ProbeDepth.Loads),
            (_, not null) when state.IsDataRequest && own.Refusal is not null && !state.IsRerouted =>
                await WouldGetAsync(state.Http, snapshot, page, ProbeDepth.Middleware),
            _ => true,
        };
        return isAdmitted ? null : Replies.Error(PageError.NotFound, state.Http.Request, state.IsDataRequest);
    }

    /// <summary>Whether a file, an alias or a view answers a path, though a route may match it too.</summary>
    public static bool NeedsNoRoute(RequestState state, Snapshot snapshot, string path) =>
        state.Page?.TranslationKey is null
        && !state.IsDataRequest
        && CanonicalUrls.IsAnsweredWithoutRoute(snapshot, path);

    private static SitePage? OwnerOfFile(Snapshot snapshot, string path)
    {
        var site = snapshot.Site;
        var owner = site.Pages.FileOwners.GetValueOrDefault(path) ?? snapshot.Publication.PageOfTwin(path);
        return owner is not null && site.Visibility.GuardOf(owner).Exists ? owner : null;
    }

    private static SitePage? OwnerOfView(Site site, SitePage page) =>
        site.Visibility.BorrowsGuard(page) ? site.Pages.Of(page.Entry!) : null;

    // A guard may know a page by its URL, its route or its parameters, so only asking for the page itself can tell.
    private static async Task<bool> WouldGetAsync(
        HttpContext visitor,
        Snapshot snapshot,
        SitePage page,
        ProbeDepth depth
    )
    {
        var probe = new Probe(snapshot, page.Path, depth);
        var request = visitor.Request;
        var host = request.Host.HasValue ? request.Host.ToUriComponent() : "localhost";
        var url = new Uri($"{request.Scheme}://{host}{page.Url}{request.QueryString}");
        var http = await probe.RunAsync(visitor.RequestServices, url, http => CopyCredentials(visitor, http));
        return probe is { HasArrived: true, HasFailedLoad: false }
            && http.Response.StatusCode == StatusCodes.Status204NoContent;
    }

    private static void CopyCredentials(HttpContext from, HttpContext to)
    {
        foreach (var (name, values) in from.Request.Headers)
        {
            if (!FileHeaders.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                to.Request.Headers[name] = values;
            }
        }

        to.User = from.User.Clone();
        to.RequestAborted = from.RequestAborted;
        to.Connection.RemoteIpAddress = from.Connection.RemoteIpAddress;
        to.Connection.ClientCertificate = from.Connection.ClientCertificate;
    }
}
