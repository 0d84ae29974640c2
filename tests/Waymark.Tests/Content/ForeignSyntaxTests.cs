using Waymark.Content.Markdown;

namespace Waymark.Tests.Content;

public class ForeignSyntaxTests
{
    /// <summary>A use, and a word of its message.</summary>
    public static TheoryData<string, string> Uses { get; } =
        new()
        {
            { "{{< chart year=2026 >}}", "shortcode" },
            { "{{% aside-box\n  kind=\"tip\" %}}Text{{% /aside-box %}}", "shortcode" },
            { "{% pull_quote(author=\"A\") %}\nText\n{% end %}", "shortcode" },
            { "{%- include share.html -%}", "shortcode" },
            { "{% for post in site.posts %}", "Liquid" },
            { "<a href=\"{{ site.repo }}/a\">A</a>", "expression" },
            { "By {frontMatter.author}.", "expression" },
            { "A Vec<T> here.", "neither HTML" },
            { "<Chart items={['a']}>", "neither HTML" },
            { "<pre><code>Vec<T></code></pre>", "neither HTML" },
            { "Loud {::options a=\"b\" /} words", "kramdown" },
            { "<div markdown=\"1\">*a*</div>", "inside HTML" },
            { "::: demo\nText\n:::", "kind of container" },
            { "::: pkg.module", "API reference" },
            { "::video[A talk]", "directive" },
            { "@include other.md", "include" },
            { "It {++grew++}.", "changed text" },
            { "Done :no_such_face:", "emoji" },
            { "Go :material-rabbit: now", "icon" },
            { "See [`Cane`][garden.Cane].", "label" },
            { "See [the canes][canes].", "label" },
            { "```plantuml\na -> b\n```", "diagram" },
            { "> ~~~goat\n> +--+\n> ~~~", "diagram" },
        };

    [Theory]
    [MemberData(nameof(Uses))]
    public void A_use_is_named_once_at_its_line(string markdown, string word)
    {
        var use = Assert.Single(Find($"A `span` and a lone `.\n\n{markdown}\n\nAfter.\n"));

        Assert.Equal(3, use.At.Line);
        Assert.Contains(word, use.Syntax.What);
        Assert.Equal(use.At with { Line = 1 }, Assert.Single(Find(markdown)).At);
    }

    [Theory]
    [MemberData(nameof(Uses))]
    public void An_example_in_code_is_not_named(string markdown, string word)
    {
        string Indented(string by) => by + markdown.Replace("\n", "\n" + by);
        string[] examples =
        [
            $"````text\n{markdown}\n````",
            $"~~~~\n{markdown}\n~~~~",
            $"````\n{markdown}",
            $"Text\n\n{Indented("    ")}",
            $"> ````\n{Indented("> ")}\n> ````",
            $"1. ````\n{Indented("   ")}\n   ````",
            $"A ```` {markdown.Replace('\n', ' ')} ```` for {word}.",
        ];

        Assert.All(examples, example => Assert.Empty(Find(example)));
    }

