using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>
/// Holds the current snapshot. A reload swaps in a whole new one. On a fault a server keeps the last good one, and
/// development only the last good version of the faulty file.
/// </summary>
internal sealed class SiteHost : IHostedService, IDisposable
{
    private readonly WaymarkOptions _options;
    private readonly IServiceProvider _services;
    private readonly TimeProvider _clock;
    private readonly SiteLoader _loader;
    private readonly GuardFinder _guards;
    private readonly SemaphoreSlim _loading = new(1);
    private volatile Snapshot? _current;
    private Task? _initialised;
    private SiteWatcher? _watcher;
    private LinkWatch? _links;
    private SourceRefresher? _refresher;
    private Repeater? _relister;
    private HashSet<Diagnostic> _reported = [];

    // The app's middleware can be asked what it guards only once the app answers requests.
    private volatile bool _knowsGuards;

    // After a failed attempt to bring in due entries, the same one is not made for every request.
    private Snapshot? _cannotAdvance;

    public SiteHost(WaymarkOptions options, IServiceProvider services, ILogger logger)
    {
        (_options, _services, Logger) = (options, services, logger);
        var environment = services.GetService<IHostEnvironment>();
        _clock = services.GetService<TimeProvider>() ?? TimeProvider.System;
        IsDevelopment = options.Development ?? environment?.IsDevelopment() == true;

        // Diagnostics name files as they would be typed, so a path from the working directory is left as it is.
        var root = environment?.ContentRootPath ?? Environment.CurrentDirectory;
        Folder =
            Path.TrimEndingDirectorySeparator(root) == Environment.CurrentDirectory
                ? options.SiteFolder
                : Path.Combine(root, options.SiteFolder);
        _loader = new(Folder, options, services, _clock);
        _guards = new(options, new(services), logger);
        SanityWebhook = new(_loader.ContentSources);
        LiveReload = IsDevelopment
            ? new(services.GetService<IHostApplicationLifetime>()?.ApplicationStopping ?? default)
            : null;
    }

    public string Folder { get; }

    public bool IsDevelopment { get; }

    public ILogger Logger { get; }

    public LiveReload? LiveReload { get; }

    public SanityWebhook SanityWebhook { get; }

    public Snapshot Current =>
        _current ?? throw new InvalidOperationException("The site has not been loaded: the app has not started.");

    /// <summary>The snapshot to answer with now, which takes in any entry whose time has come.</summary>
    public ValueTask<Snapshot> GetAsync()
    {
        var current = _knowsGuards ? Current : null;
        return current is null || IsBehind(current) ? new(OneAtATimeAsync(AdvanceAsync)) : new(current);
    }

    /// <summary>The same, with its URLs under the request's path base.</summary>
    public async ValueTask<Snapshot> GetAsync(HttpRequest request)
    {
        var snapshot = await GetAsync();
        var mount = Mount.Of(request, snapshot.Site.Settings.Base);
        return mount is null ? snapshot : await snapshot.Mounted.GetAsync(mount, _guards);
    }

    /// <summary>A snapshot of what is public, apart from the one being served.</summary>
    public async Task<Snapshot> LoadForExportAsync(CancellationToken cancellation)
    {
        await InitialiseAsync(cancellation);

        // In a running site the refresher keeps the sources current.
        if (_refresher is null)
        {
            await _loader.ContentSources.RefreshAsync(cancellation);
        }

        var snapshot = await OneAtATimeAsync(() => _loader.LoadAsync(showsDrafts: false, cancellation));
        snapshot.IsForExport = true;
        return snapshot.HasErrors ? snapshot : await _guards.ApplyAsync(snapshot);
    }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await InitialiseAsync(cancellationToken);

        // Watching starts first, so that a save during the first load is not missed.
        _watcher = IsDevelopment && Directory.Exists(Folder) ? new(Folder, ReloadAsync) : null;
        var first = await OneAtATimeAsync(async () =>
        {
            _current = await _loader.LoadAsync(IsDevelopment, cancellationToken);
            return _current;
        });
        if (first.Diagnostics.Any(PreventsStart))
        {
            throw new WaymarkException(first.Diagnostics);
        }

        var views = new DiagnosticBag();
        first.Publication.Check(views);
        ReportNew([.. first.Diagnostics, .. views.Items]);
        LiveReload?.Announce(first.Diagnostics, hasNewSite: true);

