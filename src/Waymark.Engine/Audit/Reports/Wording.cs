using System.Globalization;
using Waymark.Audit.Versions;
using Waymark.Patterns;

namespace Waymark.Audit.Reports;

/// <summary>What to call an old form: the guide's words, or else a piece of code.</summary>
internal sealed record OldFormName(string Text, bool IsCode);

/// <summary>What the reports say alike. It is plain text, which each report makes safe in its own way.</summary>
internal static class Wording
{
    private const int FindingsSampled = 200;
    private const int LongestQuote = 32;
    private const int ManifestsNamed = 3;

    public static string[] TableHeadings { get; } =
    ["Repo", "Versions", "Files to change", "Already modern", "Opportunities"];

    public static string Name(Status status) =>
        status switch
        {
            Status.Outdated => "outdated",
            Status.NeedsUpgrade => "needs-upgrade",
            Status.Modern => "modern",
            Status.Opportunity => "opportunity",
            _ => "not-applicable",
        };

    public static string Name(Urgency urgency) =>
        urgency switch
        {
            Urgency.Removed => "removed",
            Urgency.Deprecated => "deprecated",
            Urgency.Optional => "optional",
            _ => "experimental",
        };

    public static string Number(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"12 files still use".</summary>
    public static string StillUse(IEnumerable<Finding> findings) =>
        Finding.CountFiles(findings) switch
        {
            1 => "1 file still uses",
            var files => $"{Number(files)} files still use",
        };

    /// <summary>The guide's name for it; else the signature that most findings show; else the first match.</summary>
    public static OldFormName OldForm(Pattern pattern, IReadOnlyList<Finding> findings, string? language)
    {
        if (pattern.OldForm.In(language) is { Length: > 0 } name)
        {
            return new(name, IsCode: false);
        }

        // A bare word such as `let` would read as part of the sentence, and name far more than the old form.
        var lines = findings.Take(FindingsSampled).Select(finding => finding.Text).ToList();
        var code = pattern
            .SearchSignatures.Select(signature => signature.Trim())
            .Where(signature => !signature.All(char.IsAsciiLetterLower) && LinesWith(signature) > 0)
            .MaxBy(LinesWith);
        code ??= findings[0].Text[findings[0].Match];
        return new(
            Columns.Cut(code.All(char.IsAsciiLetterLower) ? findings[0].Text : code, LongestQuote),
            IsCode: true
        );

        int LinesWith(string signature) => lines.Count(line => line.Contains(signature, StringComparison.Ordinal));
    }

    /// <summary>What holds of a pattern in any repo.</summary>
    public static IEnumerable<string> Facts(Pattern pattern)
    {
        yield return pattern.Id;
        yield return $"since {string.Join(" and ", pattern.Needs.Select(release => release.Label))}";
        yield return pattern.RemovedIn is { } removal ? $"removed in {removal.Label}" : Name(pattern.Urgency);
        if (pattern.Rules.Any(rule => rule.HasFix))
        {
            yield return "--fix can rewrite it";
        }
    }

    /// <summary>A release unlocks no removal: that is either work to do, or nothing to this repo.</summary>
    public static List<Upgrade> Upgrades(RepoReport report)
    {
        var found = report
            .Patterns.Where(result => result.Findings.Count > 0)
            .Select(result => result.Pattern)
            .ToList();
        return [.. report.Upgrades.Select(Trimmed).Where(upgrade => upgrade.Unlocks.Count + upgrade.Breaks.Count > 0)];

        Upgrade Trimmed(Upgrade upgrade)
        {
            var unlocks = upgrade.Unlocks.Except(upgrade.Breaks).Where(each => !each.IsRemoval || found.Contains(each));
            return upgrade with { Unlocks = [.. unlocks.OrderByDescending(found.Contains)] };
        }
    }

    /// <summary>How pressing the findings are, going by their versions.</summary>
    public static string Pressure(PatternResult result) =>
        result.Pattern.RemovedIn switch
        {
            { } removal when result.IsBroken() => $"broken since {removal.Label}",
            { } removal => $"removed in {removal.Label}",
            _ => Name(result.Pattern.Urgency),
        };

    /// <summary>Each version in use and where it came from. Many manifests with one source share a line.</summary>
    public static IEnumerable<(string Version, string Origin)> Versions(RepoReport report)
    {
        var alike = report.Versions.GroupBy(each =>
            (each.Package, each.Use.Version, each.Use.OwnName, each.Use.Source, each.Use.IsLowestOfRange)
        );
        foreach (var same in alike)
        {
            var first = same.First();
            var sharesLine = same.Count() > ManifestsNamed && first.Use.Version is not null;
            var uses = sharesLine
                ? [first.Use with { Manifest = Count(same.Count(), "manifest") }]
                : same.Select(version => version.Use);
            foreach (var use in uses)
            {
                yield return (NameOf(first), Origin(use));
            }
        }
    }

    /// <summary>A blank slate's opportunities, under a heading for each guide.</summary>
    public static IEnumerable<(string Heading, List<PatternResult> Results)> Checklists(RepoReport report)
    {
        var guides = report
            .With(Status.Opportunity)
            .GroupBy(result => result.Feed.Guide.Name)
            .OrderBy(guide => guide.Key, StringComparer.Ordinal)
            .ToList();
        return guides.Select(guide => (guides.Count > 1 ? $"Checklist for {guide.Key}" : "Checklist", guide.ToList()));
    }

    private static string NameOf(VersionInUse version) =>
        version.Use switch
        {
            { Version: null } => $"{version.Package.Label}, version unknown",
            { OwnName: { } name } => name,
            var use => $"{version.Package.Label} {use.Number}",
        };

    private static string KnownVersions(RepoReport report)
    {
        var numbered = report
            .Versions.Where(version => version.Use is { Version: not null, OwnName: null })
            .GroupBy(version => version.Package.Label, version => version.Use.Version)
            .Select(same => $"{same.Key} {string.Join(", ", same.Distinct().Order(PackageUse.Order))}");
        var named = report.Versions.Select(version => version.Use.OwnName).OfType<string>().Distinct();
        return string.Join("; ", numbered.Concat(named).DefaultIfEmpty("unknown"));
    }

    private static string Origin(PackageUse use)
    {
        var file = use.Source ?? use.Manifest;
        var source = string.IsNullOrWhiteSpace(use.Written)
            ? file
            : $"{Columns.Cut(use.Written, LongestQuote)} in {file}";
        var owner = file == use.Manifest ? "" : $", for {use.Manifest}";
        return use switch
        {
            { IsAssumed: true, Manifest: null } => "assumed",
            { IsAssumed: true } => $"assumed for {use.Manifest}",
            { Manifest: null } => "no manifest names it",
            { Version: null } => $"{source} gives no version{owner}",
            { IsLowestOfRange: true } => $"the lowest that {source} allows{owner}",
            _ => $"from {source}{owner}",
        };
    }

    public static string NotApplicable(RepoReport report)
    {
        if (report.Patterns.Count == 0)
        {
            return "no pattern passes the filters";
        }

        var subjects = report
            .Patterns.Select(result => result.Feed.Guide)
            .Select(guide => guide.DefaultPackage?.Label ?? guide.Name);
        var names = string.Join(" or ", subjects.Distinct().Order(StringComparer.Ordinal));
        return $"not applicable: it does not use {names}";
    }

    public static string[] TableRow(RepoReport report)
    {
        if (!report.IsApplicable)
        {
            return [report.Target.Path, "not applicable", "-", "-", "-"];
        }

        var toChange = report.CountFilesToChange();
        var waiting = Finding.CountFiles(report.Findings) - toChange;
        return
        [
            report.Target.Path,
            KnownVersions(report),
            waiting > 0 ? $"{Number(toChange)} (+{Number(waiting)} after an upgrade)" : Number(toChange),
            Number(report.With(Status.Modern).Count),
            Number(report.With(Status.Opportunity).Count),
        ];
    }

    /// <summary>Why a rewrite was passed over. A finding that waits for an upgrade says so already.</summary>
    public static string? NotFixed(Finding finding) =>
        finding is { Status: Status.Outdated, NotFixed: { } reason } ? $"Not fixed: {reason}" : null;

    public static IEnumerable<DocLink> Links(Pattern pattern) =>
        pattern
            .Docs.Concat(pattern.ReleaseUrl is { } release ? [new DocLink(pattern.Since.Label, release)] : [])
            .Concat(pattern.Url is { } page ? [new DocLink("This pattern's page", page)] : []);

    /// <summary>For a report that has room for one link.</summary>
    public static string? MainLink(Pattern pattern) => pattern.Url ?? Links(pattern).FirstOrDefault()?.Url;

    public static string Title(Pattern pattern, string? language) =>
        pattern.Title.In(language).Trim() is { Length: > 0 } title ? title : pattern.Id;

    /// <summary>A repo's report in a few sentences.</summary>
    public static string Totals(RepoReport report)
    {
        if (TrialRule.IsSubjectOf(report))
        {
            var places = Count(report.Findings.Count(), "place");
            return $"Found {places} in {Count(Finding.CountFiles(report.Findings), "file")}.";
        }

        var outdated = report.Findings.Count(IsOutdated);
        var optional = report
            .Patterns.Where(result => !result.IsPressing())
            .Sum(result => result.Findings.Count(IsOutdated));
        var waiting = report.Findings.Count(finding => finding.Status == Status.NeedsUpgrade);
        var fixable = report.Findings.Count(finding => finding.CanFix);
        var baselined = report.Patterns.Sum(result => result.Baselined);
        var isNew = baselined > 0 ? "new " : "";
        var isLeft = report.WasFixed ? "is left " : "";
        var files = Count(report.CountFilesToChange(), "file");
        (bool Holds, string Text)[] sentences =
        [
            (outdated == 0, $"Nothing {isNew}{isLeft}to change."),
            (outdated > 0, $"{Count(outdated, $"{isNew}finding")} to change, in {files}."),
            (
                optional > 0,
                $"{Number(optional)} {(optional == 1 ? "is" : "are")} optional, which --urgency deprecated leaves out."
            ),
            (waiting > 0, $"{Count(waiting, "finding")} must wait for an upgrade."),
            (baselined > 0, $"The baseline accepts {Count(baselined, "finding")}."),
            (fixable > 0, $"--fix can rewrite {Number(fixable)}."),
            (outdated > 0 && fixable == 0, "--fix can rewrite none."),
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Holds).Select(sentence => sentence.Text));

        static bool IsOutdated(Finding finding) => finding.Status == Status.Outdated;
    }
}
