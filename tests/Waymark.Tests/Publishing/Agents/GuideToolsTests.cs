using System.Text.Json;
using System.Text.Json.Nodes;
using Waymark.Patterns;
using Waymark.Patterns.Search;
using Waymark.Publishing.Agents;
using Waymark.Tests.Patterns;

namespace Waymark.Tests.Publishing.Agents;

public class GuideToolsTests
{
    private static readonly List<AgentTool> Small =
    [
        .. new SiteAgents(TestGuide.Small.Guide, TestGuide.Small.Settings).ToolsIn("en"),
    ];
    private static readonly Guide Svelte = Guide.BuiltIn("svelte", new());

    [Fact]
    public async Task Nine_questions_in_ten_get_the_right_answer_first()
    {
        var tools = new GuideTools([Svelte], ["en"]).Define().ToList();
        var missed = new List<string>();
        foreach (var question in Question.All)
        {
            var ids = Question.IdsIn(await Call(tools, question.Tool, question.Arguments.ToJsonString()));
            if (!question.IsAnsweredBy(ids.FirstOrDefault()))
            {
                missed.Add($"{question.Text} => {string.Join(' ', ids.Take(3))}");
            }
        }

        Assert.True(missed.Count <= Question.All.Count * 0.1, string.Join('\n', missed));
    }

    [Theory]
    [InlineData("navigate navigating navigation navigates")]
    [InlineData("class classes")]
    [InlineData("query queries")]
    [InlineData("optimize optimised optimisation")]
    [InlineData("skip skipped skipping")]
    public void The_forms_of_a_word_share_a_stem(string forms) =>
        Assert.Single(forms.Split(' ').Select(QuestionWords.StemOf).Distinct());

    [Fact]
    public void An_answer_that_is_too_long_is_cut_and_says_so()
    {
        var answer = AnswerSize.Fit(
            new()
            {
                ["id"] = "kept",
                ["notes"] = string.Concat(Enumerable.Repeat("🍵", 50_001)),
                ["signatures"] = ToolResults.List(Enumerable.Repeat("short", 20_000)),
            }
        );

        Assert.InRange(AnswerSize.Of(answer), 5_000, AnswerSize.Most + 20);
        Assert.Equal(("kept", true), ((string)answer["id"], (bool)answer["truncated"]));
        Assert.EndsWith("🍵…", (string)answer["notes"]);
    }

    [Fact]
    public async Task Every_name_in_the_Svelte_guide_finds_its_own_entry_first()
    {
        var tools = new GuideTools([Svelte], ["en"]).Define().ToList();
        Assert.NotEmpty(Counterpart.In(Svelte));
        foreach (var (_, entry) in Counterpart.In(Svelte))
        {
            var result = await Call(
                tools,
                "get_svelte_equivalent",
                new JsonObject { ["framework"] = entry.Framework, ["concept"] = entry.Name }.ToJsonString()
            );
            Assert.Equal(entry.Id, (string)result["matches"][0]["id"]);
        }
    }

    [Theory]
    [InlineData("USESTATE()")]
    [InlineData("use state")]
    [InlineData("setState")]
    [InlineData("the useState hook")]
    [InlineData("react-state")]
    [InlineData("ローカル")]
    [InlineData("setter")]
    public async Task A_concept_is_found_however_it_is_put(string concept)
    {
        var match = (
            await Call(Small, "get_kettle_equivalent", $$"""{"framework": "React", "concept": "{{concept}}"}""")
        )["matches"][0];

        Assert.Equal(
            ["useState(0)", "cup(0)", "https://example.org/#react-state"],
            new[] { match["from"]["code"], match["to"]["code"], match["url"] }.Select(node => (string)node)
        );
    }

    [Theory]
    [InlineData("get_kettle_equivalent", """{"concept": "ref"}""", "framework", "react vue")]
    [InlineData("get_kettle_equivalent", """{"framework": "ember", "concept": "ref"}""", "framework", "react vue")]
    [InlineData("get_kettle_equivalent", """{"framework": "vue", "concept": "teleport"}""", "concept", "")]
    [InlineData("list_patterns", """{"category": "sintax"}""", "category", "syntax tooling")]
    [InlineData("list_patterns", """{"lang": "fr"}""", "lang", "en ja")]
    [InlineData("list_patterns", """{"q": {"a": 1}}""", "q", "")]
    [InlineData("list_patterns", """{"q": "\ud800"}""", "q", "")]
    [InlineData("list_patterns", """{"offset": -1}""", "offset", "")]
    [InlineData("get_pattern", """{"name": "boil"}""", "name", "id lang")]
    [InlineData("search_site", """{"q": " "}""", "q", "")]
    public async Task A_failure_is_data_that_says_what_to_change(
        string tool,
        string arguments,
        string parameter,
        string allowed
    )
    {
        var result = await Call(Small, tool, arguments);

        Assert.NotEmpty((string)result["error"]);
        Assert.Equal(
            (parameter, allowed),
            ((string)result["parameter"], string.Join(' ', result["allowed"].AsArray()))
        );
    }

    [Fact]
    public async Task Results_come_in_bounded_pages()
    {
        var first = await Call(Small, "list_patterns", """{"limit": 3}""");
        var rest = await Call(Small, "list_patterns", $$"""{"limit": "3", "offset": {{first["next_offset"]}}}""");
        var many = await Call(
            [.. new GuideTools([Svelte], ["en"]).Define()],
            "search_mappings",
            """{"limit": 100000}"""
        );

        Assert.Equal(
            ["steep", "pour", "boil", "wash", "serve"],
            first["patterns"].AsArray().Concat(rest["patterns"].AsArray()).Select(pattern => (string)pattern["id"])
        );
        Assert.Equal((5, null), ((int)rest["total"], (int?)rest["next_offset"]));
        Assert.Equal(many["mappings"].AsArray().Count, (int)many["next_offset"]);
        Assert.InRange(JsonOutput.Node(many).Length, 20_000, AnswerSize.Most);
        Assert.StartsWith("For more, call list_patterns again with offset 3.", (string)first["next"]);
    }

    [Fact]
    public void A_site_offers_only_the_tools_that_it_can_answer() =>
        Assert.Equal(
            "search_site",
            Assert.Single(new SiteAgents(Guide.Empty, new(), (_, _) => new([])).ToolsIn("en")).Name
        );

    [Theory]
    [InlineData("Named export 'parseCookie' not found", true)]
    [InlineData("npm error ERESOLVE unable to resolve dependency tree", true)]
    [InlineData("How do I replace createEventDispatcher?", false)]
    [InlineData("$env/static/private", false)]
    public async Task A_search_says_when_nothing_matches_well(string question, bool isPoor)
    {
        var tools = new GuideTools([Guides.ShippedGuides.Svelte], ["en"]).Define().ToList();

        var answer = await Call(tools, "search_site", new JsonObject { ["q"] = question }.ToJsonString());

        Assert.Equal(isPoor, answer.ContainsKey("note"));
    }

    private static async Task<JsonObject> Call(List<AgentTool> tools, string name, string arguments) =>
        await tools
            .Single(tool => tool.Name == name)
            .CallAsync(
                JsonElement
                    .Parse(arguments)
                    .EnumerateObject()
                    .Select(property => KeyValuePair.Create(property.Name, property.Value)),
                default
            );
}
