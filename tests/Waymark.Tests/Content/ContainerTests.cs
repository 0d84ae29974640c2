using Waymark.Content.Markdown;
using static Waymark.Tests.Content.Bodies;

namespace Waymark.Tests.Content;

public class ContainerTests
{
    [Theory]
    [InlineData(":::tip\nSoak *it*.\n:::", "tip", "Tip")]
    [InlineData("::: warning Frost `cracks`\nSoak *it*.\n:::", "warning", "Frost cracks")]
    [InlineData(":::note[Which [way](/) up]{icon=\"a\"}\n\nSoak *it*.\n\n:::", "note", "Which way up")]
    [InlineData("::::danger{title=\"Hot\"}\nSoak *it*.\n::::", "caution", "Hot")]
    [InlineData("::: info\nSoak *it*.", "note", "Info")]
    [InlineData("::: {.callout-tip}\nSoak *it*.\n:::", "tip", "Tip")]
    [InlineData("1. a\n\n   :::tip\n   Soak *it*.\n   :::\n2. b", "tip", "Tip")]
    [InlineData("!!! success \"Wear gloves\"\n\n    Soak *it*.\n\nAfter.", "tip", "Wear gloves")]
    [InlineData("!!! pied-piper inline end\n\tSoak *it*.", "note", "Pied-piper")]
    [InlineData("???+ bug\n    Soak *it*.", "caution", "Bug")]
    [InlineData("/// warning | Mind\n    open: true\nSoak *it*.\n///", "warning", "Mind")]
    [InlineData("> [!NOTE] Soak *it*.", "note", "Note")]
    [InlineData("> [!NOTE] Soak\n> *it*.", "note", "Soak")]
    [InlineData("> [!TIP] Clay pots\n> Soak *it*.", "tip", "Clay pots")]
    [InlineData("> [!LEGACY]\n> Soak *it*.", "note", "Legacy")]
    [InlineData("<Aside type=\"danger\" title=\"A & B\">Soak *it*.</Aside>", "caution", "A & B")]
    [InlineData("{{% notice tip %}}\nSoak *it*.\n{{% /notice %}}", "tip", "Tip")]
    public void Each_spelling_makes_the_same_alert(string markdown, string tone, string title)
    {
        var page = Page(markdown);

        Assert.Equal(title, Texts(page, $".alert-{tone} > .alert-title"));
        Assert.Equal("it", Texts(page, ".alert > p > em"));
        Assert.DoesNotContain("After", Texts(page, ".alert"));
    }

    [Fact]
    public void Containers_nest_and_code_does_not_close_them()
    {
        var page = Page("::: details More {open}\n:::tip\n```\n:::\n```\n:::\nb\n:::\nc");

        Assert.Equal(":::", Texts(page, "details[open] > .alert code"));
        Assert.Equal("More|b", Texts(page, "details > summary, details > p"));
        Assert.Equal("c", Texts(page, "body > p"));
    }

    [Theory]
    [InlineData("::: code-group\n```sh [npm]\na\n```\n```yarn\nb\n```\n:::")]
    [InlineData("=== \"npm\"\n\n    a\n\n=== \"yarn\"\n\n    b")]
    [InlineData("/// tab | npm\na\n///\n\n/// tab | yarn\nb\n///")]
    [InlineData(
        "<Tabs>\n  <TabItem label=\"npm\">a</TabItem>\n  <TabItem value=\"yarn\">\n\nb\n\n  </TabItem>\n</Tabs>"
    )]
    [InlineData("<Tabs items={['npm', 'yarn']}>\n<Tabs.Tab>a</Tabs.Tab>\n<Tabs.Tab>b</Tabs.Tab>\n</Tabs>")]
    [InlineData(
        "{{< tabs >}}\n{{< tab \"npm\" >}}\na\n{{< /tab >}}\n{{< tab name=yarn >}}b{{< /tab >}}\n{{< /tabs >}}"
    )]
    public void Each_spelling_makes_the_same_tabs(string markdown)
    {
        var page = Page($"{markdown}\n\nBetween.\n\n{markdown}");

        Assert.Equal("npm|a|yarn|b|npm|a|yarn|b", Texts(page, ".tabs > *"));
        Assert.Equal("npm|npm", Texts(page, "input[checked] + span"));
        Assert.Equal(2, Dom(page).QuerySelectorAll("input").DistinctBy(input => input.GetAttribute("name")).Count());
    }

    [Fact]
    public void A_container_of_another_kind_is_the_sites_component_or_a_div()
    {
        const string Markdown = "::: Chart Sales {year=2026}\na\n:::";

        Assert.Equal("<x-Chart year=[2026] title=[Sales]><p>a</p></x-Chart>", Page(Markdown, host: new()));
        Assert.Equal("Sales|a", Texts(Page(Markdown), "div.Chart > p"));
    }

