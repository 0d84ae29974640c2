using Semver;
using Waymark.Audit.Matching;
using Waymark.Audit.Reports;
using Waymark.Audit.Versions;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;
using Waymark.Text;

namespace Waymark.Audit.Shipped;

/// <summary>
/// Loads the guides that dependencies carry, each once. The user did not choose them, so no fault of theirs is an
/// error.
/// </summary>
internal sealed class ShippedGuides(FeedLoader loader, AuditRequest request, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, List<InstalledPackage>> _found = [];

    // Null for a guide that cannot be used.
    private readonly Dictionary<InstalledPackage, LoadedFeed?> _feeds = [];

    public async Task<List<LoadedFeed>> OfAsync(
        AuditTarget target,
        AuditSettings settings,
        CancellationToken cancellation
    )
    {
        if (!_found.TryGetValue(target.Path, out var packages))
        {
            packages = _found[target.Path] = GuideFinder.Find(target, settings, Machine.Current, cancellation);
        }

        foreach (var package in packages.Where(package => !_feeds.ContainsKey(package)))
        {
            _feeds[package] = await LoadAsync(package, cancellation);
        }

        return [.. packages.Select(package => _feeds[package]).OfType<LoadedFeed>()];
    }

    private static string NameOf(InstalledPackage package)
    {
        var (file, here) = (Path.GetFullPath(package.GuideFile), RealPaths.Resolve("."));
        return RealPaths.IsWithin(file, here) ? ProjectFiles.Relative(here, file) : file;
    }

    private static SemVersion? NewestIn(LoadedFeed feed) =>
        feed.Guide.Patterns.Select(pattern => pattern.Since.Version).Max(PackageUse.Order);

    private async Task<LoadedFeed?> LoadAsync(InstalledPackage package, CancellationToken cancellation)
    {
        var name = NameOf(package);
        try
        {
            // A pipe has no length, and opening one could block for ever.
            if (new FileInfo(RealPaths.Resolve(package.GuideFile)) is not { Exists: true, Length: > 0 })
            {
                throw new DiagnosticException(new Location(name), "The file is empty.");
            }

            var feed = await ReadAsync(
                new(name) { MayFetch = false, ConfinedTo = package.Folder },
                package,
                cancellation
            );
            var edition = await NewerEditionAsync(feed, package, cancellation) ?? feed;
            var count = Wording.Count(edition.Guide.Patterns.Count, "pattern");
            var origin = edition.IsRemote ? $", in its edition at {edition.Source}" : "";
            diagnostics.Note(
                new(name),
                $"Using the guide in {$"{package.Name} {package.Version}".TrimEnd()}{origin}: {count}."
            );
            return edition;
        }
        catch (DiagnosticException fault)
        {
            diagnostics.Add(ShippedFaults.Unused(package.Name, fault.Diagnostic));
            return null;
        }
    }

    private async Task<LoadedFeed> ReadAsync(
        FeedRequest source,
        InstalledPackage package,
        CancellationToken cancellation
    )
    {
        var faults = new DiagnosticBag();
        try
        {
            var feed = await loader.LoadAsync(source, faults, cancellation);
            var own = OwnPatterns.Of(feed.Guide, package, pattern => CanRun(pattern, faults));
            if (own.Patterns.Count == 0)
            {
                throw new DiagnosticException(
                    new Location(feed.Source),
                    "It has no pattern that can be used for that package, and may speak for no other."
                );
            }

            return feed with
            {
                Guide = own,
                ShippedIn = package.Name,
            };
        }
        finally
        {
            diagnostics.AddRange(
                faults.Items.Select(fault => fault.Severity == Severity.Error ? FeedReader.AsLeftOut(fault) : fault)
            );
        }
    }

    private static bool CanRun(Pattern pattern, DiagnosticBag faults)
    {
        var own = new DiagnosticBag();
        new RuleCompiler(own).Prepare(pattern, 0, isTrusted: false);
        faults.AddRange(own.Items);
        return !own.HasErrors;
    }

    private async Task<LoadedFeed?> NewerEditionAsync(
        LoadedFeed shipped,
        InstalledPackage package,
        CancellationToken cancellation
    )
    {
        if (!request.AllowGuideUpdates || shipped.FeedUrl is not { } url || !FeedLoader.IsUrl(url))
        {
            return null;
        }

        try
        {
            var published = await ReadAsync(new(url), package, cancellation);
            return PackageUse.Order.Compare(NewestIn(published), NewestIn(shipped)) >= 0 ? published : null;
        }
        catch (DiagnosticException fault)
        {
            diagnostics.Warning(
                fault.Diagnostic.Location,
                $"No newer edition of the guide in {package.Name} could be had. {fault.Diagnostic.Cause}",
                "The installed one is used."
            );
            return null;
        }
    }
}
