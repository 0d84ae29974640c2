using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;

namespace Waymark.Tests.SvelteKit;

/// <summary>Long pages with links of every kind. Loads count their runs for each <c>tab</c> cookie.</summary>
public sealed class BrowserApp : IAsyncLifetime
{
    private const string Body = """
        <h1>{{ params.name }}</h1><output>{{ data.layoutRuns }} {{ data.pageRuns }}</output><input id="field">
        <div style="height: 2000px"></div>
        <h2 id="größe" style="scroll-margin-top: 40px">Size</h2><button id="next">Next</button>
        <p id="a:b+c">Odd</p><input id="target">
        <div style="height: 2000px"></div>
        """;

    private readonly ConcurrentDictionary<string, int> _runs = new();
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = TestSite.Bare,
        ["routes/+layout.liquid"] = """
            <!doctype html><html lang="en"><head><meta charset="utf-8">
            <link rel="icon" href="data:,">{{ head }}</head><body>
            <nav data-waymark-preload="off" style="position: fixed; top: 0; right: 0">
              <button id="first">First</button><a id="link" href="/b/">Link</a><input id="search">
            </nav>
            <main>{{ content }}</main></body></html>
            """,
        ["routes/+error.liquid"] = "<h1>{{ error.status }}</h1>",
        ["routes/[name]/+page.liquid"] = Body,
        ["routes/form/+page.liquid"] = """
            <h1>form</h1><input id="start" autofocus><output>{{ form.said }}</output>
            <form method="post" data-waymark-enhance><button id="send">Send</button></form>
            <form action="/b/"><input name="q" value="tea"><button id="find" name="by" value="name">Find</button></form>
            """,
    };

    internal TestServer Server { get; private set; }

    public async ValueTask InitializeAsync() => Server = await TestServer.AppAsync(_site, waymark =>
        {
            waymark.Reroute(e => e.Url.Path == "/zwei/" ? "/b" : null);
            waymark.Endpoint("/api").Get(_ => Results.Text("endpoint"));
            waymark.Page("/form").Action(_ => new { said = "sent" });
            waymark
                .Layout("/")
                .Load(e =>
                {
                    e.Depends("app:layout");
                    return new { layoutRuns = Count(e, "layout") };
                });
            waymark
                .Page("/[name]")
                .Load(e =>
                {
                    var pageRuns = Count(e, e.Params["name"]);
                    return e.Params["name"] switch
                    {
                        "moved" => throw e.Redirect(307, "/b/"),
                        "late" when pageRuns == 1 => throw e.Error(404),
                        _ => new { title = $"Page {e.Params["name"]}", pageRuns },
                    };
                });
        });

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        _site.Dispose();
    }

    private int Count(LoadEvent e, string load) =>
        _runs.AddOrUpdate($"{e.Cookies.Get("tab")} {load}", 1, (_, runs) => runs + 1);
}
