using Microsoft.Extensions.Time.Testing;

namespace Waymark.Tests.Content;

/// <summary>
/// What each way of hiding leaves published and what it says. <c>LeakTests</c> looks for what must be gone.
/// </summary>
public sealed class HidingTests : IDisposable
{
    private readonly TempFolder _site = new() { ["waymark.yaml"] = TestSite.Bare };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("build: 412")]
    [InlineData("build: {render: always, list: always}")]
    [InlineData("expiryDate: 2999-01-01")]
    [InlineData("expiryDate: ''")]
    [InlineData("expires: 2001-01-01")]
    [InlineData("render: blender")]
    [InlineData("headless: false")]
    [InlineData("status: draft")]
    public async Task A_key_that_hides_nothing_leaves_the_page(string key)
    {
        _site["content/a.md"] = Page(key);

        Assert.Equal("a/index.html", await BuiltAsync());
    }

    [Theory]
    [InlineData("_index.md", "cascade: {draft: true}", "b/own/index.html")]
    [InlineData(
        "_index.md",
        "cascade: {draft: true, target: {path: '/b/{deep,deep/**}'}}",
        "b/f.png b/index.html b/own/index.html b/x/index.html"
    )]
    [InlineData("_index.md", "cascade: [{draft: true, _target: {kind: page}}]", "b/index.html b/own/index.html")]
    [InlineData(
        "_index.md",
        "cascade: {draft: true, target: {environment: staging}}",
        "b/deep/y/index.html b/f.png b/index.html b/own/index.html b/x/index.html"
    )]
    [InlineData("_index.md", "render: false", "b/deep/y/index.html b/f.png b/own/index.html b/x/index.html")]
    [InlineData("_index.md", "draft: true", "")]
    [InlineData("index.md", "draft: true", "")]
    [InlineData("index.md", "permalink: false", "b/deep/y/index.html b/f.png b/own/index.html b/x/index.html")]
    public async Task A_section_holds_back_just_what_it_names(string index, string keys, string published)
    {
        _site[$"content/b/{index}"] = Page(keys);
        _site["content/b/x.md"] = _site["content/b/deep/y.md"] = _site["content/b/f.png"] = "Text";
        _site["content/b/own.md"] = Page("draft: false");

        Assert.Equal(published, await BuiltAsync());
    }

    [Fact]
    public async Task A_draft_of_the_home_page_or_of_a_translation_holds_back_only_itself()
    {
        _site["waymark.yaml"] += "languages: [en, ja]";
        _site["content/_index.md"] =
            _site["content/b/_index.ja.md"] =
            _site["content/b/p/index.md"] =
                Page("draft: true");
        _site["content/b/x.md"] = _site["content/b/x.ja.md"] = _site["content/b/f.png"] = "Text";

        Assert.Equal("b/f.png b/x/index.html", await BuiltAsync());
    }

    [Fact]
    public async Task Attachments_and_Jekyll_s_collections_keep_their_addresses()
    {
        _site["content/_posts/2020-01-01-a.md"] = _site["content/b/a.md"] = _site["content/b/c.bak.md"] = "Text";
        _site["content/b/z.txt"] = """{"draft": true}""";
        _site["content/b/_own.md"] = Page("draft: false");
        _site["content/b/b.json"] = """{"data": [1], "layout": {"title": "A chart"}, "tags": [{"name": "a"}]}""";
        _site["content/b/_img/a.md.png"] = _site["content/b/a.md5"] = _site["content/b/map.html"] = "Text";

        Assert.Equal(
            "_posts/a/index.html b/_img/a.md.png b/_own/index.html b/a.md5 b/a/index.html b/b.json "
                + "b/c.bak/index.html b/map.html b/z.txt",
            await BuiltAsync(strict: true)
        );
    }

    [Fact]
    public async Task A_draft_in_an_encoding_that_cannot_be_told_is_still_a_draft()
    {
        byte[] mixed = [.. "<p type='hidden'>é "u8, 0x81, 0xFF];
        _site.Add("content/draft.html", [.. "---\r\ndraft: true\r\n---\r\n"u8, .. mixed]);
        _site.Add("content/plain.html", mixed);

        Assert.Equal("plain.html", await BuiltAsync());
    }

    [Fact]
    public async Task A_bundle_that_does_not_publish_its_resources_keeps_those_that_it_shows()
    {
        _site["content/p/index.md"] = "---\nbuild: {publishResources: false}\n---\n![A](small.png)";
        _site["content/p/small.png"] = _site["content/p/original.png"] = "Picture";

        Assert.Equal("p/index.html p/small.png", await BuiltAsync());
    }

    [Theory]
    [InlineData("content/b/a.mdoc", "Text", "warning: Waymark makes pages only of Markdown")]
    [InlineData("content/b/a.rst", "Text", "warning: Waymark makes pages only of Markdown")]
    [InlineData("content/b/a.html", "---\ntitle: A\n---\nText", "warning: Waymark makes pages only of Markdown")]
    [InlineData("content/b/a.md.bak", "Text", "note: This looks like a backup")]
    [InlineData("content/_b/a.md", "Text", "note: This entry's collection is published")]
    [InlineData("content/b/_a.md", "Text", "note: This entry is held back")]
    [InlineData("content/b/b.json", """{"layout": "post"}""", "note: Of this data file only")]
    [InlineData(
        "content/b/b.11tydata.js",
        "export default { tags: ['b'] }",
        "its entries are published without its keys"
    )]
    [InlineData("content/b/b.11tydata.js", "export default { draft: isLate() }", "so they are held back")]
    [InlineData("content/b/a.md", "---js\n{ title: 'A' }\n---\nText", "warning: Waymark cannot read front matter")]
    [InlineData("content/b/a.md", "title: A\ndraft: true\n---\nText", "2: warning: This line looks like front matter")]
    [InlineData("content/b/a.md", "---\nprivate: true\n---\nText", "does not keep this page from being published")]
    [InlineData("content/b/README.md", "Text", "note: README.md is published at readme/, and only an index.md")]
    [InlineData("data/plots.xlsx", "Cells", "warning: This file is not read")]
    public async Task A_file_that_is_passed_over_is_named(string path, string text, string message)
    {
        _site[path] = text;
        var said = Assert.Single(await DiagnosticsAsync());

        Assert.Contains(path, said);
        Assert.Contains(message, said);
    }

    [Fact]
    public async Task Many_files_of_one_kind_share_a_message()
    {
        Enumerable.Range(100, 300).ToList().ForEach(number => _site[$"content/b/{number}.mdoc"] = "Text");
        var said = await DiagnosticsAsync();

        Assert.Equal(10, said.Count);
        Assert.Contains("129.mdoc and 270 more", said[^1]);
    }

    [Theory]
    [InlineData("content/b/index.md", "Text")]
    [InlineData("content/b.md", "Text")]
    [InlineData("content/b/README.md", "---\nslug: readme\n---\nText")]
    [InlineData("content/b/README.md", "---\ndraft: true\n---\nText")]
    public async Task A_README_that_is_where_it_should_be_is_not_named(string path, string text)
    {
        _site["content/b/README.md"] = "Text";
        _site[path] = text;

        Assert.Empty(await DiagnosticsAsync());
    }

    [Theory]
    [InlineData("<!-- checked -->\n---\ntitle: Kettle\n---\nText")]
    [InlineData("{/* checked */}\n\n[//]: # (twice)\n+++\ntitle = 'Kettle'\n+++\nText")]
    public void Front_matter_below_a_comment_is_read(string text)
    {
        var entry = LoadedContent.One(text);

        Assert.Equal(("Kettle", "Text", text.Split('\n').Length), (entry.Title, entry.Markdown, entry.MarkdownLine));
    }

    [Theory]
    [InlineData("Write this:\n\n```yaml\ndraft: true\n```")]
    [InlineData("Write this:\n\n    draft: true")]
    [InlineData("---\n\nProse below a rule.")]
    public void An_example_of_front_matter_is_only_text(string text) =>
        Assert.Equal(text, LoadedContent.One(text).Markdown);

    [Theory]
    [InlineData("---js\n{ draft: true }\n---\nSecret")]
    [InlineData("---\ntitle: [\n---\nSecret")]
    [InlineData("---\ndraft: maybe\n---\nSecret")]
    [InlineData("---\nexpiryDate: soon\n---\nSecret")]
    public async Task Not_even_development_shows_what_cannot_be_understood(string text)
    {
        _site["content/b/a/index.md"] = text;
        _site["content/b/a/plan.txt"] = "Secret";
        _site["content/b/draft.md"] = Page("draft: true");
        await using var server = await _site.ServeAsync(dev: true);

        Assert.Equal(200, (await server.GetAsync("/b/draft/")).Status);
        Assert.Equal(404, (await server.GetAsync("/b/a/")).Status);
        Assert.Equal(404, (await server.GetAsync("/b/a/plan.txt")).Status);
    }

    [Fact]
    public async Task A_running_site_takes_an_entry_down_when_it_expires()
    {
        var clock = new FakeTimeProvider(new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero));
        _site["content/b/a/index.md"] = _site["routes/offer/+page.md"] = Page("expiryDate: 2026-01-02");
        _site["content/b/a/code.txt"] = "Code";
        await using var server = await _site.ServeAsync(clock);
        string[] urls = ["/b/a/", "/b/a/code.txt", "/offer/"];
        async Task<IEnumerable<int>> StatusesAsync() =>
            (await Task.WhenAll(urls.Select(url => server.GetAsync(url)))).Select(reply => reply.Status);

        Assert.Equal([200, 200, 200], await StatusesAsync());
        clock.Advance(TimeSpan.FromDays(1));
        Assert.Equal([404, 404, 404], await StatusesAsync());
    }

    [Fact]
    public async Task A_page_may_stay_out_of_search_or_the_sitemap_alone()
    {
        _site["waymark.yaml"] = "origin: https://example.org";
        _site["content/b/unsought.md"] = Page("search: {exclude: true}");
        _site["content/b/unmapped.md"] = Page("sitemap: false");
        _site["content/b/unlisted.md"] = Page("unlisted: true");
        _site["content/index.md"] = Page("eleventyExcludeFromCollections: true");
        await _site.BuildAsync();
        string Named(string file) =>
            string.Join(' ', "unsought unmapped unlisted".Split(' ').Where(_site[$"build/{file}"].Contains));

        Assert.Equal(
            ["unsought unmapped", "unsought", "unmapped"],
            [Named("b/index.html"), Named("sitemap.xml"), Named("llms.txt")]
        );
        Assert.Contains("noindex", _site["build/b/unlisted/index.html"]);
        Assert.DoesNotContain("noindex", _site["build/index.html"]);
    }

    [Fact]
    public async Task The_build_s_manifest_names_no_unlisted_page_and_still_clears_it_away()
    {
        _site["content/a.md"] = Page("title: A");
        await _site.BuildAsync();
        _site["content/a.md"] = Page("slug: medlar\nunlisted: true");
        _site["build/mine.txt"] = "Mine";

        Assert.Equal("medlar/index.html mine.txt", await BuiltAsync());
        Assert.DoesNotContain("medlar", _site["build/.waymark-files"]);
        _site["content/a.md"] = Page("title: A");
        Assert.Equal("a/index.html mine.txt", await BuiltAsync());
    }

    [Fact]
    public void Numbered_names_are_in_numeric_order()
    {
        string[] names = ["01-a", "1-b", "2", "2.9", "2.10", "10-a", "99999999999999999999", "a", "a2", "a10"];
        Array.ForEach(names, name => _site[$"content/b/{name}.md"] = "Text");

        Assert.Equal(names, new LoadedContent(_site).Set.Entries.Select(entry => entry.Slug));
    }

    private static string Page(string keys) => $"---\n{keys}\n---\nText";

    private async Task<List<string>> DiagnosticsAsync()
    {
        var result = await TestSite.ExportAsync(_site.Root, new());
        return [.. result.Diagnostics.Select(diagnostic => diagnostic.ToString())];
    }

    private async Task<string> BuiltAsync(bool strict = false)
    {
        (await _site.TryBuildAsync(strict: strict)).MustSucceed();
        var files = _site.Contents("build").Keys;
        return string.Join(' ', files.Where(file => !file.Contains("waymark") && !file.Contains("404.html")));
    }
}
