using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Waymark.Pages;
using Waymark.Text;

namespace Waymark.Hosting;

internal sealed record ServerSettings(string SiteFolder)
{
    public string Host { get; init; } = "127.0.0.1";

    /// <summary>0 picks a free port.</summary>
    public int Port { get; init; }

    public bool IsDevelopment { get; init; }

    public bool IsDocsFolder { get; init; }

    /// <summary>The addresses or networks of proxies whose <c>X-Forwarded-*</c> headers are believed.</summary>
    public IReadOnlyList<string> TrustedProxies { get; init; } = [];

    public string? CacheFolder { get; init; }
}

/// <summary>
/// The server behind <c>waymark serve</c> and <c>waymark dev</c>: Kestrel and the site, and no settings from the
/// environment.
/// </summary>
internal static class SiteServer
{
    public const string HealthPath = "/_waymark/health";

    public static WebApplication Create(ServerSettings settings, Action<IServiceCollection> configure)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new() { EnvironmentName = Environments.Production, ContentRootPath = Environment.CurrentDirectory }
        );
        var address = AddressOf(settings.Host);
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Listen(address, settings.Port);
            });
        builder.Logging.AddFilter("Microsoft", LogLevel.None);
        builder
            .Services.AddRoutingCore()
            .AddWaymark(waymark =>
            {
                waymark.SiteFolder = settings.SiteFolder;
                waymark.Development = settings.IsDevelopment;
                waymark.CacheFolder = settings.CacheFolder;
                waymark.IsDocsFolder = settings.IsDocsFolder;
                waymark.HasApp = false;
            });
        builder.Services.AddResponseCompression(compression =>
            compression.MimeTypes = [
                .. ResponseCompressionDefaults.MimeTypes,
                "application/feed+json",
                "application/problem+json",
            ]
        );
        configure(builder.Services);

        var app = builder.Build();
        if (settings.TrustedProxies.Count > 0)
        {
            app.UseForwardedHeaders(ForwardingFrom(settings.TrustedProxies));
        }

        app.UseResponseCompression();
        app.UseRouting();
        var healthy = new Payload("ok\n", MediaTypes.PlainText) { CacheControl = Replies.Uncached };
        app.MapGet(HealthPath, healthy.ExecuteAsync);
        app.MapWaymark();
        return app;
    }

    /// <summary>Starts the server, and gives the address of the site's home page.</summary>
    public static async Task<string> StartAsync(
        WebApplication app,
        ServerSettings settings,
        CancellationToken cancellation
    )
    {
        try
        {
            await app.StartAsync(cancellation);
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            throw new DiagnosticException(
                default,
                $"Cannot listen on {settings.Host} port {settings.Port}: {fault.GetBaseException().Message}.",
                "Choose another with --port or --host; --port 0 picks a free one."
            );
        }

        return app.Urls.First() + app.Services.GetRequiredService<SiteHost>().Current.Site.Urls.Page("/");
    }

    private static IPAddress AddressOf(string host)
    {
        if (host.Equals("localhost", StringComparison.OrdinalIgnoreCase))
        {
            return IPAddress.Loopback;
        }

        return IPAddress.TryParse(host, out var address)
            ? address
            : throw new DiagnosticException(
                default,
                $"\"{host}\" is not an address to listen on.",
                "Use localhost, an IP address of this machine, or 0.0.0.0 for all of them."
            );
    }

    private static System.Net.IPNetwork NetworkOf(string proxy)
    {
        if (System.Net.IPNetwork.TryParse(proxy, out var network))
        {
            return network;
        }

        return IPAddress.TryParse(proxy, out var address)
            ? new(address, address.GetAddressBytes().Length * 8)
            : throw new DiagnosticException(
                default,
                $"\"{proxy}\" is not a proxy's address.",
                "Write an IP address, or a network such as 10.0.0.0/8."
            );
    }

    private static ForwardedHeadersOptions ForwardingFrom(IReadOnlyList<string> proxies)
    {
        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders =
                ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
        {
            options.KnownIPNetworks.Add(NetworkOf(proxy));
        }

        return options;
    }
}
