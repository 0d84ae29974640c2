using System.Text;
using System.Text.Json.Nodes;
using Waymark.Tests.Patterns;

namespace Waymark.Tests.Publishing.Agents;

/// <summary>A small guide with no search index, under a base path and a strict policy.</summary>
public sealed class WebMcpTests(Chromium chromium) : IAsyncLifetime
{
    private const string WithoutWebMcp =
        "delete Document.prototype.modelContext; delete Navigator.prototype.modelContext;";
    private readonly TempFolder _site = TestGuide.Folder();
    private TestServer _host;

    public async ValueTask InitializeAsync()
    {
        _site["waymark.yaml"] += "\nbase: /guide\ncsp: true\noutputs: []";
        await _site.BuildAsync();
        _host = await TestServer.StaticAsync(_site.PathOf("build"), "/guide");
    }

    public async ValueTask DisposeAsync()
    {
        await _host.DisposeAsync();
        _site.Dispose();
    }

    [Fact]
    public async Task The_tools_load_their_data_at_the_first_call_and_follow_the_page_s_language()
    {
        await using var tab = await chromium.OpenAsync(_host.Url + "/guide/");
        await ToolCalls.InPageAsync(tab, []);
        Assert.Equal(
            ["get_kettle_equivalent", "get_pattern", "list_patterns", "search_mappings", "search_site"],
            await tab.Page.EvaluateAsync<string[]>(
                "document.modelContext.getTools().then((tools) => tools.map((tool) => tool.name).sort())"
            )
        );
        Assert.DoesNotContain(tab.Requests, url => url.EndsWith("guide.json", StringComparison.Ordinal));

        await tab.Page.ClickAsync("header a[hreflang=ja]");
        await Eventually.TrueAsync(
            () =>
                tab.Page.EvaluateAsync<bool>(
                    "document.modelContext.getTools().then((tools) => JSON.stringify(tools.map((tool) => tool.inputSchema)).includes('ja by default'))"
                ),
            "the Japanese tools"
        );
        var pattern = (
            await ToolCalls.InPageAsync(tab, [new JsonArray("get_pattern", new JsonObject { ["id"] = "boil" })])
        )[0];
        Assert.Equal("沸かす https://example.org/guide/ja/patterns/boil/", $"{pattern["title"]} {pattern["url"]}");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task The_server_gives_the_same_answers_and_checks_the_Origin()
    {
        var calls = JsonNode
            .Parse(
                """[["search_site", {"q": "setter"}], ["search_site", {"q": "SPOUT"}], ["list_patterns", {"since": "kit@6.0.0-next.10"}], ["list_patterns", {"since": "kit@6.0.0-next"}]]"""
            )
            .AsArray();
        await using var server = await _site.ServeAsync();
        await using var tab = await chromium.OpenAsync(_host.Url + "/guide/");
        var inPage = await ToolCalls.InPageAsync(tab, calls);
        using var message = new StringContent(
            """{"jsonrpc": "2.0", "id": 1, "method": "tools/list"}""",
            Encoding.UTF8,
            "application/json"
        );

        Assert.Equal([2, 1, 0, 1], inPage.Select(answer => (int)answer["total"]));
        Assert.EndsWith("#react-state", (string)inPage.First()["results"][0]["url"]);
        Assert.Equal(
            (await ToolCalls.OverHttpAsync(server.Url + "/guide/mcp", calls)).Select(answer => answer.ToJsonString()),
            inPage.Select(answer => answer.ToJsonString())
        );
        Assert.Equal(
            403,
            (await server.SendAsync("POST", "/guide/mcp", message, ("Origin", "https://other.example"))).Status
        );
    }

    [Theory]
    [InlineData("registerTool(tool) { (window.tools ??= []).push(tool); }")]
    [InlineData("provideContext({ tools }) { window.tools = tools; }")]
    public async Task An_older_browser_gets_the_tools_through_navigator(string method)
    {
        await using var tab = await chromium.OpenAsync(null);
        await tab.Page.AddInitScriptAsync($"{WithoutWebMcp} navigator.modelContext = {{ {method} }};");
        await tab.Page.GotoAsync(_host.Url + "/guide/");
        await Eventually.TrueAsync(() => tab.Page.EvaluateAsync<bool>("window.tools?.length === 5"), "the tools");

        Assert.Contains(
            "cup(0)",
            await tab.Page.EvaluateAsync<string>(
                "tools[0].execute({ framework: 'react', concept: 'useState' }).then((result) => result.content[0].text)"
            )
        );
    }

    [Fact]
    public async Task A_browser_with_neither_fetches_nothing()
    {
        await using var tab = await chromium.OpenAsync(null);
        await tab.Page.AddInitScriptAsync(WithoutWebMcp);
        await tab.Page.GotoAsync(
            _host.Url + "/guide/",
            new() { WaitUntil = Microsoft.Playwright.WaitUntilState.NetworkIdle }
        );

        Assert.Contains(tab.Requests, url => url.EndsWith("/webmcp.js", StringComparison.Ordinal));
        Assert.DoesNotContain(tab.Requests, url => url.Contains("/agents/"));
        Assert.Empty(tab.Errors);
    }
}
