using Waymark.Audit.Fixing;
using Waymark.Audit.Matching;
using Waymark.Audit.Shipped;
using Waymark.Audit.Versions;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;
using Waymark.Text;

namespace Waymark.Audit;

/// <summary>
/// Runs one request: loads each feed once, then scans and judges each path. A path or a file that cannot be read is an
/// error in <paramref name="diagnostics"/> and the rest goes on. A feed or a filter of the user's that cannot be used
/// is thrown.
/// </summary>
/// <param name="request">What to audit.</param>
/// <param name="diagnostics">Print these whether or not a call throws.</param>
/// <param name="loadedFeeds">Feeds that the caller already has, in place of any others.</param>
internal sealed class Auditor(
    AuditRequest request,
    DiagnosticBag diagnostics,
    IReadOnlyList<LoadedFeed>? loadedFeeds = null
) : IDisposable
{
    private readonly FeedLoader _loader = new(new() { Offline = request.Offline, Language = request.Language });
    private readonly Dictionary<FeedRequest, Task<LoadedFeed>> _feeds = [];
    private readonly ShippedFaults _shippedFaults = new(diagnostics);
    private RuleSet? _lastRules;

    private ShippedGuides Shipped => field ??= new(_loader, request, diagnostics);

    private bool CallerChoosesFeeds => request.Feeds.Count > 0 || loadedFeeds is not null;

    public Task<List<RepoReport>> RunAsync(CancellationToken cancellation) => EachRepoAsync(Judge.Report, cancellation);

    /// <summary>For a caller that goes on to match texts of its own.</summary>
    public Task<List<RepoScan>> ScanAsync(CancellationToken cancellation) => EachRepoAsync(scan => scan, cancellation);

    /// <summary>Works out the mechanical rewrites, and changes nothing.</summary>
    public async Task<List<FileFix>> PlanFixesAsync(CancellationToken cancellation)
    {
        var byRepo = await EachRepoAsync(
            scan => FixPlanner.Plan(scan, request.AllowRemoteFixes, diagnostics),
            cancellation
        );
        return [.. byRepo.SelectMany(fixes => fixes).DistinctBy(fix => fix.FullPath)];
    }

    /// <summary>
    /// The feeds that an audit of the first path would use; null, with errors, if that cannot be told.
    /// </summary>
    public async Task<IReadOnlyList<LoadedFeed>?> FeedsAsync(CancellationToken cancellation)
    {
        var repo = await OpenAsync(request.Paths[0], cancellation);
        return repo is null ? null : await FeedsOfAsync(repo, cancellation);
    }

    public void Dispose() => _loader.Dispose();

    private async Task<IReadOnlyList<LoadedFeed>> FeedsOfAsync(OpenedRepo repo, CancellationToken cancellation)
    {
        var sources = request.Feeds.Count > 0 ? request.Feeds : Guide.BuiltInNames;
        var chosen = repo.OwnFeeds
            ?? loadedFeeds
            ?? await LoadAsync(sources.Select(source => new FeedRequest(source)), cancellation);
        var shipped = CallerChoosesFeeds ? [] : await Shipped.OfAsync(repo.Target, repo.Settings, cancellation);
        return _shippedFaults.Sound(chosen.Concat(shipped));
    }

    private async Task<List<T>> EachRepoAsync<T>(Func<RepoScan, T> conclude, CancellationToken cancellation)
    {
        var results = new List<T>();
        foreach (var path in request.Paths.Distinct())
        {
            if (await OpenAsync(path, cancellation) is { } repo)
            {
                var feeds = await FeedsOfAsync(repo, cancellation);

                // A guide that is withdrawn during the scan still explains the packages that were assumed.
                List<Package> packages = [.. feeds.SelectMany(feed => feed.Guide.Packages)];
                results.Add(
                    _shippedFaults.Contain(feeds, sound => conclude(Scan(repo, sound, packages, cancellation)))
                );
            }
        }

        return results;
    }

    private RepoScan Scan(
        OpenedRepo repo,
        IReadOnlyList<LoadedFeed> feeds,
        List<Package> packages,
        CancellationToken cancellation
    )
    {
        var (target, settings, _) = repo;
        var own = request.Only.Count > 0 ? request : request with { Urgency = request.Urgency ?? settings.Urgency };
        var rules = RulesOf(PatternSelection.Choose(feeds, own, settings, diagnostics), feeds);
        var assumed = Assumption.Resolve(request.Assumed, packages);
        var versions = new VersionFinder(target.Root, diagnostics, request.ConfinedTo) { Assumed = assumed };
        var scan = new RepoScan(target, rules, versions, own, diagnostics);
        scan.Run(settings, cancellation);
        return scan;
    }

    // Most repos of one run have the same patterns, which are then compiled once.
    private RuleSet RulesOf(List<FeedPattern> patterns, IReadOnlyList<LoadedFeed> feeds)
    {
        if (_lastRules is null || !_lastRules.Patterns.SequenceEqual(patterns))
        {
            // A caller's own feeds may be only some of those that the repo is written for.
            var ids = feeds.SelectMany(feed => feed.Guide.Patterns, (_, pattern) => pattern.Id);
            var known = loadedFeeds is null ? ids.ToHashSet(StringComparer.OrdinalIgnoreCase) : null;
            _lastRules = new(patterns, diagnostics) { KnownIds = known };
        }

        return _lastRules;
    }

    // What goes wrong here is one repo's fault, and must not cost the others their audit.
    private async Task<OpenedRepo?> OpenAsync(string path, CancellationToken cancellation)
    {
        try
        {
            var target = AuditTarget.Open(path);
            if (AuditSettings.Find(target, request.ConfinedTo, diagnostics) is not { } settings)
            {
                return null;
            }

            if (CallerChoosesFeeds || settings.Feeds.Count == 0)
            {
                return new(target, settings, OwnFeeds: null);
            }

            var requests = settings.Feeds.Select(feed => RequestFor(feed, settings)).ToList();
            return new(target, settings, await LoadAsync(requests, cancellation));
        }
        catch (DiagnosticException fault)
        {
            diagnostics.Add(fault.Diagnostic);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            diagnostics.Error(new(path), $"This repo was not audited: {fault.Message}");
        }

        return null;
    }

    private FeedRequest RequestFor(DataScalar feed, AuditSettings settings)
    {
        if (FeedLoader.IsUrl(feed.Text.Trim()) && !request.AllowRepoFeeds)
        {
            throw new DiagnosticException(
                feed.Location,
                $"A repo's own settings may not make the audit fetch {UrlSecrets.Hide(feed.Text)}.",
                "If you trust it, add --allow-repo-feeds, or name the feed with --feed."
            );
        }

        return new(feed.Text)
        {
            Directory = settings.Folder,
            MayFetch = request.AllowRepoFeeds,
            ConfinedTo = request.AllowRepoFeeds ? null : settings.Folder,
        };
    }

    private Task<LoadedFeed[]> LoadAsync(IEnumerable<FeedRequest> feeds, CancellationToken cancellation) =>
        Task.WhenAll(feeds.Distinct().Select(feed => LoadOnceAsync(feed, cancellation)));

    private Task<LoadedFeed> LoadOnceAsync(FeedRequest feed, CancellationToken cancellation)
    {
        if (!_feeds.TryGetValue(feed, out var loading))
        {
            loading = Task.Run(() => _loader.LoadAsync(feed, diagnostics, cancellation), cancellation);
            _feeds[feed] = loading;
        }

        return loading;
    }

    /// <summary>Its own feeds are null unless its settings choose them.</summary>
    private sealed record OpenedRepo(AuditTarget Target, AuditSettings Settings, IReadOnlyList<LoadedFeed>? OwnFeeds);
}
