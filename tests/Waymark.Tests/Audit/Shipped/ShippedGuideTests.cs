using Waymark.Audit;
using Waymark.Audit.Planning;
using Waymark.Audit.Shipped;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;
using Waymark.Text;
using static Waymark.Tests.Audit.Shipped.Teapot;

namespace Waymark.Tests.Audit.Shipped;

public class ShippedGuideTests
{
    private static readonly string Npm = Config("npm", "teapot");

    [Fact]
    public async Task A_guide_is_named_and_speaks_only_for_its_package()
    {
        using var app = NpmApp(
            Feed(Npm, ("pour", Pattern()), ("theirs", Pattern("saucer@1.0.0")), ("all", Pattern("any")))
        );
        app["other/package.json"] = """{"dependencies": {"cup": "1"}}""";
        app["other/b.js"] = "waiter.tip(1);";

        var (report, said) = await AuditAsync(app);

        Assert.Equal(["a.js"], report.Files("pour"));
        Assert.Equal(["a.js"], report.Files("all"));
        Assert.DoesNotContain(report.Patterns, result => result.Pattern.Id == "theirs");
        Assert.Contains(report.Patterns, result => result.Feed.IsBuiltIn);
        Assert.Equal("Using the guide in teapot 1.4.0: 2 patterns.", Assert.Single(said.Items).Cause);
    }

    [Fact]
    public async Task A_feed_of_the_users_own_turns_them_off()
    {
        using var app = NpmApp(Feed(Npm));

        var (report, said) = await AuditAsync(app, new() { Paths = [], Feeds = ["svelte"] });

        Assert.Empty(report.Findings);
        Assert.Empty(said.Items);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("{\"items\": [", "JSON")]
    [InlineData("[]", "not a JSON Feed")]
    [InlineData("{\"items\": []}", "no patterns")]
    [InlineData("{\"items\": [{\"id\": \"a\", \"_pattern\": {\"since\": \"svelte@5\"}}]}", "may speak for no other")]
    public async Task A_broken_guide_is_a_warning(string feed, string cause)
    {
        using var app = NpmApp(feed);

        var (report, said) = await AuditAsync(app);

        Assert.Empty(report.Findings);
        Assert.Equal(Severity.Warning, Assert.Single(said.Items).Severity);
        Assert.Contains(cause, said.Items[0].Cause);
    }

    [Theory]
    [InlineData("regex", "(?<=a)b(")]
    [InlineData("code", "f((")]
    public async Task A_rule_that_cannot_run_costs_only_its_pattern(string kind, string source)
    {
        var feed = Feed(Npm, ("pour", Pattern()), ("bad", Pattern(rule: $"{{{kind}: PLACE}}")));
        using var app = NpmApp(feed.Replace("PLACE", source));

        var (report, said) = await AuditAsync(app);

        Assert.Equal(["a.js"], report.Files("pour"));
        Assert.Equal((0, 1), (said.Count(Severity.Error), said.Count(Severity.Warning)));
    }

    [Fact]
    public async Task A_rule_that_stops_a_scan_costs_only_its_guide()
    {
        using var app = NpmApp(Feed(Npm, ("slow", Pattern(rule: "{code: 'f($$$A, $X, $$$B, $X, $$$C)'}"))));
        app["a.js"] = $"f({string.Join(",\n", Enumerable.Range(0, 3000).Select(i => $"a{i}"))});";

        var (report, said) = await AuditAsync(app);

        Assert.DoesNotContain(report.Patterns, result => result.Pattern.Id == "slow");
        Assert.Equal((0, 1), (said.Count(Severity.Error), said.Count(Severity.Warning)));
    }

    [Theory]
    [InlineData("teapot@1.2.0", "svelte@5", "The guide in teapot is not used.")]
    [InlineData("teapot@2.0.0", "teapot@2", "The plan may lack steps. After the upgrade to teapot@2")]
    public async Task A_plan_warns_once_of_a_guide_at_the_stage_where_it_fails(string since, string to, string start)
    {
        // The modern form is looked for only once the version has it.
        var slow = Pattern(since) + "\nadopted: [{code: 'f($$$A, $X, $$$B, $X, $$$C)'}]";
        using var app = NpmApp(Feed(Npm, ("slow", slow)));
        app["b.js"] = $"f({string.Join(",\n", Enumerable.Range(0, 3000).Select(i => $"a{i}"))});";
        app["package.json"] = """{"dependencies": {"teapot": "^1.0.0", "svelte": "4.2.0"}}""";
        var (request, said) = (new AuditRequest { Paths = [app.Root] }, new DiagnosticBag());

        Assert.NotNull(await new Planner(request, said, new(request)).PlanAsync([to], default));

        var warning = Assert.Single(said.Items, fault => fault.Severity == Severity.Warning);
        Assert.StartsWith(start, warning.Cause);
        Assert.Contains("The guide in teapot is not used.", warning.Cause);
    }

