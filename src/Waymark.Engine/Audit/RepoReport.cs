using Waymark.Audit.Versions;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;

namespace Waymark.Audit;

/// <summary>Most pressing first.</summary>
internal enum Status : byte
{
    Outdated,
    NeedsUpgrade,
    Modern,
    Opportunity,
    NotApplicable,
}

/// <summary>How one repo stands with one pattern. Findings are by file, line and column.</summary>
internal sealed record PatternResult(Pattern Pattern, LoadedFeed Feed, Status Status, IReadOnlyList<Finding> Findings)
{
    /// <summary>Findings in Markdown's code samples, which have no say in the status.</summary>
    public IReadOnlyList<Finding> Samples { get; init; } = [];

    /// <summary>How many more findings there are, which a baseline accepts.</summary>
    public int Baselined { get; init; }

    /// <summary>Not a matter of taste: the old form is deprecated, on its way out, or gone.</summary>
    public bool IsPressing() => Pattern.Urgency <= Urgency.Deprecated || IsBroken();

    public bool IsBroken() => Pattern.RemovedIn is not null && Findings.Any(IsBroken);

    /// <summary>Whether a finding's version no longer has the old form.</summary>
    public bool IsBroken(Finding finding) =>
        Pattern.RemovedIn is { } removal
        && removal.Package == Pattern.Since.Package
        && finding.Use.Version is { } version
        && removal.IsReachedBy(version);
}

/// <summary>What one manifest, or the lack of one, says of a package.</summary>
internal sealed record VersionInUse(Package Package, PackageUse Use);

/// <summary>What moving up to one release would make available, and which old forms in use it would break.</summary>
internal sealed record Upgrade(Release To, IReadOnlyList<Pattern> Unlocks, IReadOnlyList<Pattern> Breaks);

/// <summary>The audit of one path. Patterns come most pressing first.</summary>
internal sealed record RepoReport(
    AuditTarget Target,
    int FilesRead,
    IReadOnlyList<VersionInUse> Versions,
    IReadOnlyList<PatternResult> Patterns,
    IReadOnlyList<Upgrade> Upgrades
)
{
    /// <summary>Whether <c>--fix</c> has just rewritten some of it.</summary>
    public bool WasFixed { get; init; }

    /// <summary>Only some files were read, which cannot show what the repo as a whole lacks or has adopted.</summary>
    public bool IsPartial { get; init; }

    public IEnumerable<Finding> Findings => Patterns.SelectMany(result => result.Findings);

    public bool IsApplicable =>
        Versions.Count > 0
        || Patterns.Any(result => result.Status != Status.NotApplicable || result.Pattern.Since == Release.Any);

    /// <summary>Nothing of either form was found, as in a new project, so the opportunities are a checklist.</summary>
    public bool IsBlankSlate =>
        Patterns.All(result => result is { Status: not Status.Modern, Findings.Count: 0, Baselined: 0 });

    public int CountFilesToChange() =>
        Finding.CountFiles(
            With(Status.Outdated)
                .SelectMany(result => Finding.FirstOfEachFile(result.Findings))
                .Where(finding => finding.Status == Status.Outdated)
        );

    public List<PatternResult> With(Status status) => [.. Patterns.Where(result => result.Status == status)];
}
