using Waymark.Text;

namespace Waymark.Audit.Reports;

/// <summary>Workflow commands, which GitHub Actions shows as annotations on a pull request's lines.</summary>
internal sealed class GithubReport(TextWriter output, string? language)
{
    // Of each level, in one step. The rest stay in the log.
    private const int MostShown = 10;

    public void Write(IReadOnlyList<RepoReport> reports)
    {
        var counts = new Dictionary<Severity, int>();
        foreach (var place in RatedFinding.MostPressingFirst(reports))
        {
            counts[place.Rating.Level] = counts.GetValueOrDefault(place.Rating.Level) + 1;
            Annotate(place);
        }

        // The runner looks for commands in every line, so these hold no text of a repo's or a feed's.
        foreach (var report in reports)
        {
            output.WriteLine(report.IsApplicable ? Wording.Totals(report) : "No guide applies to this path.");
        }

        var hidden = counts.Values.Sum(count => Math.Max(0, count - MostShown));
        if (hidden > 0)
        {
            output.WriteLine(
                $"GitHub annotates {MostShown} findings of each level, "
                    + $"which leaves {Wording.Number(hidden)} in this log only."
            );
        }
    }

    private static string CommandFor(Severity level) =>
        level switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "notice",
        };

    private static string AsMessage(string text) =>
        TerminalText
            .Block(text)
            .Replace("%", "%25", StringComparison.Ordinal)
            .Replace("\n", "%0A", StringComparison.Ordinal);

    private static string AsProperty(string text) =>
        AsMessage(text).Replace(":", "%3A", StringComparison.Ordinal).Replace(",", "%2C", StringComparison.Ordinal);

    // GitHub takes columns only within one line.
    private static string PositionOf(Finding finding) =>
        finding.EndLine == finding.Line
            ? $"line={finding.Line},endLine={finding.Line},col={finding.Column},endColumn={finding.EndColumn}"
            : $"line={finding.Line},endLine={finding.EndLine}";

    private void Annotate(RatedFinding place)
    {
        var (path, result, finding, rating) = place;

        // The log shows the message alone, so that names the place too.
        string?[] lines =
        [
            $"{path}:{finding.Line}:{finding.Column}: {rating.Headline(result.Pattern, language)}",
            finding.CanFix ? "`waymark audit --fix` can rewrite it." : Wording.NotFixed(finding),
            Wording.MainLink(result.Pattern),
        ];
        var title = AsProperty($"Waymark: {result.Pattern.Id}");
        var message = AsMessage(string.Join('\n', lines.OfType<string>().Select(TerminalText.Line)));
        output.WriteLine(
            $"::{CommandFor(rating.Level)} file={AsProperty(path)},{PositionOf(finding)},title={title}::{message}"
        );
    }
}
