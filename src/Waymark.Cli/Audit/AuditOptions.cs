using System.CommandLine;
using Waymark.Audit;
using Waymark.Audit.Versions;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Cli.Audit;

/// <summary>The arguments of <c>waymark audit</c>.</summary>
internal sealed class AuditOptions
{
    public Argument<string[]> Paths { get; } =
        new("path")
        {
            Description = "Folders or files to audit. Default: the current folder.",
            Arity = ArgumentArity.ZeroOrMore,
        };

    public Option<bool> Files { get; } =
        new("--files") { Description = "Take the paths as files of one repo, the current folder, as a git hook does." };

    public Option<string[]> Feeds { get; } =
        Many(
            "--feed",
            "url|file|site|name",
            "Patterns to audit against; repeat it for several. Default: the built-in guides and the dependencies'."
        );

    public Option<string[]> Rules { get; } =
        Many("--rule", "code", "Find this code, such as 'fetch($URL, $$$)', in place of any feed's patterns.");

    public Option<string[]> Since { get; } =
        Many("--since", "version", "Only patterns from this release on, such as 5.29 or kit@2.55.");

    public Option<string[]> Categories { get; } = Many("--category", "id", "Only patterns of this category.");

    public Option<string[]> Frameworks { get; } =
        Many("--framework", "id", "Only patterns for people who come from this framework.");

    public Option<string[]> Only { get; } = Many("--only", "id", "Only this pattern; repeat it for several.");

    public Option<string> Urgency { get; } =
        Choice(
            "--urgency",
            "Only patterns of this level and the more pressing ones.",
            "removed",
            "deprecated",
            "optional",
            "experimental"
        );

    public Option<string[]> Assume { get; } =
        Many("--assume", "package@version", "Judge by this version, whatever manifests say, such as svelte@5.30.");

    public Option<string> AddedSince { get; } =
        new("--added-since")
        {
            HelpName = "date",
            Description = "Only patterns added to a feed on or after this day, such as 2026-01-31.",
        };

    public Option<string> Language { get; } =
        new("--lang") { HelpName = "code", Description = "The language of the patterns' text, such as ja." };

    public Option<string> Format { get; } =
        OneOf("--format", "The report's form.", "text", "json", "markdown", "sarif", "github");

    public Option<string> Summary { get; } =
        new("--summary")
        {
            HelpName = "file",
            Description = "Also add the Markdown report to this file, such as $GITHUB_STEP_SUMMARY.",
        };

    public Option<string> Sarif { get; } =
        new("--sarif") { HelpName = "file", Description = "Also write the report to this file as SARIF." };

    public Option<bool> All { get; } =
        new("--all") { Description = "List every place, on a terminal too, and past GitHub's limits." };

    public Option<bool> MarkdownSamples { get; } =
        new("--markdown-samples")
        {
            Description = "Also report old idioms in Markdown's code samples, apart from the rest.",
        };

    public Option<string> FailOn { get; } =
        OneOf("--fail-on", "Which findings give exit code 1.", "outdated", "any", "never");

    public Option<string> Baseline { get; } =
        new("--baseline") { HelpName = "file", Description = "Leave out the findings that this baseline accepts." };

    public Option<string> WriteBaseline { get; } =
        new("--write-baseline")
        {
            HelpName = "file",
            Description = "Accept today's findings, and write them to a baseline.",
        };

    public Option<bool> Fix { get; } =
        new("--fix") { Description = "Apply the purely mechanical rewrites, then report what is left." };

    public Option<bool> Diff { get; } =
        new("--diff") { Description = "Print those rewrites as a patch, and change nothing." };

    public Option<bool> Offline { get; } =
        new("--offline") { Description = "Fetch nothing: use the cached copies of feeds." };

    public Option<bool> AllowRepoFeeds { get; } =
        new("--allow-repo-feeds")
        {
            Description = $"Let a repo's {AuditSettings.FileName} name feeds from outside that repo.",
        };

    public Option<bool> AllowGuideUpdates { get; } =
        new("--allow-guide-updates")
        {
            Description = "Fetch the newest edition of each guide that a dependency carries.",
        };

    public Option<bool> AllowRemoteFixes { get; } =
        new("--allow-remote-fixes") { Description = "Let --fix use the rewrites of a feed that was fetched." };

    public IEnumerable<Option> Options =>
        [
            Files,
            Feeds,
            Rules,
            Since,
            Categories,
            Frameworks,
            Only,
            Urgency,
            Assume,
            AddedSince,
            Language,
            Format,
            Summary,
            Sarif,
            All,
            MarkdownSamples,
            FailOn,
            Baseline,
            WriteBaseline,
            Fix,
            Diff,
            Offline,
            AllowRepoFeeds,
            AllowGuideUpdates,
            AllowRemoteFixes,
        ];

    public bool WantsSarif(ParseResult parsed) =>
        parsed.GetValue(Format) == "sarif" || parsed.GetValue(Sarif) is not null;

