using Waymark.Audit.Reports;
using Waymark.Patterns;

namespace Waymark.Audit.Planning;

/// <summary>The plan for a terminal.</summary>
internal sealed class PlanText(TextPage page, Commands commands)
{
    private const int Indent = 4;
    private const int BriefItems = 8;

    private Palette Palette => page.Palette;

    public void Write(Plan plan)
    {
        var path = plan.Report.Target.Path;
        page.Line(Palette.Bold(TextPage.Safe(PlanWording.Title(plan))));
        page.Versions(plan.Report);
        page.Line();
        page.Wrapped(PlanWording.Opening(plan), indent: 0);
        foreach (var (index, step) in plan.Steps.Index())
        {
            Step(index + 1, step, plan.Report);
        }

        foreach (var advice in plan.Checks)
        {
            Checks(advice);
        }

        if (PlanWording.Unrelated(plan) is { } unrelated)
        {
            page.Line();
            page.Wrapped(unrelated, indent: 0, Palette.Dim);
        }

        Counts("Waiting for an upgrade", plan.Waiting, work => $"needs {PlanWording.Needs(work)}");
        Counts("Later", plan.Later, work => Wording.Name(work.Pattern.Urgency));
        page.Line();
        if (plan.Newer.Count > 0)
        {
            page.Command("To plan for newer releases:", commands.Plan(path, plan.Newer));
        }

        page.Command("For a pattern's code and caveats:", commands.Explain("ID"));
    }

    private void Step(int number, PlanStep step, RepoReport report)
    {
        page.Line();
        page.Line(Palette.Bold($"{number, 2}. {TextPage.Safe(step.Title)}"));
        if (step.Command is { } command)
        {
            page.Line($"    {Palette.Green(TextPage.Safe(command))}");
        }

        foreach (var note in step.Notes)
        {
            page.Wrapped(note, Indent, Palette.Dim);
        }

        foreach (var work in step.Kind == StepKind.Tool ? [] : step.Work)
        {
            page.Line($"    {Wording.Number(work.Findings.Count), 4}  {page.Named(work.Pattern)}");
            foreach (var reason in PlanWording.WhyNotFixed(work))
            {
                page.Wrapped(reason, Indent + 6, Palette.Yellow);
            }
        }

        if (step.Kind == StepKind.Edit)
        {
            page.Line();
            page.Some([.. step.Files], BriefItems, "more file", file => File(file, report), Indent);
        }
    }

    private void File(FileWork file, RepoReport report)
    {
        var lines = PlanWording.LinesIn(file).Select(each => $"{each.Pattern.Id} {each.Lines}");
        page.Line($"    {Palette.Cyan(TextPage.Safe(report.Target.NameOf(file.File)))}");
        page.Wrapped(string.Join("; ", lines), Indent + 2);
    }

    private void Checks(ReleaseAdvice advice)
    {
        page.Heading(
            Palette.Yellow(TextPage.Safe($"To check for {PlanWording.Name(advice.Release)}")),
            "no rule can find these"
        );
        page.Some(advice.Checks, BriefItems, "more check", check =>
        {
            page.Line($"  [ ] {TextPage.Safe(check.Heading)}");
            page.Wrapped(check.Text.In(page.Language), indent: 6, Palette.Dim);
        });
    }

    private void Counts(string heading, IReadOnlyList<Work> works, Func<Work, string> noteOn)
    {
        if (works.Count == 0)
        {
            return;
        }

        page.Heading(Palette.Cyan(heading), Wording.Count(works.Sum(work => work.Findings.Count), "finding"));
        page.Some(works, BriefItems, "more pattern", work =>
        {
            var note = Palette.Dim(TextPage.Safe($"({noteOn(work)})"));
            page.Line($"  {Wording.Number(work.Findings.Count), 4}  {page.Named(work.Pattern)} {note}");
        });
    }
}
