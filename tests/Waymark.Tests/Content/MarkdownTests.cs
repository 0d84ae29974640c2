using Waymark.Content;
using Waymark.Content.Markdown;
using Waymark.Text;
using static Waymark.Tests.Content.Bodies;

namespace Waymark.Tests.Content;

public class MarkdownTests
{
    [Theory]
    [InlineData("これは**「大事」**です", "<p>これは<strong>「大事」</strong>です</p>\n")]
    [InlineData("~~gone~~ and ~5 to ~6", "<p><del>gone</del> and ~5 to ~6</p>\n")]
    [InlineData(
        "See https://example.org/a_b.",
        "<p>See <a href=\"https://example.org/a_b\">https://example.org/a_b</a>.</p>\n"
    )]
    [InlineData("`{{ b }}` {% c %}", "<p><code>{{ b }}</code> {% c %}</p>\n")]
    [InlineData("- a[x] b\n- [x](/y)", "<ul>\n<li>a[x] b</li>\n<li><a href=\"/base/y\">x</a></li>\n</ul>\n")]
    [InlineData("[a](</b c/é>)", "<p><a href=\"/base/b%20c/%C3%A9\">a</a></p>\n")]
    public void Inline_syntax_is_GitHubs(string markdown, string html) => Assert.Equal(html, Html(markdown));

    [Fact]
    public void Braces_in_a_fence_stay_literal() =>
        Assert.Equal(
            "const a = {size: 2}; // {{ b }} {% c %}\n",
            Dom(Html("```js\nconst a = {size: 2}; // {{ b }} {% c %}\n```")).QuerySelector("pre").TextContent
        );

    [Theory]
    [InlineData("Hello, World!", "hello-world")]
    [InlineData("`Vec<T>` & *friends*", "vect--friends")]
    [InlineData("Rust 1.80.0 is_out", "rust-1800-is_out")]
    [InlineData("日本語の見出し（その１）", "日本語の見出しその１")]
    [InlineData("Привет, мир", "привет-мир")]
    [InlineData("हिन्दी", "हिन्दी")]
    [InlineData("Cafe\u0301", "café")]
    [InlineData("🎉 Party", "-party")]
    [InlineData("???", "section")]
    [InlineData("Set up {#install}", "install")]
    [InlineData("Set `it` up {#my_own_id}", "my_own_id")]
    public void Headings_get_GitHubs_ids_and_a_named_anchor_link(string heading, string id)
    {
        var element = Dom(Html($"## {heading}")).QuerySelector("h2");

        Assert.Equal(id, element.Id);
        Assert.Equal($"#{id}", element.QuerySelector("a.anchor[aria-label]").GetAttribute("href"));
        Assert.DoesNotContain("{#", element.TextContent);
    }

    [Fact]
    public void Repeated_headings_get_different_ids() =>
        Assert.Equal(
            ["a", "a-1", "a-1-1", "a-2"],
            Dom(Html("# A\n# A\n# A 1\n# a")).Children.Select(heading => heading.Id)
        );

    [Fact]
    public void The_table_of_contents_nests_even_when_levels_are_skipped()
    {
        static string Outline(IEnumerable<TocItem> items) =>
            string.Concat(items.Select(item => $"{item.Id}:{item.Text}({Outline(item.Children)})"));
        var toc = Plain
            .Render(EntryOf("### Z\n## A *b*\n#### C\n### D\n## E\n```\n# no\n```"), new FakeHost(), new())
            .Toc;

        Assert.Equal("z:Z()a-b:A b(c:C()d:D())e:E()", Outline(toc));
    }

    [Fact]
    public void Alerts_take_their_titles_from_the_host()
    {
        var page = Dom(
            Html(
                "> [!WARNING]\n> Hot **tea**\n\n> [!tip]\n>\n> Blow\n\n> [!ODD]\n> Kept",
                new() { Strings = { ["alert_warning"] = "<警告>" } }
            )
        );

        Assert.Equal(
            ["<警告>", "Hot tea"],
            page.QuerySelector(".alert-warning").Children.Select(child => child.TextContent)
        );
        Assert.Equal(["Tip", "Blow"], page.QuerySelector(".alert-tip").Children.Select(child => child.TextContent));
        Assert.Equal(["Odd", "Kept"], page.QuerySelector(".alert-note").Children.Select(child => child.TextContent));
    }

