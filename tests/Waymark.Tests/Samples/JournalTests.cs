using System.Text.Json;

namespace Waymark.Tests.Samples;

public sealed class JournalTests(Chromium chromium) : IDisposable
{
    private readonly TempFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_post_shows_pending_comments_for_as_long_as_they_take()
    {
        await using var server = await JournalServer.StartAsync(_scratch, Timeout.InfiniteTimeSpan);
        await using var tab = await chromium.OpenAsync(null);
        await tab.Page.GotoAsync(
            server.Url + "/blog/hello-world/",
            new() { WaitUntil = Microsoft.Playwright.WaitUntilState.Commit }
        );

        await tab.Expect("h1").ToHaveTextAsync("Hello, world");
        await tab.Expect("#comments [role=status]").ToHaveTextAsync("Loading comments…");
        await tab.Expect(".comment").ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Comments_replace_the_pending_markup_and_a_form_adds_one()
    {
        await using var server = await JournalServer.StartAsync(_scratch, TimeSpan.FromMilliseconds(300));
        await using var tab = await chromium.OpenAsync(server.Url + "/blog/hello-world/");
        await tab.Expect("#comments .comment").ToHaveCountAsync(2);
        await tab.Expect("#comments").Not.ToContainTextAsync("Loading comments");

        await tab.Page.FillAsync("[name=name]", "  ");
        await tab.Page.FillAsync("[name=text]", "<i>Kept</i>");
        await tab.Page.ClickAsync("text=Add comment");
        await tab.Expect("form [role=alert]").ToContainTextAsync("Give your name");
        await tab.Expect("[name=text]").ToHaveValueAsync("<i>Kept</i>");

        await tab.Page.FillAsync("[name=name]", "Tester");
        await tab.Page.ClickAsync("text=Add comment");
        await tab.Expect("#comments .comment >> nth=2").ToContainTextAsync("<i>Kept</i>");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task Without_JavaScript_the_comments_still_show()
    {
        await using var server = await JournalServer.StartAsync(_scratch, TimeSpan.FromMilliseconds(300));
        await using var tab = await chromium.OpenAsync(
            server.Url + "/blog/hello-world/",
            new() { JavaScriptEnabled = false }
        );
        await tab.Expect(".comment >> nth=0").ToBeVisibleAsync();
        await tab.Expect("#comments [role=status]").ToBeHiddenAsync();
    }

    [Theory]
    [InlineData("GET", "/admin/")]
    [InlineData("GET", "/admin/__data.json")]
    [InlineData("GET", "/%61dmin/")]
    [InlineData("POST", "/admin/?/delete")]
    public async Task A_stranger_is_sent_to_the_login_page(string method, string url)
    {
        await using var server = await JournalServer.StartAsync(_scratch);
        var reply = await server.SendAsync(method, url);
        Assert.Equal((302, "/login/"), (reply.Status, new Uri(reply["Location"]).AbsolutePath));
    }

    [Fact]
    public async Task The_password_opens_the_admin_page_and_its_data()
    {
        await using var server = await JournalServer.StartAsync(_scratch);
        Assert.Equal(400, (await server.SendAsync("POST", "/login/", Form(("password", "wrong")))).Status);
        var cookie = (
            "Cookie",
            (await server.SendAsync("POST", "/login/", Form(("password", JournalServer.Password))))["Set-Cookie"]
                .Split(';')[0]
        );

        Assert.Contains(
            "The comment is deleted.",
            (await server.SendAsync("POST", "/admin/?/delete", Form(("id", "1")), cookie)).Text
        );
        var data = JsonDocument
            .Parse(await server.TextAsync("/admin/__data.json", cookie))
            .RootElement.GetProperty("data");
        Assert.Equal(
            ("admin", 1),
            (data.GetProperty("user").GetString(), data.GetProperty("comments").GetArrayLength())
        );
    }

    [Fact]
    public async Task The_other_pages_answer()
    {
        await using var server = await JournalServer.StartAsync(_scratch);
        Assert.Contains("3 posts and 2 comments", await server.TextAsync("/"));
        Assert.Contains("Hello, world", await server.TextAsync("/posts/hello-world/"));
        Assert.Contains("\"slug\":\"loads\"", await server.TextAsync("/api/posts/loads"));
        var missing = await server.GetAsync("/blog/nothing/");
        Assert.Equal(404, missing.Status);
        Assert.Contains("There is no such post.", missing.Text);
    }

    [Fact]
    public async Task It_exports_with_its_comments_and_without_its_private_pages()
    {
        await using var app = JournalServer.Create(_scratch, Timeout.InfiniteTimeSpan);
        await app.ExportWaymarkAsync(_scratch.PathOf("out"));

        Assert.Equal(
            2,
            TestServer.Parse(_scratch["out/blog/hello-world/index.html"]).QuerySelectorAll("#comments .comment").Length
        );
        Assert.Contains("3 posts and 2 comments", _scratch["out/index.html"]);
        Assert.DoesNotContain(_scratch, file => file.Contains("admin") || file.Contains("login"));
    }

    private static FormUrlEncodedContent Form(params (string Name, string Value)[] fields) =>
        new(fields.ToDictionary());
}
