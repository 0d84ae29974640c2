using Microsoft.AspNetCore.Builder;
using Waymark.Pages;

namespace Waymark;

public sealed partial class LayoutBuilder : IEndpointConventionBuilder
{
    internal RouteConventions Conventions => field ??= new($"Layout(\"{Id}\")") { IsOfFolder = true };

    void IEndpointConventionBuilder.Add(Action<EndpointBuilder> convention) => Conventions.Add(convention);

    void IEndpointConventionBuilder.Finally(Action<EndpointBuilder> convention) => Conventions.Finally(convention);
}

public sealed partial class PageBuilder : IEndpointConventionBuilder
{
    internal RouteConventions Conventions => field ??= new($"Page(\"{Id}\")");

    void IEndpointConventionBuilder.Add(Action<EndpointBuilder> convention) => Conventions.Add(convention);

    void IEndpointConventionBuilder.Finally(Action<EndpointBuilder> convention) => Conventions.Finally(convention);
}

public sealed partial class ServerBuilder : IEndpointConventionBuilder
{
    internal RouteConventions Conventions => field ??= new($"Endpoint(\"{Id}\")");

    void IEndpointConventionBuilder.Add(Action<EndpointBuilder> convention) => Conventions.Add(convention);

    void IEndpointConventionBuilder.Finally(Action<EndpointBuilder> convention) => Conventions.Finally(convention);
}
