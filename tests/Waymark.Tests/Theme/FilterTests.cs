using System.Text.Json;
using CsCheck;
using Waymark.Tests.Client;
using static Waymark.Tests.Theme.ThemedSites;

namespace Waymark.Tests.Theme;

public sealed class FilterTests(Chromium chromium, ThemedSites sites)
{
    private const string Cards = "article.pattern:not([hidden])";
    private const string Entries = "article.mapping:not([hidden])";

    // What a visitor can tell of a filter's result, as one text.
    private const string State = """
        page => [
          ...[...page.querySelectorAll('[data-category]:not([hidden]), [data-group]:not([hidden]) > h2')].map(card => card.id || card.textContent),
          ...[...page.querySelectorAll('[data-count], [data-problem], [data-clear]:not([hidden]), [data-empty]:not([hidden]), .filters option:checked')].map(part => part.textContent),
          page.querySelector('.choices :checked')?.parentNode.textContent,
          new URLSearchParams(new FormData(page.querySelector('form.filters'))),
          page.querySelector('[data-feed-link]')?.getAttribute('href'),
          ...[...page.querySelectorAll('.audit code')].map(code => code.textContent.trim().replace(location.origin, 'https://example.org')),
        ].join('\n')
        """;

    [Theory]
    [MemberData(nameof(Hosts), MemberType = typeof(ThemedSites))]
    public async Task Patterns_narrow_at_once_with_no_request_and_the_address_brings_the_filter_back(string host)
    {
        await using var tab = await chromium.VisitAsync(await sites.UrlAsync("svelte", host, "/patterns/?from=mail"));
        var total = Guides.ShippedGuides.Svelte.Patterns.Count;
        await tab.Expect("[data-count]").ToHaveTextAsync($"{total} of {total} patterns");

        await tab.Page.SelectOptionAsync("[name=since]", "svelte@5.29.0");
        await tab.Page.SelectOptionAsync("[name=category]", "syntax");
        await tab.Page.SelectOptionAsync("[name=framework]", "vue");
        await tab.Page.Locator("[name=q]").PressSequentiallyAsync("@attach element");
        await tab.Page.PressAsync("[name=q]", "Enter");

        const string Query = "?since=svelte@5.29.0&category=syntax&framework=vue&q=@attach%20element";
        var served = await (await sites.HostAsync("svelte", Served)).GetAsync("/patterns/" + Query);
        var expected = served.Html.QuerySelectorAll(Cards).Select(card => card.GetAttribute("data-id")).ToList();
        Assert.Contains("attachments", expected);
        await tab.UntilAsync(
            $"[...document.querySelectorAll('{Cards}')].map(card => card.dataset.id)",
            string.Join(',', expected)
        );
        await tab.Expect("[data-count]").ToHaveTextAsync($"{expected.Count} of {total} patterns");
        await tab.Expect("[data-feed-link]").ToHaveAttributeAsync("href", "/feeds/patterns.json" + Query);
        Assert.EndsWith($"/patterns/{Query}&from=mail", await tab.ReadAsync("location"));
        Assert.Single(tab.Requests, url => url.Contains("/patterns/?") || url.Contains("patterns.json"));

        await tab.Page.ReloadAsync();
        await tab.Expect(Cards).ToHaveCountAsync(expected.Count);
        await tab.Expect("[name=q]").ToHaveValueAsync("@attach element");
        await tab.Page.ClickAsync("[data-clear]");
        await tab.Expect(Cards).ToHaveCountAsync(total);
        Assert.EndsWith("/patterns/?from=mail", await tab.ReadAsync("location"));
        Assert.Empty(tab.Errors);
    }

    [Theory]
    [MemberData(nameof(Hosts), MemberType = typeof(ThemedSites))]
    public async Task Back_returns_to_the_filter_and_the_place_in_the_list(string host)
    {
        await using var tab = await chromium.VisitAsync(await sites.UrlAsync("svelte", host, "/patterns/"));
        await tab.Page.SelectOptionAsync("[name=category]", "tooling");
        var (count, link) = (await tab.Page.Locator(Cards).CountAsync(), tab.Page.Locator($"{Cards} h2 a").Nth(4));
        await link.EvaluateAsync("link => link.scrollIntoView({ block: 'center' })");
        var top = await tab.ReadAsync("scrollY");

        await tab.ArriveAsync(() => link.ClickAsync());
        await tab.Expect(".pattern-page h1").ToBeVisibleAsync();
        await tab.BackAsync();

        await tab.Expect(Cards).ToHaveCountAsync(count);
        await tab.Expect("[name=category]").ToHaveValueAsync("tooling");
        await tab.UntilAsync("scrollY", top);
        await tab.FollowAsync(".site-links a[href='/patterns/']");
        await tab.Expect(Cards).ToHaveCountAsync(Guides.ShippedGuides.Svelte.Patterns.Count);
    }

