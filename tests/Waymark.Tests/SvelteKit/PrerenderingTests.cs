using Microsoft.AspNetCore.Http;

namespace Waymark.Tests.SvelteKit;

/// <summary>The behaviours of SvelteKit's prerendering and base path tests.</summary>
public sealed class PrerenderingTests : IDisposable
{
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = TestSite.Bare + "origin: https://tea.test\nbase: /shop\ntrailing_slash: never\n",
        ["routes/+page.liquid"] = """
            <a href="https://tea.test/shop/item/absolute">A</a> <a href="item/two%20words">B</a> <a href="api">C</a>
            """,
        ["routes/item/[name]/+page.liquid"] = "item {{ params.name }} from {{ data.stock }}",
        ["routes/(group)/list/[[page]]/+page.liquid"] = "---\nentries: [{page: ''}, 2]\n---\nlist {{ params.page }}",
        ["routes/moved/+page.liquid"] = "",
        ["routes/form/+page.liquid"] = "form",
    };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("index.html", ">A</a>")]
    [InlineData("item/absolute.html", "item absolute from Uji")]
    [InlineData("item/two words.html", "item two words")]
    [InlineData("item/absolute/__data.json", "\"stock\":\"Uji\"")]
    [InlineData("list.html", "list")]
    [InlineData("list/2.html", "list 2")]
    [InlineData("moved.html", "url=https://other.test/?a=%2F&amp;b=%22%3E")]
    [InlineData("stock.txt", "Uji")]
    [InlineData("api", null)]
    public async Task An_export_writes(string file, string expected)
    {
        await ExportAsync();

        Assert.Equal(expected is not null, _site.Has($"build/{file}"));
        if (expected is not null)
        {
            Assert.Contains(expected, _site[$"build/{file}"]);
        }
    }

    [Theory]
    [InlineData("/shop", 308, "/shop/")]
    [InlineData("/shop/", 200, null)]
    [InlineData("/shop/list/", 308, "/shop/list")]
    [InlineData("/list", 404, null)]
    [InlineData("/shopping", 404, null)]
    public async Task Under_a_base_a_server_answers(string url, int status, string location)
    {
        await using var server = await TestServer.AppAsync(_site, AddCode);
        var reply = await server.GetAsync(url);

        Assert.Equal((status, location), (reply.Status, reply["Location"]));
    }

    [Fact]
    public async Task Unlike_SvelteKit_a_page_with_an_action_is_written()
    {
        await ExportAsync();

        Assert.Contains("form", _site["build/form.html"]);
    }

    private static void AddCode(WaymarkOptions waymark)
    {
        waymark.Endpoint("/api").Get(_ => Results.Text("live"));
        waymark.Endpoint("/stock.txt").Get(_ => Results.Text("Uji")).Prerender();
        waymark.Page("/form").Action(_ => null);
        waymark.Page("/moved").Load(object (e) => throw e.Redirect(301, "https://other.test/?a=%2F&b=\">"));
        waymark
            .Page("/item/[name]")
            .Load(async e =>
            {
                using var response = await e.Fetch("../stock.txt");
                return new { stock = await response.Content.ReadAsStringAsync() };
            });
    }

    private async Task ExportAsync()
    {
        await using var app = TestServer.BuildApp(_site, AddCode);
        app.MapWaymark();
        await app.ExportWaymarkAsync(_site.PathOf("build"));
    }
}
