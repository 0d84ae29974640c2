using System.CommandLine;
using System.Text;
using Waymark.Audit;
using Waymark.Audit.Reports;
using Waymark.Text;

namespace Waymark.Cli.Audit;

/// <summary>Writes an audit's report to standard output, and to the files that were asked for.</summary>
internal sealed class ReportPrinter(AuditOptions options, ParseResult parsed, DiagnosticBag diagnostics)
{
    private string? Language => parsed.GetValue(options.Language);

    private bool ListsAll => parsed.GetValue(options.All);

    public void Print(List<RepoReport> reports, AuditRequest request)
    {
        PrintToOutput(reports, request);
        WriteSarifFile(reports, diagnostics);
        if (parsed.GetValue(options.Summary) is { } file && reports.Count > 0)
        {
            var used = File.Exists(file) ? new FileInfo(file).Length : 0;
            var room = (int)Math.Max(0, JobSummary.MostBytes - used);
            var text = new JobSummary(reports, new(request), Language).Fit(room, diagnostics);
            File.AppendAllBytes(file, Encoding.UTF8.GetBytes(text));
        }
    }

    /// <summary>
    /// A workflow uploads the file even after a failure, and an empty one would hide the cause behind a parse error.
    /// </summary>
    public void PrintFailedSarif(Exception failure)
    {
        var faults = new DiagnosticBag();
        faults.AddRange(diagnostics.Items);
        faults.Add((failure as DiagnosticException)?.Diagnostic ?? new(Severity.Error, default, failure.Message));
        WriteSarifFile([], faults);
        if (parsed.GetValue(options.Format) == "sarif")
        {
            using var output = ReportOutput.Open();
            SarifReport.Write(output.BaseStream, [], Language, faults);
        }
    }

    private void WriteSarifFile(List<RepoReport> reports, DiagnosticBag faults)
    {
        if (parsed.GetValue(options.Sarif) is { Length: > 0 } path)
        {
            using var file = File.Create(path);
            SarifReport.Write(file, reports, Language, faults, ListsAll);
        }
    }

    private void PrintToOutput(List<RepoReport> reports, AuditRequest request)
    {
        using var output = ReportOutput.Open();
        switch (parsed.GetValue(options.Format))
        {
            case "sarif":
                SarifReport.Write(output.BaseStream, reports, Language, diagnostics, ListsAll);
                break;
            case var _ when reports.Count == 0:
                break;
            case "json":
                JsonReport.Write(output.BaseStream, reports, Language);
                break;
            case "github":
                new GithubReport(output, Language).Write(reports);
                break;
            case "markdown" when ListsAll:
                new MarkdownReport(new(output, Language), new(request)).Write(reports);
                break;
            case "markdown":
                output.Write(new JobSummary(reports, new(request), Language).Fit(JobSummary.MostBytes, diagnostics));
                break;
            default:
                new TextReport(ReportOutput.Page(output, Language, ListsAll), new(request)).Write(reports);
                break;
        }
    }
}
