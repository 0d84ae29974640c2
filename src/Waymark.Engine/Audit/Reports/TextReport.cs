using Waymark.Audit.Planning;
using Waymark.Patterns;
using static Waymark.Audit.Reports.TextPage;

namespace Waymark.Audit.Reports;

/// <summary>The report for a person: a summary, most pressing first, then each pattern's places and advice.</summary>
internal sealed class TextReport(TextPage page, Commands commands)
{
    private const int BriefReleases = 2;
    private const int BriefTitles = 5;

    private readonly TextPlaces _places = new(page);

    private Palette Palette => page.Palette;

    public void Write(IReadOnlyList<RepoReport> reports)
    {
        if (reports.Count > 1)
        {
            Table([
                Wording.TableHeadings,
                .. reports.Select(report => Array.ConvertAll(Wording.TableRow(report), Safe)),
            ]);
        }

        foreach (var report in reports)
        {
            if (reports.Count > 1)
            {
                page.Line();
            }

            if (TrialRule.IsSubjectOf(report))
            {
                Matches(report);
            }
            else if (report.IsApplicable)
            {
                Repo(report);
            }
            else
            {
                page.Line($"{Palette.Bold(Safe(report.Target.Path))}: {Safe(Wording.NotApplicable(report))}");
            }

            foreach (var result in report.Patterns.Where(result => result.Samples.Count > 0))
            {
                Details(report, result, result.Samples, "in Markdown code samples");
            }
        }
    }

    /// <summary>One pattern, with no repo.</summary>
    public void Explain(Pattern pattern)
    {
        page.Banner(pattern);
        page.Wrapped(string.Join(" · ", Wording.Facts(pattern)), indent: 2, Palette.Dim);
        page.Prose(pattern.Summary);
        var oldForm = pattern.OldForm.In(page.Language);
        page.Sample(oldForm.Length > 0 ? Safe($"Before, with {oldForm}:") : "Before:", pattern.Before, Palette.Red);
        page.Advice(pattern);
    }

