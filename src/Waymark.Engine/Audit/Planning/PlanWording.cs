using Waymark.Audit.Reports;
using Waymark.Patterns;

namespace Waymark.Audit.Planning;

/// <summary>What a plan's forms say alike. It is plain text, which each form makes safe in its own way.</summary>
internal static class PlanWording
{
    private const string HowToFollow =
        "Commit your work, then take the steps in order. Build and test before each upgrade, and plan again after it: "
        + "tools clear some of the later places, lines move, and a new plan shows what remains.";

    public const string WhyCheck = "No rule can find these changes, so look for each of them after its upgrade.";

    /// <summary><c>3</c> for a major, and otherwise <c>5.29</c>.</summary>
    public static string Number(Release release) =>
        UpgradePath.IsMajor(release.Version) ? $"{release.Version.Major}" : Release.Shorten(release.Version);

    public static string Name(Release release) => $"{release.Package.Label} {Number(release)}";

    public static string Name(StepKind kind) => kind.ToString().ToLowerInvariant();

    public static string Title(Plan plan)
    {
        var path = plan.Report.Target.Path;
        var goal =
            plan.Targets.Count == 0
                ? "for the versions in use"
                : $"to reach {string.Join(" and ", plan.Targets.Select(Name))}";
        return path == "." ? $"Plan {goal}" : $"Plan {goal}: {path}";
    }

    public static string AsTarget(Release release) => $"{release.Package.Name}@{Number(release)}";

    public static string Opening(Plan plan) => plan.Steps.Count > 0 ? HowToFollow : NothingToDo(plan);

    private static string NothingToDo(Plan plan) =>
        plan.Report.IsApplicable
            ? "No step remains: nothing that is removed or deprecated can be changed at these versions."
            : $"No step: {Wording.NotApplicable(plan.Report)}.";

    /// <summary>Null if no check was left out.</summary>
    public static string? Unrelated(Plan plan) =>
        plan.Unrelated.Sum(advice => advice.Checks.Count) is > 0 and var count
            ? $"Left out: {Wording.Count(count, "check")} on things of which this repo shows no sign. "
                + "The plan's JSON form lists them."
            : null;

    /// <summary>One pattern's lines in one file.</summary>
    public static IEnumerable<(Pattern Pattern, string Lines)> LinesIn(FileWork file) =>
        file
            .Places.GroupBy(place => place.Pattern.Id)
            .Select(same =>
                (same.First().Pattern, string.Join(", ", same.Select(each => each.Finding.Line).Distinct()))
            );

    /// <summary>The reasons why <c>--fix</c> passes over a pattern's places.</summary>
    public static IEnumerable<string> WhyNotFixed(Work work) =>
        work.Findings.Select(Wording.NotFixed).OfType<string>().Distinct().Take(3);

    public static string Needs(Work work) =>
        string.Join(" and ", work.Findings.SelectMany(each => each.Verdict.Awaits).Distinct().Select(Name));
}
