using System.CommandLine;
using Waymark.Audit;
using Waymark.Audit.Reports;
using Waymark.Cli.Audit;
using Waymark.Patterns;
using Waymark.Patterns.Loading;
using Waymark.Patterns.Search;
using Waymark.Text;

namespace Waymark.Cli;

/// <summary><c>waymark explain</c>. Without --feed, it reads this folder's feeds and the built-in guides.</summary>
internal sealed class ExplainCommand
{
    private const int MostSuggestions = 3;

    private readonly AuditOptions _audit = new();
    private readonly Argument<string> _id = new("id")
    {
        Description = "A pattern's id, as a report or a plan gives it.",
    };

    public static Command Create() => new ExplainCommand().Define();

    private static string Suggest(string id, List<Guide> guides)
    {
        var patterns = guides.SelectMany(guide => guide.Patterns).ToList();
        var question = GuideFields.Shorten(id);
        var nearest = Spelling.Nearest(id, patterns.Select(pattern => pattern.Id));
        var ranked = GuideSearch.Of(guides).Rank(question, patterns).Select(pattern => pattern.Id);
        var ids = ranked.Prepend(nearest).OfType<string>().Distinct().Take(MostSuggestions).ToList();
        return ids.Count == 0
            ? "Reports and plans give each pattern's id. If it is from another guide, name that with --feed."
            : $"Did you mean {string.Join(" or ", ids.Select(each => $"\"{each}\""))}?";
    }

    private CommandWithExamples Define()
    {
        var command = new CommandWithExamples(
            "explain",
            "Print one pattern: the old form, its replacement, caveats and links.",
            "waymark explain props"
        )
        {
            _id,
            _audit.Feeds,
            _audit.Language,
            _audit.Offline,
            _audit.AllowRepoFeeds,
            _audit.AllowGuideUpdates,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var request = _audit.RequestFor(parsed, ".");
        var diagnostics = new DiagnosticBag();
        try
        {
            using var auditor = new Auditor(request, diagnostics);
            if (await auditor.FeedsAsync(cancellation) is not { } feeds)
            {
                return ExitCodes.CouldNotRun;
            }

            var id = Usage.CheckPath(parsed, parsed.GetRequiredValue(_id));
            var guides = feeds.Select(feed => feed.Guide).ToList();
            if (request.Feeds.Count == 0 && guides.TrueForAll(guide => guide.FindPattern(id) is null))
            {
                var others = Guide.BuiltInNames.Except(feeds.Select(feed => feed.Source));
                guides.AddRange(others.Select(name => Guide.BuiltIn(name, diagnostics)!));
            }

            Print(id, guides, request);
            return ExitCodes.Fine;
        }
        finally
        {
            Terminal.Report(diagnostics.Items);
        }
    }

    private static void Print(string id, List<Guide> guides, AuditRequest request)
    {
        var patterns = guides.Select(guide => guide.FindPattern(id)).OfType<Pattern>().ToList();
        if (patterns.Count == 0)
        {
            var cause = $"There is no pattern \"{GuideFields.Shorten(id)}\".";
            throw new DiagnosticException(default(Location), cause, Suggest(id, guides));
        }

        using var output = ReportOutput.Open();
        var report = new TextReport(ReportOutput.Page(output, request.Language, listsAll: true), new(request));
        patterns.ForEach(report.Explain);
    }
}
