using Microsoft.Extensions.Logging;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>Finds the broken links that a build would, in the pauses between saves.</summary>
internal sealed class LinkWatch(IServiceProvider services, LiveReload pages, ILogger logger) : IDisposable
{
    // The page that was just saved is rendered first.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(400);

    private CancellationTokenSource? _running;

    /// <summary>Ends any check that is under way, and starts one of this site.</summary>
    public void Start(Snapshot shown)
    {
        var next = new CancellationTokenSource();
        var cancellation = next.Token;
        Replace(next);
        _ = Task.Run(() => CheckAsync(shown, cancellation), CancellationToken.None);
    }

    public void Stop() => Replace(null);

    public void Dispose() => Stop();

    private void Replace(CancellationTokenSource? next)
    {
        using var last = Interlocked.Exchange(ref _running, next);
        last?.Cancel();
    }

    private async Task CheckAsync(Snapshot shown, CancellationToken cancellation)
    {
        try
        {
            await Task.Delay(Pause, cancellation);
            var found = await new SiteExporter(services, new()).CheckPagesAsync(shown.WithoutDrafts(), cancellation);
            cancellation.ThrowIfCancellationRequested();
            pages.Warn([.. found.Where(diagnostic => diagnostic.Severity != Severity.Note)], logger);
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            // There has been another save, or the server is stopping.
        }
        catch (Exception failure)
        {
            SiteLog.Report(
                logger,
                [new(Severity.Warning, default, $"The links could not be checked: {failure.Message}")]
            );
        }
    }
}
