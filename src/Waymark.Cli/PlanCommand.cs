using System.CommandLine;
using System.Text.Json;
using Waymark.Audit.Planning;
using Waymark.Audit.Reports;
using Waymark.Cli.Audit;
using Waymark.Text;

namespace Waymark.Cli;

/// <summary><c>waymark plan</c>. It shares the audit's options for feeds and versions.</summary>
internal sealed class PlanCommand
{
    private readonly AuditOptions _audit = new();

    private readonly Argument<string> _path = new("path")
    {
        Description = "The project's folder. Default: the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string[]> _to = new("--to")
    {
        HelpName = "package@version",
        Description = "A release to reach, such as kit@3; repeat it for several. Default: the versions in use.",
    };

    private readonly Option<string> _format = AuditOptions.OneOf(
        "--format",
        "The plan's form.",
        "text",
        "markdown",
        "json"
    );

    public static Command Create() => new PlanCommand().Define();

    private CommandWithExamples Define()
    {
        var command = new CommandWithExamples(
            "plan",
            "List the steps of an upgrade, in the order in which to take them. It runs and changes nothing.",
            "waymark plan --to kit@3",
            "waymark plan my-app --format markdown"
        )
        {
            _path,
            _to,
            _audit.Feeds,
            _audit.Assume,
            _audit.Language,
            _format,
            _audit.All,
            _audit.Offline,
            _audit.AllowRepoFeeds,
            _audit.AllowGuideUpdates,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var request = _audit.RequestFor(parsed, Usage.CheckPath(parsed, parsed.GetValue(_path) ?? "."));
        var diagnostics = new DiagnosticBag();
        var commands = new Commands(request);
        try
        {
            var planner = new Planner(request, diagnostics, commands);
            if (await planner.PlanAsync(parsed.GetValue(_to) ?? [], cancellation) is { } plan)
            {
                Print(plan, parsed, commands);
            }

            return diagnostics.HasErrors ? ExitCodes.CouldNotRun : ExitCodes.Fine;
        }
        finally
        {
            Terminal.Report(diagnostics.Items);
        }
    }

    private void Print(Plan plan, ParseResult parsed, Commands commands)
    {
        var language = parsed.GetValue(_audit.Language);
        using var output = ReportOutput.Open();
        switch (parsed.GetValue(_format))
        {
            case "json":
                using (var json = new Utf8JsonWriter(output.BaseStream, JsonReport.Options))
                {
                    new PlanJson(language, file => file).Whole(plan).WriteTo(json);
                }

                output.WriteLine();
                break;
            case "markdown":
                new PlanMarkdown(new(output, language), commands).Write(plan);
                break;
            default:
                new PlanText(ReportOutput.Page(output, language, parsed.GetValue(_audit.All)), commands).Write(plan);
                break;
        }
    }
}
