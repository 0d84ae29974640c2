using System.Text.Json.Nodes;
using Waymark.Patterns;

namespace Waymark.Audit.Planning;

/// <summary>The plan for programs and agents. docs/upgrading.md lists its fields, which are never removed.</summary>
/// <param name="language">The language of the guides' own text.</param>
/// <param name="nameOf">How a file of the repo is named.</param>
internal sealed class PlanJson(string? language, Func<string, string> nameOf)
{
    public static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    public static JsonArray Later(Plan plan) => new([.. plan.Later.Select(Count)]);

    public static JsonArray Waiting(Plan plan) =>
        new([
            .. plan.Waiting.Select(work =>
            {
                var entry = Count(work);
                var needs = work.Findings.SelectMany(finding => finding.Verdict.Awaits).Distinct();
                entry["needs"] = Texts(needs.Select(release => release.ToString()));
                return entry;
            }),
        ]);

    public JsonObject Whole(Plan plan) =>
        new()
        {
            ["schema"] = 1,
            ["path"] = plan.Report.Target.Path,
            ["to"] = Texts(plan.Targets.Select(target => target.ToString())),
            ["steps"] = new JsonArray([.. plan.Steps.Select(WithFiles)]),
            ["checks"] = new JsonArray([.. Checks(plan.Checks)]),
            ["unrelated_checks"] = new JsonArray([.. Checks(plan.Unrelated)]),
            ["later"] = Later(plan),
            ["waiting"] = Waiting(plan),
            ["newer"] = Texts(plan.Newer.Select(release => release.ToString())),
        };

    /// <summary>Without its files.</summary>
    public JsonObject Step(PlanStep step)
    {
        var json = new JsonObject { ["kind"] = PlanWording.Name(step.Kind), ["title"] = step.Title };
        if (step.To is { } release)
        {
            json["package"] = release.Package.Name;
            json["to"] = release.Version.ToString();
            json["with"] = Texts(step.With.Select(companion => companion.ToString()));
            json["manifests"] = Texts(step.Manifests.Select(nameOf));
        }
        else
        {
            json["patterns"] = Texts(step.Work.Select(work => work.Pattern.Id));
            json["findings"] = step.Work.Sum(work => work.Findings.Count);
        }

        if (step.Command is not null)
        {
            json["command"] = step.Command;
        }

        if (step.Notes.Count > 0)
        {
            json["notes"] = Texts(step.Notes);
        }

        return json;
    }

    public IEnumerable<JsonObject> Checks(IEnumerable<ReleaseAdvice> releases) =>
        releases.SelectMany(advice => advice.Checks, (advice, check) => Check(advice.Release, check));

    private static JsonObject Count(Work work) =>
        new() { ["pattern"] = work.Pattern.Id, ["findings"] = work.Findings.Count };

    public static JsonObject Finding(Place place)
    {
        var json = new JsonObject
        {
            ["pattern"] = place.Pattern.Id,
            ["line"] = place.Finding.Line,
            ["column"] = place.Finding.Column,
        };
        if (place.Finding.NotFixed is { } reason)
        {
            json["not_fixed"] = reason;
        }

        return json;
    }

    private JsonObject Check(Release release, ManualCheck check) =>
        new()
        {
            ["release"] = release.ToString(),
            ["heading"] = check.Heading,
            ["check"] = check.Text.In(language),
            ["source"] = check.Source,
        };

    private JsonObject WithFiles(PlanStep step)
    {
        var json = Step(step);
        if (step.Kind == StepKind.Edit)
        {
            json["files"] = new JsonArray([
                .. step.Files.Select(file => new JsonObject
                {
                    ["file"] = nameOf(file.File),
                    ["findings"] = new JsonArray([.. file.Places.Select(Finding)]),
                }),
            ]);
        }

        return json;
    }
}