    [Fact]
    public void Footnotes_are_numbered_as_they_are_cited_and_link_both_ways()
    {
        var page = Dom(Html("One![^b] two[^a][^b].\n\n[^a]: Apple\n[^unused]: No\n[^b]: Bean"));

        Assert.Equal("One!1 two21.", page.FirstElementChild.TextContent);
        Assert.Equal(["1", "2", "1"], page.QuerySelectorAll(".footnote-ref a").Select(link => link.TextContent));
        Assert.Equal(
            ["Bean", "Apple"],
            page.QuerySelectorAll(".footnotes li").Select(note => note.TextContent.Trim().Split(' ')[0])
        );
        Assert.Equal(3, page.QuerySelectorAll(".footnote-back[aria-label]").Length);
        Assert.All(page.QuerySelectorAll("a"), link =>
            Assert.NotNull(page.Owner.GetElementById(link.GetAttribute("href")[1..]))
        );
    }

    [Fact]
    public void Tasks_have_named_checkboxes() =>
        Assert.Equal(
            [("Done", true), ("Not done", false)],
            Dom(Html("- [x] Boil\n- [ ] Pour"))
                .QuerySelectorAll("li.task > input[disabled]")
                .Select(box => (box.GetAttribute("aria-label"), box.HasAttribute("checked")))
        );

    [Fact]
    public void Tables_can_scroll_and_align_without_inline_styles() =>
        Assert.Equal(
            """
            <div class="table-scroll" tabindex="0"><table>
            <thead>
            <tr><td></td><th class="align-center">b</th><th class="align-right">c</th></tr>
            </thead>
            <tbody>
            <tr><td><code>x|y</code></td><td class="align-center">2</td><td class="align-right"></td></tr>
            </tbody>
            </table></div>

            """,
            Html("| | b | c |\n|:--|:-:|--:|\n| `x\\|y` | 2 |")
        );

    [Fact]
    public void Every_url_goes_to_the_host_with_its_place()
    {
        var host = new FakeHost();
        var markdown =
            "[a](/a) ![b](/b.png)\n[c][r] <a href=/d>d</a> `[no](/no)`\n\n<video poster='/e.png'>\n"
            + "<source srcset=\"/f.png 1x,/g,h.png 2x\" src=\"//cdn.example/i\">"
            + "<!-- <a href=\"/no\"> --><script>'<a href=\"/no\">'</script></video>\n\n[r]: /c?x=1&amp;y=2";
        var html = Plain.Render(EntryOf(markdown) with { MarkdownLine = 10 }, host, new()).Html;

        Assert.Equal(
            [
                "/a post.md:10:1",
                "/b.png post.md:10:9",
                "/c?x=1&y=2 post.md:11:1",
                "/d post.md:11:8",
                "/e.png post.md:13:1",
                "/f.png post.md:14",
                "/g,h.png post.md:14",
                "//cdn.example/i post.md:14",
            ],
            host.Asked
        );
        Assert.Contains("srcset=\"/base/f.png 1x,/base/g,h.png 2x\" src=\"//cdn.example/i\"", html);
        Assert.Contains("href=\"/base/c?x=1&amp;y=2\"", html);
    }

    [Fact]
    public void Portable_markdown_changes_urls_and_nothing_else()
    {
        const string Body = """
            [a](/a "T") ![b](<b (1).png>) [![i](i.png)](/j) [c][r] [c][r] `[no](/no)` https://example.com

            > - <img
            >   src='/d.png'> and [e](/e)

            | x \| [f](/f) |
            |---|

            <p><a href="/g">g</a></p>

            <Callout type="tip">
              [h](/h)
            </Callout>

            ```md
            [no](/no)
            ```

            [r]: /c

            """;
        var host = new FakeHost { Resolve = url => new Uri(new("https://example.org/log/"), url).AbsoluteUri };
        var expected = "acefhj"
            .Aggregate(Body, (text, letter) => text.Replace($"(/{letter}", $"(https://example.org/{letter}"))
            .Replace("<b (1).png>", "https://example.org/log/b%20%281%29.png")
            .Replace("(i.png)", "(https://example.org/log/i.png)")
            .Replace("'/d.png'", "\"https://example.org/d.png\"")
            .Replace("\"/g\"", "\"https://example.org/g\"")
            .Replace(": /c", ": https://example.org/c");

        Assert.Equal(expected, MarkdownRenderer.ToPortableMarkdown(EntryOf(Body), host));
    }

