using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Waymark.Pages;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>Tells open pages, by server-sent events, when there is a new site to load or faults to show.</summary>
internal sealed class LiveReload(CancellationToken stopping) : IResult
{
    private const string Folder = SiteAssets.Folder + "/dev/";
    private static readonly EmbeddedFolder Files = new("theme/dev");

    private readonly HashSet<Diagnostic> _reported = [];
    private IReadOnlyList<Diagnostic> _lastWarnings = [];
    private volatile Status _status = new("", [], []);

    /// <summary>A version is never used twice, so a page from before a restart reloads too.</summary>
    public void Announce(IReadOnlyList<Diagnostic> diagnostics, bool hasNewSite)
    {
        lock (_reported)
        {
            var version = hasNewSite ? Guid.NewGuid().ToString("N") : _status.Version;
            Replace(new(version, [.. diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)], []));
        }
    }

    /// <summary>Shows what a check of the whole site found. The log hears of each only when it is new.</summary>
    public void Warn(IReadOnlyList<Diagnostic> warnings, ILogger logger)
    {
        lock (_reported)
        {
            _reported.ExceptWith(_lastWarnings.Except(warnings));
            _lastWarnings = warnings;
            SiteLog.Report(logger, warnings.Where(_reported.Add));
            Replace(new(_status.Version, _status.Faults, warnings));
        }
    }

    public IResult? Respond(string path)
    {
        if (!path.StartsWith(Folder, StringComparison.Ordinal))
        {
            return null;
        }

        if (path == Folder + "events")
        {
            return this;
        }

        return Files
            .List("", new())
            .Where(file => path.EndsWith("/" + file.Path, StringComparison.Ordinal))
            .Select(file => new Payload(Files.ReadBytes(file, new())!, MediaTypes.Of(path)))
            .FirstOrDefault();
    }

    /// <summary>
    /// Adds the script to a page. It names the version from before the page was rendered, so a save meanwhile is not
    /// missed.
    /// </summary>
    public ResolveOptions OptionsFor(Site site)
    {
        var url = site.Urls.File(Folder + "reload.js");
        var script = $"<script type=\"module\" src=\"{url}\" data-waymark-version=\"{_status.Version}\"></script>";
        return new()
        {
            TransformPageChunk = (html, isLast) => isLast ? html.Insert(PageRenderer.EndOfBody(html), script) : html,
        };
    }

    /// <summary>
    /// Logs what only rendering shows, and a missing file whose name differs from a real one in case alone.
    /// </summary>
    public void ReportRendering(RequestState state, string path, ILogger logger)
    {
        var site = state.Site;
        if (state.Http.Response.StatusCode == StatusCodes.Status404NotFound && site.InAnotherCase(path) is { } real)
        {
            site.RenderDiagnostics.Warning(
                default,
                $"{site.Urls.File(path)} was asked for, but there is no such file: letter case matters on most hosts.",
                $"Did you mean {real}?"
            );
        }

        lock (_reported)
        {
            List<Diagnostic> mistakes = [.. site.Mistakes?.Items ?? []];
            SiteLog.Report(logger, site.RenderDiagnostics.Items.Concat(mistakes).Where(_reported.Add));
            ShowAlso(mistakes);
        }
    }

    private void ShowAlso(List<Diagnostic> mistakes)
    {
        List<Diagnostic> faults = [.. _status.Faults.Union(mistakes)];
        if (faults.Count > _status.Faults.Count)
        {
            Replace(new(_status.Version, faults, _status.Warnings));
        }
    }

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        var response = httpContext.Response;
        response.ContentType = "text/event-stream";
        response.Headers.CacheControl = Replies.Uncached;
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(httpContext.RequestAborted, stopping);
        try
        {
            while (true)
            {
                var status = _status;
                await response.WriteAsync($"retry: 300\ndata: {status.ToJson()}\n\n", ended.Token);
                await response.Body.FlushAsync(ended.Token);
                await status.Replaced.Task.WaitAsync(ended.Token);
            }
        }
        catch (OperationCanceledException)
        {
            // The page was closed, or the server is stopping.
        }
    }

    private void Replace(Status status)
    {
        var previous = _status;
        _status = status;
        previous.Replaced.TrySetResult();
    }

    private sealed record Status(string Version, IReadOnlyList<Diagnostic> Faults, IReadOnlyList<Diagnostic> Warnings)
    {
        public TaskCompletionSource Replaced { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public string ToJson()
        {
            var status = JsonOutput.Object(json =>
            {
                void Write(Diagnostic fault)
                {
                    json.WriteString("place", fault.Location.ToString());
                    json.WriteString("cause", fault.Cause);
                    json.WriteString("remedy", fault.Remedy);
                }

                json.WriteString("version", Version);
                json.WriteObjects("faults", Faults, Write);
                json.WriteObjects("warnings", Warnings, Write);
            });
            return Encoding.UTF8.GetString(status).ReplaceLineEndings(" ");
        }
    }
}
