using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Waymark.Tests.Client;

public sealed class FailurePageTests(Chromium chromium) : IDisposable
{
    private const string Message = "The <b>till</b> is jammed.";

    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = "csp: true",
        ["routes/+page.liquid"] = """
            <h1>Home</h1><a id="shop" href="/shop/">Shop</a>
            <form method="post" action="?/pay" data-waymark-enhance><button id="pay">Pay</button></form>
            """,
        ["routes/shop/+page.liquid"] = "Shop",
        ["routes/sum/+page.liquid"] = "<h1>Sum</h1>\n<p>{{ 'x.css' | asset }}</p>\n<p>End</p>",
    };

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task A_link_to_a_failing_load_shows_the_load_its_source_and_its_stack_as_text()
    {
        await using var server = await StartAsync(Environments.Development);
        await using var tab = await chromium.VisitAsync(server.Url);

        await tab.Page.ClickAsync("#shop");

        await tab.Expect("h1").ToHaveTextAsync(Message);
        await tab.Expect(".origin").ToHaveTextAsync("The load of the layout /shop threw InvalidOperationException");
        await tab.Expect(".source mark").ToContainTextAsync("throw new InvalidOperationException(Message)");
        await tab.Expect(".stack").ToContainTextAsync($"{nameof(FailurePageTests)}.{nameof(Jam)}");
        await tab.Expect(".source mark").ToHaveCSSAsync("display", "inline-block");
        Assert.Empty(await tab.AccessibilityFaultsAsync());
        Assert.Empty(tab.Errors);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_failing_action_shows_it_too(bool withJavaScript)
    {
        await using var server = await StartAsync(Environments.Development);
        await using var tab = await chromium.OpenAsync(server.Url, new() { JavaScriptEnabled = withJavaScript });

        await tab.Page.ClickAsync("#pay");

        await tab.Expect(".origin").ToContainTextAsync("The action \"pay\" of the page /");
        await tab.Expect(".source mark").ToHaveCSSAsync("display", "inline-block");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task Under_dev_a_templates_lines_show_until_it_is_mended_and_then_its_mistakes()
    {
        await using var server = await _site.ServeAsync(dev: true);
        await using var tab = await chromium.OpenAsync(server.Url + "/sum/");
        await tab.Expect("h2").ToContainTextAsync("+page.liquid:2:4");
        await tab.Expect(".source mark").ToHaveTextAsync("2 <p>{{ 'x.css' | asset }}</p>");
        await tab.Expect(".source").ToContainTextAsync("<p>End</p>");

        _site["routes/sum/+page.liquid"] = "<h1>Mended</h1>{{ site.titel }}";
        await tab.Expect("h1").ToHaveTextAsync("Mended");
        await tab.Expect("#waymark-overlay").ToContainTextAsync("Did you mean \"title\"?");

        _site["routes/sum/+page.liquid"] = "<h1>Whole</h1>";
        await tab.Expect("h1").ToHaveTextAsync("Whole");
        await tab.Expect("#waymark-overlay").ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData("Production", null)]
    [InlineData("Production", true)]
    [InlineData("Development", false)]
    public async Task Elsewhere_a_visitor_gets_the_sites_error_page_and_nothing_of_the_code(string name, bool? previews)
    {
        await using var server = await StartAsync(name, previews);

        Assert.All(
            [
                await server.GetAsync("/shop/"),
                await server.SendAsync("POST", "/?/pay"),
                await server.GetAsync("/api", ("Accept", "text/html")),
                await server.GetAsync("/sum/"),
            ],
            reply =>
            {
                Assert.Equal(500, reply.Status);
                Assert.DoesNotMatch("jammed|waymark-failure|FailurePageTests|&lt;p&gt;End", reply.Text);
            }
        );
    }

    [Fact]
    public async Task An_expected_error_keeps_the_sites_page_and_a_script_still_gets_JSON()
    {
        await using var server = await StartAsync(Environments.Development);

        Assert.DoesNotContain("waymark-failure", (await server.GetAsync("/nothing/")).Text);
        Assert.Contains("\"message\":\"Internal Error\"", (await server.GetAsync("/api")).Text.Replace(": ", ":"));
        var opened = await server.GetAsync("/api", ("Accept", "text/html"));
        Assert.Equal((500, "no-store"), (opened.Status, opened["Cache-Control"]));
        Assert.Contains("The GET handler of the endpoint /api", opened.Text);
    }

    private static IResult Jam(RequestEvent e) => throw new InvalidOperationException(Message);

    private Task<TestServer> StartAsync(string environment, bool? previews = null)
    {
        var builder = TestServer.EmptyBuilder(environment);
        builder
            .Services.AddRouting()
            .AddWaymark(waymark =>
            {
                (waymark.SiteFolder, waymark.Development) = (_site.Root, previews);
                waymark.Handle((e, resolve) => resolve());
                waymark.Layout("/shop").Load((RequestEvent e, CancellationToken stop) => Jam(e));
                waymark.Page("/").Action("pay", Jam);
                waymark.Endpoint("/api").Get(Jam);
            });
        var app = builder.Build();
        app.MapWaymark();
        return TestServer.StartAsync(app);
    }
}
