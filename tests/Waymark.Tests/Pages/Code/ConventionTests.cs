using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.DependencyInjection;

namespace Waymark.Tests.Pages.Code;

public sealed class ConventionTests : IDisposable
{
    private const int Limited = StatusCodes.Status503ServiceUnavailable;

    private static readonly (string, string) Staff = (MemberAuthentication.Header, "staff");

    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = TestSite.Bare,
        ["routes/+page.liquid"] = "home {{ data.runs }}",
        ["routes/(shop)/cart/+page.liquid"] = "cart {{ data.runs }}",
        ["routes/(shop)/open/+page.liquid"] = "open",
        ["routes/[...rest]/+page.liquid"] = "---\nprerender: false\n---\nrest",
        ["static/logo.svg"] = "<svg/>",
        ["content/note.md"] = "A page of content has the app asked for its guards.",
    };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("GET", "/cart/")]
    [InlineData("GET", "/%63art/")]
    [InlineData("GET", "/cart/__data.json")]
    [InlineData("POST", "/cart/")]
    [InlineData("GET", "/basket/")]
    [InlineData("GET", "/app/cart/")]
    public async Task A_folders_rate_limit_holds_for_every_way_to_its_routes(string method, string url)
    {
        await using var server = await StartAsync(waymark =>
        {
            waymark.Layout("/(shop)").RequireRateLimiting("once");
            waymark.Page("/(shop)/cart").Action(e => "saved");
            waymark.Page("/(shop)/open").DisableRateLimiting();
            waymark.Reroute(e => e.Url.Path == "/basket/" ? "/cart" : null);
        });

        Assert.Equal(200, (await server.SendAsync(method, url)).Status);
        Assert.Equal(Limited, (await server.SendAsync(method, url)).Status);
        Assert.Equal("open", (await server.GetAsync("/open/")).BodyText);
        Assert.Equal("home", (await server.GetAsync("/")).BodyText);
    }

    [Fact]
    public async Task A_route_that_takes_any_path_does_not_limit_files_or_the_apps_endpoints()
    {
        await using var server = await StartAsync(waymark => waymark.Page("/[...rest]").RequireRateLimiting("once"));

        await server.TextAsync("/logo.svg");
        await server.TextAsync("/own");
        await server.TextAsync("/any/path/");
        Assert.Equal(Limited, (await server.GetAsync("/another/path/")).Status);
    }

    [Fact]
    public async Task Only_the_route_that_asks_is_cached_and_never_for_a_visitor_with_cookies()
    {
        var runs = 0;
        await using var server = await StartAsync(waymark =>
        {
            waymark.Page("/").Load(e => new { runs = ++runs });
            waymark.Page("/(shop)/cart").CacheOutput().Load(e => new { runs = ++runs });
        });
        async Task<string> TextAsync(string url, params (string, string)[] headers) =>
            (await server.GetAsync(url, headers)).BodyText;

        Assert.Equal(["cart 1", "cart 1"], [await TextAsync("/cart/"), await TextAsync("/cart/")]);
        Assert.Equal(["home 2", "home 3"], [await TextAsync("/"), await TextAsync("/")]);
        Assert.Equal("cart 4", await TextAsync("/cart/", ("Cookie", "a=b")));
    }

    [Fact]
    public async Task A_routes_timeout_cancels_its_load()
    {
        await using var server = await StartAsync(waymark =>
            waymark
                .Page("/(shop)/cart")
                .Load((CancellationToken stop) => Task.Delay(Timeout.Infinite, stop))
                .WithRequestTimeout(TimeSpan.FromMilliseconds(50))
        );

        Assert.Equal(504, (await server.GetAsync("/cart/")).Status);
    }

    [Fact]
    public async Task An_endpoint_answers_a_preflight_by_its_own_policy()
    {
        await using var server = await StartAsync(waymark =>
        {
            waymark
                .Endpoint("/api")
                .On("PUT", e => Results.Ok())
                .RequireCors(cors => cors.AllowAnyOrigin().AllowAnyMethod());
            waymark.Endpoint("/closed").On("PUT", e => Results.Ok());
        });
        (string, string)[] preflight = [("Origin", "https://reader.example"), ("Access-Control-Request-Method", "PUT")];

        Assert.Equal("*", (await server.SendAsync("OPTIONS", "/api", null, preflight))["Access-Control-Allow-Origin"]);
        Assert.Null((await server.SendAsync("OPTIONS", "/closed", null, preflight))["Access-Control-Allow-Origin"]);
    }

    [Fact]
    public async Task An_export_may_fetch_an_endpoint_that_requires_CORS()
    {
        await using var app = TestServer.BuildApp(
            _site,
            waymark =>
            {
                waymark.Endpoint("/api").Get(() => "7").RequireCors(cors => cors.AllowAnyOrigin());
                waymark
                    .Page("/")
                    .Load(async e => new { runs = await (await e.Fetch("/api")).Content.ReadAsStringAsync() });
            },
            services => services.AddCors()
        );
        app.MapWaymark();

        await app.ExportWaymarkAsync(_site.PathOf("build"));

        Assert.Contains("home 7", _site["build/index.html"]);
    }

    [Fact]
    public async Task Authorization_as_a_convention_guards_the_server_and_the_export()
    {
        static void Attach(WaymarkOptions waymark)
        {
            waymark.Layout("/(shop)").RequireAuthorization(new AuthorizeAttribute { Roles = "staff" });
            waymark.Page("/(shop)/open").AllowAnonymous();
            waymark.Endpoint("/stock.json").Get(() => "secret").Prerender().RequireAuthorization("staff");
        }

        await using var server = await StartAsync(Attach);
        Assert.Equal(401, (await server.GetAsync("/cart/")).Status);
        Assert.Equal(403, (await server.GetAsync("/cart/", (MemberAuthentication.Header, "guest"))).Status);
        Assert.Equal(401, (await server.GetAsync("/stock.json")).Status);
        await server.TextAsync("/cart/", Staff);
        await server.TextAsync("/stock.json", Staff);
        await server.TextAsync("/open/");

        await server.App.ExportWaymarkAsync(_site.PathOf("build"));
        Assert.Contains("open", _site["build/open/index.html"]);
        Assert.DoesNotContain(_site, file =>
            file.StartsWith("build/cart", StringComparison.Ordinal) || file.Contains("stock")
        );
    }

    [Fact]
    public async Task The_one_open_page_of_a_guarded_site_lists_none_of_its_entries()
    {
        _site["content/blog/plan.md"] = "---\ntitle: Plan\n---\nText";
        _site["routes/(shop)/open/+page.liquid"] = "open{% for post in collections.blog %} {{ post }}{% endfor %}";
        _site["routes/+page.liquid"] = _site["routes/(shop)/open/+page.liquid"];
        await using var server = await StartAsync(waymark =>
        {
            waymark.Layout("/").RequireAuthorization("staff");
            waymark.Page("/(shop)/open").AllowAnonymous();
        });

        Assert.Equal("open", (await server.GetAsync("/open/")).BodyText);
        Assert.Equal("open Plan", (await server.GetAsync("/", Staff)).BodyText);
        Assert.Equal(401, (await server.GetAsync("/blog/plan/")).Status);
    }

    [Fact]
    public async Task A_page_may_allow_strangers_where_the_app_by_default_does_not()
    {
        await using var server = await StartAsync(
            waymark => waymark.Page("/(shop)/open").AllowAnonymous(),
            services =>
                services.AddAuthorizationBuilder().AddFallbackPolicy("in", policy => policy.RequireAuthenticatedUser())
        );

        await server.TextAsync("/open/");
        Assert.Equal(401, (await server.GetAsync("/cart/")).Status);
    }

    [Fact]
    public async Task A_reroute_that_depends_on_middleware_cannot_slip_past_a_routes_conventions()
    {
        await using var server = await StartAsync(waymark =>
        {
            waymark.Page("/(shop)/cart").RequireRateLimiting("once");
            waymark.Reroute(e => e.User.IsInRole("staff") ? "/cart" : null);
        });

        Assert.Equal(500, (await server.GetAsync("/", Staff)).Status);
        Assert.Contains("Reroute by the URL alone", server.Log.ToString());
    }

    [Fact]
    public async Task A_convention_that_could_not_take_effect_fails_at_start_up()
    {
        var failure = await Assert.ThrowsAsync<WaymarkException>(() =>
            StartAsync(waymark =>
            {
                waymark.Page("/").RequireHost("example.org");
                waymark.Layout("/(shop)").AddEndpointFilter((context, next) => next(context));
            })
        );

        Assert.Contains("Page(\"/\") has", failure.Message);
        Assert.Contains("Layout(\"/(shop)\") has", failure.Message);
    }

    private Task<TestServer> StartAsync(Action<WaymarkOptions> code, Action<IServiceCollection> more = null) =>
        TestServer.AppAsync(
            _site,
            code,
            services =>
            {
                MemberAuthentication.AddTo(services);
                services.AddCors().AddOutputCache().AddRequestTimeouts();
                services.AddRateLimiter(limits =>
                    limits.AddFixedWindowLimiter("once", limit =>
                        (limit.PermitLimit, limit.Window) = (1, TimeSpan.FromDays(1))
                    )
                );
                more?.Invoke(services);
            },
            app =>
            {
                app.UsePathBase("/app").UseRouting().UseRequestTimeouts().UseCors();
                app.UseAuthentication().UseAuthorization().UseRateLimiter().UseOutputCache();
                app.MapGet("/own", () => "own");
            }
        );
}
