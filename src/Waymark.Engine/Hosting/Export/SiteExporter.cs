using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Waymark.Audit;
using Waymark.Pages;
using Waymark.Text;

namespace Waymark.Hosting;

internal sealed record ExportSettings
{
    /// <summary>Null to check the site and write nothing.</summary>
    public string? OutputFolder { get; init; }

    /// <summary>Whether warnings fail the build.</summary>
    public bool IsStrict { get; init; }

    public bool WritesCompressedCopies { get; init; }

    public bool ChecksExamples { get; init; }

    /// <summary>Hears how many of the responses known so far are done, from any thread.</summary>
    public Action<int, int>? Progress { get; init; }
}

internal sealed record ExportResult(
    bool Succeeded,
    IReadOnlyList<Diagnostic> Diagnostics,
    int Pages,
    int Files,
    Site Site
);

/// <summary>Marks an export's request, and pins it and its fetches to the export's snapshot.</summary>
internal class SnapshotExport(Snapshot snapshot) : ExportFeature
{
    public Snapshot Snapshot { get; } = snapshot;
}

/// <summary>Asks the pipeline for every known path and each one that they link to, and writes the responses.</summary>
internal sealed class SiteExporter(IServiceProvider services, ExportSettings settings)
{
    // A route that takes any value can link to new ones for ever.
    public const int MostCrawledPages = 200_000;
    public const int MostCrawlSteps = 2_000;

    private readonly SitePipeline _pipeline = services.GetRequiredService<SitePipeline>();
    private readonly InProcessServer _server = services.GetRequiredService<InProcessServer>();
    private readonly DiagnosticBag _diagnostics = new();
    private readonly ConcurrentDictionary<Route, bool> _reachedRoutes = new();
    private int _pages;
    private int _done;
    private int _known;

    /// <summary>The least that an export needs, for a site with no app around it.</summary>
    public static ServiceProvider ServicesFor(
        string siteFolder,
        string? cacheFolder,
        TimeProvider? clock = null,
        bool isDocsFolder = false
    ) =>
        new ServiceCollection()
            .AddSingleton<ILoggerFactory>(NullLoggerFactory.Instance)
            .AddSingleton(clock ?? TimeProvider.System)
            .AddWaymark(waymark =>
            {
                waymark.SiteFolder = siteFolder;
                waymark.CacheFolder = cacheFolder;
                waymark.IsDocsFolder = isDocsFolder;
                waymark.HasApp = false;
            })
            .BuildServiceProvider();

    public async Task<ExportResult> RunAsync(CancellationToken cancellation)
    {
        var host = services.GetRequiredService<SiteHost>();
        using var output = settings.OutputFolder is null
            ? null
            : await OutputFolder.OpenAsync(settings.OutputFolder, host.Folder, cancellation);
        var snapshot = await host.LoadForExportAsync(cancellation);
        var site = snapshot.Site;
        output?.RefuseToCover(site.Sources);
        var isOnlyChecking = settings.OutputFolder is null;
        site.Mistakes = isOnlyChecking || host.IsDevelopment ? new() : null;
        _diagnostics.AddRange(snapshot.Diagnostics);
        snapshot.Publication.Check(_diagnostics);
        if (settings.ChecksExamples)
        {
            ExampleChecker.Check(site.Guide, _diagnostics);
        }

        // Pages of a site that did not load whole would only add faults that follow from the first.
        var files = new ExportedFiles(output, settings.WritesCompressedCopies, _diagnostics);
        if (!snapshot.HasErrors)
        {
            await WriteAsync(
                snapshot,
                await snapshot.Publication.PathsAsync(),
                files,
                new() { CancellationToken = cancellation }
            );
        }

        var succeeded = !_diagnostics.HasErrors && !(settings.IsStrict && _diagnostics.Count(Severity.Warning) > 0);
        if (succeeded)
        {
            var hasUnlisted = site.Pages.All.Any(Visibility.IsUnlisted);
            output?.Commit(files.Names, hidesNames: hasUnlisted, _diagnostics);
        }

        site.Highlighter.Save();
        return new(succeeded && !_diagnostics.HasErrors, _diagnostics.Items, _pages, files.Count, site);
    }

