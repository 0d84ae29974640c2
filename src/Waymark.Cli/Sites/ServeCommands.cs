using System.CommandLine;
using System.Runtime.InteropServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Waymark.Hosting;
using Waymark.Text;

namespace Waymark.Cli.Sites;

/// <summary><c>serve</c> and <c>dev</c>.</summary>
internal static class ServeCommands
{
    private const int DefaultPort = 5173;

    public static Command Dev() =>
        Create(
            new(
                "dev",
                "Serve a site with its drafts, and reload the browser on every save.",
                "waymark dev my-site",
                "waymark dev docs --docs"
            ),
            isDevelopment: true
        );

    public static Command Serve() =>
        Create(
            new(
                "serve",
                "Serve a site in production. SIGHUP reloads it.",
                "waymark serve my-site --port 8080",
                "waymark serve --host 0.0.0.0 --trust-proxy 10.0.0.0/8"
            ),
            isDevelopment: false
        );

    private static CommandWithExamples Create(CommandWithExamples command, bool isDevelopment)
    {
        var site = new SiteArgument();
        var port = new Option<ushort>("--port", "-p")
        {
            Description = "The port to listen on; 0 picks a free one.",
            DefaultValueFactory = _ => DefaultPort,
            HelpName = "N",
        };
        var host = new Option<string>("--host")
        {
            Description = "The address to listen on.",
            DefaultValueFactory = _ => "127.0.0.1",
            HelpName = "H",
        };
        var proxies = new Option<string[]>("--trust-proxy")
        {
            Description = "Believe X-Forwarded-* headers from this address or network. Repeatable.",
            HelpName = "ADDRESS",
        };
        command.Add(site);
        command.Add(site.Docs);
        command.Add(port);
        command.Add(host);
        command.Add(proxies);
        command.SetAction(
            (parsed, cancellation) =>
            {
                var folder = site.Read(parsed);
                return RunAsync(
                    new(folder)
                    {
                        Host = parsed.GetRequiredValue(host),
                        Port = parsed.GetValue(port),
                        IsDevelopment = isDevelopment,
                        IsDocsFolder = parsed.GetValue(site.Docs),
                        TrustedProxies = parsed.GetValue(proxies) ?? [],
                        CacheFolder = SiteArgument.CacheFolderOf(folder),
                    },
                    cancellation
                );
            }
        );
        return command;
    }

    private static async Task<int> RunAsync(ServerSettings settings, CancellationToken cancellation)
    {
        await using var app = SiteServer.Create(settings, services =>
            services.AddSingleton<ILoggerProvider>(new TerminalLog())
        );
        string url;
        try
        {
            url = await SiteServer.StartAsync(app, settings, cancellation);
        }
        catch (WaymarkException faults)
        {
            Terminal.Report(faults.Diagnostics);
            return ExitCodes.Findings;
        }

        using var reloading = settings.IsDevelopment
            ? null
            : ReloadOnHangUp(app.Services.GetRequiredService<SiteHost>());
        var manner = settings.IsDevelopment ? ", with drafts and live reload," : "";
        Terminal.Out.WriteLine(TerminalText.Line($"Serving {settings.SiteFolder}{manner} at {url}"));
        await app.WaitForShutdownAsync(cancellation);
        return ExitCodes.Fine;
    }

    private static PosixSignalRegistration? ReloadOnHangUp(SiteHost site)
    {
        if (OperatingSystem.IsWindows())
        {
            return null;
        }

        return PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            _ = site.ReloadAsync();
        });
    }
}
