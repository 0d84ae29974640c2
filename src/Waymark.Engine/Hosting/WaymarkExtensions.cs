using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Waymark.Hosting;
using Waymark.Pages;

namespace Waymark;

/// <summary>Adds a Waymark site to an ASP.NET Core app.</summary>
public static class WaymarkExtensions
{
    /// <summary>Registers the site and its code. It may be called again to attach more.</summary>
    public static IServiceCollection AddWaymark(
        this IServiceCollection services,
        Action<WaymarkOptions>? configure = null
    )
    {
        var registered = services.FirstOrDefault(service => service.ServiceType == typeof(WaymarkOptions));
        var options = registered?.ImplementationInstance as WaymarkOptions ?? Register(services);
        configure?.Invoke(options);
        return services;
    }

    /// <summary>Serves the site at every path that none of the app's own endpoints or web-root files answers.</summary>
    public static IEndpointConventionBuilder MapWaymark(this IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        var pipeline = endpoints.ServiceProvider.GetService<SitePipeline>()
            ?? throw new InvalidOperationException("Call builder.Services.AddWaymark() before MapWaymark().");
        var constraint = new NotInWebRoot(endpoints.ServiceProvider.GetService<IWebHostEnvironment>());
        var policy = RoutePatternFactory.ParameterPolicy(constraint);
        var anyPath = RoutePatternFactory.ParameterPart("path", null, RoutePatternParameterKind.CatchAll, policy);
        var pattern = RoutePatternFactory.Pattern(RoutePatternFactory.Segment(anyPath));
        return endpoints
            .Map(pattern, pipeline.HandleAsync)
            .WithOrder(int.MaxValue - 1)
            .WithDisplayName("Waymark")
            .WithMetadata(new SiteCachePolicy());
    }

    /// <summary>
    /// Writes the site as static files, running its hooks and loads in process. The app need not be started.
    /// </summary>
    /// <param name="app">The built app, with its endpoints mapped.</param>
    /// <param name="outputFolder">
    /// It keeps its last content whole if the export fails, and always keeps files that Waymark did not write.
    /// </param>
    /// <param name="cancellation">Stops the export.</param>
    /// <exception cref="WaymarkException">The site has faults. Warnings go to the log.</exception>
    public static async Task ExportWaymarkAsync(
        this WebApplication app,
        string outputFolder,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(app);
        app.Services.GetRequiredService<InProcessServer>().Pipeline ??= PipelineCapture.EndpointsOf(app);
        var result = await new SiteExporter(app.Services, new() { OutputFolder = outputFolder }).RunAsync(cancellation);
        var logger = LoggerOf(app.Services);
        SiteLog.Report(logger, result.Diagnostics.Where(diagnostic => diagnostic.Severity != Text.Severity.Error));
        if (!result.Succeeded)
        {
            throw new WaymarkException(result.Diagnostics);
        }

        SiteLog.Exported(logger, result.Pages, outputFolder);
    }

    /// <summary>
    /// One root-relative URL for each route that has a public page, by route id, for smoke tests. The app need not be
    /// started.
    /// </summary>
    /// <exception cref="WaymarkException">
    /// The site has faults, such as a route with neither values nor an exclusion.
    /// </exception>
    public static async Task<IReadOnlyDictionary<string, string>> SampleWaymarkUrlsAsync(
        this WebApplication app,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(app);
        app.Services.GetRequiredService<InProcessServer>().Pipeline ??= PipelineCapture.EndpointsOf(app);
        var snapshot = await app.Services.GetRequiredService<SiteHost>().LoadForExportAsync(cancellation);
        var diagnostics = new Text.DiagnosticBag();
        diagnostics.AddRange(snapshot.Diagnostics);
        snapshot.Publication.Check(diagnostics);
        if (diagnostics.HasErrors)
        {
            throw new WaymarkException(diagnostics.Items);
        }

        var samples = await snapshot.Publication.Routes.SamplesAsync();
        return samples.Where(sample => sample.Url is not null).ToDictionary(sample => sample.Id, sample => sample.Url!);
    }

    private static WaymarkOptions Register(IServiceCollection services)
    {
        static InProcessServer ServerOf(IServiceProvider provider) => provider.GetRequiredService<InProcessServer>();

        var options = new WaymarkOptions();
        services.AddSingleton(options);
        services.AddSingleton(provider => new InProcessServer(provider.GetRequiredService<IServiceScopeFactory>()));
        services.AddSingleton(provider => new Fetcher(options.Code, ServerOf(provider)));
        services.AddSingleton(provider => new SiteHost(options, provider, LoggerOf(provider)));
        services.AddSingleton(provider => CreatePipeline(options.Code, provider));
        services.AddSingleton<IHostedService>(provider => provider.GetRequiredService<SiteHost>());
        services.AddSingleton<IStartupFilter>(provider => new PipelineCapture(ServerOf(provider), options));
        services.AddSingleton<MatcherPolicy>(new AppEndpointsPolicy());
        services.AddSingleton<MatcherPolicy>(provider => new ConventionsPolicy(options.Code, provider));
        services.AddSingleton<MatcherPolicy>(new ProbePolicy(options));
        services.Configure<OutputCacheOptions>(cache => cache.AddBasePolicy(new SiteCachePolicy()));
        return options;
    }

    private static SitePipeline CreatePipeline(AppCode code, IServiceProvider provider)
    {
        DataSerializer CreateSerializer() =>
            new(provider.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions);

        var host = provider.GetRequiredService<SiteHost>();
        var fetcher = provider.GetRequiredService<Fetcher>();

        // An app may turn Development on to preview drafts in production, which must not show its source.
        var isOnOwnMachine =
            !provider.GetRequiredService<WaymarkOptions>().HasApp
            || provider.GetService<IHostEnvironment>()?.IsDevelopment() == true;
        var services = new RequestServices(code, CreateSerializer, fetcher, LoggerOf(provider))
        {
            ShowsFaults = host.IsDevelopment,
            FailurePageOptions = isOnOwnMachine && host.LiveReload is { } liveReload ? liveReload.OptionsFor : null,
        };
        return new(host, services);
    }

    private static ILogger LoggerOf(IServiceProvider provider) =>
        provider.GetRequiredService<ILoggerFactory>().CreateLogger("Waymark");

    // The static-files middleware stands aside for any endpoint, which a catch-all would always be.
    private sealed class NotInWebRoot(IWebHostEnvironment? environment) : IRouteConstraint
    {
        public bool Match(
            HttpContext? httpContext,
            IRouter? route,
            string routeKey,
            RouteValueDictionary values,
            RouteDirection routeDirection
        ) => values[routeKey] is not string path || !IsInWebRoot(path);

        private bool IsInWebRoot(string path) =>
            Path.HasExtension(path) && environment?.WebRootFileProvider?.GetFileInfo(path).Exists == true;
    }
}
