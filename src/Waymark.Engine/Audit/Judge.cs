using Semver;
using Waymark.Audit.Versions;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;

namespace Waymark.Audit;

/// <summary>Gives each pattern its status from what a scan found and the versions in use.</summary>
internal sealed class Judge
{
    private readonly RepoScan _scan;
    private readonly Evidence[] _evidence;
    private readonly List<FolderVerdicts> _manifestFolders;

    /// <summary>The folders that use each package.</summary>
    private readonly OrderedDictionary<Package, List<FolderVerdicts>> _users = [];

    private Judge(RepoScan scan)
    {
        _scan = scan;
        _evidence = Gather(scan);
        var folders = scan.ManifestFolders.Append(scan.Target.Root).Distinct().Order(StringComparer.Ordinal);
        _manifestFolders = [.. folders.Select(scan.VerdictsIn)];
    }

    public static RepoReport Report(RepoScan scan) => new Judge(scan).Report();

    private static Evidence[] Gather(RepoScan scan)
    {
        var counts = new int[scan.Rules.Patterns.Count];
        foreach (var file in scan.Files)
        {
            foreach (var spot in file.Spots)
            {
                counts[spot.Pattern]++;
            }
        }

        Evidence[] evidence =
        [
            .. scan.Rules.Patterns.Select(
                (entry, index) => new Evidence(index, entry.Pattern, entry.Feed, new(counts[index]))
            ),
        ];
        foreach (var file in scan.Files.OrderBy(file => file.Path, StringComparer.Ordinal))
        {
            for (var index = 0; index < file.Spots.Length; index++)
            {
                evidence[file.Spots[index].Pattern].Add(file, index);
            }
        }

        return evidence;
    }

    private RepoReport Report()
    {
        foreach (var feed in _scan.Rules.Feeds)
        {
            FindUsers(feed);
        }

        List<PatternResult> results =
        [
            .. _evidence
                .Where(each => each.Findings.Count > 0 || !_scan.IsBelowUrgency(each.Pattern))
                .Select(Result)
                .OrderBy(result => result.Status)
                .ThenBy(result => result.IsBroken() ? Urgency.Removed : result.Pattern.Urgency)
                .ThenByDescending(result => Finding.FirstOfEachFile(result.Findings).Count())
                .ThenBy(result => result.Pattern.Id, StringComparer.Ordinal),
        ];
        return new(_scan.Target, _scan.FilesRead, VersionsInUse(), results, Upgrades(results));
    }

    private void FindUsers(LoadedFeed feed)
    {
        var ofFeed = Array.FindAll(_evidence, each => each.Feed == feed);

        // With no manifest the version is unknown, yet a guide does not apply to a repo that is about something else.
        var isSeen = Array.Exists(ofFeed, each => each.Findings.Count > 0 || _scan.IsAdopted(each.Index));
        var isOnTopic = _scan.HasFilesFor(feed) || !_scan.HasSourceCode;
        var mayApply = isSeen || (_scan.ManifestFolders.IsEmpty && isOnTopic);

        var byPackage = ofFeed.ToLookup(each => each.Pattern.Since.Package);
        var packages = feed.Guide.Packages.Union(byPackage.Select(group => group.Key)).Where(byPackage.Contains);
        foreach (var package in packages)
        {
            var folders = _manifestFolders.FindAll(folder => folder.UseOf(package).Manifest is not null);
            if (folders.Count == 0 && (mayApply || package.Ecosystem == Ecosystem.Unknown))
            {
                folders = _manifestFolders;
            }

            var withFindings = byPackage[package].SelectMany(each => each.Folders);
            _users[package] =
            [
                .. folders.Union(withFindings).Where(folder => folder.UseOf(package).Kind != UseKind.NotUsed),
            ];
        }
    }

    private List<VersionInUse> VersionsInUse()
    {
        var own = _users.SelectMany(entry => UsesOf(entry.Key, entry.Value));
        var required = _evidence.SelectMany(each =>
            each.Pattern.Requires.SelectMany(release => UsesOf(release.Package, _users[each.Pattern.Since.Package]))
        );
        return [.. own.Union(required).Where(each => each.Package != Package.None && each.Use.Kind != UseKind.NotUsed)];

        static IEnumerable<VersionInUse> UsesOf(Package package, List<FolderVerdicts> folders) =>
            folders.Select(folder => new VersionInUse(package, folder.UseOf(package)));
    }

    private PatternResult Result(Evidence evidence) =>
        new(evidence.Pattern, evidence.Feed, StatusOf(evidence), evidence.Findings) { Samples = evidence.Samples };

    private Status StatusOf(Evidence evidence)
    {
        if (evidence.Findings.Count > 0)
        {
            return evidence.Folders.Min(folder => folder[evidence.Index].Status);
        }

        if (_scan.IsAdopted(evidence.Index))
        {
            return Status.Modern;
        }

        if (VerdictsOn(evidence).Any(verdict => verdict.Status == Status.Outdated))
        {
            return evidence.Pattern.IsRemoval ? Status.NotApplicable : Status.Opportunity;
        }

        var applies = VerdictsOn(evidence).Any(verdict => verdict.Status != Status.NotApplicable);
        return applies ? Status.NeedsUpgrade : Status.NotApplicable;
    }

    private IEnumerable<Verdict> VerdictsOn(Evidence evidence) =>
        _users[evidence.Pattern.Since.Package].Select(folder => folder[evidence.Index]);

    private List<Upgrade> Upgrades(List<PatternResult> results)
    {
        var evidence = _evidence.ToLookup(each => (object)each.Pattern, ReferenceEqualityComparer.Instance);
        var unlocks = results
            .SelectMany(
                result => evidence[result.Pattern].SelectMany(VerdictsOn).SelectMany(each => each.Awaits).Distinct(),
                (result, release) => (Release: release, result.Pattern)
            )
            .ToLookup(pair => pair.Release, pair => pair.Pattern);
        var breaks = results
            .Where(result => result.Pattern.RemovedIn is not null)
            .Where(result =>
                result.Findings.Any(finding => finding.Use.Version is not null && !result.IsBroken(finding))
            )
            .ToLookup(result => result.Pattern.RemovedIn!, result => result.Pattern);
        return
        [
            .. unlocks
                .Concat(breaks)
                .Select(group => group.Key)
                .Distinct()
                .OrderBy(release => _users.IndexOf(release.Package))
                .ThenBy(release => release.Package.Name, StringComparer.Ordinal)
                .ThenBy(release => release.Version, SemVersion.PrecedenceComparer)
                .Select(release => new Upgrade(release, [.. unlocks[release]], [.. breaks[release]])),
        ];
    }

    /// <summary>What was found of one pattern.</summary>
    private sealed record Evidence(int Index, Pattern Pattern, LoadedFeed Feed, List<Finding> Findings)
    {
        public List<Finding> Samples { get; } = [];

        /// <summary>The package folders of the findings.</summary>
        public List<FolderVerdicts> Folders { get; } = [];

        public void Add(FileFindings file, int spot)
        {
            if (file.AreSamples)
            {
                Samples.Add(new(file, spot));
                return;
            }

            Findings.Add(new(file, spot));
            if (Folders.Count == 0 || Folders[^1] != file.Verdicts)
            {
                Folders.Add(file.Verdicts);
            }
        }
    }
}
