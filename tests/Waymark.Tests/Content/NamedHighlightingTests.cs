using Waymark.Content.Highlighting;

namespace Waymark.Tests.Content;

public class NamedHighlightingTests
{
    [Theory]
    [InlineData("astro", "---\nconst a = 'b'\n---\n<Card title=\"c\">{1}</Card>", "const", "Card", "title", "1")]
    [InlineData("mdx", "import A from 'a'\n\n# B\n\n<A c={1} />", "import", "# B", "c", "1")]
    [InlineData("go-html-template", "<a href=\"{{ if .B }}\">", "a", "href", "{{ if")]
    [InlineData("http", "POST /a HTTP/1.1\nHost: b", "POST", "Host")]
    [InlineData("scala", "val a = \"b\" // c", "val", "\"b\"", "// c")]
    [InlineData("hs", "{- a -} data B = C 1", "{- a -}", "data", "1")]
    [InlineData("vim", "\" a\nlet b = \"c\"", "\" a", "let", "\"c\"")]
    public void These_words_are_tokens_of_their_own(string language, string code, params string[] tokens)
    {
        var page = Bodies.Dom(Bodies.Highlighted.Highlighter.Highlight(code, language));

        Assert.Subset(
            page.QuerySelectorAll(".line > span").Select(span => span.TextContent.Trim()).ToHashSet(),
            tokens.ToHashSet()
        );
        Assert.Equal(code, page.TextContent.Trim());
    }

    [Fact]
    public void Every_named_theme_has_its_own_colours_for_keywords_and_strings()
    {
        var themes = NamedThemes.Names.Select(NamedThemes.Find).ToList();

        Assert.Distinct(themes.Select(theme => theme.ToString()));
        Assert.All(themes, theme =>
            Assert.NotEqual(theme.StyleOf(["keyword.control"]), theme.StyleOf(["string.quoted"]))
        );
    }

    [Fact]
    public async Task A_site_names_its_themes_and_a_misspelt_one_is_corrected()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] = TestSite.Bare + "highlight: {theme: {light: github-light, dark: dracula}}",
            ["content/a.md"] = "```js\nlet a\n```",
        };
        await site.BuildAsync();
        var css = File.ReadAllText(Assert.Single(Directory.GetFiles(site.PathOf("build/_waymark"), "code.*.css")));
        site["waymark.yaml"] = TestSite.Bare + "highlight: {theme: dracola}";

        Assert.Contains("--code-bg:#ffffff", css);
        Assert.Contains("--code-bg:#282a36", css);
        Assert.Contains("Did you mean \"dracula\"?", (await site.TryBuildAsync()).Report());
    }
}
