using Microsoft.Playwright;

namespace Waymark.Tests.Client;

/// <summary>The theme and its scripts across navigations, on the Svelte guide as a static host serves it.</summary>
public sealed class GuideNavigationTests(Chromium chromium, GuideNavigationTests.StaticGuide guide)
    : IClassFixture<GuideNavigationTests.StaticGuide>
{
    private const string Base = "/guide";
    private const string ToPatterns = ".site-links a[href$='/patterns/']";
    private const string Shown = "article.pattern:not([hidden])";

    // Counts what outlasts a page: listeners on the document and window, and tools.
    private const string Counting = """
        window.listeners = 0; window.tools = []; window.copies = [];
        for (const owner of [window, document]) {
          const add = owner.addEventListener;
          owner.addEventListener = (...given) => (listeners++, add.apply(owner, given));
        }
        const register = document.modelContext.registerTool;
        document.modelContext.registerTool = (tool, options) => (tools.push(tool.name), register.call(document.modelContext, tool, options));
        navigator.clipboard.writeText = async text => copies.push(text);
        """;

    [Fact]
    public async Task A_page_reached_in_place_is_the_page_that_a_full_load_gives()
    {
        // All but what belongs to the document: its policy, the announcer and the order of attributes.
        const string Outline = """
            [...document.querySelectorAll('html, html *:not([http-equiv], #waymark-announcer)')]
              .map(e => [e.localName, ...[...e.attributes].map(a => `${a.name}=${a.value}`).filter(a => a != 'class=').sort(), e.children.length ? '' : e.textContent].join(' ')).join('\n')
            """;
        await using var tab = await chromium.VisitAsync(guide.Url + "/about/");
        await using var fresh = await chromium.OpenAsync(null);
        foreach (
            var path in new[]
            {
                "/patterns/props/",
                "/ja/patterns/props/",
                "/patterns/?category=tooling",
                "/ja/",
                "/changelog/",
                "/nothing/",
                "/about/",
            }
        )
        {
            await tab.GotoAsync(Base + path);
            await fresh.Page.GotoAsync(guide.Url + path);
            var expected = await fresh.ReadAsync(Outline);
            await Eventually.TrueAsync(
                async () =>
                    await tab.ReadAsync("document.querySelector('[data-waymark-early], waymark-filters:not(:defined)')")
                    == "null",
                "the page's styles and scripts"
            );
            Assert.Equal(expected.Split('\n'), (await tab.ReadAsync(Outline)).Split('\n'));
        }

        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task Links_keep_the_header_and_the_chosen_theme_and_are_preloaded_and_announced()
    {
        await using var tab = await chromium.VisitAsync(guide.Url + "/about/", ReducedMotion.NoPreference);
        await tab.Page.ClickAsync("[data-theme-toggle]");
        await tab.RunAsync("document.querySelector('.site-header').isSame = true");
        await tab.Page.HoverAsync(ToPatterns);
        await Eventually.TrueAsync(() => tab.RequestsFor("/patterns/") > 0, "the preload");
        await tab.FollowAsync(ToPatterns);

        Assert.Equal(
            "true,dark,BODY",
            await tab.ReadAsync(
                "[document.querySelector('.site-header').isSame, document.documentElement.dataset.theme, "
                    + "document.activeElement.tagName]"
            )
        );
        Assert.Equal(1, tab.RequestsFor("/patterns/"));
        await tab.Expect(ToPatterns).ToHaveAttributeAsync("aria-current", "page");
        await tab.Expect("#waymark-announcer").ToHaveTextAsync(await tab.Page.TitleAsync());

        await tab.FollowAsync("[data-language-link]");
        await tab.Expect("html").ToHaveAttributeAsync("lang", "ja");
        await tab.Page.ClickAsync("[data-theme-toggle]");
        await tab.Expect("html").ToHaveAttributeAsync("data-theme", "light");

        await tab.Page.ClickAsync("[data-feed-link]");
        await tab.UntilAsync("document.contentType", "application/json");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task Back_returns_to_the_filtered_list_at_the_same_spot()
    {
        await using var tab = await chromium.VisitAsync(guide.Url + "/about/");
        await tab.FollowAsync(ToPatterns);
        await tab.Expect("waymark-filters:defined").ToHaveCountAsync(1);
        var all = await tab.Page.Locator(Shown).CountAsync();
        await tab.Page.SelectOptionAsync("select[name=category]", "syntax");

        // Only the ranking forgives a typo, so an answer shows that it has loaded.
        await tab.Page.FillAsync(".filters [name=q]", "snipet");
        await tab.Page.Locator(Shown).First.WaitForAsync();
        await tab.Page.FillAsync(".filters [name=q]", "svelte");
        var some = await tab.Page.Locator(Shown).CountAsync();
        Assert.InRange(some, 5, all - 1);

        var link = tab.Page.Locator($"{Shown} h2 a").Nth(4);
        await link.ScrollIntoViewIfNeededAsync();
        var top = await tab.ReadAsync("scrollY");
        await tab.ArriveAsync(() => link.DispatchEventAsync("click"));
        Assert.Equal("0", await tab.ReadAsync("scrollY"));

        await tab.BackAsync();
        await tab.Expect(Shown).ToHaveCountAsync(some);
        Assert.Equal(
            $"{top},svelte,syntax",
            await tab.ReadAsync(
                "[scrollY, ...['q', 'category'].map(name => document.querySelector(`.filters [name=${name}]`).value)]"
            )
        );

        await tab.FollowAsync(ToPatterns);
        await tab.Expect(Shown).ToHaveCountAsync(all);
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task A_link_to_an_entry_on_a_long_page_lands_on_it()
    {
        await using var tab = await chromium.VisitAsync(guide.Url + "/about/");
        await tab.GotoAsync(Base + "/mappings/watch/#vue-watch");
        await tab.Expect("#vue-watch:target").ToBeInViewportAsync();
    }

    [Fact]
    public async Task Search_copy_buttons_and_tools_keep_working_and_are_registered_once()
    {
        await using var tab = await chromium.VisitAsync(guide.Url + "/patterns/", script: Counting);
        await tab.UntilAsync("tools.includes('search_site')");
        var registered = await tab.ReadAsync("[listeners, tools]");
        foreach (
            var (visit, words, id) in new[] { (1, "createContext", "create-context"), (2, "hydratable", "hydratable") }
        )
        {
            await tab.GotoAsync(Base + "/about/");
            await tab.Page.FillAsync("[data-search] input", words);
            await tab.FollowAsync($"#search-results a[href*='/patterns/{id}/']");
            await tab.Expect("[data-search] .popup").ToBeHiddenAsync();
            await tab.Expect("main").ToContainTextAsync(words);

            await tab.Expect(".code-block > .copy")
                .ToHaveCountAsync(await tab.Page.Locator(".code-block").CountAsync());
            await tab.Page.ClickAsync(".code-block > .copy >> nth=0");
            await tab.UntilAsync(
                "[copies.length, copies.at(-1) == document.querySelector('.code-block pre').textContent.trimEnd()]",
                $"{visit},true"
            );
            await tab.FollowAsync(ToPatterns);
        }

        Assert.Equal(registered, await tab.ReadAsync("[listeners, tools]"));
        Assert.Contains(
            "/guide/patterns/hydratable/",
            await tab.ReadAsync(
                "await document.modelContext.executeTool((await document.modelContext.getTools()).find(tool => "
                    + "tool.name == 'search_site'), { query: 'hydratable' })"
            )
        );
        Assert.Empty(tab.Errors);
    }

    /// <summary>sites/svelte, built once with a base path and a strict policy.</summary>
    public sealed class StaticGuide : IAsyncLifetime
    {
        private readonly TempFolder _site = new();
        private TestServer _host;

        public string Url => _host.Url + Base;

        public async ValueTask InitializeAsync()
        {
            var source = Repo.PathOf("sites/svelte");
            foreach (
                var file in Directory
                    .EnumerateFiles(source, "*", SearchOption.AllDirectories)
                    .Select(file => Path.GetRelativePath(source, file))
                    .Where(file => !file.StartsWith("build", StringComparison.Ordinal))
            )
            {
                _site.Add(file, await File.ReadAllBytesAsync(Path.Join(source, file)));
            }

            _site["waymark.yaml"] = $"base: {Base}\ncsp: true\n{_site["waymark.yaml"]}";
            _host = await _site.HostAsync(isStatic: true, Base);
        }

        public async ValueTask DisposeAsync()
        {
            await _host.DisposeAsync();
            _site.Dispose();
        }
    }
}