        // Following every link would run an app's loads unasked.
        _links = LiveReload is not null && !_options.HasApp ? new(_services, LiveReload, Logger) : null;
        Follow(first);
        _refresher = new(_loader.ContentSources, _clock, PublishSourcesAsync);
        _refresher.Schedule();
        _relister = _options.HasApp ? new(_clock, EntriesFromCode.Interval, RelistAsync) : null;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        Dispose();
        return Task.CompletedTask;
    }

    /// <summary>Never throws: whatever goes wrong, the last good site goes on being served.</summary>
    public Task<bool> ReloadAsync() => OneAtATimeAsync(LoadAgainAsync);

    public void Dispose()
    {
        _watcher?.Dispose();
        _links?.Dispose();
        _refresher?.Dispose();
        _relister?.Dispose();
    }

    // An author can mend a file while the server runs, but not the app's code, whose faults have no file.
    private bool PreventsStart(Diagnostic fault) =>
        fault.Severity == Severity.Error && (!IsDevelopment || fault.Location.File is null);

    private async Task<bool> LoadAgainAsync()
    {
        var started = _clock.GetTimestamp();
        Snapshot? next = null;
        IReadOnlyList<Diagnostic> diagnostics;
        try
        {
            _links?.Stop();
            var loaded = await _loader.LoadAsync(IsDevelopment, default);
            diagnostics = loaded.Diagnostics;
            if (IsDevelopment && loaded.HasErrors && _current is { } shown)
            {
                loaded = await _loader.LoadAroundFaultsAsync(loaded, shown);
            }

            next = await GuardedAsync(loaded);
        }
        catch (Exception failure)
        {
            var fault = (failure as DiagnosticException)?.Diagnostic
                ?? new(Severity.Error, new(Folder), failure.Message);
            diagnostics = [fault];
        }

        _refresher?.Schedule();
        var hasGoodSite = _current is { HasErrors: false };
        var isAccepted = next is not null && (!hasGoodSite || !next.Diagnostics.Any(PreventsStart));
        if (isAccepted)
        {
            _current = next;
            Follow(next!);
        }

        LiveReload?.Announce(diagnostics, isAccepted);
        ReportNew(diagnostics);
        if (!isAccepted)
        {
            SiteLog.ReloadRefused(Logger, null);
            return false;
        }

        var milliseconds = (long)_clock.GetElapsedTime(started).TotalMilliseconds;
        SiteLog.Reloaded(Logger, milliseconds);
        return true;
    }

    private void Follow(Snapshot snapshot)
    {
        _watcher?.Include(snapshot.Site.Sources.Folder.MovedContent);
        _links?.Start(snapshot);
    }

    private bool IsBehind(Snapshot snapshot) =>
        snapshot.Site.Visibility.NextChange is { } due && snapshot != _cannotAdvance && _clock.GetUtcNow() >= due;

    private Task InitialiseAsync(CancellationToken cancellation) => _initialised ??= RunInitHooksAsync(cancellation);

    private async Task RunInitHooksAsync(CancellationToken cancellation)
    {
        foreach (var hook in _options.Code.Init)
        {
            await using var scope = _services.CreateAsyncScope();
            await hook(scope.ServiceProvider, cancellation);
        }
    }

    private async Task<Snapshot> AdvanceAsync()
    {
        if (!_knowsGuards)
        {
            _current = await _guards.ApplyAsync(Current);
            _knowsGuards = true;
        }

        if (!IsBehind(Current))
        {
            return Current;
        }

        try
        {
            // A new entry that claims a taken path is left out and reported, and must not hold the others back.
            _current = await GuardedAsync(_loader.Advance(Current, Current.Site.EntriesFromCode));
            SiteLog.Report(Logger, Current.Diagnostics.Except(_reported));
        }
        catch (Exception failure)
        {
            _cannotAdvance = Current;
            SiteLog.ReloadRefused(Logger, failure);
        }

        return Current;
    }

    private async Task<Snapshot> GuardedAsync(Snapshot snapshot) =>
        _knowsGuards ? await _guards.ApplyAsync(snapshot) : snapshot;

    // Follows the app's Entries, and asks again for pages that failed.
    private async Task RelistAsync(CancellationToken stopping)
    {
        try
        {
            Current.Mounted.ForgetFailed();
            var entries = await EntriesFromCode.ListAsync(_options.Code, _services, stopping);
            await OneAtATimeAsync(async () =>
            {
                if (EntriesFromCode.WouldChange(Current.Site, entries, _clock.GetUtcNow()))
                {
                    _current = await GuardedAsync(_loader.Advance(Current, entries));
                    SiteLog.Report(Logger, Current.Diagnostics.Except(_reported));
                }
                else if (GuardFinder.HasFailures(Current))
                {
                    _current = await _guards.RetryAsync(Current);
                }

                return Current;
            });
        }
        catch (Exception failure) when (!stopping.IsCancellationRequested)
        {
            SiteLog.ReloadRefused(Logger, failure);
        }
    }

    // Only development follows edits on disk, so elsewhere new entries join the files that are already loaded.
    private async Task PublishSourcesAsync()
    {
        var needsWholeLoad = IsDevelopment || !await OneAtATimeAsync(TryJoinSourcesAsync);
        if (needsWholeLoad)
        {
            await ReloadAsync();
        }
    }

    // False only if a whole load could do what this cannot.
    private async Task<bool> TryJoinSourcesAsync()
    {
        try
        {
            if (await _loader.RefreshAsync(Current, default) is not { } next)
            {
                return false;
            }

            _current = await GuardedAsync(next);
            ReportNew(next.Diagnostics);
        }
        catch (Exception failure)
        {
            SiteLog.ReloadRefused(Logger, failure);
        }

        return true;
    }

    // A warning is said once, not at every save.
    private void ReportNew(IReadOnlyList<Diagnostic> diagnostics)
    {
        SiteLog.Report(
            Logger,
            diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error || !_reported.Contains(diagnostic))
        );
        _reported = [.. diagnostics];
    }

    private async Task<T> OneAtATimeAsync<T>(Func<Task<T>> work)
    {
        await _loading.WaitAsync();
        try
        {
            return await work();
        }
        finally
        {
            _loading.Release();
        }
    }
}
