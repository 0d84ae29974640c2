using Waymark.Audit.Reports;
using Waymark.Patterns;
using static Waymark.Audit.Reports.MarkdownText;

namespace Waymark.Audit.Planning;

/// <summary>The plan as a checklist for an issue, or as an agent's whole brief, with each pattern's advice.</summary>
internal sealed class PlanMarkdown(MarkdownPage page, Commands commands)
{
    public void Write(Plan plan)
    {
        var path = plan.Report.Target.Path;
        page.Title(Plain(PlanWording.Title(plan)));
        page.Versions(plan.Report);
        page.Paragraph(Plain(PlanWording.Opening(plan)));
        page.Paragraph($"To plan again: {Code(commands.Plan(path, plan.Targets))}");
        page.Paragraph(plan.Newer.Count > 0 ? $"For newer releases: {Code(commands.Plan(path, plan.Newer))}" : "");
        foreach (var (index, step) in plan.Steps.Index())
        {
            Step(index + 1, step, plan.Report);
        }

        foreach (var advice in plan.Checks)
        {
            page.Paragraph($"## To check for {Plain(PlanWording.Name(advice.Release))}");
            page.Paragraph(PlanWording.WhyCheck);
            page.List(advice.Checks.Select(Check));
        }

        if (PlanWording.Unrelated(plan) is { } unrelated)
        {
            page.Paragraph(unrelated);
        }

        page.Section(
            "## Waiting for an upgrade",
            plan.Waiting.Select(work => $"{Counted(work)}; needs {Plain(PlanWording.Needs(work))}")
        );
        page.Section("## Later", plan.Later.Select(work => $"{Counted(work)}; {Wording.Name(work.Pattern.Urgency)}"));

        var patterns = plan.Steps.SelectMany(step => step.Work, (_, work) => work.Pattern).Distinct().ToList();
        page.Paragraph(patterns.Count > 0 ? "## How to make each change" : "");
        foreach (var pattern in patterns)
        {
            page.Paragraph($"### {page.Named(pattern)}");
            page.Paragraph(Prose(pattern.Summary.In(page.Language)));
            page.Sample("Before", pattern.Before, pattern.ReplacementLanguage);
            page.Advice(pattern);
        }
    }

    private void Step(int number, PlanStep step, RepoReport report)
    {
        page.Paragraph($"## {number}. {Plain(step.Title)}");
        if (step.Kind == StepKind.Edit)
        {
            page.List(
                step.Work.Select(work =>
                    string.Join(' ', [$"{Counted(work)}.", .. PlanWording.WhyNotFixed(work).Select(Plain)])
                )
            );
            page.Paragraph("Files, with each pattern's lines:");
            page.List(step.Files.Select(file => File(file, report)));
            return;
        }

        var task = step.Command is { } command ? $"Run {Code(command)}" : Plain(step.Title);
        var details = step.Notes.Select(Plain).Concat(step.Kind == StepKind.Fix ? step.Work.Select(Counted) : []);
        page.List([$"[ ] {task}{string.Concat(details.Select(detail => $"\n  - {detail}"))}"]);
    }

    private static string File(FileWork file, RepoReport report)
    {
        var lines = PlanWording.LinesIn(file).Select(each => $"{Code(each.Pattern.Id)} {each.Lines}");
        return $"[ ] {Code(report.Target.NameOf(file.File))}: {string.Join("; ", lines)}";
    }

    private string Check(ManualCheck check)
    {
        var heading = check.Source is { } url ? Link(check.Heading, url) : Plain(check.Heading);
        return $"[ ] {heading}: {Prose(check.Text.In(page.Language).ReplaceLineEndings(" "))}";
    }

    private string Counted(Work work) => $"{page.Named(work.Pattern)}: {Wording.Count(work.Findings.Count, "place")}";
}
