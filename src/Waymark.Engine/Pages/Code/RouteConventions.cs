using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>What ASP.NET Core's endpoint conventions say of one folder, page or endpoint.</summary>
/// <param name="owner">What a message calls it.</param>
internal sealed class RouteConventions(string owner)
{
    private readonly List<Action<EndpointBuilder>> _conventions = [];
    private readonly List<Action<EndpointBuilder>> _last = [];

    public bool IsOfFolder { get; init; }

    /// <summary>Waymark enforces these itself, since lists, files and the export must heed them too.</summary>
    public List<AccessRule> Rules { get; } = [];

    /// <summary>The rest, for the app's middleware to find on the request's endpoint.</summary>
    public List<object> Metadata { get; } = [];

    public bool AllowsAnonymous => Metadata.Exists(item => item is IAllowAnonymous);

    public void Add(Action<EndpointBuilder> convention) => _conventions.Add(convention);

    public void Finally(Action<EndpointBuilder> convention) => _last.Add(convention);

    /// <summary>Runs the conventions, once the app has its services.</summary>
    public void Apply(IServiceProvider services, DiagnosticBag diagnostics)
    {
        RequestDelegate standIn = _ => Task.CompletedTask;
        var endpoint = new RouteEndpointBuilder(standIn, RoutePatternFactory.Pattern(), order: 0)
        {
            ApplicationServices = services,
            DisplayName = owner,
        };
        foreach (var convention in _conventions.Concat(_last))
        {
            convention(endpoint);
        }

        var changesMatching = endpoint.Metadata.Any(item => item is IHostMetadata or IHttpMethodMetadata);
        var wrapsHandler = endpoint.FilterFactories.Count > 0 || endpoint.RequestDelegate != standIn;
        if (changesMatching || wrapsHandler)
        {
            diagnostics.Error(
                default,
                $"{owner} has an endpoint filter, or requires a host or a method, which one route of a site cannot.",
                "Put it on MapWaymark(), or do the same in a Handle hook."
            );
        }

        foreach (var item in endpoint.Metadata)
        {
            Keep(item);
        }
    }

    private void Keep(object item)
    {
        if (item is IAuthorizationRequirementData requirements)
        {
            Rules.Add(new(Policy: new(requirements.GetRequirements(), [])));
        }

        switch (item)
        {
            case AuthorizationPolicy policy:
                Rules.Add(new(Policy: policy));
                break;
            case IAuthorizeData data:
                var isOnlyAName = data is { Roles: null, AuthenticationSchemes: null };
                Rules.Add(new(data.Policy, Data: isOnlyAName ? null : data));
                break;
            case not IAuthorizationRequirementData:
                Metadata.Add(item);
                break;
        }
    }
}
