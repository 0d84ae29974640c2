using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Reports;

/// <summary>How much one finding matters, and why, for those who show findings one by one.</summary>
internal sealed record Rating(Severity Level, string Reason)
{
    public static Rating OfSample { get; } = new(Severity.Note, "in a Markdown code sample");

    public static Rating Of(PatternResult result, Finding finding)
    {
        var pattern = result.Pattern;
        if (finding.Status == Status.NeedsUpgrade)
        {
            return new(Severity.Note, $"needs {finding.Verdict.AwaitsLabel}");
        }

        return result.IsBroken(finding)
            ? new(Severity.Error, $"the old form is gone since {pattern.RemovedIn!.Label}")
            : new(LevelOf(pattern.Urgency), $"available since {pattern.Since.Label}");
    }

    public static Severity LevelOf(Urgency urgency) => urgency <= Urgency.Deprecated ? Severity.Warning : Severity.Note;

    public string Headline(Pattern pattern, string? language) => $"{Wording.Title(pattern, language)} ({Reason}).";
}

/// <summary>A finding as GitHub is told of it. Its path starts at the top of the work tree.</summary>
internal sealed record RatedFinding(string Path, PatternResult Result, Finding Finding, Rating Rating)
{
    public static int Count(IReadOnlyList<RepoReport> reports) =>
        reports.SelectMany(report => report.Patterns).Sum(result => result.Findings.Count + result.Samples.Count);

    /// <summary>GitHub shows only so many, so what it cuts must be what matters least.</summary>
    public static IEnumerable<RatedFinding> MostPressingFirst(IReadOnlyList<RepoReport> reports)
    {
        var all = reports
            .SelectMany(report => report.Patterns, (report, result) => (Report: report, Result: result))
            .OrderBy(each => each.Result.Status)
            .ThenBy(each => each.Result.Pattern.Urgency)
            .SelectMany(each => Of(each.Result, PrefixOf(each.Report, isAlone: reports.Count == 1)));

        // A pass for each level keeps millions of findings out of memory, which sorting would not.
        Severity[] levels = [Severity.Error, Severity.Warning, Severity.Note];
        return levels.SelectMany(level => all.Where(place => place.Rating.Level == level));
    }

    private static IEnumerable<RatedFinding> Of(PatternResult result, string prefix) =>
        result
            .Findings.Select(each => new RatedFinding(prefix + each.File, result, each, Rating.Of(result, each)))
            .Concat(result.Samples.Select(each => new RatedFinding(prefix + each.File, result, each, Rating.OfSample)));

    // Several separate repos are told apart by their folders.
    private static string PrefixOf(RepoReport report, bool isAlone)
    {
        var target = report.Target;
        if (isAlone || target.Scope.Prefix.Length > 0)
        {
            return target.Scope.Prefix;
        }

        var here = RealPaths.Resolve(".");
        if (target.Root == here)
        {
            return "";
        }

        var folder = RealPaths.IsWithin(target.Root, here)
            ? Versions.ProjectFiles.Relative(here, target.Root)
            : System.IO.Path.GetFileName(target.Root);
        return $"{folder}/";
    }
}
