using Semver;
using Waymark.Audit.Versions;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;
using Waymark.Patterns.Loading;
using Waymark.Text;

namespace Waymark.Audit.Planning;

/// <summary>
/// Plans one repo's upgrade. It audits the repo again for each set of versions on the way, so that what a step says
/// of <c>--fix</c> is what the audit will find there. It changes nothing.
/// </summary>
/// <param name="request">It has one path.</param>
/// <param name="diagnostics">Print these whether or not a call throws.</param>
/// <param name="commands">Writes the commands that run Waymark.</param>
/// <param name="loadedFeeds">Feeds that the caller already has, in place of any others.</param>
internal sealed class Planner(
    AuditRequest request,
    DiagnosticBag diagnostics,
    Commands commands,
    IReadOnlyList<LoadedFeed>? loadedFeeds = null
)
{
    // Whatever level the settings keep for CI, a plan counts every finding.
    private readonly AuditRequest _everything = request with { Urgency = Urgency.Experimental };
    private readonly HashSet<Diagnostic> _told = [];

    /// <summary>Null, with errors, if the repo cannot be audited. Throws for a target that cannot be planned.</summary>
    public async Task<Plan?> PlanAsync(IReadOnlyList<string> to, CancellationToken cancellation)
    {
        var wishes = to.Select(ParseTarget).ToList();
        using var auditor = new Auditor(_everything, diagnostics, loadedFeeds);
        if (await auditor.RunAsync(cancellation) is not [var today])
        {
            return null;
        }

        var feeds = (await auditor.FeedsAsync(cancellation) ?? []).ToList();
        var guides = feeds.ConvertAll(feed => feed.Guide);

        // The audit has already told of any file that cannot be read.
        var files = new ProjectFiles(today.Target.Root, request.ConfinedTo, new());
        var npm = new NpmProjects(today.Target.Root, files);
        var projects = ProjectsIn(today, guides, npm);
        var targets = wishes.ConvertAll(wish => Resolve(wish, guides, projects));
        var groups = GroupsOf(today, guides, projects, targets);

        var routes = new List<Route>();
        foreach (var group in groups)
        {
            List<RepoReport> stages = [today];
            foreach (var hop in group.Hops)
            {
                stages.Add(await AuditAfterAsync(hop, feeds, cancellation));
            }

            routes.Add(new(group, stages, guides, commands, new(today.Target, files, npm)));
        }

        // Packages may share a version through a catalog, so all of them get ready before any is upgraded.
        var allStages = Enumerable.Range(0, 1 + groups.Max(group => group.Hops.Count));
        var steps = allStages.SelectMany(stage => routes.SelectMany(route => route.StepsOf(stage))).ToList();
        var remaining = Merge([.. routes.SelectMany(route => route.Left())]);
        var waiting = remaining.FindAll(work => work.Pattern.Urgency <= Urgency.Deprecated);
        var releases = ChecksOf(groups, guides, targets);
        var inDoubt = releases
            .SelectMany(advice => advice.Checks)
            .Where(check => !check.Packages.Any(package => MayBeUsed(package, projects)));
        var unrelated = CheckSigns.Lacking(today.Target, request.ConfinedTo, inDoubt, cancellation);
        return new(
            today,
            targets,
            steps,
            Keep(releases, check => !unrelated.Contains(check)),
            remaining.FindAll(work => work.Pattern.Urgency > Urgency.Deprecated),
            waiting
        )
        {
            Newer = NewerOf(today, guides, targets, waiting),
            Unrelated = Keep(releases, unrelated.Contains),
        };
    }

    private static List<Release> NewerOf(
        RepoReport today,
        List<Guide> guides,
        List<Release> targets,
        List<Work> waiting
    )
    {
        var ahead = guides.SelectMany(guide => guide.Releases, (_, advice) => advice.Release).Where(IsAhead);
        var awaited = NextTargets.Awaited(waiting.SelectMany(work => work.Findings));
        return NextTargets.Among(targets.Count == 0 ? ahead.Concat(awaited) : awaited, guides);

        bool IsAhead(Release release) =>
            today.Versions.Any(each =>
                each.Package == release.Package && each.Use.Version is { } now && !release.IsReachedBy(now)
            );
    }

    private static (string? Name, SemVersion Version) ParseTarget(string text)
    {
        var (name, number) = Release.Split(text);
        var version = Release.ParseVersion(number)
            ?? throw new DiagnosticException(
                default(Location),
                $"\"{GuideFields.Shorten(text)}\" is not a release to plan for.",
                "Write a package and one version, such as svelte@5."
            );
        return (name, version);
    }

    /// <summary>Projects that take the same way share their steps.</summary>
    private static List<ProjectGroup> GroupsOf(
        RepoReport today,
        List<Guide> guides,
        List<Project> projects,
        List<Release> targets
    )
    {
        var found = today
            .Patterns.SelectMany(result =>
                result.Findings.Select(finding => finding.Use.Manifest).Distinct().Select(at => (at, result.Pattern))
            )
            .ToLookup(pair => pair.at, pair => pair.Pattern);
        var ways = projects
            .Select(project =>
                (project, Hops: new UpgradePath(project, guides, [.. found[project.Manifest]]).To(targets))
            )
            .Where(way => way.Hops.Count > 0)
            .GroupBy(way => string.Join(';', way.Hops.Select(hop => $"{hop.To} {string.Join(' ', hop.With)}")))
            .ToList();
        if (ways is [var only] && only.Count() == projects.Count)
        {
            return [new(projects, only.First().Hops, _ => true, IsWholeRepo: true)];
        }

        var moving = ways.SelectMany(same => same, (_, way) => way.project.Manifest).ToHashSet();
        var staying = projects.FindAll(project => !moving.Contains(project.Manifest));

        // A finding of no package belongs to no manifest. It comes first, with all else that needs no upgrade.
        var isAlone = ways.Count == 0;
        List<ProjectGroup> groups = [new(staying, [], at => at is null || !moving.Contains(at), isAlone)];
        foreach (var same in ways)
        {
            var members = same.Select(way => way.project).ToList();
            var manifests = members.Select(project => project.Manifest).ToHashSet<string?>();
            groups.Add(new(members, same.First().Hops, manifests.Contains, IsWholeRepo: false));
        }

        return groups;
    }

    private static List<ReleaseAdvice> ChecksOf(List<ProjectGroup> groups, List<Guide> guides, List<Release> targets)
    {
        // Nothing records that they were done, so a target's own stay listed once it is installed.
        var crossed = groups.SelectMany(group => group.Hops).SelectMany(hop => hop.Advice);
        var ofTargets = guides
            .SelectMany(guide => guide.Releases)
            .Where(advice =>
                targets.Exists(target => Route.IsInMajorOf(advice.Release, target.Package, target.Version))
            );
        return [.. crossed.Concat(ofTargets).DistinctBy(advice => advice.Release)];
    }

    private static List<ReleaseAdvice> Keep(List<ReleaseAdvice> releases, Func<ManualCheck, bool> isKept) =>
        [
            .. releases
                .Select(advice => advice with { Checks = [.. advice.Checks.Where(isKept)] })
                .Where(advice => advice.Checks.Count > 0),
        ];

    private static bool MayBeUsed(Package package, List<Project> projects) =>
        projects.Exists(project => project.UseOf(package).Kind != UseKind.NotUsed);

    private static List<Work> Merge(List<Work> works) =>
        [
            .. works
                .GroupBy(work => (object)work.Pattern, ReferenceEqualityComparer.Instance)
                .Select(same => new Work(same.First().Pattern, [.. same.SelectMany(work => work.Findings)]))
                .OrderByDescending(work => work.Findings.Count),
        ];

    private List<Project> ProjectsIn(RepoReport today, List<Guide> guides, NpmProjects npm)
    {
        var root = today.Target.Root;
        var assumed = Assumption.Resolve(request.Assumed, [.. guides.SelectMany(guide => guide.Packages)]);
        var versions = new VersionFinder(root, new(), request.ConfinedTo) { Assumed = assumed };
        var manifests = today.Versions.Select(version => version.Use.Manifest).OfType<string>().Distinct();
        return [.. manifests.Order(StringComparer.Ordinal).Select(path => new Project(path, root, versions, npm))];
    }

    private Release Resolve((string? Name, SemVersion Version) wish, List<Guide> guides, List<Project> projects)
    {
        var candidates = guides
            .Select(guide => wish.Name is null ? guide.DefaultPackage : guide.FindPackage(wish.Name))
            .OfType<Package>()
            .ToList();
        if (candidates.Count == 0)
        {
            throw new DiagnosticException(
                default(Location),
                $"No guide of this plan has the package \"{GuideFields.Shorten(wish.Name ?? "")}\".",
                Spelling.Suggest(
                    wish.Name ?? "",
                    guides.SelectMany(guide => guide.Packages).SelectMany(each => each.Names)
                )
            );
        }

        var package = candidates.Find(each => projects.Exists(project => project.VersionOf(each) is not null))
            ?? throw new DiagnosticException(
                new Location(request.Paths[0]),
                $"No manifest here gives a version of {candidates[0].Label}, so there is nowhere to start from.",
                "Plan in a project that uses it. "
                    + $"If its manifest says only `latest`, add --assume {candidates[0].Name}@VERSION."
            );
        var target = new Release(package, wish.Version);
        WarnOfGaps(target, guides, projects);
        return target;
    }

    private void WarnOfGaps(Release target, List<Guide> guides, List<Project> projects)
    {
        var package = target.Package;
        var newest = UpgradePath.KnownVersions(guides, package).Max(SemVersion.PrecedenceComparer);
        if (newest is not null && newest.Major < target.Version.Major)
        {
            diagnostics.Warning(
                default,
                $"The guide knows nothing of {package.Label} after {Release.Shorten(newest)}.",
                "The plan cannot tell what later releases break, or whether they exist."
            );
        }

        foreach (var project in projects.Where(project => project.UseOf(package).Kind == UseKind.Unknown))
        {
            diagnostics.Warning(
                new(project.Manifest),
                $"The version of {package.Label} is unknown here, so this project's upgrade is not planned.",
                $"Install its packages, or plan it alone with --assume {package.Name}@VERSION."
            );
        }
    }

    private async Task<RepoReport> AuditAfterAsync(Hop hop, List<LoadedFeed> feeds, CancellationToken cancellation)
    {
        var moved = hop.Versions.Select(pair => new Assumption(pair.Key.RealName, pair.Value));
        var faults = new DiagnosticBag();
        using var auditor = new Auditor(_everything with { Assumed = [.. request.Assumed, .. moved] }, faults, feeds);
        var reports = await auditor.RunAsync(cancellation);
        WarnOfNewFaults(hop, faults);
        return reports is [var report]
            ? report
            : throw new DiagnosticException(faults.Items.First(fault => fault.Severity == Severity.Error));
    }

    // Each stage reads the same files, but other rules apply to them, so a dependency's guide may fail only here.
    private void WarnOfNewFaults(Hop hop, DiagnosticBag faults)
    {
        _told.UnionWith(diagnostics.Items);
        foreach (var fault in faults.Items.Where(fault => fault.Severity == Severity.Warning))
        {
            if (_told.Add(fault))
            {
                var cause = $"The plan may lack steps. After the upgrade to {hop.To}: {fault.Cause}";
                diagnostics.Warning(fault.Location, cause, fault.Remedy);
            }
        }
    }
}
