using static Waymark.Tests.Content.Bodies;

namespace Waymark.Tests.Content;

public sealed class IncludeTests : IDisposable
{
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = "origin: https://example.org\n",
        ["samples/tea.js"] = "boil()\n  // #region steep\n  wait(3)\n  // #endregion\npour('```')\n",
        ["content/blog/_part.md"] = "---\nnote: SECRET\n---\n<!-- SECRET -->\n*Oolong*\n\n<<< @/samples/tea.js#steep",
    };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("<<< @/samples/tea.js#steep{1} [Steep]", "figcaption, .language-js .marked", "Steep|wait(3)")]
    [InlineData("::: code-group\n<<< ../../samples/tea.js#steep\n:::", ".tab, .tab-panel code", "tea.js|wait(3)")]
    [InlineData("- a\n\n  ```js\n  --8<-- \"samples/tea.js:5:5\"\n  ```", "li code", "pour('```')")]
    [InlineData("```js\n{{#include ../../samples/tea.js:1}}\n```", "code", "boil()")]
    [InlineData("```js file=../../samples/tea.js#L1\n```", "figcaption, code", "boil()")]
    [InlineData("> <!--@include: ./_part.md-->", "blockquote em, blockquote code", "Oolong|wait(3)")]
    [InlineData("import Part from './_part.md'\n\n<Part />", "em", "Oolong")]
    [InlineData("{{% include \"blog/_part\" %}}", "em", "Oolong")]
    [InlineData(
        "`<<< @/a.js`\n\n```md\n<<< @/a.js\n--8<-- \"a.js\"\n```",
        "code",
        "<<< @/a.js|<<< @/a.js\n--8<-- \"a.js\""
    )]
    public async Task Each_spelling_includes_its_part(string markdown, string selector, string texts)
    {
        _site["content/blog/a.md"] = markdown;

        Assert.DoesNotContain("warning", (await _site.BuildAsync()).Report());
        Assert.Equal(texts, Texts(Dom(_site["build/blog/a/index.html"]).QuerySelector(".prose").OuterHtml, selector));
    }

    [Fact]
    public async Task Every_view_has_the_included_text_and_none_its_comments()
    {
        _site["content/blog/2024-01-01-a.md"] = "<!--@include: _part.md-->";
        await _site.BuildAsync();

        string[] views = ["blog/a/index.md", "llms-full.txt", "rss.xml", "blog/index.html"];
        Assert.All(views, view => Assert.Contains("Oolong", _site[$"build/{view}"]));
        Assert.Contains(Built(), file => file.Contains("search") && File.ReadAllText(file).Contains("\"wait\""));
        Assert.DoesNotContain(Built(), file => File.ReadAllText(file).Contains("SECRET"));
    }

    [Fact]
    public async Task Nothing_hidden_or_outside_the_site_is_included()
    {
        using var outside = new TempFolder { ["a.txt"] = "SECRET" };
        var hidden = new Dictionary<string, string>
        {
            [".env"] = "SECRET",
            ["content/blog/draft.md"] = "---\ndraft: true\n---\nSECRET",
            ["content/blog/_draft.md"] = "---\ndraft: true\n---\nSECRET",
            ["content/blog/later.md"] = "---\ndate: 2999-01-01\n---\nSECRET",
            ["content/blog/bundle/index.md"] = "---\ndraft: true\n---\nSECRET",
            ["content/blog/bundle/code.js"] = "SECRET",
            ["content/blog/a.md.bak"] = "SECRET",
            ["content/_drafts/code.js"] = "SECRET",
            ["notes/plan.md"] = "---\ndraft: true\n---\nSECRET",
            ["routes/plan/+page.liquid"] = "---\ndraft: true\n---\nSECRET",
        };
        hidden.ToList().ForEach(file => _site[file.Key] = file.Value);
        File.CreateSymbolicLink(_site.PathOf("samples/out.txt"), outside.PathOf("a.txt"));
        File.CreateSymbolicLink(_site.PathOf("samples/in.txt"), _site.PathOf("content/blog/bundle/code.js"));
        File.CreateSymbolicLink(_site.PathOf("samples/env.txt"), _site.PathOf(".env"));
        string[] others =
        [
            "samples/out.txt",
            "samples/in.txt",
            "samples/env.txt",
            Path.GetRelativePath(_site.Root, outside.PathOf("a.txt")),
        ];
        var paths = hidden.Keys.Concat(others).Select(path => "@/" + path).Append(outside.PathOf("a.txt")).ToList();
        _site["content/blog/a.md"] = string.Concat(paths.Select(path => $"<<< {path}\n"));
        var result = await _site.BuildAsync();

        Assert.DoesNotContain(Built(), file => File.ReadAllText(file).Contains("SECRET"));
        Assert.Equal(
            Enumerable.Range(1, paths.Count),
            result
                .Diagnostics.Where(fault => fault.Location.File.EndsWith("/a.md", StringComparison.Ordinal))
                .Select(fault => fault.Location.Line)
        );
    }

    [Fact]
    public async Task A_loop_and_a_missing_part_are_reported_at_the_line_that_includes()
    {
        _site["content/blog/_loop.md"] = "Once\n\n<!--@include: _loop.md-->";
        _site["content/blog/a.md"] = "<!--@include: _loop.md-->\n\n<<< @/samples/tea.js#brew";
        var report = (await _site.BuildAsync()).Report();

        Assert.Matches(@"a\.md:1: warning: .*includes itself", report);
        Assert.Matches(@"a\.md:3: warning: .*no part ""brew""", report);
    }

    [Fact]
    public async Task An_edit_to_an_included_file_shows_in_development()
    {
        _site["content/blog/a.md"] = "<<< @/samples/tea.js";
        await using var server = await _site.ServeAsync(dev: true);
        Assert.Contains("boil", await server.Client.GetStringAsync("/blog/a/"));

        _site["samples/tea.js"] = "simmer";

        await Eventually.TrueAsync(
            async () => (await server.Client.GetStringAsync("/blog/a/")).Contains("simmer"),
            "the edit"
        );
    }

    private string[] Built() => Directory.GetFiles(_site.PathOf("build"), "*", SearchOption.AllDirectories);
}
