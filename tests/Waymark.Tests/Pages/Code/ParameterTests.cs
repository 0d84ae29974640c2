using System.ComponentModel.DataAnnotations;
using System.Security.Claims;
using Journal;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Waymark.Tests.Pages.Code;

public sealed class ParameterTests : IDisposable
{
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = TestSite.Bare,
        ["routes/+layout.liquid"] = "{{ data.outer }} {{ content }}",
        ["routes/+page.liquid"] =
            "{{ data.text }}{{ form }}{% await data.late %}{% then late %}{{ late }}{% endawait %}",
        ["routes/items/[id]/+page.liquid"] = "{{ data.text }}",
    };

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task Loads_that_are_inside_a_query_at_the_same_time_each_have_a_DbContext()
    {
        // Each query waits, row in hand, for the other: one context would refuse the second.
        using var meeting = new Barrier(2);
        Task<bool> QueryAsync(JournalDb db) =>
            Task.Factory.StartNew(
                () => db.Posts.Take(1).Select(post => Meet(meeting)).ToList()[0],
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        await using var server = await TestServer.AppAsync(
            _site,
            waymark =>
            {
                waymark.Init((services, stop) => services.GetRequiredService<JournalDb>().CreateAsync(stop));
                waymark.Layout("/").Load(async (JournalDb db) => new { outer = await QueryAsync(db) });
                waymark.Page("/").Load(async (JournalDb db) => new { text = await QueryAsync(db) });
            },
            services => services.AddSqlite<JournalDb>($"Data Source={_site.PathOf(".test.db")};Pooling=false")
        );

        Assert.Equal("true true", (await server.GetAsync("/")).BodyText);
    }

    [Fact]
    public async Task A_loads_services_last_for_its_streamed_parts_and_are_then_disposed()
    {
        var ready = new TaskCompletionSource();
        Basket given = null;
        await using var server = await StartAsync(waymark =>
            waymark
                .Page("/")
                .Load(
                    (Basket basket) =>
                    {
                        given = basket;
                        return new
                        {
                            late = ready.Task.ContinueWith(_ => $"disposed:{basket.IsDisposed}", TaskScheduler.Default),
                        };
                    }
                )
        );

        using var page = await ArrivingText.OpenAsync(server.Url);
        ready.SetResult();

        await page.UntilAsync("disposed:False");
        await Eventually.TrueAsync(() => Task.FromResult(given.IsDisposed), "the load's scope is disposed");
    }

    [Fact]
    public async Task Actions_and_endpoints_share_the_requests_services_with_its_hooks()
    {
        await using var server = await StartAsync(waymark =>
        {
            waymark.Handle(
                (e, resolve) =>
                {
                    e.Service<Basket>().Owner = "Ann";
                    return resolve();
                }
            );
            waymark.Page("/").Action((ActionEvent e, Basket basket) => basket.Owner);
            waymark
                .Endpoint("/owner")
                .Get((Basket basket, [FromKeyedServices("shop")] string shop) => basket.Owner + shop);
        });

        Assert.Equal("Ann", (await server.SendAsync("POST", "/")).BodyText);
        Assert.Equal("Ann's Teas", await server.TextAsync("/owner"));
    }

    [Theory]
    [InlineData("/items/7/", 200, "7 1  ")]
    [InlineData("/items/7/?page=2&q=tea&tag=1&tag=2&id=8", 200, "7 2 tea 1,2")]
    [InlineData("/items/7/?page=", 200, "7 1  ")]
    [InlineData("/items/seven/", 404, "Not Found")]
    [InlineData("/items/7/?page=two", 400, "\"page\" must be a whole number.")]
    [InlineData("/items/7/?page=0", 400, "must be between 1 and 9")]
    public async Task Values_come_from_the_route_and_then_the_query(string url, int status, string text)
    {
        _site["routes/+error.liquid"] = "{{ error.message }}";
        await using var server = await StartAsync(waymark =>
            waymark
                .Page("/items/[id]")
                .Load(
                    (int id, [FromQuery(Name = "q")] string? words, int[] tag, [Range(1, 9)] int page = 1) =>
                        new { text = $"{id} {page} {words} {string.Join(',', tag)}" }
                )
        );

        var reply = await server.GetAsync(url);

        Assert.Equal(status, reply.Status);
        Assert.Contains(text, reply.Html.Body.TextContent);
    }

    [Fact]
    public async Task A_navigation_runs_a_load_again_when_its_parameter_changes()
    {
        var runs = 0;
        await using var server = await StartAsync(waymark =>
            waymark.Page("/items/[id]").Load((string id) => new { text = $"{id}:{++runs}" })
        );
        var token = (await server.GetAsync("/items/a/"))["Server-Timing"].Split('"')[1];

        Assert.Equal("a:1", (await server.GetAsync("/items/a/?x", ("X-Waymark-Loads", token))).BodyText);
        Assert.Equal("b:2", (await server.GetAsync("/items/b/", ("X-Waymark-Loads", token))).BodyText);
    }

    [Fact]
    public async Task Taking_the_user_keeps_a_page_out_of_shared_caches()
    {
        await using var server = await StartAsync(waymark =>
            waymark.Page("/").Load((LoadEvent e, ClaimsPrincipal user) => e.SetHeaders(("cache-control", "public")))
        );

        Assert.StartsWith("private", (await server.GetAsync("/"))["Cache-Control"]);
    }

    [Fact]
    public async Task An_endpoint_returns_what_a_minimal_API_may()
    {
        await using var server = await StartAsync(waymark =>
        {
            waymark.Endpoint("/json").Get(async (CancellationToken stop) => await Task.FromResult(new { count = 1 }));
            waymark.Endpoint("/none").Post(() => ValueTask.CompletedTask);
            waymark.Endpoint("/gone").On("DELETE", (HttpContext http) => TypedResults.NoContent());
            waymark.Endpoint("/error").Get((RequestEvent e, Basket basket) => e.Error(418));
        });

        Assert.Equal("""{"count":1}""", await server.TextAsync("/json"));
        Assert.Equal(200, (await server.SendAsync("POST", "/none")).Status);
        Assert.Equal(204, (await server.SendAsync("DELETE", "/gone")).Status);
        Assert.Equal(418, (await server.GetAsync("/error")).Status);
    }

    [Fact]
    public async Task Every_parameter_that_nothing_can_supply_is_named_at_start_up()
    {
        var failure = await Assert.ThrowsAsync<WaymarkException>(() =>
            StartAsync(waymark =>
            {
                waymark.Page("/").Load((JournalDb db, ActionEvent e) => db).Action<LoginForm>((Basket basket) => 1);
                waymark.Page("/").Action("two", (LoginForm form, IComparable other) => 1);
                waymark
                    .Endpoint("/api")
                    .Post(([FromBody] LoginForm body, [FromKeyedServices("no")] Basket basket) => 1);
            })
        );

        Assert.All(
            [
                "The load of the page / cannot be called. Its parameter \"db\" is of the type JournalDb",
                "\"e\" must be of the type LoadEvent, not ActionEvent",
                "no parameter of the type LoginForm",
                "\"other\" is of the type IComparable",
                "\"body\" has [FromBody]",
                "endpoint /api cannot be called. Its parameter \"basket\"",
            ],
            words => Assert.Contains(words, failure.Message)
        );
    }

    private static bool Meet(Barrier meeting) => meeting.SignalAndWait(TimeSpan.FromSeconds(60));

    private Task<TestServer> StartAsync(Action<WaymarkOptions> code) =>
        TestServer.AppAsync(_site, code, services => services.AddScoped<Basket>().AddKeyedSingleton("shop", "'s Teas"));

    private sealed class Basket : IDisposable
    {
        public string Owner { get; set; }

        public bool IsDisposed { get; private set; }

        public void Dispose() => IsDisposed = true;
    }
}
