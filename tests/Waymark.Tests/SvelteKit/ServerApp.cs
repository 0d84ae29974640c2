using Microsoft.AspNetCore.Http;

namespace Waymark.Tests.SvelteKit;

/// <summary>An app with one route for each behaviour of a server.</summary>
public sealed class ServerApp : IAsyncLifetime
{
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = TestSite.Bare + "requests: { trusted_origins: ['https://partner.test'] }\n",
        ["routes/+error.liquid"] = "error page {{ error.status }} {{ error.message }}",
        ["routes/+layout.liquid"] = "{{ content }}",
        ["routes/plain/+page.liquid"] = "plain",
        ["routes/form/+page.liquid"] = "form {{ form.said }}",
        ["routes/both/+page.liquid"] = "page",
        ["routes/posts/+page.liquid"] = "page",
        ["routes/any/+page.liquid"] = "page",
        ["routes/never/+page.liquid"] = "---\ntrailing_slash: never\n---\nnever",
        ["routes/either/+page.liquid"] = "---\ntrailing_slash: ignore\n---\n{{ data.path }}",
        ["routes/value/[value]/+page.liquid"] = "{{ params.value }} at {{ url.path }}",
        ["routes/茶/+page.liquid"] = "tea",
        ["routes/load/[name]/+page.liquid"] = "{{ data.said }}",
        ["static/note.txt"] = "a note",
        ["static/100%.txt"] = "all of it",
        ["static/icon.ico"] = "icon",
    };

    internal TestServer Server { get; private set; }

    public async ValueTask InitializeAsync() => Server = await TestServer.AppAsync(_site, waymark =>
        {
            AddHooks(waymark);
            AddEndpoints(waymark);
            waymark.Page("/either").Load(e => new { e.Url.Path });
            waymark.Page("/load/[name]").Load(async e => new { said = await LoadAsync(e) });
            waymark
                .Page("/form")
                .Action(_ => null)
                .Action("say", e => new { said = e.Form["text"].ToString() })
                .Action("fail", e => e.Fail(422, new { said = "again" }))
                .Action("refuse", e => e.Error(403, "Not you."))
                .Action("leave", e =>
                {
                    e.Cookies.Set("left", "1");
                    throw e.Redirect(303, "/plain/");
                });
        });

    public async ValueTask DisposeAsync()
    {
        if (Server is not null)
        {
            await Server.DisposeAsync();
        }

        _site.Dispose();
    }

    private static void AddHooks(WaymarkOptions waymark) =>
        waymark
            .Reroute(e =>
                e.Url.Path switch
                {
                    "/schlicht/" => "/plain",
                    "/bad-reroute" => throw new InvalidOperationException(),
                    _ => null,
                }
            )
            .HandleError(
                string (failure) =>
                    failure.Exception is TimeoutException ? throw failure.Request.Error(503, "Later.") : null
            )
            .Handle(
                async (e, resolve) =>
                {
                    switch (e.Url.Query("hook"))
                    {
                        case "throw":
                            throw new InvalidOperationException("secret");
                        case "error":
                            throw e.Error(401, "Sign in.");
                        case "redirect":
                            e.Cookies.Delete("user");
                            throw e.Redirect(307, "/plain/");
                        case "params":
                            return Results.Text($"{e.RouteId} {e.Params["value"]}");
                        default:
                            return await resolve();
                    }
                }
            );

    private static void AddEndpoints(WaymarkOptions waymark)
    {
        static IResult Method(RequestEvent e) => Results.Text($"endpoint {e.HttpContext.Request.Method}");

        waymark.Endpoint("/read").Get(Method);
        waymark.Endpoint("/api").Get(Method).Post(Method).On("PUT", Method).On("DELETE", Method).On("OPTIONS", Method);
        waymark.Endpoint("/both").Get(Method).On("HEAD", _ => Results.StatusCode(202));
        waymark.Endpoint("/posts").Post(Method);
        waymark.Endpoint("/any").On("*", Method);
        waymark.Endpoint("/form").Get(Method);
        waymark.Endpoint("/favicon.ico").Get(Method);
        waymark.Endpoint("/null").Get(IResult (_) => null);
        waymark.Endpoint("/teapot").Get(IResult (e) => throw e.Error(418, "Tea."));
        waymark.Endpoint("/moved").Get(IResult (e) => throw e.Redirect(302, "/plain/"));
        waymark
            .Endpoint("/header/[name]")
            .On("*", e => Results.Text($"[{e.HttpContext.Request.Headers[e.Params["name"]]}]"));
        waymark
            .Endpoint("/tagged")
            .Get(e =>
            {
                e.SetHeaders(("etag", "\"v1\""));
                e.Cookies.Set("seen", "1");
                return Results.Text("tagged");
            });
    }

    private static async Task<string> LoadAsync(LoadEvent e)
    {
        switch (e.Params["name"])
        {
            case "throw":
                throw new InvalidOperationException("secret");
            case "timeout":
                throw new TimeoutException();
            case "gone":
                throw e.Error(410, "Gone for good.");
            case "redirect":
                throw e.Redirect(int.Parse(e.Url.Query("status") ?? "307", provider: null), e.Url.Query("to"));
            case "headers":
                e.SetHeaders([
                    .. e.Url.QueryAll("set").Select(pair => pair.Split(':')).Select(pair => (pair[0], pair[1])),
                ]);
                return "set";
            case "cookie":
                SetCookies(e);
                return e.Url.Query("fetch") is null ? $"[{e.Cookies.Get("c")}]" : await FetchAsync(e);
            case "fetch-then-read":
                await FetchAsync(e);
                return $"[{e.Cookies.Get("seen")}]";
            default:
                return await FetchAsync(e);
        }
    }

    // Each `set` is value, path and domain; with no value it deletes.
    private static void SetCookies(LoadEvent e)
    {
        foreach (var parts in e.Url.QueryAll("set").Select(given => given.Split(',')))
        {
            void Configure(CookieOptions options) =>
                (options.Path, options.Domain) = (
                    parts.ElementAtOrDefault(1) ?? options.Path,
                    parts.ElementAtOrDefault(2)
                );
            if (parts[0].Length == 0)
            {
                e.Cookies.Delete("c", Configure);
            }
            else
            {
                e.Cookies.Set("c", parts[0], Configure);
            }
        }
    }

    private static async Task<string> FetchAsync(LoadEvent e)
    {
        using var request = new HttpRequestMessage(new(e.Url.Query("method") ?? "GET"), e.Url.Query("fetch"));
        if (e.Url.Query("cookie") is { } cookie)
        {
            request.Headers.Add("Cookie", cookie);
        }

        using var response = await e.Fetch(request);
        return response.IsSuccessStatusCode
            ? await response.Content.ReadAsStringAsync()
            : $"status {(int)response.StatusCode}";
    }
}