    [Theory]
    [InlineData("A sack is $4 and a pallet is $90, or $5-$9, US$3/CA$4, 5$ or 6$.")]
    [InlineData("Rated $$ or $$$. Use $$props and $$restProps, $HOME/$USER, $A_B:$C and $lib or $app_x.")]
    [InlineData("It costs $5 (x_1 = cheap), and $ 6 there.")]
    [InlineData("Check before you\nimport seed from 'abroad'\n\nimport duties are high\n\nexport default risk")]
    [InlineData("Print with {:?}, {:.2} or {:#x}; sets are {a, b} and {{1, 2}, {3}}.")]
    [InlineData("## Storage {#storage}\n\nShed {#shed}\n---")]
    [InlineData("Use std::mem::swap at 10:30:15, /:year/:month, a:b:c.\n\n| a |\n|:---:|")]
    [InlineData("Wow!!! Really???\n\n!!! This is great\n\nIf a == b or c==d, C++ and ++i++1 differ.")]
    [InlineData(@"Escaped: \{{ a }}, \<T>, \$x$ and \[1\]. Old<BR>[A](<My File>)")]
    [InlineData("<!-- {{ a }} -->\n\n<script>\nlet a = `${b}$`; {{ c }}\n</script>\n\n<code>{% a %}</code>")]
    [InlineData("<div>\n$$x^2$$\n</div>\n\n<div markdown>\n\n*a*\n\n</div>")]
    [InlineData("> [!TIP]\n> Warm it.\n\n> [![A](a.png)](b)")]
    [InlineData("a[i][j], [1][2], [the canes][Canes] and [canes][]\n\n[canes]: /canes")]
    [InlineData(":::tip{.wide}\n$x^2$ :tada: ==a== ++ctrl+c++ [b](/){:rel=\"me\"}\n:::\n\n[[toc]]\n\nA\n: B")]
    [InlineData("!!! note\n\n    === \"A\"\n\n        $$\n        a_1\n        $$\n\n> [!NOTE] On one line")]
    [InlineData("import A from 'a';\n\n<Tabs>\n</Tabs>\n\n{{< figure src=a.png >}} {% raw %}{{ a }}{% endraw %}")]
    public void Ordinary_text_is_not_named(string markdown) => Assert.Empty(Find(markdown).Select(use => use.Sample));

    [Fact]
    public void An_expression_is_named_exactly_when_the_page_shows_it_outside_code()
    {
        var lines = Property.TextFrom(
            12,
            "a",
            "`b`",
            "{{ x }}",
            " ",
            "\n",
            "\n\n",
            "\n```\n",
            "\n    ",
            "\n> ",
            "\n- "
        );
        Property.Check(lines, markdown =>
        {
            var page = Bodies.Dom(Bodies.Html(markdown));
            page.QuerySelectorAll("code").ToList().ForEach(code => code.Remove());

            Assert.Equal(page.TextContent.Split("{{ x }}").Length - 1, Find(markdown).Count);
        });
    }

    [Fact]
    public async Task Many_uses_make_one_warning_which_fails_a_strict_build()
    {
        using var site = new TempFolder { ["waymark.yaml"] = TestSite.Bare };
        foreach (var page in Enumerable.Range(10, 30))
        {
            site[$"content/p{page}.md"] = "Text\n\n" + string.Concat(Enumerable.Repeat("::tip[A]\n\n", 10));
        }

        site["content/draft.md"] = "---\ndraft: true\n---\n{{ secret }}";
        var result = await site.TryBuildAsync(strict: true);

        Assert.False(result.Succeeded);
        Assert.Matches(
            @"p10\.md:3:1: warning: ""::tip\[A\]"" .* 300 times in 30 files: also \S*p11\.md:3, .* and 9 more\.\n.*Close it",
            Assert.Single(result.Diagnostics).ToString()
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_server_warns_before_any_page_is_asked_for(bool dev)
    {
        using var site = new TempFolder
        {
            ["content/blog/_index.md"] = "Term\n{{ meaning }}",
            ["routes/about/+page.md"] = "<Calout>a</Calout> <Callout>b</Callout>\n\n<Other />",
        };
        await using var server = await site.ServeAsync(dev: dev);

        Assert.Matches(@"_index\.md:2:1: warning: .*expression", server.Log.ToString());
        Assert.Matches(
            @"page\.md:1:1: .*<Calout>.* for <Other>\. .* line 3\.\n.*Calout\.liquid",
            server.Log.ToString()
        );
    }

    [Fact]
    public async Task A_site_can_allow_what_its_own_scripts_render()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] = "allow_syntax: [math, diagram]",
            ["content/a.md"] = "$x^2$ :no_such_face:",
        };
        var report = (await site.TryBuildAsync()).Report();

        Assert.DoesNotContain("TeX", report);
        Assert.Contains(":no_such_face:", report);
        Assert.Contains("Did you mean \"diagrams\"?", report);
    }

    private static IReadOnlyList<ForeignUse> Find(string markdown) => ForeignSyntaxFinder.In(Bodies.Read(markdown));
}
