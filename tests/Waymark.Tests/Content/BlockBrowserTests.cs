using Microsoft.Playwright;

namespace Waymark.Tests.Content;

public sealed class BlockBrowserTests(Chromium browser) : IDisposable
{
    private const string Markdown = """
        ::: code-group
        ```sh [npm]
        npm i old # [!code --]
        npm i tea # [!code ++]
        ```
        ```sh [yarn]
        yarn add tea # [!code focus]
        yarn
        ```
        :::

        === "npm"
            First
        === "yarn"
            ## Inside

        ??? tip "Folded"
            Text <Badge text="New" variant="tip" /> and $\frac{a}{b}$.

        <Steps>

        1. Boil
        2. Pour

        </Steps>

        <LinkCard title="Plain" href="/plain/" description="Nothing else" />

        ```mermaid
        flowchart LR
          A[Leaf] -->|steep| B[Tea]
        ```
        """;

    private readonly TempFolder _site = new() { ["content/a.md"] = Markdown, ["content/plain.md"] = "Text" };

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task Tabs_work_by_keyboard_with_no_script()
    {
        await using var server = await _site.ServeAsync();
        await using var tab = await browser.OpenAsync(server.Url + "/a/", new() { JavaScriptEnabled = false });

        await tab.Expect(".code-group .tab-panel:visible").ToContainTextAsync("npm i tea");
        await tab.Page.Locator(".code-group input:checked").PressAsync("ArrowRight");
        await tab.Expect(".code-group .tab-panel:visible").ToContainTextAsync("yarn add tea");
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Expect(".code-group .tab-panel:visible pre").ToBeFocusedAsync();
    }

    [Theory]
    [InlineData(ColorScheme.Light)]
    [InlineData(ColorScheme.Dark)]
    public async Task A_link_opens_its_tab_a_choice_spreads_and_axe_finds_nothing(ColorScheme scheme)
    {
        await using var server = await _site.ServeAsync();
        await using var tab = await browser.OpenAsync(server.Url + "/a/#inside", new() { ColorScheme = scheme });

        await tab.Expect("#inside").ToBeVisibleAsync();
        Assert.Empty(await tab.AccessibilityFaultsAsync());
        await tab.Page.Locator(".tabs:not(.code-group) input").First.ClickAsync();
        await tab.Page.Locator(".code-group input").Last.ClickAsync();
        await tab.Expect("#inside").ToBeVisibleAsync();
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task A_page_with_none_of_them_loads_nothing_for_them()
    {
        await _site.BuildAsync();

        Assert.Matches(@"(?s)blocks\.\w+\.css.*tabs\.\w+\.js", _site["build/a/index.html"]);
        Assert.DoesNotMatch(@"blocks\.|tabs\.", _site["build/plain/index.html"]);
    }
}
