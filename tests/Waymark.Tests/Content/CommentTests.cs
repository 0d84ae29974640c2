using Waymark.Content;
using static Waymark.Tests.Content.LoadedContent;

namespace Waymark.Tests.Content;

public class CommentTests
{
    [Theory]
    [InlineData("a <!-- x --> b", "a b")]
    [InlineData("a <!-- x -->\nb", "a\nb")]
    [InlineData("a <!-- x\ny --> b", "a b")]
    [InlineData("a <!-- x\n\ny --> b", "a b")]
    [InlineData("a\n\n<!--\nx\n\n```\ny\n-->\n\nb", "a\n\nb")]
    [InlineData("<!-- x --> *a*", "*a*")]
    [InlineData("a\n<!-- x -->\nb", "a\n<!-- -->\nb")]
    [InlineData("1. a\n\n<!-- x -->\n\n1. b", "1. a\n\n<!-- -->\n\n1. b")]
    [InlineData("<div>\n  <!-- x -->\n    <p>a</p>\n</div>", "<div>\n  <!-- -->\n    <p>a</p>\n</div>")]
    [InlineData("| a | b |\n|-|-|\n| `<!-- c -->` | d <!-- x --> |", "| a | b |\n|-|-|\n| `<!-- c -->` | d |")]
    [InlineData("<Callout>\n    {/* x */}\n\n    a\n</Callout>", "<Callout>\n\n    a\n</Callout>")]
    [InlineData("a {/* x */} b { /* y */ } c {{/* z */}}", "a b c")]
    [InlineData("a\n\n{/* truncate */}\n\nb", "a\n\n<!-- more -->\n\nb")]
    [InlineData("a\n\n{% comment %}\nx\n\n```\ny\n```\n{% endcomment %}\n\nb", "a\n\nb")]
    [InlineData("a {%- comment -%}x{% comment %}y{% endcomment %}z{%- endcomment -%}", "a")]
    [InlineData("{% comment %}\n```\n{% endcomment %}\n\na <!-- x -->", "a")]
    [InlineData("a {% comment %} it`s {% endcomment %} {/* x */} `b`", "a `b`")]
    [InlineData("a {% # x %} {# y #} {#z#} {{!-- w --}} {::comment}v{:/comment}", "a")]
    [InlineData("a {{< comment >}}x{{< /comment >}}", "a")]
    [InlineData("a\n\n[//]: # (x (y) z)\n\n[comment]: <> \"x\ny\"\n\n[note to self]: #\n\nb", "a\n\nb")]
    [InlineData("{% highlight html %}\n<!-- a -->\n{% endhighlight %}", "```html\n<!-- a -->\n```")]
    [InlineData("{{</* figure */>}}", @"\{\{\< figure \>\}\}")]
    [InlineData("{% raw %}{# a #} <!-- x -->{% endraw %}", "&#123;# a #} ")]
    [InlineData("The <script> tag <!-- x -->\n\n```\n</script>\n```", "The <script> tag\n\n```\n</script>\n```")]
    public void A_comment_is_taken_out_and_the_text_around_it_stays(string written, string kept) =>
        Assert.Equal(kept, One(written).Markdown);

    [Fact]
    public void What_only_a_comment_cited_is_not_in_the_pages_Markdown()
    {
        var entry = One(
            "a[^k] [b] <!-- x[^n] [y] -->\n\n[^n]: secret\n\n    secret\n\n[^k]: kept\n\n[y]: /secret\n[b]: /b\n"
        );

        var markdown = Waymark.Content.Markdown.MarkdownRenderer.ToPortableMarkdown(entry, new FakeHost());

        Assert.DoesNotContain("secret", markdown);
        Assert.Contains("[^k]: kept", markdown);
        Assert.Contains("[b]: /base/b", markdown);
    }

    [Theory]
    [InlineData("`<!-- a -->` and `{/* b */}`")]
    [InlineData("```html\n<!-- a -->\n{% comment %}b{% endcomment %}\n[//]: # (c)\n```")]
    [InlineData("- a\n\n  ~~~\n  <!-- b -->\n  ~~~")]
    [InlineData("```\n<!-- a fence that is never closed -->")]
    [InlineData("a\n\n    <!-- b -->")]
    [InlineData("a \\<!-- b --> <!-- more --> <!-- -->")]
    [InlineData("Open it with <!-- as below.\n\n```mermaid\na --> b\n```")]
    [InlineData("<script>function a() {/* b */}</script>")]
    [InlineData("<pre>{# a #}</pre>")]
    [InlineData("## A {#a}\n\n{#if b}c{/if}")]
    [InlineData("Back to the [top].\n\n[top]: #")]
    public void What_only_looks_like_a_comment_stays(string written) => Assert.Equal(written, One(written).Markdown);

    [Theory]
    [InlineData("<!-- x")]
    [InlineData("{% comment %} x")]
    [InlineData("{/* x")]
    public void A_comment_that_is_never_closed_hides_the_rest_and_is_named(string comment)
    {
        var site = Of($"a\n\n{comment}\n\ny");

        Assert.Equal("a\n\n", site.Set.Entries[0].Markdown);
        Assert.StartsWith(
            "content/blog/post.md:3: warning: This comment is never closed",
            Assert.Single(site.Messages)
        );
    }

    [Fact]
    public async Task A_fault_below_a_comment_is_reported_at_its_own_line()
    {
        using var site = new TempFolder
        {
            ["content/a.md"] =
                "---\ndate: 2020-01-01\n---\n<!--\nx\n-->\n\n# Title\n\nb <!-- y\nz --> c\n[d](/gone/)\n",
        };
        var result = await site.BuildAsync();

        Assert.Contains("content/a.md:12", result.Report());
        Assert.Equal("Title", TestServer.Parse(site["build/a/index.html"]).QuerySelector("main h1").TextContent);
    }

    [Fact]
    public void Taking_comments_out_of_any_text_keeps_each_line_s_number()
    {
        var pieces = "<!-- --> {/* */} {%comment%} {%endcomment%} {# #} [//]:# ` ``` \n \n \n\n - > <pre> a".Split(' ');
        Property.Check(Property.TextFrom(24, [.. pieces, " ", "    "]), text =>
        {
            var numbered = string.Join('\n', text.Split('\n').Select((line, index) => $"L{index + 1};{line}"));
            foreach (var written in new[] { text, numbered })
            {
                var entry = Comments.RemoveFrom(Bodies.EntryOf(written), new());
                var lines = entry.Markdown.Split('\n').Index().Where(line => line.Item.StartsWith('L'));
                Assert.All(lines, line => Assert.StartsWith($"L{entry.LineInFile(line.Index)};", line.Item));
            }
        });
    }
}
