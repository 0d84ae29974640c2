using System.CommandLine;
using Waymark.Audit;
using Waymark.Audit.Fixing;
using Waymark.Audit.Reports;
using Waymark.Text;

namespace Waymark.Cli.Audit;

/// <summary>One run of <c>waymark audit</c>.</summary>
internal sealed class AuditCommand(AuditOptions options, ParseResult parsed)
{
    private readonly DiagnosticBag _diagnostics = new();
    private readonly ProgressLine _progress = new();
    private readonly List<string> _lastWords = [];
    private readonly HashSet<string> _fixedRoots = [];
    private bool _hasPrinted;

    private ReportPrinter Printer => new(options, parsed, _diagnostics);

    public static Command Create()
    {
        var options = new AuditOptions();
        var command = new CommandWithExamples(
            "audit",
            "Find outdated idioms in code, and say what replaces them.",
            "waymark audit my-app",
            "waymark audit apps/* --feed https://example.org/feeds/patterns.json --format markdown",
            "waymark audit --fix --diff",
            "waymark audit --baseline waymark-baseline.json --format sarif > waymark.sarif",
            "waymark audit --files src/App.svelte src/lib/api.ts"
        )
        {
            options.Paths,
        };
        foreach (var option in options.Options)
        {
            command.Add(option);
        }

        command.SetAction((parsed, cancellation) => new AuditCommand(options, parsed).RunAsync(cancellation));
        return command;
    }

    private async Task<int> RunAsync(CancellationToken cancellation)
    {
        try
        {
            var filesRead = 0;
            var request = options.ToRequest(parsed) with
            {
                Progress = files =>
                {
                    var total = Interlocked.Add(ref filesRead, files);
                    _progress.Show(() => $"Auditing: {Wording.Count(total, "file")} read");
                },
            };
            var baseline =
                parsed.GetValue(options.Baseline) is { } file && parsed.GetValue(options.WriteBaseline) is null
                    ? Baseline.Read(file)
                    : null;
            var trial = parsed.GetValue(options.Rules) is [_, ..] codes ? TrialRule.FeedOf(codes) : null;
            using var auditor = new Auditor(request, _diagnostics, trial is null ? null : [trial]);
            if (parsed.GetValue(options.Fix) || parsed.GetValue(options.Diff))
            {
                Fix(await auditor.PlanFixesAsync(cancellation), isAlone: request.Paths.Count == 1);
            }

            var reports = await auditor.RunAsync(cancellation);
            _progress.Clear();
            reports = baseline?.Apply(reports, _diagnostics) ?? reports;
            reports = reports.ConvertAll(report =>
                report with
                {
                    WasFixed = _fixedRoots.Contains(report.Target.Root),
                    IsPartial = request.Files is not null,
                }
            );
            if (!parsed.GetValue(options.Diff) && (reports.Count > 0 || options.WantsSarif(parsed)))
            {
                _hasPrinted = true;
                Printer.Print(reports, request);
            }

            return parsed.GetValue(options.WriteBaseline) is { } path
                ? WriteBaseline(path, reports)
                : ExitCode(reports);
        }
        catch (Exception failure) when (options.WantsSarif(parsed) && !_hasPrinted)
        {
            Printer.PrintFailedSarif(failure);
            throw;
        }
        finally
        {
            _progress.Clear();
            Terminal.Report(_diagnostics.Items);
            _lastWords.ForEach(Terminal.Say);
        }
    }

    private int ExitCode(List<RepoReport> reports)
    {
        if (_diagnostics.HasErrors)
        {
            return ExitCodes.CouldNotRun;
        }

        return reports.Exists(Fails) ? ExitCodes.Findings : ExitCodes.Fine;
    }

    private bool Fails(RepoReport report) =>
        parsed.GetValue(options.FailOn) switch
        {
            "never" => false,
            "any" => report.Patterns.Any(result => result.Findings.Count + result.Samples.Count > 0),
            _ => report.Findings.Any(finding => finding.Status == Status.Outdated),
        };

    private void Fix(List<FileFix> fixes, bool isAlone)
    {
        _progress.Clear();
        var previews = parsed.GetValue(options.Diff);
        if (previews)
        {
            using var output = ReportOutput.Open();
            foreach (var fix in fixes)
            {
                var name = isAlone && fix.Target.OnlyFile is null ? fix.File : fix.Target.NameOf(fix.File);
                UnifiedDiff.Write(output, fix, name, new(Terminal.OutputHasColour));
            }
        }

        var done = fixes.FindAll(fix => previews || fix.Apply(_diagnostics));
        _fixedRoots.UnionWith(done.Select(fix => fix.Target.Root));

        // A manifest that only gets an entry has no place, and a plan does not count it.
        var files = done.Count(fix => fix.Edits > 0);
        var amount = $"{Wording.Count(done.Sum(fix => fix.Edits), "place")} in {Wording.Count(files, "file")}";
        var outcome = previews ? $"--fix would rewrite {amount}." : $"Rewrote {amount}.";
        _lastWords.Add(done.Count == 0 ? "Nothing was rewritten." : outcome);
        foreach (var manifest in fixes.SelectMany(fix => fix.Needs).Intersect(done))
        {
            var name = manifest.Target.NameOf(manifest.File);
            var change = previews ? "would be changed" : "was changed";
            _lastWords.Add($"{name} {change} too: the rewritten code needs an entry in its \"imports\".");
        }
    }

    private int WriteBaseline(string path, List<RepoReport> reports)
    {
        if (_diagnostics.HasErrors)
        {
            _lastWords.Add("The baseline was not written, because the audit is incomplete.");
            return ExitCodes.CouldNotRun;
        }

        Baseline.Write(path, reports);
        var count = reports
            .SelectMany(report => report.Patterns)
            .Sum(result => result.Findings.Count + result.Samples.Count);
        _lastWords.Add($"Wrote {Wording.Count(count, "finding")} to {WindowsPaths.Slashed(path)}.");
        return ExitCodes.Fine;
    }
}
