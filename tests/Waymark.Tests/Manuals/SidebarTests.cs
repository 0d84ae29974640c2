namespace Waymark.Tests.Manuals;

public sealed class SidebarTests
{
    [Fact]
    public async Task A_bare_folder_needs_no_settings_and_its_own_build_is_not_read_as_pages()
    {
        using var site = new TempFolder
        {
            ["README.md"] = "<img src='logo.svg' alt=''>\n\n# Teapot\n\nBrews.",
            ["logo.svg"] = "<svg/>",
            ["10-api/pour.md"] = "# Pour",
            ["2-guide/README.md"] = "# The guide\n\nRead on.",
            ["2-guide/step-10.md"] = "Ten",
            ["2-guide/Step-2.md"] = "Two",
            ["components/Button.md"] = "# Button",
            ["pages/routing.md"] = "# Routing",
            ["patterns/retry.md"] = "# Retry",
        };

        (await site.BuildDocsAsync()).MustSucceed();
        Assert.Equal("", (await site.BuildDocsAsync()).Warnings());

        var page = site.Page("/guide/step-10/");
        Assert.Equal(
            "Teapot, The guide(Step 2, Step 10), Api(Pour), Components(Button), Pages(Routing), Patterns(Retry)",
            page.Sidebar()
        );
        Assert.Equal("Step 10 · Teapot", page.Title);
        Assert.Equal("/guide/step-10/", page.Links(".sidebar [aria-current=page]"));
        Assert.Equal("/guide/step-2/ /api/pour/", page.Links(".neighbours a"));
        Assert.Equal("Home | The guide | Step 10", page.Texts(".breadcrumbs li"));
        Assert.Equal("Teapot", site.Page("/").Texts("h1"));
        Assert.Equal("/api/pour/", site.Page("/api/").Links(".docs-cards a"));
        Assert.True(site.Has("build/pages/routing/index.html"));
    }

    [Fact]
    public async Task Each_generators_key_orders_pages_and_groups_and_llms_txt_follows()
    {
        using var site = new TempFolder
        {
            ["a.md"] = "Last, with no order.",
            ["b.md"] = "---\norder: 10\n---\nText",
            ["c.md"] = "---\nweight: 2.5\nsidebar_label: Sea\n---\nText",
            ["d.mdx"] = "---\nsidebar_position: -1\n---\nText",
            ["e.md"] = "---\nsidebar: {order: 4, label: Ee}\n---\nText",
            ["05-f.md"] = "Text",
            ["g/_category_.json"] = """{"label": "Gee", "position": 3}""",
            ["g/x.md"] = "Text",
            ["h/index.md"] = "---\norder: 0\n---\n# Overview\n\nText",
            ["h/y.md"] = "Text",
            ["i.md"] = "---\nsidebar: {hidden: true}\n---\nText",
        };

        await site.BuildDocsAsync();

        Assert.Equal("D, H(Overview, Y), Sea, Gee(X), Ee, F, B, A", site.Page("/a/").Sidebar());
        foreach (var file in new[] { "llms.txt", "llms-full.txt" })
        {
            var paths = System.Text.RegularExpressions.Regex.Matches(
                site[$"build/{file}"],
                @"localhost/([a-z](?:/[a-z])?)/"
            );
            Assert.Equal("d h h/y c g/x e f b a i", string.Join(' ', paths.Select(path => path.Groups[1].Value)));
        }
    }

    [Fact]
    public async Task A_number_stays_in_an_address_that_needs_it_and_an_index_wins_over_a_readme()
    {
        using var site = new TempFolder
        {
            ["401-error.md"] = "A",
            ["404-error.md"] = "B",
            ["1.2-notes.md"] = "C",
            ["2.x.md"] = "D",
            ["index.md"] = "E",
            ["README.md"] = "F",
        };

        (await site.BuildDocsAsync()).MustSucceed();

        Assert.Equal("/ /401-error/ /404-error/ /1.2-notes/ /2.x/ /readme/", site.Page("/").Links(".sidebar a"));
    }

    [Theory]
    [InlineData(
        "docs/waymark.yaml",
        "sidebar:\n- Start: [b.md, {title: First, link: a}, secret.md]\n- Parts: c\n- Site: https://example.org"
    )]
    [InlineData(
        "mkdocs.yml",
        "x: !!python/name:y\nnav:\n  - Start:\n    - b.md\n    - First: a.md\n    - secret.md\n  - Parts: c\n  - Site: https://example.org\nz: 1"
    )]
    [InlineData(
        "docs/SUMMARY.md",
        "# Summary\n\n# Start\n\n- [B](b.md)\n- [First](./a.md)\n- [Secret](secret.md)\n- [Later]()\n\n---\n\n- Parts\n  - [D](c/d.md)\n\n[Site](https://example.org)"
    )]
    public async Task A_sidebar_can_be_spelled_out_and_still_shows_no_draft(string file, string text)
    {
        using var site = new TempFolder
        {
            [file] = text,
            ["docs/a.md"] = "A",
            ["docs/b.md"] = "B",
            ["docs/c/d.md"] = "D",
            ["docs/left.md"] = "Left out",
            ["docs/secret.md"] = "---\ndraft: true\n---\nText",
        };

        var result = await site.BuildDocsAsync("docs");

        Assert.Equal("", result.Warnings());
        Assert.Equal("Start(B, First), Parts(D), Site", site.Page("/a/").Sidebar());
        Assert.Equal("/b/ /c/d/", site.Page("/a/").Links(".neighbours a"));
        Assert.Contains("left.md: note: The sidebar does not name this page", result.Report());
        Assert.DoesNotContain(site.Contents("build").Values, content =>
            content.Contains("secret", StringComparison.OrdinalIgnoreCase)
        );
    }