    [Fact]
    public async Task Without_JavaScript_the_server_filters_and_the_language_link_keeps_the_filter()
    {
        await using var tab = await chromium.OpenAsync(
            await sites.UrlAsync("awkward", Served, "/patterns/"),
            new() { JavaScriptEnabled = false }
        );
        await tab.Expect("[data-theme-toggle]").ToBeHiddenAsync();

        await tab.Page.SelectOptionAsync("[name=since]", "kettle@2.0.0-rc");
        await tab.Page.FillAsync(".filters [name=q]", "注記6");
        await tab.Page.ClickAsync(".filters button");
        await tab.Expect("article.pattern:visible h2").ToHaveTextAsync(["Plain"]);
        await tab.Page.ClickAsync("[data-language-link]");

        await tab.Expect("[data-count]").ToHaveTextAsync("8 件中 1 件");
        await tab.Expect("[name=since]").ToHaveValueAsync("kettle@2.0.0-rc");
    }

    [Theory]
    [MemberData(nameof(Hosts), MemberType = typeof(ThemedSites))]
    public async Task Mappings_are_picked_by_framework_searched_and_linked_to(string host)
    {
        await using var tab = await chromium.VisitAsync(await sites.UrlAsync("svelte", host, "/"));
        await tab.Expect(".tagline").ToHaveTextAsync("Your useState is Svelte’s $state.");

        await tab.Page.CheckAsync("[name=framework][value=vue]");
        await tab.Expect(Entries).ToHaveCountAsync(Guides.ShippedGuides.Svelte.Mappings.Count);
        await tab.Page.FillAsync(".filters [name=q]", "ＴＥＬＥＰＯＲＴ");
        await tab.Expect("#vue-portal").ToBeVisibleAsync();
        await tab.Expect("#vue-state").ToBeHiddenAsync();
        await tab.FollowAsync("#vue-portal h3 a");
        await tab.UntilAsync("location.pathname + location.hash", "/mappings/portal/#vue-portal");
        var (theirs, ours) = (
            await tab.Page.Locator("#vue-portal pre").First.BoundingBoxAsync(),
            await tab.Page.Locator("#vue-portal pre").Last.BoundingBoxAsync()
        );
        Assert.True(
            theirs.Y == ours.Y && theirs.X + theirs.Width < ours.X,
            "The two pieces of code are not side by side."
        );

        await tab.BackAsync();
        await tab.UntilAsync("decodeURI(location.search)", "?framework=vue&q=ＴＥＬＥＰＯＲＴ");

        // An anchor on the home page leads to its entry, whatever the filter.
        await tab.RunAsync("location.hash = 'angular-context'");
        await tab.LoadsAfreshAsync("/mappings/context/");
        await tab.Expect("#angular-context .pair").ToBeInViewportAsync();

        await tab.Page.GotoAsync(
            await sites.UrlAsync("svelte", host, "/ja/?framework=vue#react-context"),
            new() { WaitUntil = Microsoft.Playwright.WaitUntilState.Commit }
        );
        await tab.LoadsAfreshAsync("/ja/mappings/context/");
        await tab.Expect("#react-context .pair").ToBeInViewportAsync();
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task The_home_page_is_small_and_without_JavaScript_an_anchor_arrives_at_the_link_to_its_concept()
    {
        var url = await sites.UrlAsync("svelte", Static, "/#vue-portal");
        await using var tab = await chromium.OpenAsync(url, new() { JavaScriptEnabled = false });

        Assert.InRange(await tab.Page.Locator("*").CountAsync(), 1_000, 4_999);
        await tab.Expect("#vue-portal a[href='/mappings/portal/#vue-portal']").ToBeInViewportAsync();
    }

    [Theory]
    [InlineData(
        "/patterns/",
        "2.0.0-next.3|v1.10|K@2|@tea/kettle@1.9.1|CUP@0|01.9+build|2.0.0-next|2.0.0-2|0|1.x|pot@1|1.2.3.4",
        "api|API|設定|unused|nope",
        "stove|Fire|all|nope",
        "οδοσ|ΟΔΟΣ|istanbul|İ|wide|CAFE\u0301|カ\u3099|STRASSE|a+b|100%|注記3|note5|`<b>`|'<b>';|use:|(*!~)|{count}|a,b|\u3000"
    )]
    [InlineData(
        "/ja/",
        "1|nope",
        "api|設定|nope",
        "stove|FIRE|all|nope",
        "simmer|太字|bold|加熱|onerror|{theirs}|www|stove|nothing"
    )]
    [InlineData("/", "1", "api", "stove|fire", "**bold**,|bold,|`tick`.|tick.|太字|加熱")]
    public async Task The_browser_and_the_server_make_the_same_of_any_address(
        string path,
        string since,
        string categories,
        string frameworks,
        string words
    )
    {
        (string Key, string[] Values)[] choices =
        [
            ("since", since.Split('|')),
            ("category", categories.Split('|')),
            ("Framework", frameworks.Split('|')),
            ("q", words.Split('|')),
        ];
        var singles = choices
            .SelectMany(choice => choice.Values.Select(value => $"{choice.Key}={Uri.EscapeDataString(value)}"))
            .ToArray();
        var mixes = Gen.Int[0, singles.Length - 1].Select(pick => singles[pick]).Array[2, 3];
        string[] queries =
        [
            "",
            "q=&since=",
            $"q={new string('a', 501)}",
            $"category={Uri.EscapeDataString(" api, ,設定")}",
            "lang=xx",
            .. singles,
            .. Property
                .Cases(mixes, 30)
                .Select(pairs => string.Join('&', pairs.OrderBy(pair => pair[..4], StringComparer.Ordinal))),
        ];
        var server = await sites.HostAsync("awkward", Served);
        await using var tab = await chromium.OpenAsync(await sites.UrlAsync("awkward", Static, path));

        await tab.RunAsync("document.querySelector('waymark-filters').prepareRanking()");

        foreach (var query in queries)
        {
            var served = await tab.Page.EvaluateAsync<string>(
                $"html => ({State})(new DOMParser().parseFromString(html, 'text/html'))",
                await server.TextAsync($"{Base}{path}?{query}")
            );
            var shown = await tab.Page.EvaluateAsync<string>(
                $"query => {{ waymark.replaceState('?' + query, {{}}); return ({State})(document); }}",
                query
            );
            Assert.True(served == shown, $"?{query}\nThe server:\n{served}\nThe browser:\n{shown}");
        }
    }

    [Theory]
    [InlineData("since=1.10", "p6,p4,p3,p2,p5,p1")]
    [InlineData("since=2.0.0-next.3", "p6,p4,p3")]
    [InlineData("since=k@2,cup@0.1", "p6,p7")]
    [InlineData("framework=stove&category=api", "p6,p4,p0")]
    [InlineData("q=οδοσ+ISTANBUL", "p2")]
    [InlineData("q=nothing", "")]
    public async Task A_static_page_filters_by_its_address(string query, string expected)
    {
        await using var tab = await chromium.OpenAsync(await sites.UrlAsync("awkward", Static, $"/patterns/?{query}"));

        await tab.UntilAsync($"[...document.querySelectorAll('{Cards}')].map(card => card.dataset.id)", expected);
        await tab.Expect("[data-empty]").ToBeVisibleAsync(new() { Visible = expected == "" });
    }

    [Fact]
    public async Task The_command_on_a_static_page_audits_with_that_filter()
    {
        using var repo = new TempFolder
        {
            ["package.json"] = """{"dependencies": {"svelte": "5.61.0"}}""",
            ["A.svelte"] = "<script>export let a;</script><b use:tip>b</b>",
        };
        await using var tab = await chromium.OpenAsync(await sites.UrlAsync("svelte", Static, "/patterns/?since=5.29"));
        await tab.Expect(".audit-command code").ToContainTextAsync("--since");

        var command = (await tab.Page.TextContentAsync(".audit-command code")).Split(' ');
        var run = await Run.Program(
            Run.WaymarkCommand,
            [.. command[1..], "--format", "json"],
            repo.Root,
            environment: new() { ["WAYMARK_CACHE_DIR"] = repo.PathOf(".cache") }
        );

        var outdated = JsonDocument
            .Parse(run.Output)
            .RootElement.GetProperty("repos")[0]
            .GetProperty("patterns")
            .EnumerateArray()
            .Where(pattern => pattern.GetProperty("status").GetString() == "outdated");
        Assert.Equal(["attachments"], outdated.Select(pattern => pattern.GetProperty("id").GetString()));
    }
}
