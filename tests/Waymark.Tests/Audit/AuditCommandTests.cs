using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Waymark.Text;
using static Waymark.Tests.Audit.Audits;

namespace Waymark.Tests.Audit;

public class AuditCommandTests
{
    private const string Feed = """
        {"version": "https://jsonfeed.org/version/1.1", "title": "Lib", "items": [
          {"id": "1", "title": "Early", "date_published": "2025-01-01T00:00:00Z",
           "_lib_pattern": {"id": "early", "since": "lib@1.9.0", "category": "syntax", "frameworks": ["all"],
                            "search_signatures": ["oldApi("]}},
          {"id": "2", "title": "Late", "date_published": "2026-03-01T00:00:00Z",
           "_lib_pattern": {"id": "late", "since": "lib@1.10.0", "category": "speed", "frameworks": ["ember"],
                            "search_signatures": ["slowApi("]}}]}
        """;

    [Fact]
    public async Task Json_keeps_its_contract()
    {
        using var folder = new TempFolder { ["app/src/Card.svelte"] = OldComponent };

        var run = await folder.Command("app", "--format", "json");

        var (root, finding) = (JsonElement.Parse(run.Output), run.Pattern("props").GetProperty("findings")[0]);
        Assert.Equal(
            (1, "", "1", "app", "outdated"),
            (
                run.ExitCode,
                run.Error,
                root.Text("schema"),
                root.GetProperty("repos")[0].Text("path"),
                run.Pattern("props").Text("status")
            )
        );
        Assert.Equal(
            ("src/Card.svelte", 2, 3, "export let title;"),
            (
                finding.Text("file"),
                finding.GetProperty("line").GetInt32(),
                finding.GetProperty("column").GetInt32(),
                finding.Text("text")
            )
        );
    }

    [Theory]
    [InlineData("5.0.0", "outdated", 1)]
    [InlineData("5.0.0", "never", 0)]
    [InlineData("4.0.0", "outdated", 0)]
    [InlineData("4.0.0", "any", 1)]
    public async Task Fail_on_chooses_the_exit_code(string version, string failOn, int exitCode)
    {
        using var repo = new TempFolder { ["package.json"] = Manifest(version), ["A.svelte"] = OldComponent };

        var run = await repo.Command("--fail-on", failOn);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains("1 file still uses props declared with export", run.Output);
        Assert.DoesNotContain('\e', run.Output);
    }

    [Theory]
    [InlineData("--since lib@1.10", "late")]
    [InlineData("--category speed", "late")]
    [InlineData("--category speed,syntax --framework ember --since lib@1", "early late")]
    [InlineData("--added-since 2026-03-01 --since lib@1", "late")]
    [InlineData("--added-since 2026-03-02 --since lib@1", "")]
    public async Task Filters_apply_to_each_feed_that_knows_their_values(string filters, string ids)
    {
        using var folder = new TempFolder { ["feed.json"] = Feed, ["app/a.js"] = "oldApi()" };

        var run = await folder.Command([
            "app",
            "--feed",
            "feed.json",
            "--feed",
            "svelte",
            "--format",
            "json",
            .. filters.Split(' '),
        ]);

        Assert.Equal(ids, string.Join(' ', run.Patterns().Select(pattern => pattern.Text("id"))));
    }

