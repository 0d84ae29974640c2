using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using Microsoft.Extensions.DependencyInjection;
using Waymark.Pages;
using Route = Waymark.Pages.Route;

namespace Waymark.Hosting;

/// <summary>
/// Gives the site's one endpoint the metadata of the route that a request is for, before the middleware that reads it
/// runs. An app with no conventions on its routes never meets it.
/// </summary>
internal sealed class ConventionsPolicy(AppCode code, IServiceProvider services)
    : MatcherPolicy,
        IEndpointSelectorPolicy
{
    private readonly ConcurrentDictionary<(Endpoint Site, string RouteId, bool IsStandIn), Endpoint> _endpoints = new();

    /// <summary>Before <see cref="ProbePolicy"/>, which lifts the rate limits that this adds.</summary>
    public override int Order => int.MaxValue - 2;

    private SitePipeline Pipeline => field ??= services.GetRequiredService<SitePipeline>();

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        code.Conventions.Any(conventions => conventions.Metadata.Count > 0) && endpoints.Any(SiteCachePolicy.IsOn);

    public async Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        // Candidates are in order of precedence.
        var best = Enumerable.Range(0, candidates.Count).FirstOrDefault(candidates.IsValidCandidate, -1);
        if (best < 0 || candidates[best].Endpoint is not RouteEndpoint site || !SiteCachePolicy.IsOn(site))
        {
            return;
        }

        if (await Pipeline.FindRouteAsync(httpContext) is { } route)
        {
            var endpoint = _endpoints.GetOrAdd((site, route.Id, route.IsStandIn), _ => EndpointOf(site, route));
            candidates.ReplaceEndpoint(best, endpoint, candidates[best].Values);
        }
    }

    private Endpoint EndpointOf(RouteEndpoint site, Route route)
    {
        var builder = new RouteEndpointBuilder(site.RequestDelegate, site.RoutePattern, site.Order)
        {
            DisplayName = $"{site.DisplayName} {route.Id}",
        };
        var own = code.ConventionsFor(route).SelectMany(conventions => conventions.Metadata);
        foreach (var item in site.Metadata.Concat(own))
        {
            builder.Metadata.Add(item);
        }

        return builder.Build();
    }
}
