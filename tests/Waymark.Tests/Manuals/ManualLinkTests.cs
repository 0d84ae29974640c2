using Waymark.Text;

namespace Waymark.Tests.Manuals;

public sealed class ManualLinkTests
{
    private static readonly (string Written, string Url)[] Spellings =
    [
        ("./02-Setup.md", "/guide/setup/"),
        ("setup.md", "/guide/setup/"),
        ("./setup", "/guide/setup/"),
        ("../setup/", "/guide/setup/"),
        ("/guide/setup.html?a=1", "/guide/setup/?a=1"),
        ("/1-guide/02-Setup.md", "/guide/setup/"),
        ("/docs/guide/setup", "/guide/setup/"),
        ("/base/guide/setup/", "/guide/setup/"),
        ("1-guide/02-Setup.md", "/guide/setup/"),
        ("./", "/guide/"),
        ("index.html", "/guide/"),
        ("../README.md#teapot", "/#teapot"),
        ("options", "/api/options/"),
        ("options#build-ssr", "/api/options/#buildssr"),
        ("../api/options.md#Server-Port", "/api/options/#port"),
        ("../api/moved.md", "/elsewhere/"),
        ("../public/logo.svg", "/logo.svg"),
        ("/logo.svg", "/logo.svg"),
        ("sample.yaml", "/1-guide/sample.yaml"),
    ];

    [Fact]
    public async Task Links_work_as_each_generator_writes_them()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] = "base: /base",
            ["README.md"] = "# Teapot",
            ["1-guide/README.md"] = "# Guide",
            ["1-guide/01-links.md"] = string.Join("\n\n", Spellings.Select(link => $"[a]({link.Written})")),
            ["1-guide/02-Setup.md"] = "Text",
            ["1-guide/sample.yaml"] = "a: b",
            ["api/options.md"] = "## build.ssr\n\n## Server\n\n### Port",
            ["api/moved.md"] = "---\nslug: /elsewhere\n---\nText",
            ["public/logo.svg"] = "<svg/>",
        };

        Assert.Equal("", (await site.BuildDocsAsync()).Warnings());
        Assert.Equal(
            Spellings.Select(link => "/base" + link.Url),
            site.Page("/guide/links/").Links(".prose a").Split(' ')
        );
    }

    [Fact]
    public async Task A_link_that_leads_nowhere_is_still_named_with_its_line()
    {
        using var site = new TempFolder
        {
            ["a.md"] = "# A\n\n[x](missing)\n[x](b.md)\n[x](c/b.md#nowhere)\n[x](draft)",
            ["c/b.md"] = "Text",
            ["draft.md"] = "---\ndraft: true\n---\nText",
        };

        var result = await site.BuildDocsAsync();

        Assert.Equal(
            [3, 4, 5, 6],
            result.Diagnostics.Where(fault => fault.Severity == Severity.Warning).Select(fault => fault.Location.Line)
        );
    }

    [Fact]
    public async Task Only_media_and_files_that_published_pages_link_to_are_copied()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] = "kind: docs\ncontent_dir: src/docs\nedit_url: https://example.org/edit/main/src/docs",
            ["src/docs/index.md"] = "[a](a.csv) ![b](../assets/b.svg) [c](../../LICENSE) ![d](../../.private/d.svg)",
            ["src/docs/draft.md"] = "---\ndraft: true\n---\n[a](plan.csv) ![b](../assets/plan.svg)",
            ["src/docs/a.csv"] = "a",
            ["src/docs/plan.csv"] = "SECRET",
            ["src/docs/keys.json"] = "\"SECRET\"",
            ["src/docs/_parts/note.md"] = "SECRET",
            ["src/assets/b.svg"] = "<svg/>",
            ["src/assets/plan.svg"] = "SECRET",
            [".private/d.svg"] = "SECRET",
            ["LICENSE"] = "SECRET",
        };

        var result = await site.BuildAsync();

        Assert.Equal(
            "/a.csv /_files/src/assets/b.svg https://example.org/blob/main/LICENSE",
            site.Page("/").Links(".prose :is(a, img[alt=b])")
        );
        Assert.Contains("src/docs/keys.json: note: No page of the docs links to this file", result.Report());
        Assert.DoesNotContain(site.Contents("build").Values, content => content.Contains("SECRET"));
    }

    [Theory]
    [InlineData("docs/build")]
    [InlineData("docs/public")]
    public async Task A_build_never_goes_over_a_folder_of_the_docs(string output)
    {
        using var site = new TempFolder { ["docs/build/tools.md"] = "Text", ["docs/public/a.svg"] = "<svg/>" };

        var fault = await Assert.ThrowsAsync<DiagnosticException>(() => site.BuildDocsAsync("docs", output));

        Assert.Contains("would overwrite the site's sources", fault.Message);
        Assert.Equal(["docs/build/tools.md", "docs/public/a.svg"], site);
    }

    [Theory]
    [InlineData(
        "layout: home\nhero: {name: Teapot, text: <b>Brews</b>, image: {src: /a.svg}, actions: [{text: Go, link: /guide}, {text: X, link: 'javascript:x'}]}",
        "Teapot Brews"
    )]
    [InlineData(
        "title: T\ntemplate: splash\nhero: {title: Brews, image: {file: ./public/a.svg}, actions: [{text: Go, link: guide/}, {text: X, link: 'javascript:x'}]}",
        "Brews"
    )]
    public async Task A_hero_makes_a_landing_page(string keys, string heading)
    {
        using var site = new TempFolder
        {
            ["index.md"] = $"---\n{keys}\n---\n",
            ["guide.md"] = "Text",
            ["public/a.svg"] = "<svg/>",
        };

        Assert.Equal("", (await site.BuildDocsAsync()).Warnings());

        var home = site.Page("/");
        Assert.Equal(heading, home.Texts("h1"));
        Assert.Equal("/guide/ # /a.svg", home.Links(".docs-hero :is(a, img)"));
        Assert.Equal("/guide/", home.Links(".site-links a"));
        Assert.Null(home.QuerySelector(".sidebar"));
    }

    [Fact]
    public async Task A_new_docs_site_passes_a_strict_check()
    {
        using var parent = new TempFolder();

        (await Run.Waymark("new", parent.PathOf("teapot"), "--template", "docs")).Succeeded();

        Assert.Contains(
            "with no faults",
            (await Run.Waymark("check", parent.PathOf("teapot"), "--strict")).Succeeded()
        );
        Assert.Contains(
            "with no faults",
            (await Run.Waymark("check", parent.PathOf("teapot/content"), "--docs", "--strict")).Succeeded()
        );
    }
}