    [Theory]
    [InlineData("""{text: ".tip(", fix: ".pour(("}""", "no longer parse")]
    [InlineData("""{text: ".tip(", fix: ".tip().tip("}""", "never settle")]
    public async Task A_rewrite_that_would_break_a_file_is_a_warning_and_the_others_are_made(string rule, string cause)
    {
        using var app = NpmApp(Feed(Npm, ("bad", Pattern(rule: rule))));
        app["package.json"] = """{"dependencies": {"teapot": "^1.0.0", "@sveltejs/kit": "2.0.0"}}""";
        app["a.js"] = "import { error } from '@sveltejs/kit';\nif (pot.tip(1)) throw error(404);\n";
        var said = new DiagnosticBag();
        using var auditor = new Auditor(new() { Paths = [app.Root] }, said);

        Assert.True(Assert.Single(await auditor.PlanFixesAsync(default)).Apply(said));

        Assert.EndsWith("if (pot.tip(1)) error(404);\n", app["a.js"]);
        Assert.False(said.HasErrors);
        Assert.Contains(cause, said.Items.Single(fault => fault.Severity == Severity.Warning).Cause);
    }

    [Fact]
    public void A_limit_that_names_no_pattern_costs_only_the_guide_that_passes_it()
    {
        LoadedFeed[] feeds = [new(Guide.Empty, "own"), ShippedIn("cup"), ShippedIn("teapot")];
        var said = new DiagnosticBag();

        Assert.Equal(["own", "cup"], new ShippedFaults(said).Contain(feeds, FailsWith("teapot")));
        Assert.StartsWith("The guide in teapot is not used.", Assert.Single(said.Items).Cause);
        Assert.Throws<DiagnosticException>(() => new ShippedFaults(new()).Contain(feeds, FailsWith("own")));

        static LoadedFeed ShippedIn(string name) => new(Guide.Empty, name) { ShippedIn = name };

        static Func<IReadOnlyList<LoadedFeed>, string[]> FailsWith(string source) =>
            used =>
                used.Any(feed => feed.Source == source)
                    ? throw AuditLimits.TooManyFindings(".")
                    : [.. used.Select(feed => feed.Source)];
    }

    [Theory]
    [InlineData("teapot", "1.4.0")]
    [InlineData("teapot>=1.1", "1.4.0")]
    [InlineData("teapot>=1.5", "1.5.0")]
    public async Task A_virtual_environment_settles_a_range_and_installed_code_is_not_audited(
        string line,
        string version
    )
    {
        const string Site = "env/lib/python3.12/site-packages";
        using var app = new TempFolder
        {
            ["requirements.txt"] = line,
            ["env/pyvenv.cfg"] = "",
            [$"{Site}/teapot-1.4.0.dist-info/METADATA"] = "",
            [$"{Site}/teapot/{GuideFile}"] = Feed(Config("pypi", "teapot")),
            ["go/vendor/modules.txt"] = "",
            ["crates/cup/.cargo-checksum.json"] = "",
            ["php/autoload.php"] = "",
            ["php/composer/installed.json"] = "",
        };
        foreach (var folder in new[] { "vendor", Site, "go/vendor", "crates/cup", "php" })
        {
            app[$"{folder}/a.py"] = "pot.tip(1)";
        }

        var (report, _) = await AuditAsync(app);

        Assert.Equal(["vendor/a.py"], report.Files("pour"));
        Assert.Equal(version, report.Findings.Single().Use.Version.ToString());
    }

    [Fact]
    public async Task The_published_edition_is_fetched_only_if_allowed_and_used_only_if_no_older()
    {
        using var site = new TempFolder { ["404.html"] = "" };
        await using var server = await TestServer.StaticAsync(site.Root);
        var settings = Config("npm", "teapot", $"origin: {server.Url}");
        using var app = NpmApp(Feed(settings));

        Assert.Contains("The installed one is used.", (await app.Command("--allow-guide-updates")).Error);

        site["feeds/patterns.json"] = Feed(settings, ("old", Pattern("teapot@1.0.0")));
        Assert.Equal(["pour"], await IdsAsync("--allow-guide-updates"));

        site["feeds/patterns.json"] = Feed(
            settings,
            ("newer", Pattern("teapot@1.3.0")),
            ("theirs", Pattern("saucer@1.0.0"))
        );
        Assert.Equal(["pour"], await IdsAsync());
        Assert.Equal(["newer"], await IdsAsync("--allow-guide-updates"));
        Assert.Contains("--allow-remote-fixes", (await app.Command("--allow-guide-updates", "--fix")).Error);
        Assert.Equal("pot.tip(1);\n", app["a.js"]);

        async Task<IEnumerable<string>> IdsAsync(params string[] flags) =>
            (await app.Command([.. flags, "--format", "json"]))
                .Patterns()
                .Where(pattern => pattern.Text("status") == "outdated")
                .Select(pattern => pattern.Text("id"));
    }

    [Fact]
    public async Task The_plan_and_the_agents_tools_use_it()
    {
        using var app = NpmApp(Feed(Npm));

        var plan = await Run.Waymark("plan", app.Root, "--format", "json");
        var tools = await Run.Node("mcp-client.mjs", """[["audit", {}]]""", app.Root, Run.WaymarkCommand, "mcp");

        Assert.Contains("\"pour\"", plan.Succeeded());
        Assert.Contains("Using the guide in teapot 1.4.0", plan.Error);
        Assert.Contains("Use pour", tools.Succeeded());
    }

    private static async Task<(RepoReport Report, DiagnosticBag Said)> AuditAsync(
        TempFolder app,
        AuditRequest request = null
    )
    {
        var said = new DiagnosticBag();
        using var auditor = new Auditor((request ?? new() { Paths = [] }) with { Paths = [app.Root] }, said);
        return (Assert.Single(await auditor.RunAsync(CancellationToken.None)), said);
    }
}