    [Theory]
    [InlineData(
        "## Head\n\n![pic](a.png)\n\n> Quote\n\nFirst *one*\nwraps &amp; ends.[^1]\n\nSecond.\n\n[^1]: Note",
        "First one wraps & ends."
    )]
    [InlineData("One.\n\nTwo.\n\n<!-- more -->\n\nThree.", "One. Two.")]
    [InlineData("One <!--more--> two.", "One")]
    [InlineData("One.\n\nTwo `<!-- more -->`.", "One.")]
    [InlineData("今日は\n雨です。", "今日は雨です。")]
    [InlineData("<Callout>\n  Only this.\n</Callout>", "Only this.")]
    [InlineData("```\ncode\n```", "")]
    public void The_excerpt_is_the_first_prose_or_what_precedes_more(string markdown, string excerpt)
    {
        Assert.Equal(excerpt, Plain.Summarize(EntryOf(markdown)).Excerpt);
        Assert.Equal(excerpt, Plain.Render(EntryOf(markdown), new FakeHost(), new()).Excerpt);
    }

    [Fact]
    public void A_long_excerpt_ends_between_words_and_never_inside_a_character()
    {
        Assert.Equal(
            string.Join(' ', Enumerable.Repeat("kettle", 40)) + "…",
            Plain.Summarize(EntryOf(string.Concat(Enumerable.Repeat("kettle ", 90)))).Excerpt
        );
        Assert.Equal(
            string.Concat(Enumerable.Repeat("𠮷", 140)) + "…",
            Plain.Summarize(EntryOf(string.Concat(Enumerable.Repeat("𠮷", 200)))).Excerpt
        );
    }

    [Theory]
    [InlineData("今日は雨が降ります。", 200, 1800, 4)]
    [InlineData("It's a well-known kettle. ", 230, 920, 4)]
    [InlineData("Svelteのrunesを使う。", 230, 1380, 4)]
    [InlineData("오늘은 비가 옵니다. ", 230, 690, 3)]
    [InlineData("Hi", 1, 1, 1)]
    public void Reading_time_suits_the_script(string sentence, int times, int words, int minutes)
    {
        var summary = Plain.Summarize(EntryOf(string.Concat(Enumerable.Repeat(sentence, times))));

        Assert.Equal((words, minutes), (summary.WordCount, summary.ReadingMinutes));
    }

    [Fact]
    public void Plain_text_has_the_words_and_code_but_no_markup() =>
        Assert.Equal(
            "Head\nA link.\nx y\nRaw & bold\na < b\n",
            MarkdownRenderer.PlainText(
                EntryOf(
                    "# Head {#h}\n\nA [link](/x).\n\n|x|y|\n|-|-|\n\n<div>Raw &amp; "
                        + "<b>bo</b>ld<script>no()</script></div>\n\n```js\na < b\n```"
                )
            )
        );

    [Fact]
    public void Markdown_from_outside_the_site_has_no_html_components_or_script_links()
    {
        var entry = EntryOf(
            "<script>x</script>\n\n<Callout>a</Callout> <em>b</em> [c](javascript:x) [d](JAVA&#9;"
                + "script:x) ![e](data:text/html,x) <javascript:x> [f](/f)"
        ) with
        {
            AllowedHtml = AllowedHtml.None,
        };
        var host = new FakeHost();

        Assert.Equal(
            ["p", "p", "a"],
            Dom(Plain.Render(entry, host, new()).Html).QuerySelectorAll("*").Select(element => element.LocalName)
        );
        var elsewhere = Dom(Markdig.Markdown.ToHtml(MarkdownRenderer.ToPortableMarkdown(entry, host)));
        Assert.Equal(
            ["#", "#", "#", "/base/f"],
            elsewhere
                .QuerySelectorAll("p *")
                .Select(element => element.GetAttribute("href") ?? element.GetAttribute("src"))
        );
    }