    [Theory]
    [InlineData("sidebar: [a, instal]", "waymark.yaml:1:14: warning: The sidebar names \"instal\"")]
    [InlineData("sidebar: [[a]]", "waymark.yaml:1:11: error: An item of the sidebar cannot be a bare list")]
    [InlineData("content_dir: nowhere", "waymark.yaml:1:14: error: There is no folder \"nowhere\"")]
    [InlineData("edit_url: 'javascript:x'", "is not a web address")]
    [InlineData("kind: doc", "Did you mean \"docs\"?")]
    public async Task A_wrong_setting_is_named(string settings, string message)
    {
        using var site = new TempFolder { ["waymark.yaml"] = settings, ["a.md"] = "A" };

        Assert.Contains(message, (await site.BuildDocsAsync()).Report());
    }

    [Fact]
    public async Task One_collection_can_be_a_manual_beside_a_blog_whose_addresses_stay()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] =
                "languages: [en, ja]\ncollections:\n  docs: {kind: docs, edit_url: 'https://example.org/edit/{path}'}",
            ["content/docs/README.md"] = "# Manual\n\nText",
            ["content/docs/1-first steps.md"] = "Text",
            ["content/docs/ja/1-first steps.md"] = "# 最初",
            ["content/blog/1-post.md"] = "---\ndate: 2020-01-01\nimage: a.svg\n---\nText",
            ["content/blog/a.svg"] = "<svg/>",
            ["content/blog/README.md"] = "Text",
            ["content/en/kept.md"] = "Text",
        };

        Assert.Equal("", (await site.BuildAsync()).Warnings());

        var page = site.Page("/docs/first-steps/");
        Assert.Equal("Manual, First steps", page.Sidebar());
        Assert.Equal("https://example.org/edit/docs/1-first%20steps.md", page.Links(".docs-meta a"));
        Assert.Equal("Manual, 最初", site.Page("/ja/docs/first-steps/").Sidebar());
        Assert.All(["/blog/1-post/", "/blog/readme/", "/en/kept/"], url =>
            Assert.Null(site.Page(url).QuerySelector(".sidebar"))
        );
        Assert.Equal("/blog/a.svg", site.Page("/blog/").Links(".post-list .cover"));
    }

    [Fact]
    public async Task Language_folders_are_found_and_a_draft_folder_hides_its_translations()
    {
        using var site = new TempFolder
        {
            ["index.md"] = "# Teapot",
            ["a.md"] = "---\norder: 2\n---\n[B](b.md)",
            ["b.md"] = "---\norder: 1\n---\nText",
            ["c.md"] = "Text",
            ["next/index.md"] = "---\ndraft: true\n---\nText",
            ["next/plan.md"] = "SECRET",
            ["ja/index.md"] = "# 急須",
            ["ja/a.md"] = "# あ\n\n[B](/b) [C](./c.md)",
            ["ja/b.md"] = "# い",
            ["ja/next/plan.md"] = "SECRET",
            ["it/printers.md"] = "Not Italian",
        };

        Assert.Equal("", (await site.BuildDocsAsync()).Warnings());

        var page = site.Page("/ja/a/");
        Assert.Equal("ja", page.DocumentElement.GetAttribute("lang"));
        Assert.Equal("急須, い, あ, C, It(Printers)", page.Sidebar());
        Assert.Equal("/ja/b/ /c/", page.Links(".prose a"));
        Assert.Equal("/a/", page.Links("[data-language-link]"));
        Assert.DoesNotContain(site.Contents("build").Values, content => content.Contains("SECRET"));
    }

    [Fact]
    public async Task A_large_manuals_sidebar_shows_only_what_is_near_the_page()
    {
        using var site = new TempFolder { ["waymark.yaml"] = "kind: docs", ["guide/a.md"] = "A" };
        for (var number = 1; number <= 450; number++)
        {
            site[$"api/p{number}.md"] = "Text";
        }

        await using var server = await site.ServeAsync();

        var page = (await server.GetAsync("/api/p200/")).Html;
        Assert.Equal(103, page.QuerySelectorAll(".sidebar a").Length);
        Assert.Equal("149 more… | 201 more…", page.Texts(".sidebar .more"));
        Assert.Equal("/api/p200/", page.Links(".sidebar [aria-current]"));
        Assert.Equal("/guide/a/", page.Links(".sidebar .closed a"));
    }
}
