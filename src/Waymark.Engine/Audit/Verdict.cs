using System.Collections.Concurrent;
using Semver;
using Waymark.Audit.Versions;
using Waymark.Patterns;

namespace Waymark.Audit;

/// <summary>What the versions of one package folder mean for an old form that is found in it.</summary>
/// <param name="Status">Outdated, needing an upgrade, or not applicable.</param>
/// <param name="Use">What the manifest says of the pattern's own package.</param>
/// <param name="Awaits">The releases that the pattern needs and the folder has not reached.</param>
/// <param name="NotFixed">Why the pattern may not be rewritten there; null if it may.</param>
internal sealed record Verdict(Status Status, PackageUse Use, IReadOnlyList<Release> Awaits, string? NotFixed)
{
    /// <summary>As people read it: <c>SvelteKit 2.12 and Svelte 5.0</c>.</summary>
    public string AwaitsLabel => Labels(Awaits);

    public static Verdict Of(Pattern pattern, Func<Package, PackageUse> useOf, Urgency? least = null)
    {
        var use = useOf(pattern.Since.Package);
        if (use.Kind == UseKind.NotUsed)
        {
            return new(Status.NotApplicable, use, [], $"The project does not use {pattern.Since.Package.Label}.");
        }

        if (pattern.Until is { } end && useOf(end.Package).Version is { } version && !IsAhead(end, version))
        {
            return new(Status.NotApplicable, use, [], $"The pattern does not apply from {end.Label} on.");
        }

        var isBroken = pattern.RemovedIn is { } gone && useOf(gone.Package).Version is { } now && gone.IsReachedBy(now);
        if (pattern.Urgency > least && !isBroken)
        {
            return new(Status.NotApplicable, use, [], "The pattern is less pressing than was asked for.");
        }

        var awaits = pattern.Needs.Where(release => IsAhead(release, useOf(release.Package).Version)).ToList();
        if (awaits.Count > 0)
        {
            return new(Status.NeedsUpgrade, use, awaits, $"The replacement needs {Labels(awaits)}.");
        }

        var doubts = pattern.Needs.Select(release => DoubtOf(release, useOf(release.Package)));
        return new(Status.Outdated, use, [], doubts.FirstOrDefault(doubt => doubt is not null));
    }

    private static string Labels(IEnumerable<Release> releases) =>
        string.Join(" and ", releases.Select(release => release.Label));

    // A prerelease has most of what its release brings: enough to report an old form, though not to rewrite it.
    private static bool IsAhead(Release release, SemVersion? version)
    {
        if (version is null || release.IsReachedBy(version))
        {
            return false;
        }

        return release.Version != version.WithoutPrereleaseOrMetadata();
    }

    /// <summary>Why it is not proved that everyone who builds this code has the release; null if it is.</summary>
    private static string? DoubtOf(Release release, PackageUse use)
    {
        if (release.Version == Release.Earliest || (use.Proved is { } proved && release.IsReachedBy(proved)))
        {
            return null;
        }

        var (label, assume) = (release.Package.Label, $"--assume {release.Package.Name}@VERSION");
        return use switch
        {
            { Floor: { } floor } =>
                $"The replacement needs {release.Label}, but {floor.Reason}; {assume} overrides that.",
            { Number: { } number } => $"{label} {number} is a prerelease, which may lack the replacement.",
            _ => $"The version of {label} is unknown; {assume} supplies it.",
        };
    }
}

/// <summary>The verdicts of one package folder, each worked out when first asked for. Safe across threads.</summary>
internal sealed class FolderVerdicts(
    IReadOnlyList<Pattern> patterns,
    Func<Package, PackageUse> useOf,
    Urgency? least = null
)
{
    private readonly Verdict?[] _verdicts = new Verdict?[patterns.Count];
    private readonly ConcurrentDictionary<Package, PackageUse> _uses = new(concurrencyLevel: 1, capacity: 7);

    /// <summary>By the pattern's index in the rule set.</summary>
    public Verdict this[int pattern] => _verdicts[pattern] ??= Verdict.Of(patterns[pattern], UseOf, least);

    public PackageUse UseOf(Package package) => _uses.GetOrAdd(package, useOf);
}
