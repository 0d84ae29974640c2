namespace Waymark.Tests.Hosting;

public sealed class LiveReloadTests(Chromium chromium) : IDisposable
{
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = "title: First\ncsp: true",
        ["content/a.md"] = "Old text",
    };

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task Each_kind_of_save_reloads_the_page()
    {
        await using var server = await _site.ServeAsync(dev: true);
        await using var tab = await chromium.OpenAsync(server.Url + "/a/");

        _site["content/a.md"] = "New text";
        await tab.Expect("main").ToContainTextAsync("New text");

        foreach (var title in new[] { "Second", "Third" })
        {
            _site["config.tmp"] = $"title: {title}\ncsp: true";
            File.Move(_site.PathOf("config.tmp"), _site.PathOf("waymark.yaml"), overwrite: true);
            await tab.Expect("body").ToContainTextAsync(title);
        }

        foreach (var version in new[] { "A new folder", "A file in it" })
        {
            _site["routes/[slug]/+page.liquid"] = $"---\ncollection: pages\n---\n{version}";
            await tab.Expect("main").ToContainTextAsync(version);
        }

        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task A_fault_shows_as_text_over_the_last_good_page_until_it_is_mended()
    {
        await using var server = await _site.ServeAsync(dev: true);
        await using var tab = await chromium.OpenAsync(server.Url + "/a/");

        _site["content/a.md"] = "---\ndate: <b>soon</b>\n---\nBroken";
        await tab.Expect("#waymark-overlay").ToContainTextAsync("<b>soon</b>");
        await tab.Page.ReloadAsync();
        await tab.Expect("#waymark-overlay").ToContainTextAsync("a.md:2");
        await tab.Expect("main").ToContainTextAsync("Old text");

        _site["content/a.md"] = "Mended";
        await tab.Expect("main").ToContainTextAsync("Mended");
        await tab.Expect("#waymark-overlay").ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Broken_links_are_shown_as_a_build_gives_them_until_they_are_mended()
    {
        _site["content/unvisited.md"] = "Text\n\n[a](/a/#nowhere) [b](/draft/)";
        _site["content/draft.md"] = "---\ndraft: true\n---\nText";
        var ofBuild = await TestSite.ExportAsync(_site.Root, new());
        var warnings = ofBuild.Diagnostics.Where(fault => fault.Cause.Contains("is broken")).ToList();
        Assert.Equal(2, warnings.Count);

        await using var server = await _site.ServeAsync(dev: true);
        await using var tab = await chromium.OpenAsync(server.Url + "/a/");

        await tab.Expect("#waymark-warnings").ToContainTextAsync("unvisited.md:3");
        Assert.All(warnings, warning => Assert.Contains(warning.ToString(), server.Log.ToString()));
        _site["content/unvisited.md"] = "Mended";
        await tab.Expect("#waymark-warnings").ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData("kind: docs\ncontent_dir: .", "site/page.md")]
    [InlineData("content_dir: ../docs", "docs/page.md")]
    public async Task A_save_is_seen_wherever_the_Markdown_lies(string settings, string file)
    {
        _site["site/waymark.yaml"] = settings;
        _site[file] = "Before";
        await using var server = await TestSite.ServeAsync(_site.PathOf("site"), dev: true);

        _site[file] = "After";

        await Eventually.TrueAsync(async () => (await server.GetAsync("/page/")).Text.Contains("After"), "the edit");
    }

    [Theory]
    [InlineData("content/a.md", "---\ndate: soon\n---\nBroken")]
    [InlineData("content/new.md", "---\ndate: soon\n---\nBroken")]
    [InlineData("components/Footer.liquid", "{% if %}")]
    [InlineData("waymark.yaml", "title: [")]
    public async Task A_faulty_file_holds_back_no_edit_to_another(string file, string text)
    {
        _site["content/b.md"] = "Before";
        _site["components/Footer.liquid"] = "Old footer";
        await using var server = await _site.ServeAsync(dev: true);
        _site["saved.tmp"] = text;
        File.Move(_site.PathOf("saved.tmp"), _site.PathOf(file), overwrite: true);
        await Eventually.TrueAsync(() => server.Log.ToString().Contains($"{file}:"), "the fault");

        foreach (var edit in new[] { "After", "Later still" })
        {
            _site["content/b.md"] = edit;
            await Eventually.TrueAsync(async () => (await server.GetAsync("/b/")).Text.Contains(edit), "the edit");
        }

        var page = await server.TextAsync("/a/");
        Assert.All(["Old text", "Old footer", "First"], kept => Assert.Contains(kept, page));
    }

    [Fact]
    public async Task A_file_asked_for_in_the_wrong_case_is_missing_and_its_name_is_given()
    {
        _site["static/Logo.SVG"] = "<svg/>";
        await using var server = await _site.ServeAsync(dev: true);

        Assert.Equal(404, (await server.GetAsync("/logo.svg")).Status);
        await Eventually.TrueAsync(() => server.Log.ToString().Contains("Did you mean /Logo.SVG?"), "the hint");
    }
}
