using System.Text;
using Waymark.Audit.Planning;
using Waymark.Text;

namespace Waymark.Audit.Reports;

/// <summary>The Markdown report, cut to fit a job's summary. GitHub drops the whole of one that is too long.</summary>
internal sealed class JobSummary(IReadOnlyList<RepoReport> reports, Commands commands, string? language)
{
    public const int MostBytes = 1024 * 1024;

    private const int ShortestPlace = 16;
    private const string Cut = "To fit the 1 MiB of a GitHub job's summary, the Markdown report";
    private const string Remedy = "With --format markdown --all it is whole.";

    /// <summary>At most <paramref name="room"/> bytes. What is left out is said at its top, and in a warning.</summary>
    public string Fit(int room, DiagnosticBag diagnostics)
    {
        if (RatedFinding.Count(reports) <= room / ShortestPlace && Render(int.MaxValue, "") is var whole && Fits(whole))
        {
            return whole;
        }

        // Each pattern keeps as many places as the others, so that none is crowded out.
        var longest = ListLengths().DefaultIfEmpty().Max();
        for (var most = Math.Min(longest - 1, room / ShortestPlace); most > 0; most = most * 2 / 3)
        {
            var leftOut = ListLengths().Sum(length => Math.Max(0, length - most));
            var cause =
                $"{Cut} lists at most {Wording.Count(most, "place")} for each pattern, "
                + $"and leaves out {Wording.Number(leftOut)}.";
            var listed = RatedFinding.Count(reports) - leftOut;
            if (listed <= room / ShortestPlace && Render(most, cause) is var text && Fits(text))
            {
                diagnostics.Warning(default, cause, Remedy);
                return text;
            }
        }

        var lastResort = $"{Cut} lists one place for each pattern, and ends early.";
        diagnostics.Warning(default, lastResort, Remedy);
        return WholeLinesWithin(Render(1, lastResort), room);

        bool Fits(string text) => Encoding.UTF8.GetByteCount(text) <= room;
    }

    private static string WholeLinesWithin(string text, int room)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var kept = bytes.AsSpan(0, Math.Clamp(room, 0, bytes.Length));
        return Encoding.UTF8.GetString(kept[..(kept.LastIndexOf((byte)'\n') + 1)]);
    }

    private IEnumerable<int> ListLengths() =>
        reports
            .SelectMany(report => report.Patterns)
            .SelectMany(result => new[] { result.Findings.Count, result.Samples.Count });

    private string Render(int mostPlaces, string cause)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var notice = cause.Length == 0 ? "" : $"> {cause} {Remedy}";
        new MarkdownReport(new(text, language), commands) { MostPlaces = mostPlaces, Notice = notice }.Write(reports);
        return text.ToString();
    }
}
