namespace Waymark.Tests.SvelteKit;

/// <summary>
/// The behaviours of SvelteKit's manifest specs: which trees of files load, and what wraps each page. A tree is written
/// as its files' paths, without <c>.liquid</c>; each file shows its folder's name.
/// </summary>
public sealed class LayoutTests : IDisposable
{
    private readonly TempFolder _site = new() { ["waymark.yaml"] = TestSite.Bare };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("+layout a/+layout a/b/+page", "/a/b/", "{a{b}}")]
    [InlineData("+layout a/+layout (g)/+layout (g)/a/b/+page", "/a/b/", "{(g){b}}")]
    [InlineData("(g)/+layout (g)/(h)/+layout (g)/(h)/a/+page", "/a/", "(g){(h){a}}")]
    [InlineData("a/(g)/+layout a/(g)/+page a/b/+page", "/a/", "(g){(g)}")]
    [InlineData("+layout a/+layout a/b/+page@", "/a/b/", "{b}")]
    [InlineData("(g)/+layout (g)/(h)/+layout (g)/(h)/a/+page@(g)", "/a/", "(g){a}")]
    [InlineData("+layout a/b/+layout a/b/c/+page@a", "/a/b/c/", "{c}")]
    [InlineData("+layout a/+layout a/b/+layout@ a/b/c/+page", "/a/b/c/", "{b{c}}")]
    [InlineData("[x]/+layout [x]/a/+layout [x]/a/+page@[x]", "/1/a/", "[x]{a}")]
    [InlineData("+layout +error a/+layout a/+error a/+page", "/a/missing/", "{error in }")]
    [InlineData("+layout +error a/+layout a/fails/+page", "/a/fails/", "{error in }")]
    [InlineData("+error a/+layout a/b/+error a/b/c/+layout a/b/c/fails/+page", "/a/b/c/fails/", "a{error in b}")]
    [InlineData("+error fails/+layout fails/+error fails/+page", "/fails/", "fails{error in fails}")]
    [InlineData("+error a/+layout a/+error a/fails/+page@", "/a/fails/", "error in")]
    [InlineData("+page [[x]]/+page", "/", "")]
    [InlineData("+page [[x]]/+page", "/a/", "[[x]]")]
    [InlineData("+page (g)/[[x]]/+page", "/a/", "[[x]]")]
    [InlineData("a/+page a/[[x]]/+page a/[[x]]/b/+page [[x]]/+page", "/a/", "a")]
    [InlineData("[[x]]/+page [[x]]/[[y]]/+page", "/a/", "[[y]]")]
    [InlineData("[[x]]/+server [[x]]/(g)/+page", "/a/", "(g)")]
    [InlineData("[x]/+page [[y]]/+page", "/a/", "[x]")]
    [InlineData("[x]/+page [[y]]/+page", "/", "[[y]]")]
    [InlineData("[[lang]]/[x]/+page [y]/+page", "/a/b/", "[x]")]
    [InlineData("(g)/[[lang]]/a/+page [x]/a/+page", "/a/", "a")]
    [InlineData("v/+page v[[x]]/+page", "/v/", "v")]
    [InlineData("(g)/a/(h)/b/+page a/b/+layout a/b/+page", "/a/b/", "b{b}")]
    [InlineData("a/+page a/[...x]/+page", "/a/", "a")]
    [InlineData("_a/+page _a/notes.txt", "/_a/", "_a")]
    [InlineData(".well-known/a.txt/+server", "/.well-known/a.txt", "a.txt")]
    [InlineData("a/+page a/+page.liquid_tmp", "/a/", "a")]
    [InlineData("[x+2f]/+page", "/%2F/", "[x+2f]")]
    [InlineData("[x+22]/+page [x+3f]/+page", "/%3f/", "[x+3f]")]
    [InlineData("[u+1f375]/+page", "/%F0%9F%8D%B5/", "[u+1f375]")]
    public async Task A_tree_builds_and_serves(string tree, string url, string expected)
    {
        Write(tree);
        await using var server = await TestServer.AppAsync(_site, waymark =>
        {
            foreach (var page in tree.Split(' ').Where(file => file.Contains("fails/+page")))
            {
                waymark.Page(page[..page.LastIndexOf('/')]).Load(object (e) => throw e.Error(500));
            }
        });

        Assert.Equal(expected, (await server.GetAsync(url, ("Accept", "text/html"))).BodyText);
        await _site.BuildAsync();
    }

    [Theory]
    [InlineData("(g)/a/+page (h)/a/+page", "conflict")]
    [InlineData("[x]/+page [y]/+server", "conflict")]
    [InlineData("[[x]]/+page [[y]]/+page", "conflict")]
    [InlineData("[[x]]/a/+page a/+page", "conflict")]
    [InlineData("+layout +layout@ +page", "same job")]
    [InlineData("+page +page@", "same job")]
    [InlineData("+page@missing", "no folder")]
    [InlineData("+layout-wide +page", "not a route file")]
    public async Task A_tree_is_refused(string tree, string cause)
    {
        Write(tree);
        var result = await _site.TryBuildAsync();

        Assert.False(result.Succeeded);
        Assert.Contains(cause, result.Report());
    }

    [Theory]
    [InlineData("[[x]]/+page [[x]]/[[y]]/+page", "warning: The route /[[x]] never answers")]
    [InlineData("[x]/a/[x]/+page", "warning: The route /[x]/a/[x] uses the parameter name \"x\" twice")]
    [InlineData("[x+2f]/+page", "warning: A build leaves out the route /[x+2f]")]
    public async Task What_loads_but_cannot_work_is_named(string tree, string expected)
    {
        Write(tree);

        Assert.Contains(expected, (await _site.BuildAsync()).Report());
    }

    [Fact]
    public async Task A_build_gives_a_shared_path_to_the_higher_route_and_has_no_warning()
    {
        Write("a/+page");
        _site["routes/a/[[x]]/+page.liquid"] = "---\nentries: [b]\n---\noptional";

        Assert.Empty((await _site.BuildAsync()).Diagnostics);
        Assert.Equal("a", TestServer.Parse(_site["build/a/index.html"]).Body.TextContent.Trim());
    }

    [Fact]
    public async Task Names_with_hyphens_reach_matchers_entries_and_templates()
    {
        _site["waymark.yaml"] += "matchers:\n  lower-case: '[a-z]+'\n";
        _site["routes/[tea-kind=lower-case]/+page.liquid"] =
            "---\nentries: [{tea-kind: green}]\n---\n{{ params.tea-kind }}";

        Assert.Empty((await _site.BuildAsync()).Diagnostics);
        Assert.Equal("green", TestServer.Parse(_site["build/green/index.html"]).Body.TextContent.Trim());
    }

    [Fact]
    public async Task Unlike_SvelteKit_a_hidden_folder_is_no_route()
    {
        Write(".private/+page");
        await using var server = await _site.ServeAsync();

        Assert.Equal(404, (await server.GetAsync("/.private/")).Status);
    }

    [Fact]
    public async Task Unlike_SvelteKit_a_load_alone_makes_no_page()
    {
        var failure = await Assert.ThrowsAsync<WaymarkException>(() =>
            TestServer.AppAsync(_site, waymark => waymark.Page("/a").Load(_ => new { }))
        );

        Assert.Contains("needs a +page file", failure.Message);
    }

    [Fact]
    public async Task Unlike_SvelteKit_a_page_beside_a_server_file_is_built()
    {
        Write("a/+page a/+server");
        await _site.BuildAsync();

        Assert.True(_site.Has("build/a/index.html"));
    }

    private void Write(string tree)
    {
        foreach (var path in tree.Split(' '))
        {
            var (folder, name) = (Path.GetFileName(Path.GetDirectoryName(path)), Path.GetFileName(path));
            _site[$"routes/{path}{(Path.HasExtension(name) ? "" : ".liquid")}"] = name.Split('@')[0] switch
            {
                "+layout" => folder + "{{ '{' }}{{ content }}}",
                "+error" => $"error in {folder}",
                _ => folder,
            };
        }
    }
}