    private void Table(string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => Columns.Width(row[column])))];
        foreach (var (index, row) in rows.Index())
        {
            var line = string.Join("  ", row.Select(Aligned));
            page.Line(index == 0 ? Palette.Bold(line) : line);
        }

        string Aligned(string cell, int column) =>
            column < 2 ? Columns.Pad(cell, widths[column]) : cell.PadLeft(widths[column]);
    }

    private void Opening(RepoReport report)
    {
        var read = Wording.Count(report.FilesRead, "file");
        page.Line($"{Palette.Bold(Safe(report.Target.Path))}{Palette.Dim($": {read} read")}");
    }

    private void Matches(RepoReport report)
    {
        Opening(report);
        foreach (var result in report.Patterns.Where(result => result.Findings.Count > 0))
        {
            page.Line();
            page.Banner(result.Pattern);
            _places.Write(report, result.Findings, usual: result.Status);
        }

        Conclusion(report);
    }

    private void Repo(RepoReport report)
    {
        Opening(report);
        page.Versions(report);

        var found = report.Patterns.Where(result => result.Findings.Count > 0).ToList();
        var pressing = found.FindAll(result => result.IsPressing());
        var optional = found.FindAll(result => !result.IsPressing());
        Summary(Palette.Red("Outdated"), pressing, Status.Outdated);
        Summary(Palette.Yellow("Needs an upgrade first"), pressing, Status.NeedsUpgrade);
        Folded(optional);
        if (!report.IsPartial)
        {
            Prospects(report);
        }

        var detailed = page.IsBrief && pressing.Count > 0 ? pressing : found;
        detailed.ForEach(result => Details(report, result, result.Findings, Wording.Name(result.Status)));
        page.More(found.Count - detailed.Count, "optional pattern");

        // A terminal is left showing the end.
        Conclusion(report);
    }

    private void Prospects(RepoReport report)
    {
        if (report.Findings.Any())
        {
            Conclusion(report);
        }

        Upgrades(report);
        Titles(Palette.Green("Already modern"), report.With(Status.Modern));
        Opportunities(report);
    }

    private void Conclusion(RepoReport report)
    {
        page.Line();
        page.Wrapped(Wording.Totals(report), indent: 0, Palette.Bold);
        foreach (var (purpose, command) in NextCommands.For(report, commands))
        {
            page.Command(purpose, command);
        }
    }

    private void Summary(string heading, List<PatternResult> results, Status status)
    {
        var rows = results
            .Select(result => result with { Findings = [.. result.Findings.Where(each => each.Status == status)] })
            .Where(row => row.Findings.Count > 0)
            .ToList();
        if (rows.Count == 0)
        {
            return;
        }

        page.Heading(heading, Wording.Count(rows.Count, "pattern"));
        var digits = rows.Max(DigitsOf);
        foreach (var row in rows)
        {
            var indent = new string(' ', 2 + digits - DigitsOf(row));
            var form = Palette.Cyan(Safe(Wording.OldForm(row.Pattern, row.Findings, page.Language).Text));
            var needs = Palette.Dim($"needs {Safe(row.Findings[0].Verdict.AwaitsLabel)}");
            var note = status == Status.Outdated ? Pressure(row) : needs;
            page.Line($"{indent}{Wording.StillUse(row.Findings)} {form}  {note}");
            page.Line($"{new string(' ', 3 + digits)}{Palette.Dim("→")} {page.Title(row.Pattern)}");
        }

        static int DigitsOf(PatternResult row) => Wording.Number(Finding.CountFiles(row.Findings)).Length;
    }

    private void Folded(List<PatternResult> optional)
    {
        if (optional.Count == 0)
        {
            return;
        }

        var findings = Wording.Count(optional.Sum(result => result.Findings.Count), "finding");
        page.Heading(Palette.Cyan("Optional"), $"{findings} of {Wording.Count(optional.Count, "pattern")}");
        var commonest = optional.OrderByDescending(result => result.Findings.Count).Take(BriefTitles).ToList();
        var rest =
            optional.Count > commonest.Count ? $"; and {Wording.Number(optional.Count - commonest.Count)} more" : "";
        page.Wrapped(string.Join("; ", commonest.Select(Counted)) + rest, indent: 2);

        string Counted(PatternResult result)
        {
            var form = Wording.OldForm(result.Pattern, result.Findings, page.Language);
            return $"{form.Text} ({Wording.Number(result.Findings.Count)})";
        }
    }

    private void Upgrades(RepoReport report)
    {
        var upgrades = Wording.Upgrades(report);
        if (upgrades.Count == 0)
        {
            return;
        }

        // A release that breaks something is never left out.
        var shown = upgrades
            .Where((upgrade, index) => !page.IsBrief || upgrade.Breaks.Count > 0 || IsNear(index))
            .ToList();
        page.Heading(Palette.Yellow("Upgrades"), "what newer releases would change");
        foreach (var upgrade in shown)
        {
            page.Line($"  {Safe(upgrade.To.Label)}");
            foreach (var pattern in upgrade.Breaks)
            {
                page.Line($"    {Palette.Red("requires")}  {page.Title(pattern)}");
            }

            page.Some(
                upgrade.Unlocks,
                BriefTitles,
                "more pattern",
                pattern => page.Line($"    unlocks   {page.Title(pattern)}"),
                indent: 4
            );
        }

        page.More(upgrades.Count - shown.Count, "later release");

        bool IsNear(int index) =>
            upgrades.Take(index).Count(earlier => earlier.To.Package == upgrades[index].To.Package) < BriefReleases;
    }

    private void Opportunities(RepoReport report)
    {
        if (!report.IsBlankSlate)
        {
            // What is new comes before what only replaces a deprecated form, which this repo does not have.
            var unused = report.With(Status.Opportunity).OrderBy(result => result.IsPressing());
            Titles(Palette.Cyan("Opportunities"), [.. unused]);
            return;
        }

        foreach (var (heading, open) in Wording.Checklists(report))
        {
            page.Heading(
                Palette.Cyan(Safe(heading)),
                $"{Wording.Count(open.Count, "pattern")} to use as the project grows"
            );
            open.ForEach(result => page.Line($"  [ ] {page.Named(result.Pattern)}"));
        }
    }

    private void Titles(string heading, List<PatternResult> results)
    {
        if (results.Count > 0)
        {
            page.Heading(heading, Wording.Count(results.Count, "pattern"));
            page.Some(results, BriefTitles, "more pattern", result => page.Line($"  {page.Title(result.Pattern)}"));
        }
    }

    private void Details(RepoReport report, PatternResult result, IReadOnlyList<Finding> findings, string kind)
    {
        var pattern = result.Pattern;
        page.Line();
        page.Banner(pattern);
        page.Line(
            $"  {Palette.Dim(Safe($"{pattern.Id} · {kind} · since {pattern.Since.Label} · "))}{Pressure(result)}"
        );
        page.Prose(pattern.Summary);
        page.Line();
        _places.Write(report, findings, usual: findings == result.Findings ? result.Status : null);
        page.Advice(pattern);
    }

    private string Pressure(PatternResult result)
    {
        var text = Safe(Wording.Pressure(result));
        return result switch
        {
            _ when result.IsBroken() => Palette.Red(text),
            { Pattern.Urgency: <= Urgency.Deprecated } => Palette.Yellow(text),
            _ => Palette.Dim(text),
        };
    }
}