    [Theory]
    [InlineData("> ", "a", "", "nested")]
    [InlineData("- ", "a", "", "nested")]
    [InlineData("1. ", "a", "", "nested")]
    [InlineData("<Callout>\n", "a", "\n</Callout>", "nested")]
    [InlineData("<Kbd>", "a", "</Kbd>", "nested")]
    [InlineData("*a **a ", "b", " a** a*", "emphasis marks")]
    [InlineData("[", "a", "]", "emphasis marks")]
    [InlineData("![[]()", "", "", "emphasis marks")]
    [InlineData("**", "a", "**", "")]
    public void Nesting_past_the_limit_is_refused_with_its_place(string open, string middle, string close, string cause)
    {
        var markdown =
            "Fine.\n\n"
            + string.Concat(Enumerable.Repeat(open, 20_000))
            + middle
            + string.Concat(Enumerable.Repeat(close, 20_000));
        var fault = Assert.Single(Faults(markdown));

        Assert.Equal(Severity.Error, fault.Severity);
        Assert.Contains(cause, fault.Cause);
        Assert.InRange(fault.Location.Line, 3, 3 + MarkdownLimits.Depth);
        Assert.Equal(1, Plain.Summarize(EntryOf(markdown)).ReadingMinutes);
    }

    [Fact]
    public void A_definition_that_multiplies_the_page_is_refused() =>
        Assert.Contains(
            "million characters",
            Assert
                .Single(
                    Faults($"[a]: /{new string('x', 100_000)}\n\n{string.Concat(Enumerable.Repeat("[a]\n\n", 20_000))}")
                )
                .Cause
        );

    [Fact]
    public void Ordinary_bulk_is_within_the_limits()
    {
        Assert.Equal(
            3001,
            Dom(Html("|a|b|\n|-|-|\n" + string.Concat(Enumerable.Repeat("|*x*|[y](/y)|\n", 3000))))
                .QuerySelectorAll("tr")
                .Length
        );
        Assert.Equal(500, Html(string.Concat(Enumerable.Repeat("a[i ", 500))).Count('['));
    }

    [Fact]
    public void No_mix_of_syntax_throws_or_makes_a_summary_depend_on_rendering() =>
        Property.Check(
            Property.TextFrom(
                30,
                "\n",
                "\n",
                "\n\n",
                " ",
                "  ",
                "\t",
                "a",
                "日",
                "*",
                "**",
                "_",
                "~~",
                "`",
                "```",
                "> ",
                "- ",
                "1. ",
                "# ",
                "[",
                "]",
                "](/x)",
                "![",
                "[^1]",
                "[^1]: ",
                "[r]: /r",
                "[r]",
                "|",
                "|-|\n",
                "[!NOTE]",
                "[x] ",
                "<Callout>",
                "</Callout>",
                "<Callout a=\"",
                "\">",
                "<Kbd />",
                "<Odd>",
                "<div>",
                "<a href=",
                "<!-- more -->",
                "{#i}",
                "\\",
                "&amp;",
                "===",
                "www.a.b",
                "\0"
            ),
            markdown =>
            {
                var diagnostics = new DiagnosticBag();
                var rendered = Plain.Render(EntryOf(markdown), new FakeHost(), diagnostics);

                Assert.DoesNotContain(diagnostics.Items, fault => fault.Cause.Contains("cannot be read"));
                Assert.Equal(
                    Plain.Summarize(EntryOf(markdown)),
                    new(rendered.Excerpt, rendered.WordCount, rendered.ReadingMinutes)
                );
                var host = new FakeHost { Resolve = url => url };
                var portable = MarkdownRenderer.ToPortableMarkdown(EntryOf(markdown), host).TrimEnd('\n');

                // Only a definition that nothing cites may go.
                var beforeDefinitions = markdown.Contains("]:") ? markdown[..markdown.IndexOf('[')] : markdown;
                Assert.StartsWith(beforeDefinitions.Trim('\n'), portable);
                Assert.True(markdown.Contains("]:") || portable == markdown.Trim('\n'), portable);
            },
            count: 2000
        );
}
