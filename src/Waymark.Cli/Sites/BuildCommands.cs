using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using Waymark.Hosting;
using Waymark.Pages;
using Waymark.Patterns.Feeds;
using Waymark.Text;
using static Waymark.Audit.Reports.Wording;

namespace Waymark.Cli.Sites;

/// <summary><c>build</c>, and <c>check</c>, which is a build that writes nothing.</summary>
internal static class BuildCommands
{
    public static Command Build()
    {
        var site = new SiteArgument();
        var strict = StrictOption();
        var output = new Option<string>("--out", "-o")
        {
            Description = "Where to write. Default: build/ in the site's folder.",
            HelpName = "DIR",
        };
        var noCache = new Option<bool>("--no-cache")
        {
            Description = "Neither read nor write the cache of highlighted code.",
        };
        var compress = new Option<bool>("--compress")
        {
            Description = "Also write .gz and .br copies, for hosts that serve them.",
        };
        var package = new Option<string>("--package")
        {
            Description =
                $"Write the {PackageFeed.FileName} that a package carries, and the site only if --out is given.",
            HelpName = "FILE",
        };
        var command = new CommandWithExamples(
            "build",
            "Write a site as static files.",
            "waymark build my-site --out public",
            "waymark build --strict --compress",
            "waymark build docs --docs",
            "waymark build my-guide --package waymark-patterns.json"
        )
        {
            site,
            site.Docs,
            output,
            strict,
            noCache,
            compress,
            package,
        };
        command.SetAction(
            (parsed, cancellation) =>
            {
                var folder = site.Read(parsed);
                var packageFile = parsed.GetValue(package) is { } file ? Usage.CheckPath(parsed, file) : null;
                var usualOutput = packageFile is null ? Path.Join(folder == "." ? "" : folder, "build") : null;
                var settings = new ExportSettings
                {
                    OutputFolder = parsed.GetValue(output) ?? usualOutput,
                    ChecksExamples = packageFile is not null,
                    IsStrict = parsed.GetValue(strict),
                    WritesCompressedCopies = parsed.GetValue(compress),
                };
                return RunAsync(
                    folder,
                    parsed.GetValue(site.Docs),
                    parsed.GetValue(noCache) ? null : SiteArgument.CacheFolderOf(folder),
                    settings,
                    packageFile,
                    cancellation
                );
            }
        );
        return command;
    }

    public static Command Check()
    {
        var site = new SiteArgument();
        var strict = StrictOption();
        var command = new CommandWithExamples(
            "check",
            "Check all that a build checks, and run the patterns' examples. Writes nothing.",
            "waymark check my-guide"
        )
        {
            site,
            site.Docs,
            strict,
        };
        command.SetAction(
            (parsed, cancellation) =>
                RunAsync(
                    site.Read(parsed),
                    parsed.GetValue(site.Docs),
                    null,
                    new() { IsStrict = parsed.GetValue(strict), ChecksExamples = true },
                    packageFile: null,
                    cancellation
                )
        );
        return command;
    }

    private static Option<bool> StrictOption() =>
        new("--strict") { Description = "Fail on warnings too, such as broken links." };

    private static async Task<int> RunAsync(
        string folder,
        bool isDocsFolder,
        string? cacheFolder,
        ExportSettings settings,
        string? packageFile,
        CancellationToken cancellation
    )
    {
        var started = Stopwatch.GetTimestamp();
        await using var services = SiteExporter.ServicesFor(folder, cacheFolder, isDocsFolder: isDocsFolder);
        var progress = new ProgressLine(alsoInLogs: true);
        var shown = settings with { Progress = (done, known) => progress.Show(() => $"Rendering: {done} of {known}") };
        var result = await new SiteExporter(services, shown).RunAsync(cancellation);
        progress.Clear();
        Terminal.Report(result.Diagnostics);
        if (!result.Succeeded)
        {
            Terminal.Say(Failure(result, settings.OutputFolder));
            return ExitCodes.Findings;
        }

        var summary = Summary(result, settings.OutputFolder, Stopwatch.GetElapsedTime(started));
        foreach (var line in HeldBack(result.Site).Prepend(summary))
        {
            Terminal.Out.WriteLine(TerminalText.Line(line));
        }

        if (packageFile is not null)
        {
            WritePackage(result.Site, packageFile);
        }

        return ExitCodes.Fine;
    }

    private static void WritePackage(Site site, string path)
    {
        var diagnostics = new DiagnosticBag();
        var file = PackageFeed.Write(site.Guide, site.Settings, path, diagnostics);
        Terminal.Report(diagnostics.Items);
        Terminal.Out.WriteLine(TerminalText.Line($"Wrote {Count(site.Guide.Patterns.Count, "pattern")} to {file}."));
    }

    private static string Failure(ExportResult result, string? outputFolder)
    {
        var errors = result.Diagnostics.Count(item => item.Severity == Severity.Error);
        var warnings = result.Diagnostics.Count(item => item.Severity == Severity.Warning);
        var reason = errors == 0 ? ", which --strict does not allow" : "";
        var outcome = outputFolder is null ? "" : " Nothing was written.";
        return $"Failed with {Count(errors, "error")} and {Count(warnings, "warning")}{reason}.{outcome}";
    }

    private static string Summary(ExportResult result, string? outputFolder, TimeSpan elapsed)
    {
        var pages = Count(result.Pages, "page");
        var patterns = result.Site.Guide.Patterns.Count;
        var done = (outputFolder, patterns) switch
        {
            (null, 0) => $"Checked {pages}",
            (null, _) => $"Checked {pages} and {Count(patterns, "pattern")}",
            _ => $"Built {pages} ({Count(result.Files, "file")}) into {WindowsPaths.Slashed(outputFolder)}",
        };
        var seconds = elapsed.TotalSeconds.ToString("0.00", CultureInfo.InvariantCulture);
        var time = Console.IsOutputRedirected ? "" : $" in {seconds} s";
        var warnings = result.Diagnostics.Count(item => item.Severity == Severity.Warning);
        return $"{done}{time}, with {(warnings == 0 ? "no faults" : Count(warnings, "warning"))}.";
    }

    private static IEnumerable<string> HeldBack(Site site) =>
        site
            .Visibility.HeldBack()
            .Select(item => $"Held back, {item.Reason}: {item.File}")
            .Order(StringComparer.Ordinal);
}
