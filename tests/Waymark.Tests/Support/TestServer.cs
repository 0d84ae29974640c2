using System.Collections.Concurrent;
using System.Net;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace Waymark.Tests.Support;

/// <summary>Real Kestrel on loopback, with a client that follows no redirects and keeps no cookies.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    private TestServer(WebApplication app, TestLog log)
    {
        (App, Log, Url) = (app, log, app.Urls.First());
        Client = new(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                UseProxy = false,
            }
        )
        {
            BaseAddress = new(Url),
        };
    }

    public WebApplication App { get; }

    public TestLog Log { get; }

    /// <summary>The origin, with no slash at the end.</summary>
    public string Url { get; }

    public HttpClient Client { get; }

    public static async Task<TestServer> StartAsync(WebApplication app, TestLog log = null)
    {
        try
        {
            await app.StartAsync();
            return new(app, log);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    /// <summary>
    /// A C# app around a site. <paramref name="use"/> adds middleware and endpoints before the site is mapped.
    /// </summary>
    public static Task<TestServer> AppAsync(
        TempFolder site,
        Action<WaymarkOptions> code,
        Action<IServiceCollection> services = null,
        Action<WebApplication> use = null
    )
    {
        var log = new TestLog();
        var app = BuildApp(site, code, collection =>
        {
            log.AddTo(collection);
            services?.Invoke(collection);
        });
        use?.Invoke(app);
        app.MapWaymark();
        return StartAsync(app, log);
    }

    public static WebApplication BuildApp(
        TempFolder site,
        Action<WaymarkOptions> code,
        Action<IServiceCollection> services = null
    )
    {
        var builder = EmptyBuilder();
        builder.Services.AddRouting().AddWaymark(waymark => waymark.SiteFolder = site.Root).AddWaymark(code);
        services?.Invoke(builder.Services);
        return builder.Build();
    }

    /// <summary>
    /// A plain static host for a build's output: it ignores queries, and knows only index.html and 404.html.
    /// </summary>
    public static Task<TestServer> StaticAsync(string folder, string basePath = "")
    {
        var app = EmptyBuilder().Build();
        var files = new FileServerOptions { FileProvider = new PhysicalFileProvider(folder), RequestPath = basePath };
        files.StaticFileOptions.ContentTypeProvider = new FileExtensionContentTypeProvider();
        files.StaticFileOptions.ServeUnknownFileTypes = true;
        app.UseFileServer(files);
        app.Run(http =>
        {
            (http.Response.StatusCode, http.Response.ContentType) = (404, "text/html");
            return http.Response.SendFileAsync(Path.Join(folder, "404.html"));
        });
        return StartAsync(app);
    }

    public static WebApplicationBuilder EmptyBuilder(string environment = "Production")
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { EnvironmentName = environment });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        return builder;
    }

    public static IHtmlDocument Parse(string html) => new HtmlParser().ParseDocument(html);

    public Task<Reply> GetAsync(string url, params (string Name, string Value)[] headers) =>
        SendAsync("GET", url, null, headers);

    /// <summary>Sends the URL exactly as written, dot segments and escapes included.</summary>
    public async Task<Reply> SendAsync(
        string method,
        string url,
        HttpContent content = null,
        params (string Name, string Value)[] headers
    )
    {
        var exact = url.All(char.IsAscii) && !url.Contains(' ');
        using var request = new HttpRequestMessage(
            new(method),
            new Uri(Url + url, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = exact })
        )
        {
            Content = content,
        };
        foreach (var (name, value) in headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var response = await Client.SendAsync(request);
        var all = response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new((int)response.StatusCode, all, await response.Content.ReadAsByteArrayAsync());
    }

    /// <summary>The body of a page that must answer 200.</summary>
    public async Task<string> TextAsync(string url, params (string Name, string Value)[] headers)
    {
        var reply = await GetAsync(url, headers);
        Assert.True(reply.Status == 200, $"{url} answered {reply.Status}.\n{Log}\n{reply.Text}");
        return reply.Text;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        await App.StopAsync(patience.Token);
        await App.DisposeAsync();
    }
}

internal sealed record Reply(int Status, Dictionary<string, string> Headers, byte[] Bytes)
{
    public string Text => System.Text.Encoding.UTF8.GetString(Bytes);

    public IHtmlDocument Html => TestServer.Parse(Text);

    /// <summary>The text of the page's body, trimmed.</summary>
    public string BodyText => Html.Body.TextContent.Trim();

    public string this[string header] => Headers.GetValueOrDefault(header);
}

/// <summary>What Waymark logged, exceptions included.</summary>
internal sealed class TestLog : ILoggerProvider, ILogger
{
    private readonly ConcurrentQueue<string> _lines = new();

    public IServiceCollection AddTo(IServiceCollection services) => services.AddSingleton<ILoggerProvider>(this);

    public ILogger CreateLogger(string categoryName) =>
        categoryName == "Waymark" ? this : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    public IDisposable BeginScope<TState>(TState state) => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception exception,
        Func<TState, Exception, string> formatter
    ) => _lines.Enqueue($"{formatter(state, exception)} {exception}");

    public override string ToString() => string.Join('\n', _lines);

    public void Dispose() { }
}
