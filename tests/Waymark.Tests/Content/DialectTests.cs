using Waymark.Content.Markdown;
using static Waymark.Tests.Content.Bodies;

namespace Waymark.Tests.Content;

public sealed class DialectTests : IDisposable
{
    private readonly TempFolder _site = new() { ["waymark.yaml"] = "theme: none\norigin: https://example.org\n" };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("import A from 'a';\nimport {\n  B,\n} from \"b\"\n\nText", "<p>Text</p>")]
    [InlineData(
        "export const a = {\n  b: '}',\n\n  c: 1 };\nexport function D() {\n\n  return <p>Don't</p>\n}\n\nText",
        "<p>Text</p>"
    )]
    [InlineData("export const year = 2026;\n\nIn {year}{' '}<b>or</b> {'*later*'}", "<p>In 2026 <b>or</b> *later*</p>")]
    [InlineData("<script>\nlet a\n</script>\n\n<style>{`p {}`}</style>\n\nText", "<p>Text</p>")]
    [InlineData(
        "<div\n  className=\"a\"\n  style={{ marginTop: 4, display: 'none' }}\n>\n    *b*\n\n    c\n</div>",
        "<div class=\"a\" style=\"margin-top: 4px; display: none\"><p><em>b</em></p><p>c</p></div>"
    )]
    [InlineData(
        "<details>\n<summary>A `b`</summary>\n\nc\n</details>",
        "<details><summary>A <code>b</code></summary><p>c</p></details>"
    )]
    [InlineData("<iframe src={'/a'} hidden={false} />\n\nb", "<iframe src=\"/base/a\"></iframe><p>b</p>")]
    [InlineData("<>\n\n`{a}` and \\{b\\}\n\n</>", "<p><code>{a}</code> and {b}</p>")]
    [InlineData("<Link to=\"/a\">b</Link>, <Icon name=\"c\" />d", "<p><a href=\"/base/a\">b</a>, d</p>")]
    [InlineData("<Preview>\n\nShown\n\n</Preview>\n\n<Note hidden>Not</Note>", "<p>Shown</p>")]
    public void MDX_is_read_as_Markdown(string mdx, string html) => Assert.Equal(html, Page(mdx, "a.mdx").Trim());

    [Theory]
    [InlineData(
        "<CardGrid>\n\t<LinkCard\n\t\ttitle=\"A\"\n\t\thref=\"/a\"\n\t\tdescription=\"B\"\n\t/>\n</CardGrid>",
        ".cards a[href='/base/a'], .card-box > p + p",
        "A|B"
    )]
    [InlineData(
        "<Steps>\n\n1. A\n\n   <Tabs>\n   <TabItem label=\"B\">\n   ```\n   c\n   ```\n   </TabItem>\n   </Tabs>\n\n2. D\n\n</Steps>",
        ".steps li > p, .tab, code",
        "A|B|c|D"
    )]
    [InlineData(
        "export const a = `b\nc`;\n\n<Code code={a} lang=\"js\" title=\"d\" />",
        "figcaption, code.language-js",
        "d|b\nc"
    )]
    [InlineData("<CodeBlock language=\"js\">{`a\n{b}`}</CodeBlock>", "code.language-js", "a\n{b}")]
    [InlineData("## A <Badge text=\"New\" /> \\{#b\\}\n\n## C {/* #d */}", "#b .label, #d", "New|C")]
    [InlineData("$\\frac{a}{b}$\n\n$$\n\\sqrt{c}\n$$", "mfrac, msqrt", "ab|c")]
    [InlineData(
        "1.  A\n\n        ```js\n        import b from 'b'\n        ```\n\n        - c",
        "li code, li li",
        "import b from 'b'|c"
    )]
    public void The_common_components_are_built_in(string mdx, string selector, string texts) =>
        Assert.Equal(texts, Texts(Page(mdx, "a.mdx"), selector));

    [Theory]
    [InlineData("a.mdx", "import A from 'a'\n\nShown {false && <b>Secret</b>}")]
    [InlineData("a.svx", "<script>let a</script>\n\nShown {#if a}\n\n{#each b as c}d{/each} Secret\n\n{/if}")]
    public void What_only_JavaScript_could_decide_is_left_out_and_named_at_its_line(string file, string text)
    {
        var use = Assert.Single(ForeignSyntaxFinder.In(Read(text, file)));

        Assert.Equal("<p>Shown</p>", Page(text, file));
        Assert.Equal((3, "is left out"), (use.At.Line, use.Syntax.Fate));
    }

    [Theory]
    [InlineData("{{< figure src=\"/a.png\" caption=\"B *c*\" link=/d >}}", "figure:has(a[href='/base/d'] img) em", "c")]
    [InlineData(
        "{{< youtube abc_1 >}}{{ youtube(id=\"abc_1\") }}x",
        "p:has(iframe[src$='/abc_1'] + iframe[src$='/abc_1'])",
        "x"
    )]
    [InlineData("{{< highlight go \"hl_lines=2\" >}}\na\n*b*\n{{< /highlight >}}", ".language-go .marked", "*b*")]
    [InlineData("1. A\n\n   {% highlight c linenos %}\n   *a*\n   {% endhighlight %}", "li .line-numbers", "*a*")]
    [InlineData("{% raw %}\n```\n{{ a }}\n```\n{{< b >}}\n{% endraw %}", "code, p", "{{ a }}|{{< b >}}")]
    [InlineData(
        "`{{< a >}}` `{{</* b */>}}` `{% raw %}`\n\n```\n{{/* c() */}} {{/* d */}}\n```",
        "code",
        "{{< a >}}|{{< b >}}|{% raw %}|{{ c() }} {{/* d */}}"
    )]
    [InlineData("[a]({{ site.baseurl }}/b) [c]({{ 'd' | relative_url }})", "[href='/base/b'], [href='/base/d']", "a|c")]
    [InlineData("{{< details summary=\"A\" >}}\n*b*\n{{< /details >}}", "summary, details em", "A|b")]
    [InlineData("{{< video a >}} b", "p:not(:has(video))", "b")]
    [InlineData("## A %{#b}%\n\n::: c.D\n    options:\n      e: f\n\nG", "#b, p, pre", "A|c.D|G")]
    public void Shortcodes_and_tags_render(string markdown, string selector, string texts) =>
        Assert.Equal(texts, Texts(Page(markdown), selector));

    [Fact]
    public async Task A_sites_component_serves_as_a_shortcode()
    {
        _site["components/PullQuote.liquid"] = "<q data-by=\"{{ by }}{{ arg1 }}\">{{ content }}</q>";
        _site["components/youtube.liquid"] = "<i>{{ id }}</i>";
        _site["content/a.md"] = """
            {{< pull-quote "A \"B\"" >}}*c*{{< /pull-quote >}} {% pull_quote(by="D") %}e{% end %}
            {% include pull-quote.html by="F" %} {{ youtube(id="g") }}
            """;

        Assert.Empty((await _site.BuildAsync()).Diagnostics);
        var quotes = Dom(_site["build/a/index.html"]).QuerySelectorAll("q, i");
        Assert.Equal(
            ["A \"B\":<em>c</em>", "D:e", "F:", ":g"],
            quotes.Select(q => $"{q.GetAttribute("data-by")}:{q.InnerHtml}")
        );
    }

    [Fact]
    public async Task References_find_entries_in_every_view_and_a_broken_one_is_reported_at_its_line()
    {
        _site["content/blog/2024-01-08-frost.md"] = "Cold.";
        _site["content/docs/canes/index.md"] = "## Hazel";
        _site["content/docs/hidden.md"] = "---\ndraft: true\n---\nNo.";
        _site["content/blog/a.md"] = """
            ---
            title: @scope/name
            date: {created: 2024-02-03, updated: 2024-03-04}
            ---
            import A from 'a'

            [a]({% post_url 2024-01-08-frost %}) [b]({% link _posts/2024-01-08-frost.md %}) {{ page.title }}
            [c]({{< ref "canes#hazel" >}}) [d]({{< relref "../docs/canes/index.md" >}})
            [e]({{< ref "gone.md" >}})
            [f]({{< ref "hidden" >}})
            """;
        var report = (await _site.BuildAsync()).Report();

        Assert.Equal(
            ["/blog/frost/", "/blog/frost/", "/docs/canes/#hazel", "/docs/canes/", "/gone.md", "#"],
            Dom(_site["build/blog/a/index.html"]).QuerySelectorAll("p a").Select(link => link.GetAttribute("href"))
        );
        Assert.Contains("[b](https://example.org/blog/frost/) @scope/name", _site["build/blog/a/index.md"]);
        Assert.Matches(@"a\.md:9\b.*gone\.md", report);
        Assert.Matches(@"a\.md:10\b.*not published", report);
    }

    [Fact]
    public async Task A_family_that_the_site_allows_is_left_as_it_is()
    {
        _site["waymark.yaml"] += "allow_syntax: [math, diagrams, shortcodes]";
        _site["content/a.md"] = "$x^2$ {{< a >}}\n\n```mermaid\ngraph LR\n```";

        Assert.Empty((await _site.BuildAsync()).Diagnostics);
        Assert.Equal("$x^2$ {{< a >}}|graph LR", Texts(_site["build/a/index.html"], "p, .language-mermaid"));
    }

    [Theory]
    [InlineData(
        "js\na // [!code --]\nb // why [!code ++]\nc",
        "a\nb // why\nc",
        ".removed del, .added ins",
        "a|b // why"
    )]
    [InlineData(
        "html\n<!-- [!code focus:2] -->\na\nb\nc <!-- [!code error] -->",
        "a\nb\nc",
        ".focused, .error.unfocused",
        "a|b|c"
    )]
    [InlineData("py\n# [!code word:b]\na & b", "a & b", "mark", "b")]
    [InlineData(
        "js\n// highlight-next-line\na\nb\n{/* highlight-start */}\nc\n{/* highlight-end */}",
        "a\nb\nc",
        ".marked",
        "a|c"
    )]
    [InlineData("js ins={1} del={2}\na\nb", "a\nb", ".added, .removed", "a|b")]
    [InlineData("diff lang=\"js\"\n+a\n b", "a\nb", ".language-js .added", "a")]
    [InlineData(
        "js\n/// file: a.js\nlet secret\n// ---cut---\n// @errors: 1\n+++a+++ < ---b\nc---",
        "a < b\nc",
        "figcaption, ins, del",
        "a.js|a|b|c"
    )]
    [InlineData("js\n// --- a ---\n// ------\ni+++j", "// --- a ---\n// ------\ni+++j", "ins, del", "")]
    [InlineData("md\na // [!code ++]\n/// file: b", "a // [!code ++]\n/// file: b", ".added, figcaption", "")]
    public void Marks_in_code_become_styles(string block, string code, string selector, string texts)
    {
        var entry = Read($"```{block}\n```");
        var html = Highlighted.Render(entry, new FakeHost(), new()).Html;

        Assert.Equal(code, Texts(html, "code"));
        Assert.Equal(texts, Texts(html, selector));
        Assert.DoesNotContain("secret", entry.Markdown);
    }
}