    [Theory]
    [InlineData("## A { #b .c data-d=\"e\" }", "h2#b.c[data-d=e]", "A")]
    [InlineData("## A {: #b}", "h2#b", "A")]
    [InlineData("## `A`{#b}", "h2#b", "A")]
    [InlineData("## A\n{: #b .c}\n\nText", "h2#b.c", "A")]
    [InlineData("A\n{: .loud}", "p.loud", "A")]
    [InlineData("{: .loud}\nA", "p.loud", "A")]
    [InlineData("A {.loud}", "p.loud", "A")]
    [InlineData("> A\n{: .loud}", "blockquote.loud", "A")]
    [InlineData("- A\n{: .loud}", "ul.loud", "A")]
    [InlineData("[A](/a){ .button target=_blank } b", "a.button[target=_blank]", "A")]
    [InlineData("**A**{.x}", "strong.x", "A")]
    [InlineData("![A](a.png){ width=\"300\" } b", "p:has(img[width='300'][alt=A])", "b")]
    [InlineData("Sets like {a=b} and {.5} stay, as does {x=1}", "p", "Sets like {a=b} and {.5} stay, as does {x=1}")]
    [InlineData("<div class=\"grid\" markdown>\n*A*\n</div>", "div.grid em", "A")]
    [InlineData("[[toc]]\n\n## A\n\n### B", ".contents > ul > li > ul a[href='#b']", "B")]
    [InlineData("* list\n{:toc}\n\n## A", "li", "A")]
    [InlineData("A\n: B\n\n  C\n\nD\n\n:   E\n:   F", "dl > dt, dd > p, dl:only-child > dd:last-child", "A|B|C|D|F")]
    [InlineData("The W3C, not W3Cs.\n\n*[W3C]: A \"group\"", "abbr[title='A \"group\"']", "W3C")]
    [InlineData("++ctrl+alt+del++ ==a b== ^^c^^", "kbd, mark, ins", "Ctrl|Alt|Del|a b|c")]
    [InlineData("## :tada: Out at 10:100:15", "h2#tada-out-at-1010015", "🎉 Out at 10:100:15")]
    [InlineData("Holds Vec<T> and <Foo a=\"b\">c</Foo>.", "p", "Holds Vec<T> and c.")]
    [InlineData(
        "Use [`A[b]`][pkg.A] or [pkg.B][], not c[d][e.f].",
        "p, code",
        "Use A[b] or pkg.B, not c[d][e.f].|A[b]"
    )]
    [InlineData("<!-- term -->\n\n:   !!! note\n\n        A", "dd .alert p + p", "A")]
    [InlineData("<p style={{ fontSize: 9 }}>A</p>", "[style='font-size: 9px']", "A")]
    public void Other_generators_marks_take_effect(string markdown, string selector, string texts) =>
        Assert.Equal(texts, Texts(Page(markdown), selector));

    [Fact]
    public void A_content_source_gets_boxes_but_no_attributes_or_components()
    {
        var entry = EntryOf(
            ":::tip{#a}\n[b](/b){onclick=\"c\"}\n:::\n\n:::card[d]{href=\"javascript:e\"}\n:::\n\n:::Chart\n:::"
        );
        var html = Plain
            .Render(entry with { AllowedHtml = Waymark.Content.AllowedHtml.None }, new FakeHost(), new())
            .Html;

        Assert.Equal("Tip", Texts(html, ".alert-title"));
        Assert.Empty(Dom(html).QuerySelectorAll("#a, [onclick], [href^=javascript], x-chart"));
    }

    [Fact]
    public void Text_and_excerpts_have_the_words_without_the_marks()
    {
        var entry = Read(":::tip[Clay]\nSoak :+1: $x^2$.\n:::\n\n<Card title=\"Pots\" icon=\"a\">\nDry. {.b}\n</Card>");

        Assert.Equal("Clay\nSoak 👍 x^2.\nPots\nDry.\n", MarkdownRenderer.PlainText(entry));
        Assert.Equal("Soak 👍 x^2.", Plain.Summarize(entry).Excerpt);
    }

    [Theory]
    [InlineData("post.md")]
    [InlineData("post.mdx")]
    public void No_mixture_of_marks_fails_or_loses_the_text_before_it(string file)
    {
        string[] marks =
        [
            ":::",
            ":::tip",
            "::: code-group",
            "!!! note",
            "=== \"a\"",
            "/// tab",
            "///",
            "> [!NOTE]",
            ": a",
            "[[toc]]",
            "{: .a}",
            "{:toc}",
            "{#a}",
            "$$",
            "$",
            "\\(",
            "\\[",
            "\\]",
            "<Tabs>",
            "</Tabs>",
            "<Card a={",
            "<div>",
            "</div>",
            "{{< a >}}",
            "{{< /a >}}",
            "{% raw %}",
            "{% endraw %}",
            "{% highlight a %}",
            "{% endhighlight %}",
            "{",
            "}",
            "import a from 'a'",
            "export const a = ",
            "```",
            "`",
            "# ",
            "- ",
            "> ",
            "*",
            "a",
            " ",
            "    ",
            "\n",
            "\n",
            "\n\n",
        ];
        Property.Check(Property.TextFrom(14, marks), markdown =>
        {
            var entry = Read("First.\n\n" + markdown, file);
            var diagnostics = new Waymark.Text.DiagnosticBag();

            Assert.Contains("First.", Plain.Render(entry, new FakeHost(), diagnostics).Html);
            Assert.False(diagnostics.HasErrors, diagnostics.ToString());
            Assert.StartsWith("First.", MarkdownRenderer.ToPortableMarkdown(entry, new FakeHost()));
            Assert.All(ForeignSyntaxFinder.In(entry), use =>
                Assert.InRange(use.At.Line, 3, markdown.Split('\n').Length + 2)
            );
        });
    }
}
