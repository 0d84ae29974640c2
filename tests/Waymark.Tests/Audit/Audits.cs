using System.Text.Json;
using CsCheck;
using Waymark.Audit;
using Waymark.Audit.Matching;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;
using Waymark.Text;

namespace Waymark.Tests.Audit;

/// <summary>Short ways to run an audit and read its result.</summary>
internal static class Audits
{
    public const string OldComponent = "<script>\n  export let title;\n</script>\n";

    private static readonly Package Library = new("lib") { Ecosystem = Ecosystem.Npm };

    public static LoadedFeed Svelte { get; } = new(Guide.BuiltIn("svelte", new()), "svelte", IsBuiltIn: true);

    public static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    public static string Manifest(string svelte) =>
        $$$"""{"name": "x", "devDependencies": {"svelte": "{{{svelte}}}"}}""";

    public static Pattern PatternOf(params DetectRule[] rules) =>
        new()
        {
            Id = "old",
            Title = new("Use the new one"),
            Since = new(Library, new(2, 0, 0)),
            Detect = rules,
        };

    public static LoadedFeed FeedOf(params Pattern[] patterns) =>
        new(
            new()
            {
                Name = "Lib",
                Patterns = patterns,
                Packages = [Library],
                DefaultPackage = Library,
            },
            "feed.json"
        );

    /// <summary>Audits in this process. Unless a bag is given, there must be no diagnostics.</summary>
    public static async Task<RepoReport> Audit(
        this TempFolder repo,
        LoadedFeed feed = null,
        string path = "",
        DiagnosticBag diagnostics = null,
        AuditRequest request = null
    )
    {
        var bag = diagnostics ?? new();
        using var auditor = new Auditor(
            (request ?? new() { Paths = [] }) with
            {
                Paths = [repo.PathOf(path)],
            },
            bag,
            [feed ?? Svelte]
        );
        var reports = await auditor.RunAsync(CancellationToken.None);
        Assert.True(diagnostics is not null || bag.Items.Count == 0, bag.ToString());
        return reports.SingleOrDefault();
    }

    /// <summary>Runs the command in the folder, with a cache of its own.</summary>
    public static Task<RunResult> Command(this TempFolder folder, params string[] arguments) =>
        Run.Program(
            Run.WaymarkCommand,
            ["audit", .. arguments],
            folder.Root,
            environment: new() { ["WAYMARK_CACHE_DIR"] = folder.PathOf("node_modules/.cache") }
        );

    public static PatternResult Of(this RepoReport report, string id) =>
        report.Patterns.Single(result => result.Pattern.Id == id);

    public static string[] Places(this RepoReport report, string id = "props") =>
        [.. report.Of(id).Findings.Select(finding => $"{finding.File}:{finding.Line}:{finding.Column}")];

    public static string[] Files(this RepoReport report, string id = "props") =>
        [.. report.Of(id).Findings.Select(finding => finding.File).Distinct()];

    public static JsonElement[] Patterns(this RunResult run, int repo = 0) =>
        [.. JsonElement.Parse(run.Output).GetProperty("repos")[repo].GetProperty("patterns").EnumerateArray()];

    public static JsonElement Pattern(this RunResult run, string id, int repo = 0) =>
        run.Patterns(repo).Single(pattern => pattern.Text("id") == id);

    public static string Text(this JsonElement element, string name) => element.GetProperty(name).ToString();

    public static int[] Positions(string text, string file, params DetectRule[] rules)
    {
        var feed = FeedOf(PatternOf(rules));
        var diagnostics = new DiagnosticBag();
        var matcher = new FileMatcher(new([new(feed.Guide.Patterns[0], feed)], diagnostics));
        Assert.Empty(diagnostics.Items);
        return [.. matcher.Match(text, file, _ => true).Select(hit => hit.Position)];
    }
}
