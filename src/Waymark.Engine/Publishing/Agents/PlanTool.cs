using System.Text.Json.Nodes;
using Waymark.Audit.Planning;
using Waymark.Text;

namespace Waymark.Publishing.Agents;

/// <summary>The <c>plan</c> tool. A whole plan is too long, so files and checks are asked for apart.</summary>
internal sealed class PlanTool(ProjectFolder folder, GuideTools guides)
{
    private const int RoomForOverview = 9_000;

    /// <summary>A file with more is listed again, so that no one entry can fill an answer.</summary>
    private const int PlacesInEntry = 40;

    private const string AboutTools =
        "Run each tool step once, if you can. It may stay listed, and the steps after it name the same places. ";

    public AgentTool Define() =>
        new(
            "plan",
            "Plan an upgrade",
            "Start here to upgrade or modernise this project. Returns the steps in the order in which to take them: "
                + "packages to install, codemods to run, mechanical rewrites, and edits. It changes nothing and keeps "
                + "no state, so call it again to see what remains.",
            [
                new(
                    "to",
                    "The releases to reach, as package@version with commas between them. Without it, the plan is for "
                        + "the versions in use, and \"newer\" names the releases that could be reached.",
                    ParameterKind.Texts
                ),
                ProjectFolder.PathParameter,
                new("step", "A step's number, for its places file by file.", ParameterKind.Number)
                {
                    Range = new(0, 0, int.MaxValue),
                },
                new(
                    "checks",
                    "True for the changes that no rule can find, which you must look for.",
                    ParameterKind.Flag
                ),
                guides.Lang,
                ToolParameter.Limit(200, 200),
                ToolParameter.Offset,
            ],
            RunAsync
        );

    private static string Advice(PlanStep step, int number, bool hasChecks) =>
        step.Kind switch
        {
            StepKind.Upgrade when hasChecks =>
                "First call plan with checks true, and keep the answer: a release's checks may drop out once it is "
                    + $"installed. {Advice(step, number, hasChecks: false)}",
            StepKind.Upgrade =>
                $"Take step {number}: read its notes, run any command, and call plan again with the same to.",
            StepKind.Fix =>
                $"Take step {number}: run its command, or call preview_fix with its patterns and apply the patch. "
                    + "Then call plan again with the same to.",
            _ => $"Call plan with step {number} for its places, and get_pattern for each of its patterns. "
                + "Make the edits, then call plan again with the same to. A place that is right as it is drops out "
                + "with a comment above it: waymark-ignore ID -- REASON.",
        };

    private static string Next(Plan plan)
    {
        var (index, step) = plan.Steps.Index().FirstOrDefault(each => each.Item.Kind != StepKind.Tool);
        var newer = string.Join(',', plan.Newer.Select(PlanWording.AsTarget));
        var upgrade = plan.Targets.Count == 0 && newer.Length > 0 ? $"To upgrade, call plan with to \"{newer}\". " : "";
        if (step is not null)
        {
            var otherwise = upgrade.Length > 0 ? "Otherwise: " : "";
            return upgrade + otherwise + (index > 0 ? AboutTools : "") + Advice(step, index + 1, plan.Checks.Count > 0);
        }

        var checks = plan.Checks.Count > 0 ? "Call plan with checks true, and look for each in the code. " : "";
        return $"No step remains. {upgrade}{checks}Build the project and run its tests.";
    }

    private static JsonObject Entry(string file, IEnumerable<Place> places) =>
        new()
        {
            ["file"] = file,
            ["findings"] = new JsonArray([
                .. places.Select(place =>
                {
                    var json = PlanJson.Finding(place);
                    json["text"] = place.Finding.Text;
                    return json;
                }),
            ]),
        };

    private async ValueTask<JsonObject> RunAsync(ToolArguments arguments, CancellationToken cancellation)
    {
        var request = folder.RequestFor(arguments);
        var diagnostics = new DiagnosticBag();
        var planner = new Planner(request, diagnostics, folder.CommandsFor(request), folder.Feeds);
        var plan = await ProjectFolder.AttemptAsync("to", diagnostics, () =>
            planner.PlanAsync(arguments.List("to"), cancellation)
        );
        var json = new PlanJson(request.Language, file => folder.NameOf(plan.Report.Target.Root, file));
        if (arguments.Flag("checks") == true)
        {
            var checks = arguments.Page("checks", [.. json.Checks(plan.Checks)], check => check);
            checks["next"] = "Look for each once its release is installed, then build the project and run its tests.";
            return checks;
        }

        return arguments.Number("step") > 0
            ? OneStep(plan, json, arguments)
            : Overview(plan, json, arguments, diagnostics);
    }

    private JsonObject Overview(Plan plan, PlanJson json, ToolArguments arguments, DiagnosticBag diagnostics)
    {
        var opening = new JsonObject
        {
            ["summary"] = $"{PlanWording.Title(plan)}. {PlanWording.Opening(plan)}",
            ["versions"] = AuditTool.VersionsOf(plan.Report, folder),
            ["newer"] = ToolResults.List(plan.Newer.Select(PlanWording.AsTarget)),
            ["checks"] = plan.Checks.Sum(advice => advice.Checks.Count),
            ["later"] = PlanJson.Later(plan),
            ["waiting"] = PlanJson.Waiting(plan),
            ["warnings"] = ProjectFolder.Warnings(diagnostics),
        };
        var answer = arguments.Page(
            "steps",
            [.. plan.Steps.Index()],
            Numbered,
            AnswerSize.Fit(opening, RoomForOverview)
        );
        answer["next"] = Next(plan);
        return answer;

        JsonObject Numbered((int Index, PlanStep Item) step)
        {
            var numbered = json.Step(step.Item);
            numbered.Insert(0, "step", step.Index + 1);
            return numbered;
        }
    }

    private JsonObject OneStep(Plan plan, PlanJson json, ToolArguments arguments)
    {
        var step = plan.Steps.ElementAtOrDefault(arguments.Number("step") - 1)
            ?? throw new ToolException(
                "step",
                $"The plan now has {plan.Steps.Count} steps, as those that are done drop out. Call it with no step."
            );
        var entries = step.Files.SelectMany(file => file.Places.Chunk(PlacesInEntry)).ToList();
        var opening = AnswerSize.Fit(json.Step(step), RoomForOverview);
        var answer = arguments.Page("files", entries, places => Entry(FileOf(places[0]), places), opening);
        answer["next"] =
            "Call get_pattern for each pattern's replacement and caveats. Edited places drop out of the plan and steps "
            + "are numbered afresh, so after editing call plan again with the same to, and no step or offset.";
        return answer;

        string FileOf(Place place) => folder.NameOf(plan.Report.Target.Root, place.Finding.File);
    }
}
