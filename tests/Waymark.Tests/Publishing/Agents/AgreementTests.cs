using System.Text.Json.Nodes;
using Microsoft.AspNetCore.WebUtilities;
using Waymark.Patterns;
using Waymark.Patterns.Search;
using Waymark.Publishing.Agents;
using Waymark.Tests.Client;
using Waymark.Tests.Theme;

namespace Waymark.Tests.Publishing.Agents;

/// <summary>The page, the feed and the tools give one answer, on a server and on a static host.</summary>
public class AgreementTests(Chromium chromium, ThemedSites sites)
{
    private static readonly (string Query, string Has, string Lacks)[] Filters =
    [
        ("", "props", null),
        ("since=5.29", "attachments", "props"),
        ("since=5.9", "attachments", "snippets"),
        ("since=kit@2.12", "kit-app-state", "attachments"),
        ("since=svelte@5.29.0,sveltekit@2.12.0-next.1", "kit-app-state", "props"),
        ("category=syntax", "props", "kit-app-state"),
        ("framework=svelte4", "props", null),
        ("framework=React&category=syntax&since=5", null, "kit-app-state"),
    ];

    [Fact]
    public async Task Page_feed_and_tools_list_the_same_patterns()
    {
        var (server, staticHost) = (
            await sites.HostAsync("svelte", ThemedSites.Served),
            await sites.HostAsync("svelte", ThemedSites.Static)
        );
        var calls = new JsonArray([
            .. Filters.Select(filter => new JsonArray(
                "list_patterns",
                new JsonObject(
                    QueryHelpers
                        .ParseQuery(filter.Query)
                        .Select(pair => KeyValuePair.Create(pair.Key, (JsonNode)pair.Value.ToString()))
                )
            )),
        ]);
        await using var tab = await chromium.OpenAsync(staticHost.Url);
        var (overHttp, inPage) = (
            await ToolCalls.OverHttpAsync(server.Url + "/mcp", calls),
            await ToolCalls.InPageAsync(tab, calls)
        );
        const string Shown = "article.pattern:not([hidden])";

        foreach (var (index, (query, has, lacks)) in Filters.Index())
        {
            var ids = JsonNode
                .Parse(await server.TextAsync($"/feeds/patterns.json?{query}"))["items"]
                .AsArray()
                .Select(item => (string)item["_svelte_pattern"]["id"])
                .ToList();
            void AssertSame(string reader, IEnumerable<string> others) =>
                Assert.Equal(
                    $"{reader} {query}: {string.Join(' ', ids)}",
                    $"{reader} {query}: {string.Join(' ', others)}"
                );

            Assert.True((has is null || ids.Contains(has)) && !ids.Contains(lacks), query);
            foreach (var answer in new[] { overHttp[index], inPage[index] })
            {
                var firstPage = Question.IdsIn(answer);
                Assert.Equal(ids.Count, (int)answer["total"]);
                AssertSame("tool", firstPage.Concat(ids.Skip(firstPage.Count)));
            }

            AssertSame(
                "served page",
                (await server.GetAsync($"/patterns/?{query}"))
                    .Html.QuerySelectorAll(Shown)
                    .Select(card => card.GetAttribute("data-id"))
            );
            await tab.Page.GotoAsync($"{staticHost.Url}/patterns/?{query}");
            await tab.Expect(Shown).ToHaveCountAsync(ids.Count);
            AssertSame(
                "static page",
                await tab
                    .Page.Locator(Shown)
                    .EvaluateAllAsync<string[]>("(cards) => cards.map((card) => card.dataset.id)")
            );
        }
    }

    [Theory]
    [InlineData("list_patterns", "/patterns/", "what replaces createEventDispatcher?", "callback-props")]
    [InlineData("list_patterns", "/patterns/", "ｅｘｐｏｒｔ　ｌｅｔ", "props")]
    [InlineData("search_mappings", "/ja/", "useContxt", "react-context")]
    public async Task Pages_and_tools_rank_a_question_alike(string tool, string path, string question, string first)
    {
        const string Shown = "[data-answers] > article:not([hidden])";
        var server = await sites.HostAsync("svelte", ThemedSites.Served);
        var calls = new JsonArray(
            new JsonArray(tool, new JsonObject { ["q"] = question, ["limit"] = 200 }) as JsonNode
        );
        var ids = Question.IdsIn((await ToolCalls.OverHttpAsync(server.Url + "/mcp", calls))[0]);
        var served = (await server.GetAsync($"{path}?q={Uri.EscapeDataString(question)}")).Html.QuerySelectorAll(Shown);

        Assert.Equal(first, ids[0]);
        Assert.Equal(ids, served.Select(card => card.GetAttribute("data-id") ?? card.Id));

        await using var tab = await chromium.OpenAsync(await sites.UrlAsync("svelte", ThemedSites.Static, path));
        const string Order = "[...document.querySelectorAll('article')].map(card => card.id)";
        var before = await tab.ReadAsync(Order);
        await tab.Page.FillAsync(".filters [name=q]", question);
        await tab.UntilAsync(
            $"[...document.querySelectorAll('{Shown}')].map(card => card.dataset.id ?? card.id)",
            string.Join(',', ids)
        );
        if (path == "/patterns/")
        {
            var feed = await tab.Page.GetAttributeAsync("[data-feed-link]", "href");
            Assert.Contains($"/patterns/{first}", await server.TextAsync(feed));
        }

        await tab.Page.ClickAsync("[data-clear]");
        await tab.UntilAsync(Order, before);
    }

