using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Cors.Infrastructure;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Waymark.Pages;

namespace Waymark.Hosting;

/// <summary>
/// Gets hold of the app's whole pipeline as it is built, so that a load can call the app's own endpoints in process.
/// </summary>
internal sealed class PipelineCapture(InProcessServer server, WaymarkOptions options) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            app.Use(pipeline =>
            {
                server.Pipeline = options.HasApp ? NotingPath(pipeline) : pipeline;
                return server.Pipeline;
            });
            next(app);
        };

    /// <summary>
    /// For an app that never starts: its endpoints, behind its CORS and authentication but no other middleware.
    /// </summary>
    public static RequestDelegate EndpointsOf(WebApplication app)
    {
        var registered = app.Services.GetRequiredService<IServiceProviderIsService>();
        var builder = new ApplicationBuilder(app.Services).UseRouting();

        // An endpoint that requires CORS refuses to run without it.
        if (registered.IsService(typeof(ICorsService)))
        {
            builder.UseCors();
        }

        if (registered.IsService(typeof(IAuthenticationSchemeProvider)))
        {
            builder.UseAuthentication();
        }

        if (registered.IsService(typeof(IAuthorizationHandlerProvider)))
        {
            builder.UseAuthorization();
        }

        return builder
            .UseEndpoints(endpoints =>
            {
                foreach (var source in ((IEndpointRouteBuilder)app).DataSources)
                {
                    endpoints.DataSources.Add(source);
                }
            })
            .Build();
    }

    private static RequestDelegate NotingPath(RequestDelegate pipeline) =>
        http =>
        {
            http.Features.Set(new PathOnArrival(http.Request.Path));
            return pipeline(http);
        };
}
