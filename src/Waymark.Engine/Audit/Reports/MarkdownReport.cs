using Waymark.Audit.Planning;
using static Waymark.Audit.Reports.MarkdownText;

namespace Waymark.Audit.Reports;

/// <summary>The report for a pull request or an agent: each pattern's places, replacement, caveats and links.</summary>
internal sealed class MarkdownReport(MarkdownPage page, Commands commands)
{
    /// <summary>How many places to list for each pattern.</summary>
    public int MostPlaces { get; init; } = int.MaxValue;

    /// <summary>Stands under the title.</summary>
    public string Notice { get; init; } = "";

    public void Write(IReadOnlyList<RepoReport> reports)
    {
        page.Title("Waymark audit");
        page.Paragraph(Notice);
        page.Table(Wording.TableHeadings, "| --- | --- | ---: | ---: | ---: |", reports.Select(Wording.TableRow));
        foreach (var report in reports)
        {
            if (report.IsApplicable)
            {
                Repo(report);
            }
            else
            {
                page.Paragraph($"{Code(report.Target.Path)}: {Plain(Wording.NotApplicable(report))}.");
            }

            var sampled = report.Patterns.Where(result => result.Samples.Count > 0).ToList();
            if (sampled.Count > 0)
            {
                page.Paragraph($"## Markdown code samples in {Plain(report.Target.Path)}");
                sampled.ForEach(result => Details(result, result.Samples));
            }
        }
    }

    private static string Place(Finding finding)
    {
        var place = $"{Code($"{finding.File}:{finding.Line}:{finding.Column}")} {Code(finding.Text)}";
        if (finding.Status == Status.NeedsUpgrade)
        {
            return $"{place} (needs {Plain(finding.Verdict.AwaitsLabel)})";
        }

        return Wording.NotFixed(finding) is { } reason ? $"{place} {Plain(reason)}" : place;
    }

    private IEnumerable<string> Places(IReadOnlyList<Finding> findings)
    {
        var listed = findings.Take(MostPlaces).Select(Place);
        var leftOut = findings.Count - MostPlaces;
        return leftOut > 0 ? listed.Append($"… and {Wording.Count(leftOut, "more place")}") : listed;
    }

    private void Repo(RepoReport report)
    {
        page.Paragraph($"## {Plain(report.Target.Path)}");
        page.Paragraph(Wording.Totals(report));
        if (TrialRule.IsSubjectOf(report))
        {
            foreach (var result in report.Patterns)
            {
                page.Section($"### {Code(result.Pattern.Title.Default)}", Places(result.Findings));
            }

            return;
        }

        foreach (var (purpose, command) in NextCommands.For(report, commands))
        {
            page.Paragraph($"{purpose} {Code(command)}");
        }

        page.Versions(report);
        var found = report.Patterns.Where(result => result.Findings.Count > 0).ToList();
        if (found.Count > 0)
        {
            string[] headings = ["Pattern", "Status", "Urgency", "Files", "Findings"];
            page.Table(headings, "| --- | --- | --- | ---: | ---: |", found.Select(Row));
        }

        found.FindAll(result => result.IsPressing()).ForEach(result => Details(result, result.Findings));
        Folded(found.FindAll(result => !result.IsPressing()));
        if (report.IsPartial)
        {
            return;
        }

        page.Section("### Upgrades", Wording.Upgrades(report).Select(Upgrade));
        page.Section("### Already modern", report.With(Status.Modern).Select(result => page.Named(result.Pattern)));
        Opportunities(report);
    }

    private string[] Row(PatternResult result) =>
        [
            result.Pattern.Title.In(page.Language),
            Wording.Name(result.Status),
            Wording.Pressure(result),
            Wording.Number(Finding.CountFiles(result.Findings)),
            Wording.Number(result.Findings.Count),
        ];

    private void Folded(List<PatternResult> optional)
    {
        if (optional.Count == 0)
        {
            return;
        }

        var findings = Wording.Count(optional.Sum(result => result.Findings.Count), "optional finding");
        page.Paragraph($"<details>\n<summary>{findings}</summary>");
        optional.ForEach(result => Details(result, result.Findings));
        page.Paragraph("</details>");
    }

    private string Upgrade(Upgrade upgrade)
    {
        var changes = upgrade
            .Breaks.Select(pattern => $"requires: {page.Named(pattern)}")
            .Concat(upgrade.Unlocks.Select(pattern => $"unlocks: {page.Named(pattern)}"));
        return $"**{Plain(upgrade.To.Label)}**{string.Concat(changes.Select(change => $"\n  - {change}"))}";
    }

    private void Opportunities(RepoReport report)
    {
        if (!report.IsBlankSlate)
        {
            page.Section("### Opportunities", report.With(Status.Opportunity).Select(each => page.Named(each.Pattern)));
            return;
        }

        foreach (var (heading, open) in Wording.Checklists(report))
        {
            page.Section($"### {Plain(heading)}", open.Select(result => $"[ ] {page.Named(result.Pattern)}"));
        }
    }

    private void Details(PatternResult result, IReadOnlyList<Finding> findings)
    {
        var pattern = result.Pattern;
        var (name, isCode) = Wording.OldForm(pattern, findings, page.Language);
        page.Paragraph($"### {Plain(pattern.Title.In(page.Language))}");
        page.Paragraph(
            $"{Wording.StillUse(findings)} {(isCode ? Code(name) : Plain(name))}. "
                + $"Pattern {Code(pattern.Id)}, since {Plain(pattern.Since.Label)}; {Plain(Wording.Pressure(result))}."
        );
        page.Paragraph(Prose(pattern.Summary.In(page.Language)));
        page.Section("**Places**", Places(findings));
        page.Advice(pattern);
    }
}
