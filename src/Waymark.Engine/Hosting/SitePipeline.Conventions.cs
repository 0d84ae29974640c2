using Microsoft.AspNetCore.Http;
using Waymark.Pages;

namespace Waymark.Hosting;

internal sealed partial class SitePipeline
{
    /// <summary>
    /// The route whose conventions a request meets, found ahead of the app's middleware. It is the root for a path
    /// that has none, and null for a public file.
    /// </summary>
    public async ValueTask<Route?> FindRouteAsync(HttpContext http)
    {
        var snapshot = SnapshotNamedBy(http) ?? await host.GetAsync(http.Request);
        var request = http.Request;
        if (RequestRules.HasTooLongUrl(request) || RequestPath.Of(request, snapshot) is not { } path)
        {
            return null;
        }

        if (FileOutsideHooks(http, snapshot, path) is not null)
        {
            return null;
        }

        using var state = StateFor(http, snapshot, path, options: null);
        var routed = path.Path;
        try
        {
            routed = await RouteAsync(state, snapshot, path);
        }
        catch (Exception) when (Code.Reroutes.Count > 0)
        {
            // The hook runs again for the response, where its failure can be shown.
        }

        var route = RouteOf(state, snapshot, routed);
        http.Features.Set(new ExpectedRoute(route));
        return route;
    }

    private static Route RouteOf(RequestState state, Snapshot snapshot, string routed) =>
        state.Page is { } page && !PageGate.NeedsNoRoute(state, snapshot, routed)
            ? page.Route
            : state.Site.Sources.Routes.Root;

    // Otherwise a request could reach a route without the limits or the policy that the middleware holds for it.
    private void EnsureMetItsConventions(RequestState state, Snapshot snapshot, string routed)
    {
        IEnumerable<object> MetadataOf(Route route) => Code.ConventionsFor(route).SelectMany(own => own.Metadata);

        if (state.Http.Features.Get<ExpectedRoute>()?.Route is not { } expected)
        {
            return;
        }

        var route = RouteOf(state, snapshot, routed);
        if (!MetadataOf(route).SequenceEqual(MetadataOf(expected)))
        {
            throw new InvalidOperationException(
                $"Reroute led to {expected.Id} before the app's middleware and to {route.Id} after it, and their "
                    + "conventions differ. Reroute by the URL alone, and redirect by the user in a Handle hook."
            );
        }
    }

    private sealed record ExpectedRoute(Route Route);
}