    /// <summary>
    /// What rendering a loaded site's pages and following their links finds. It leaves a core to spare.
    /// </summary>
    public async Task<IReadOnlyList<Diagnostic>> CheckPagesAsync(Snapshot snapshot, CancellationToken cancellation)
    {
        var parallel = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Math.Max(1, Environment.ProcessorCount / 2),
        };
        await WriteAsync(snapshot, [], new(null, false, _diagnostics), parallel);
        return _diagnostics.Items;
    }

    private async Task WriteAsync(
        Snapshot snapshot,
        IEnumerable<string> views,
        ExportedFiles files,
        ParallelOptions parallel
    )
    {
        var site = snapshot.Site;
        var plan = new ExportPlan(snapshot, services.GetRequiredService<WaymarkOptions>().Code);
        var links = new LinkChecker(site, plan.IsKnown);
        var cancellation = parallel.CancellationToken;
        await Parallel.ForEachAsync(plan.Files, parallel, (file, _) =>
        {
            files.Copy(file.Key, site.Sources.Folder, file.Value);
            return default;
        });

        var crawled = 0;
        var wave = plan.FirstRequests(views);
        wave.AddRange(await plan.QueryRequestsAsync(services, () => _pipeline.Serializer, cancellation));
        for (var step = 0; wave.Count > 0; step++)
        {
            _known += wave.Count;
            await Parallel.ForEachAsync(wave, parallel, async (request, _) =>
            {
                await ExportAsync(snapshot, plan, request, files, links, cancellation);
                settings.Progress?.Invoke(Interlocked.Increment(ref _done), _known);
            });
            wave = plan.RequestsFor(links.TakeNewPaths());
            crawled += wave.Count;
            if (crawled > MostCrawledPages || (step >= MostCrawlSteps && wave.Count > 0))
            {
                var example = wave[0].Url[..Math.Min(wave[0].Url.Length, 100)];
                _diagnostics.Error(
                    wave[0].Source,
                    $"Links keep leading to new pages, such as {example}; "
                        + $"the limit is {MostCrawledPages} pages or {MostCrawlSteps} links deep.",
                    "End the chain of links, or set `prerender: false` on that route."
                );
                return;
            }
        }

        links.Report(_diagnostics);
        plan.ReportUnreachedRoutes(_reachedRoutes.ContainsKey, _diagnostics);
        _diagnostics.AddRange(site.RenderDiagnostics.Items);
        _diagnostics.AddRange(site.Mistakes?.Items ?? []);
    }

    private async Task ExportAsync(
        Snapshot snapshot,
        ExportPlan plan,
        ExportRequest request,
        ExportedFiles files,
        LinkChecker links,
        CancellationToken cancellation
    )
    {
        var export = new SnapshotExport(snapshot);
        var http = await _server.RunAsync(
            _pipeline.HandleAsync,
            HttpMethods.Get,
            new(snapshot.Site.Urls.Absolute(request.Url)),
            http =>
            {
                http.Features.Set<ExportFeature>(export);
                http.RequestAborted = cancellation;
                http.Request.Headers.Accept = request.Page is { IsHtml: true } ? "text/html" : "*/*";
            }
        );
        cancellation.ThrowIfCancellationRequested();

        if (!IsFit(request, http.Response.StatusCode, export.Failure, links))
        {
            return;
        }

        var isPage = Write(request, http.Response, files, links);
        if (request.Page is not { } page)
        {
            return;
        }

        _reachedRoutes.TryAdd(page.Route, true);
        if (isPage)
        {
            Interlocked.Increment(ref _pages);
            if (plan.DataRequestFor(request) is { } data)
            {
                await ExportAsync(snapshot, plan, data, files, links, cancellation);
            }
        }
    }

    /// <summary>Whether a response can be written. If not, the reason is reported.</summary>
    private bool IsFit(ExportRequest request, int status, Exception? failure, LinkChecker links)
    {
        if (failure is not null)
        {
            var unexpected = new Diagnostic(
                Severity.Error,
                request.Source,
                $"{request.Url} failed: {failure.Message}",
                "The log has the details."
            );
            _diagnostics.Add((failure as DiagnosticException)?.Diagnostic ?? unexpected);
            return false;
        }

        if (request.IsErrorPage)
        {
            return status == StatusCodes.Status404NotFound;
        }

        if (status < StatusCodes.Status400BadRequest)
        {
            return true;
        }

        if (request.IsCrawled)
        {
            links.MarkMissing(request.Path);
            return false;
        }

        _diagnostics.Error(
            request.Source,
            $"{request.Url} answers {status}, so it cannot be exported.",
            RemotePaths.Contains(request.Path)
                ? "Take that input out of the query's Prerender."
                : "Take it out of the route's entries, or set `prerender: false` on the route."
        );
        return false;
    }

    /// <summary>True if it was a page: HTML, and no redirect.</summary>
    private static bool Write(ExportRequest request, HttpResponse response, ExportedFiles files, LinkChecker links)
    {
        var stream = (MemoryStream)response.Body;
        ReadOnlySpan<byte> body = stream.GetBuffer().AsSpan(0, (int)stream.Length);

        // Only HTML can stand in for a redirect on a static host.
        var isRedirect = response.StatusCode is >= 300 and < 400;
        if (isRedirect && body.IsEmpty)
        {
            body = Replies.Redirect(response.StatusCode, response.Headers.Location.ToString()).Body;
        }

        var isHtml = isRedirect || MediaTypes.IsHtml(response.ContentType);
        files.Write(isHtml ? request.HtmlFile : request.Path, body, request.Source);
        if (isHtml)
        {
            links.Scan(request, body);
        }

        return isHtml && !isRedirect;
    }
}
