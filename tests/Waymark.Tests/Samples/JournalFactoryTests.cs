using System.Net;
using Journal;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Waymark.Tests.Samples;

/// <summary>The sample through its own Program, as an app's developer tests one.</summary>
public sealed class JournalFactoryTests : IAsyncDisposable
{
    private readonly TempFolder _scratch = new();
    private readonly TestLog _log = new();
    private readonly WebApplicationFactory<JournalDb> _factory = new();
    private readonly HttpClient _client;

    public JournalFactoryTests() =>
        _client = _factory
            .WithWebHostBuilder(host =>
                host.UseSetting("database", _scratch.PathOf("journal.db"))
                    .UseSetting("password", JournalServer.Password)
                    .UseSetting("delay", "0")
                    .UseSetting("hostBuilder:reloadConfigOnChange", "false")
                    .ConfigureLogging(logging => logging.ClearProviders())
                    .ConfigureServices(services =>
                        _log.AddTo(services).AddDataProtection().PersistKeysToFileSystem(new(_scratch.PathOf("keys")))
                    )
            )
            .CreateClient();

    public async ValueTask DisposeAsync()
    {
        await _factory.DisposeAsync();
        _scratch.Dispose();
    }

    [Fact]
    public async Task A_visitor_comments_and_the_admin_signs_in_to_see_it_with_no_mistake_in_any_template()
    {
        Assert.Contains("3 posts and 2 comments", await _client.GetStringAsync("/"));
        Assert.Contains("Hello, world", await _client.GetStringAsync("/blog/"));

        var refused = await PostAsync("/blog/forms/", new() { ["name"] = " ", ["text"] = new('a', 2001) });
        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);
        var alerts = TestServer.Parse(await refused.Content.ReadAsStringAsync()).QuerySelectorAll("form [role=alert]");
        Assert.Equal(
            ["Give your name.", "The field Comment must be a string with a maximum length of 2000."],
            alerts.Select(alert => alert.TextContent)
        );

        await PostAsync("/blog/forms/", new() { ["name"] = "Ann", ["text"] = "First!" });
        Assert.Contains("<h1>Sign in", await _client.GetStringAsync("/admin/"));
        var admin = await PostAsync("/login/", new() { ["password"] = JournalServer.Password });
        Assert.Contains("First!", await admin.Content.ReadAsStringAsync());
        Assert.DoesNotContain("warning", _log.ToString());
    }

    [Fact]
    public async Task Guessing_the_password_is_limited_and_reading_is_not()
    {
        var statuses = new List<HttpStatusCode>();
        for (var attempt = 0; attempt < 21; attempt++)
        {
            statuses.Add((await PostAsync("/login/", new() { ["password"] = "wrong" })).StatusCode);
        }

        Assert.Equal([HttpStatusCode.BadRequest, HttpStatusCode.TooManyRequests], statuses.Distinct());
        Assert.Equal(HttpStatusCode.OK, (await _client.GetAsync("/blog/")).StatusCode);
    }

    [Fact]
    public async Task Another_site_may_read_a_post_which_is_then_cached()
    {
        _client.DefaultRequestHeaders.Add("Origin", "https://reader.example");
        await _client.GetAsync("/api/posts/loads");
        var again = await _client.GetAsync("/api/posts/loads");

        Assert.NotNull(again.Headers.Age);
        Assert.Equal(["*"], again.Headers.GetValues("Access-Control-Allow-Origin"));
        Assert.False((await _client.GetAsync("/blog/")).Headers.Contains("Access-Control-Allow-Origin"));
    }

    private Task<HttpResponseMessage> PostAsync(string url, Dictionary<string, string> fields) =>
        _client.PostAsync(url, new FormUrlEncodedContent(fields));
}
