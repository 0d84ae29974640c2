using System.Text.RegularExpressions;
using Waymark.Tests.Patterns;
using static Waymark.Tests.Publishing.Published;

namespace Waymark.Tests.Publishing;

public class LlmsTests
{
    [Fact]
    public async Task The_index_says_which_to_use_and_each_link_leads_somewhere()
    {
        var folder = TestGuide.Folder();
        folder["waymark.yaml"] += "\nbase: /guide\ndescription: All about kettles.";
        folder["content/blog/one.md"] = Post("'One [1]'", "2026-01-01", body: "The first body.");
        folder["content/blog/hidden.md"] = Post("Hidden", "2026-01-01", "noindex: true", "Unlisted.");
        folder["routes/contact/+page.liquid"] = "---\ntitle: Contact\n---\n<p>Write to the <b>kitchen</b>.</p>";
        await using var site = await StartAsync(folder);
        var (index, full) = (await site.TextAsync("/llms.txt"), await site.TextAsync("/llms-full.txt"));

        Assert.StartsWith("# Kettle guide\n\n> All about kettles.\n", index);
        Assert.Matches(
            @"To read everything.*/guide/llms-full\.txt\n- To audit.*/guide/feeds/patterns\.json\n- To upgrade.*SKILL\.md\n- To ask one question.*`get_kettle_equivalent`.*/guide/mcp\n",
            index
        );
        Assert.Contains(@"- [One \[1\]](https://example.org/guide/blog/one/index.md)", index);
        var links = Regex
            .Matches(index, @"\]\(https://example\.org/guide(/[^)]*)\)")
            .Select(link => link.Groups[1].Value)
            .ToList();
        Assert.Equal(10, links.Count);
        foreach (var link in links)
        {
            await site.TextAsync(link);
        }

        Assert.All(["The first body.", "Mind the SPOUT.", "modern()", "useState(0)", "Write to the kitchen."], text =>
            Assert.Contains(text, full)
        );
        Assert.DoesNotContain("Unlisted", index + full);
        Assert.All(["沸かす", "セッターはありません。", "The first body."], text =>
            Assert.Contains(text, folder["build/ja/llms-full.txt"])
        );
    }

    [Theory]
    [InlineData("always", "/blog/one/", "/blog/one/index.md", "/blog/two/")]
    [InlineData("never", "/blog/one", "/blog/one.md", "/blog/two")]
    public async Task A_page_links_to_its_twin_and_serves_it_to_those_who_ask(
        string slash,
        string page,
        string twin,
        string other
    )
    {
        await using var site = await StartAsync(
            new()
            {
                ["waymark.yaml"] = Config + $"base: /log\ntrailing_slash: {slash}",
                ["content/blog/one.md"] = Post(
                    "One",
                    "2026-01-01",
                    "secret: kept back",
                    "See [two](two.md), not `[x](two.md)`."
                ),
                ["content/blog/two.md"] = "Two",
            }
        );
        var markdown = await site.TextAsync(twin);
        Task<Reply> Ask(string accept) => site.Server.GetAsync("/log" + page, ("Accept", accept));
        var (asked, usual) = (
            await Ask("text/markdown, text/html;q=0.9, */*"),
            await Ask("text/html, text/markdown;q=0.5")
        );

        Assert.StartsWith("# One\n", markdown);
        Assert.Contains($"See [two](https://example.org/log{other}), not `[x](two.md)`.", markdown);
        Assert.DoesNotContain("kept back", markdown);
        Assert.Equal((markdown, "text/markdown; charset=utf-8"), (asked.Text, asked["Content-Type"]));
        Assert.Equal(
            "/log" + twin,
            usual.Html.QuerySelector("link[rel=alternate][type='text/markdown']").GetAttribute("href")
        );
        Assert.All([asked, usual], reply => Assert.Contains("Accept", reply["Vary"].Split(", ")));
        Assert.NotEqual(asked["ETag"], usual["ETag"]);
    }
}