    [Theory]
    [InlineData("--category sintax", "Did you mean \"syntax\"?")]
    [InlineData("--since soon", "\"soon\" is not a version")]
    [InlineData("--added-since someday", "--added-since")]
    [InlineData("--format xml", "Use one of: text, json, markdown, sarif, github.")]
    [InlineData("--feed missing.json", "is not a file, a folder or a built-in guide")]
    [InlineData("--diff --format json", "--diff prints a patch")]
    [InlineData("--basline x", "Did you mean \"--baseline\"?")]
    public async Task Bad_usage_exits_2_and_says_what_to_do(string arguments, string message)
    {
        using var repo = new TempFolder();

        var run = await repo.Command(arguments.Split(' '));

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public async Task Lang_chooses_the_patterns_text()
    {
        using var repo = new TempFolder { ["A.svelte"] = OldComponent };
        var title = Svelte.Guide.FindPattern("props").Title;

        Assert.NotEqual(title.Default, title.In("ja"));
        Assert.Contains(title.In("ja"), (await repo.Command("--lang", "ja")).Output);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("1", false)]
    public async Task A_terminal_gets_colour_unless_no_color_is_set(string noColour, bool hasColour)
    {
        using var repo = new TempFolder
        {
            ["A.svelte"] =
                $"<script>\n{string.Concat(Enumerable.Range(0, 20).Select(i => $"export let a{i};\n"))}</script>",
        };

        var run = await Run.Program(
            "script",
            ["-qc", $"'{Run.WaymarkCommand}' audit", "/dev/null"],
            repo.Root,
            environment: new() { ["TERM"] = "xterm", ["NO_COLOR"] = noColour }
        );

        Assert.Equal(hasColour, run.Output.Contains("\e[31m"));
        Assert.Contains("and 15 more places; --all lists them", run.Output);
    }

    [Fact]
    public async Task Settings_choose_feeds_and_leave_out_paths_and_patterns()
    {
        using var repo = new TempFolder
        {
            [".git/HEAD"] = "",
            [".waymark-audit.yaml"] =
                "feeds: [tools/feed.json]\nexclude: [/src/legacy/, '*.{test,spec}.js', '!keep.test.js']\ndisable: "
                + "[late]\n",
            ["tools/feed.json"] = Feed,
        };
        Array.ForEach(["a.js", "a.test.js", "keep.test.js", "legacy/a.js"], file =>
            repo[$"src/{file}"] = "oldApi(); slowApi()"
        );

        var pattern = Assert.Single((await repo.Command("src", "--format", "json")).Patterns());

        Assert.Equal(
            ["a.js", "keep.test.js"],
            pattern.GetProperty("findings").EnumerateArray().Select(finding => finding.Text("file"))
        );
    }

    [Theory]
    [InlineData("exclud: [a]", ".waymark-audit.yaml:1:1: error: Unknown key \"exclud\".\n  Did you mean \"exclude\"?")]
    [InlineData(
        "disable: [prop]",
        ":1:11: warning: No feed of this audit has the pattern \"prop\".\n  Did you mean \"props\"?"
    )]
    [InlineData("exclude: [a", "error")]
    public async Task A_fault_in_the_settings_is_reported_at_its_line(string settings, string message)
    {
        using var repo = new TempFolder { [".waymark-audit.yaml"] = settings };
        var diagnostics = new DiagnosticBag();

        var report = await repo.Audit(diagnostics: diagnostics);

        Assert.Contains(message, diagnostics.ToString());
        Assert.Equal(diagnostics.HasErrors, report is null);
    }

    [Fact]
    public async Task A_repos_settings_fetch_nothing_unless_the_user_allows_it()
    {
        var requests = 0;
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using var server = builder.Build();
        server.Run(context =>
        {
            Interlocked.Increment(ref requests);
            return context.Response.WriteAsync(Feed);
        });
        await server.StartAsync();
        var url = $"{server.Urls.Single()}/feed.json";
        using var folder = new TempFolder
        {
            ["direct/.waymark-audit.yaml"] = $"feeds: [{url}]",
            ["direct/a.js"] = "oldApi()",
            ["paged/.waymark-audit.yaml"] = "feeds: [feed.json]",
            ["paged/feed.json"] = Feed.Replace("\"items\"", $"\"next_url\": \"{url}\", \"items\""),
            ["outside/.waymark-audit.yaml"] = "feeds: [../paged/feed.json]",
        };

        var refused = await folder.Command("direct", "paged", "outside");
        Assert.Equal((2, 0, ""), (refused.ExitCode, requests, refused.Output));
        Assert.Contains("--allow-repo-feeds", refused.Error);

        Assert.Equal((1, 1), ((await folder.Command("direct", "--allow-repo-feeds")).ExitCode, requests));
        Assert.Equal((1, 1), ((await folder.Command("direct", "--feed", url, "--offline")).ExitCode, requests));
    }
}