    [Theory]
    [InlineData("en", "/waymark-search.json")]
    [InlineData("ja", "/ja/waymark-search.json")]
    public async Task A_search_fetches_under_200_KB(string language, string manifest)
    {
        await sites.HostAsync("svelte", ThemedSites.Static);
        var queries = Guide
            .BuiltIn("svelte", new())
            .Patterns.Select(pattern => pattern.Title.In(language))
            .Concat(["svelte", "the", "の"]);
        var sizes = JsonNode.Parse(
            (
                await Run.Node("search-bytes.mjs", string.Join('\n', queries), sites.OutputOf("svelte"), manifest)
            ).Succeeded()
        );

        Assert.InRange((int)sizes["largest"]["bytes"], 10_000, 200_000);
    }

    [Theory]
    [InlineData(ThemedSites.Static)]
    [InlineData(ThemedSites.Served)]
    public async Task Every_tool_answers_in_the_page_as_it_does_over_HTTP(string host)
    {
        var calls = JsonNode
            .Parse(
                """
                [["get_svelte_equivalent", {"framework": "React", "concept": "the useState() hook", "lang": "ja"}],
                 ["get_svelte_equivalent", {"framework": "vue", "concept": ".once"}],
                 ["get_svelte_equivalent", {"framework": "ember", "concept": "ref"}],
                 ["get_svelte_equivalent", {"framework": "vue", "concept": "no such thing at all"}],
                 ["get_svelte_equivalent", {"concept": "ref"}],
                 ["search_mappings", {"query": "state", "framework": "angular", "limit": "3", "offset": 2}],
                 ["search_mappings", {"category": "ecosystem", "limit": 100000}],
                 ["list_patterns", {"category": ["syntax", "Tooling"], "since": 5.2, "lang": "ja"}],
                 ["list_patterns", {"since": "ember@1"}],
                 ["list_patterns", {"category": "sintax"}],
                 ["list_patterns", {"offset": -1}],
                 ["list_patterns", {"q": {"a": 1}}],
                 ["get_pattern", {"id": "PROPS"}],
                 ["get_pattern", {"id": "porps"}],
                 ["get_pattern", {"constructor": "props"}],
                 ["search_site", {"q": "s", "offset": 3}],
                 ["search_site", {"q": "?!"}],
                 ["search_site", {"q": "snipets"}],
                 ["search_site", {"q": "how do I use cokies in an ednpoint"}],
                 ["search_site", {"q": "cmoponent qqqqqq"}],
                 ["search_site", {"q": "状態の管理", "lang": "ja"}]]
                """
            )
            .AsArray();
        var entries = Counterpart.In(Guide.BuiltIn("svelte", new())).ToList();
        foreach (
            var (number, length) in Property.Cases(
                CsCheck.Gen.Select(CsCheck.Gen.Int[0, entries.Count - 1], CsCheck.Gen.Int[1, 24]),
                25
            )
        )
        {
            var (entry, language) = (entries[number].Entry, number % 2 == 0 ? "en" : "ja");
            calls.Add(
                new JsonArray(
                    "search_site",
                    new JsonObject { ["q"] = entry.Note.In(language)[..length], ["lang"] = language }
                )
            );
            calls.Add(
                new JsonArray(
                    "get_svelte_equivalent",
                    new JsonObject
                    {
                        ["framework"] = entry.Framework,
                        ["concept"] = entry.Name[..Math.Min(length, entry.Name.Length)],
                    }
                )
            );
        }

        foreach (var question in Question.All)
        {
            calls.Add(new JsonArray(question.Tool, question.Arguments));
        }

        await using var tab = await chromium.OpenAsync(await sites.UrlAsync("svelte", host, "/about/"));
        var server = await sites.HostAsync("svelte", ThemedSites.Served);
        var (overHttp, inPage) = (
            await ToolCalls.OverHttpAsync(server.Url + "/mcp", calls),
            await ToolCalls.InPageAsync(tab, calls)
        );

        // Only the server suggests spellings, so the wording of a failure may differ.
        static string Comparable(JsonNode answer) =>
            answer["error"] is null
                ? answer.ToJsonString()
                : $"{answer["parameter"]} {answer["allowed"].ToJsonString()}";
        Assert.Equal("$state", (string)inPage[0]["matches"][0]["to"]["name"]);
        Assert.InRange(inPage.Count(answer => answer["results"]?.AsArray().Count > 0), 20, int.MaxValue);
        Assert.All(calls.Index(), call =>
            Assert.Equal(Comparable(overHttp[call.Index]), Comparable(inPage[call.Index]))
        );
        Assert.Empty(tab.Errors);
    }
}