    /// <summary>What every command that reads feeds asks alike. An option that the command lacks is unset.</summary>
    public AuditRequest RequestFor(ParseResult parsed, params IReadOnlyList<string> paths) =>
        new()
        {
            Paths = paths,
            Feeds = parsed.GetValue(Feeds) ?? [],
            Urgency = parsed.GetValue(Urgency) is { } level ? Enum.Parse<Urgency>(level, ignoreCase: true) : null,
            Assumed = [.. (parsed.GetValue(Assume) ?? []).Select(Assumption.Parse)],
            Language = parsed.GetValue(Language),
            Offline = parsed.GetValue(Offline),
            AllowRepoFeeds = parsed.GetValue(AllowRepoFeeds),
            AllowGuideUpdates = parsed.GetValue(AllowGuideUpdates),
            AllowRemoteFixes = parsed.GetValue(AllowRemoteFixes),
        };

    public AuditRequest ToRequest(ParseResult parsed)
    {
        RefuseConflicts(parsed);
        string[] paths = [.. (parsed.GetValue(Paths) ?? []).Select(path => Usage.CheckPath(parsed, path))];
        var areFiles = parsed.GetValue(Files);
        return RequestFor(parsed, areFiles || paths.Length == 0 ? ["."] : paths) with
        {
            Files = areFiles ? paths.Select(ChosenFiles.NameInRepo).OfType<string>().ToHashSet() : null,
            Filters =
            [
                .. Filter("since", Since),
                .. Filter("category", Categories),
                .. Filter("framework", Frameworks),
            ],
            Only = [.. (parsed.GetValue(Only) ?? []).SelectMany(ids => ids.Split(',', StringSplitOptions.TrimEntries))],
            AddedSince = parsed.GetValue(AddedSince) is { } day ? ReadDate(day) : null,
            MarkdownSamples = parsed.GetValue(MarkdownSamples),
            LineHashes = WantsSarif(parsed),
        };

        IEnumerable<KeyValuePair<string, string?>> Filter(string key, Option<string[]> option) =>
            (parsed.GetValue(option) ?? []).Select(value => new KeyValuePair<string, string?>(key, value));
    }

    private void RefuseConflicts(ParseResult parsed)
    {
        const string InTurn = "Run them one after the other.";
        var writesBaseline = parsed.GetValue(WriteBaseline) is not null;
        var writesReport = parsed.GetValue(Summary) is not null || parsed.GetValue(Sarif) is not null;
        var previews = parsed.GetValue(Diff);
        Refuse(
            previews && (parsed.GetValue(Format) != "text" || writesBaseline),
            "--diff prints a patch and writes nothing, so it cannot go with --format or --write-baseline.",
            InTurn
        );
        Refuse(previews && writesReport, "--diff gives no report, so it cannot go with --summary or --sarif.", InTurn);
        Refuse(
            parsed.GetValue(Rules) is [_, ..] && parsed.GetValue(Feeds) is [_, ..],
            "--rule takes the place of all feeds, so it cannot go with --feed.",
            InTurn
        );
        Refuse(
            parsed.GetValue(Files) && writesBaseline,
            "A baseline of some files would drop the others' findings, so --files cannot go with --write-baseline.",
            "Write it from an audit of the whole repo."
        );
        Refuse(
            parsed.GetValue(Baseline) is "" || parsed.GetValue(WriteBaseline) is "",
            "The baseline's name is empty.",
            "Give a file, such as waymark-baseline.json."
        );
        Refuse(
            parsed.GetValue(Summary) is "" || parsed.GetValue(Sarif) is "",
            "The name given to --summary or --sarif is empty.",
            "Give a file. $GITHUB_STEP_SUMMARY is set only in a workflow."
        );

        static void Refuse(bool isWrong, string cause, string remedy)
        {
            if (isWrong)
            {
                throw new DiagnosticException(default(Location), cause, remedy);
            }
        }
    }

    private static DateTimeOffset ReadDate(string text)
    {
        var faults = new DiagnosticBag();
        return Dates.Parse(text, DateRules.Utc, default, faults)
            ?? throw new DiagnosticException(
                default(Location),
                $"--added-since: {faults.Items[0].Cause}",
                "Write it as 2026-01-31."
            );
    }

    private static Option<string[]> Many(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    /// <summary>The first choice is the default.</summary>
    public static Option<string> OneOf(string name, string description, params string[] choices)
    {
        var option = Choice(name, description, choices);
        option.DefaultValueFactory = _ => choices[0];
        return option;
    }

    private static Option<string> Choice(string name, string description, params string[] choices)
    {
        var option = new Option<string>(name) { Description = description };
        option.CompletionSources.Add(choices);
        option.CustomParser = result =>
        {
            var given = result.Tokens[^1].Value;
            var choice = Array.Find(choices, known => known.Equals(given, StringComparison.OrdinalIgnoreCase));
            if (choice is null)
            {
                result.AddError($"{name} cannot be \"{given}\". Use one of: {string.Join(", ", choices)}.");
            }

            return choice;
        };
        return option;
    }
}
