using Microsoft.Playwright;
using Waymark.Tests.Client;

namespace Waymark.Tests.Manuals;

public sealed class ManualBrowserTests : IDisposable
{
    private static readonly string Filler = string.Concat(Enumerable.Repeat("Some words to read.\n\n", 30));

    private readonly Chromium _chromium;
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = "kind: docs\ncsp: true\nlanguages: [en, ja, de, fr]\nedit_url: https://example.org/edit",
        ["index.md"] =
            "---\nhero: {name: Teapot, actions: [{text: Go, link: /guide}, {text: More, link: /more}]}\nfeatures: [{title: Hot, details: Very., link: /guide}]\n---\n",
        ["guide/README.md"] = "# Guide\n\nText",
        ["guide/long.md"] =
            $"# Long\n\n## Water\n\n{Filler}## The timer.js file\n\nCall `startBrewTimer`.\n\n{Filler}### Pouring\n\n{Filler}",
        ["ja/guide/long.md"] = "# 長い\n\n## 水\n\n文",
    };

    public ManualBrowserTests(Chromium chromium)
    {
        _chromium = chromium;
        for (var number = 1; number <= 40; number++)
        {
            _site[$"more/page-{number}.md"] = "Text";
        }
    }

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task The_sidebar_folds_and_keeps_its_scroll_in_place_and_over_a_full_load()
    {
        await using var server = await _site.ServeAsync();
        await using var tab = await _chromium.VisitAsync(server.Url + "/guide/long/");
        await tab.Page.ClickAsync(".sidebar summary >> nth=0");
        await tab.Expect(".sidebar a[href='/guide/long/']").ToBeHiddenAsync();
        await tab.RunAsync("document.querySelector('.sidebar').scrollTop = 500");

        await tab.FollowAsync(".sidebar a[href='/more/page-22/']");

        await tab.Expect(".sidebar [aria-current=page]").ToHaveTextAsync("Page 22");
        Assert.Equal("500", await tab.ReadAsync("document.querySelector('.sidebar').scrollTop"));
        await tab.Page.GotoAsync(server.Url + "/more/page-23/");
        await tab.UntilAsync("document.querySelector('.sidebar').scrollTop", "500");
        Assert.Empty(tab.Errors);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task On_a_phone_the_sidebar_is_a_drawer(bool hasScript)
    {
        await using var server = await _site.ServeAsync();
        await using var tab = await _chromium.OpenAsync(
            server.Url + "/guide/",
            new()
            {
                JavaScriptEnabled = hasScript,
                ViewportSize = new() { Width = 360, Height = 700 },
            }
        );
        await tab.Expect(".sidebar").ToBeHiddenAsync();

        await tab.Page.ClickAsync(".sidebar-bar button");
        await tab.Page.ClickAsync(".sidebar a[href='/guide/long/']");

        await tab.Expect("h1").ToHaveTextAsync("Long");
        await tab.Expect(".sidebar").ToBeHiddenAsync();
    }

    [Fact]
    public async Task Search_by_keyboard_lands_on_the_heading_which_the_outline_marks_and_the_page_can_be_copied()
    {
        await using var server = await _site.ServeAsync();
        await using var tab = await _chromium.OpenAsync(
            server.Url + "/guide/",
            new()
            {
                Permissions = ["clipboard-read", "clipboard-write"],
                ViewportSize = new() { Width = 1400, Height = 700 },
            }
        );

        await tab.Page.Keyboard.PressAsync("Control+k");
        await tab.Page.Keyboard.TypeAsync("BrewTimer");
        await tab.Expect("#search-results strong").ToHaveTextAsync("Long › The timer.js file");
        await tab.Expect("#search-results mark").ToHaveTextAsync("BrewTimer");
        await tab.Page.Keyboard.PressAsync("Enter");

        await tab.Expect("#the-timerjs-file").ToBeInViewportAsync();
        await tab.Expect(".outline [aria-current]").ToHaveTextAsync("The timer.js file");
        await tab.RunAsync("document.getElementById('pouring').scrollIntoView()");
        await tab.Expect(".outline [aria-current]").ToHaveTextAsync("Pouring");

        await tab.Page.ClickAsync(".copy-page");
        await tab.Expect(".copy-page[data-copied]").ToHaveCountAsync(1);
        Assert.StartsWith("# Long\n", await tab.ReadAsync("await navigator.clipboard.readText()"));

        await tab.Page.GotoAsync(server.Url + "/guide/");
        await tab.Page.GotoAsync(server.Url + "/guide/long/#the-timer-js-file");
        await tab.Expect("#the-timerjs-file").ToBeInViewportAsync();
        Assert.Empty(tab.Errors);
    }

    [Theory]
    [InlineData(ColorScheme.Light, 1400)]
    [InlineData(ColorScheme.Dark, 1400)]
    [InlineData(ColorScheme.Light, 360)]
    [InlineData(ColorScheme.Dark, 360)]
    public async Task Pages_pass_axe_and_fit_the_screen(ColorScheme scheme, int width)
    {
        await using var server = await _site.ServeAsync();
        await using var tab = await _chromium.OpenAsync(
            null,
            new()
            {
                ColorScheme = scheme,
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );
        foreach (var path in new[] { "/", "/more/", "/ja/guide/long/", "/guide/long/" })
        {
            await tab.Page.GotoAsync(server.Url + path);
            Assert.Equal("", string.Join('\n', await tab.AccessibilityFaultsAsync()));
            Assert.Equal(
                "true",
                await tab.ReadAsync("document.documentElement.scrollWidth <= document.documentElement.clientWidth")
            );
        }

        await tab.RunAsync("document.querySelector('.sidebar').showPopover()");
        Assert.Equal("", string.Join('\n', await tab.AccessibilityFaultsAsync()));
        Assert.Empty(tab.Errors);
    }
}
