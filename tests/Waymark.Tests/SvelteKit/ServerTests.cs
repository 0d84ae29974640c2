using System.Net.Http.Headers;
using Microsoft.AspNetCore.Http;

namespace Waymark.Tests.SvelteKit;

/// <summary>
/// The behaviours of SvelteKit's server tests. A request is its first line and its headers, joined by " | ". An answer
/// is its status, then the body's text or a header's start, in the same way; "no Name" is a header that is absent.
/// </summary>
public sealed class ServerTests(ServerApp app) : IClassFixture<ServerApp>
{
    private const string Html = " | Accept: text/html";
    private const string Json = " | Accept: application/json";
    private const string Anything = " | Accept: */*";
    private const string Form = " | Content-Type: application/x-www-form-urlencoded";
    private const string OwnForm = Form + " | Origin: OWN";
    private const string Stranger = " | Origin: https://other.test";

    [Theory]
    [InlineData("HEAD /read", "200 | ")]
    [InlineData("HEAD /plain/", "200 |  | Content-Type: text/html")]
    [InlineData("POST /read", "405 | Allow: GET, HEAD")]
    [InlineData("OPTIONS /read", "405")]
    [InlineData("OPTIONS /api", "200 | endpoint OPTIONS")]
    [InlineData("OPTIONS /plain/", "204 |  | Allow: GET, HEAD, OPTIONS")]
    [InlineData("OPTIONS /load/throw/", "204 | no Access-Control-Allow-Origin")]
    [InlineData("PUT /form/", "405 | Allow: GET, HEAD, OPTIONS, POST")]
    [InlineData("POST /plain/" + OwnForm + Html, "405 | error page 405 POST is not allowed here. | Allow: GET")]
    [InlineData("POST /plain/" + OwnForm + Json, "405 | Content-Type: application/json")]
    [InlineData("MOVE /any/", "200 | endpoint MOVE")]
    [InlineData("GET /any/" + Anything, "200 | endpoint GET")]
    [InlineData("GET /both/" + Html, "200 | page | Vary: Accept")]
    [InlineData("GET /both/" + Json, "200 | endpoint GET | Vary: Accept")]
    [InlineData("GET /both/", "200 | endpoint GET")]
    [InlineData("GET /both/ | Accept: image/png, \ttext/html \t; q=0.9 ,*/*;q=0.1", "200 | Vary: Accept")]
    [InlineData("GET /both/ | Accept: text/html,*", "200 | page")]
    [InlineData("GET /both/ | Accept: nonsense", "200 | endpoint GET")]
    [InlineData("HEAD /both/" + Html, "200")]
    [InlineData("HEAD /both/" + Json, "202")]
    [InlineData("GET /posts/" + Anything, "200 | page")]
    [InlineData("HEAD /posts/" + Anything, "200 | Content-Type: text/html")]
    [InlineData("POST /posts/ | Origin: OWN", "200 | endpoint POST")]
    [InlineData("GET /favicon.ico", "200 | endpoint GET")]
    [InlineData("GET /note.txt", "200 | a note")]
    [InlineData("GET /NOTE.txt", "404")]
    [InlineData("GET /static/note.txt", "404")]
    [InlineData("GET /icon.ico", "200 | Content-Type: image/x-icon")]
    public Task Methods_and_negotiation(string request, string answer) => CheckAsync(request, answer);

    [Theory]
    [InlineData("GET /plain", "308 | Location: /plain/")]
    [InlineData("GET /never/?a=1", "308 | Location: /never?a=1")]
    [InlineData("GET /never/?", "308 | Location: /never$")]
    [InlineData("GET /either", "200 | /either")]
    [InlineData("GET /either/", "200 | /either/")]
    [InlineData("GET /%E8%8C%B6/", "200 | tea")]
    [InlineData("GET /value/a%2520b/", "200 | a%20b at /value/a%2520b/")]
    [InlineData("GET /value/a%252fb/", "200 | a%2fb at /value/a%252fb/")]
    [InlineData("GET /value/a%2Fb/", "200 | a/b at /value/a%2Fb/")]
    [InlineData("GET /value/%5B/", "200 | [ at /value/%5B/")]
    [InlineData("GET /value/a%0Ab/", "200 | a\nb at /value/a%0Ab/")]
    [InlineData("GET /%c0%ae/a" + Html, "400 | error page 400 The URL is malformed.")]
    [InlineData("GET /value/%zz/" + Json, "400 | Content-Type: application/json")]
    [InlineData("GET /100%25.txt", "200 | all of it")]
    [InlineData("GET /value/a/?hook=params", "200 | /value/[value] a")]
    [InlineData("GET /schlicht/", "200 | plain")]
    [InlineData("GET /bad-reroute", "500")]
    [InlineData("GET /moved", "302 | Location: /plain/")]
    [InlineData("GET /load/redirect/?to=/茶/", "307 | Location: /%E8%8C%B6/")]
    [InlineData("GET /load/redirect/?to=/a?b=%252F%2526", "307 | Location: /a?b=%2F%26")]
    [InlineData("GET /load/redirect/?to=../a", "307 | Location: ../a")]
    [InlineData("GET /load/redirect/?to=/a&status=555", "500")]
    [InlineData("GET /plain/?hook=redirect", "307 | Location: /plain/ | Set-Cookie: user=;")]
    public Task URLs_and_redirects(string request, string answer) => CheckAsync(request, answer);

    [Theory]
    [InlineData("GET /missing/", "404 | error page 404 Not Found")]
    [InlineData("GET /missing/ | Sec-Fetch-Dest: document", "404 | error page 404 Not Found")]
    [InlineData("GET /missing/ | Sec-Fetch-Dest: empty", "404 | error page 404 Not Found")]
    [InlineData("GET /missing.png | Sec-Fetch-Dest: image", "404 | Not Found | Vary: Sec-Fetch-Dest")]
    [InlineData("GET /load/throw/", "500 | error page 500 Internal Error")]
    [InlineData("GET /load/gone/", "410 | error page 410 Gone for good.")]
    [InlineData("GET /load/timeout/", "503 | error page 503 Later.")]
    [InlineData("GET /null", "500")]
    [InlineData("GET /teapot" + Anything, "418 | Content-Type: application/json")]
    [InlineData("GET /teapot" + Html, "418 | Content-Type: text/html")]
    [InlineData("GET /plain/?hook=throw" + Html, "500 | Content-Type: text/html")]
    [InlineData("GET /plain/?hook=throw" + Anything, "500 | Content-Type: application/json")]
    [InlineData("GET /plain/?hook=error" + Anything, "401 | Content-Type: application/json")]
    [InlineData("GET /plain/?hook=error", "401 | Content-Type: text/html")]
    public Task Errors(string request, string answer) => CheckAsync(request, answer);

    [Theory]
    [InlineData("POST /form/" + OwnForm + Html, "200 | form")]
    [InlineData("POST /form/?a=1&/say" + OwnForm + Html, "200 | form hello")]
    [InlineData("POST /form/?/fail" + OwnForm + Html, "422 | form again")]
    [InlineData("POST /form/?/fail" + OwnForm + Json, "422")]
    [InlineData("POST /form/?/refuse" + OwnForm + Html, "403 | error page 403 Not you.")]
    [InlineData("POST /form/?/refuse" + OwnForm + Json, "403 | Content-Type: application/json")]
    [InlineData("POST /form/?/leave" + OwnForm + Html, "303 | Location: /plain/ | Set-Cookie: left=1")]
    [InlineData("POST /form/?/toString" + OwnForm + Json, "404 | Content-Type: application/json")]
    [InlineData("POST /form/ | Content-Type: application/json" + Json, "415 | Content-Type: application/json")]
    [InlineData("POST /form/" + Form + Stranger, "403")]
    [InlineData("PUT /api | Content-Type: multipart/form-data" + Stranger, "403")]
    [InlineData("DELETE /api | Content-Type: text/plaiN" + Stranger, "403")]
    [InlineData("POST /api" + Stranger, "403")]
    [InlineData("POST /api | Content-Type: application/json" + Stranger, "200")]
    [InlineData("GET /api" + Form + Stranger, "200")]
    [InlineData("PUT /api" + Form + " | Origin: https://partner.test", "200")]
    [InlineData("POST /api" + Form + " | Origin: https://a.partner.test", "403")]
    [InlineData("POST /api" + Form + " | Origin: https://partner.test.other.test", "403")]
    public Task Actions_and_other_sites(string request, string answer) => CheckAsync(request, answer);

    [Theory]
    [InlineData("GET /load/headers/?set=cache-control:max-age=30", "200 | Cache-Control: max-age=30")]
    [InlineData("GET /load/headers/?set=x-a:1&set=X-A:2", "500")]
    [InlineData("GET /load/headers/?set=set-cookie:a=1", "500")]
    [InlineData("GET /load/headers/?set=x-a:1%0A2", "500")]
    [InlineData("GET /load/headers/?set=server-timing:a&set=server-timing:b", "200 | Server-Timing: a, b")]
    [InlineData("GET /load/headers/?set=etag:%22v1%22 | If-None-Match: W/\"v1\"", "304 | ")]
    [InlineData("GET /tagged | If-None-Match: W/\"v1\"", "304 |  | ETag: \"v1\" | Set-Cookie: seen=1")]
    [InlineData("GET /tagged | If-None-Match: \"v0\"", "200 | tagged")]
    [InlineData("GET /load/cookie/?set=1", "200 | [1] | Set-Cookie: c=1; path=/; samesite=lax; httponly")]
    [InlineData("GET /load/cookie/?set=a;%2520", "200 | [a;%20] | Set-Cookie: c=a%3B%2520;")]
    [InlineData("GET /load/cookie/ | Cookie: c=a%2520", "200 | [a%20]")]
    [InlineData("GET /load/cookie/?set=1&set=2", "200 | [2]")]
    [InlineData("GET /load/cookie/?set= | Cookie: c=old", "200 | []")]
    [InlineData("GET /load/cookie/?set=1,/elsewhere | Cookie: c=old", "200 | [old]")]
    [InlineData("GET /load/cookie/?set=1,/lo", "200 | []")]
    [InlineData("GET /load/cookie/?set=near,/load&set=far,/", "200 | [near]")]
    [InlineData("GET /load/cookie/?set=1,/,other.test", "200 | []")]
    [InlineData("GET /load/cookie/?set=1,..", "200 | Set-Cookie: c=1; path=/load/;")]
    public Task Headers_and_cookies(string request, string answer) => CheckAsync(request, answer);

    [Theory]
    [InlineData("GET /load/fetch/?fetch=../../read", "200 | endpoint GET")]
    [InlineData("GET /load/fetch/?fetch=/note.txt", "200 | a note")]
    [InlineData("GET /load/fetch/?fetch=/missing", "200 | status 404")]
    [InlineData("GET /load/fetch/?fetch=/header/cookie | Cookie: a=\"b\"", "200 | [a=\"b\"]")]
    [InlineData("GET /load/fetch/?fetch=/header/authorization | Authorization: Bearer a", "200 | [Bearer a]")]
    [InlineData("GET /load/fetch/?fetch=/header/accept" + Html, "200 | [*/*]")]
    [InlineData("GET /load/fetch/?fetch=/header/accept-language | Accept-Language: ja", "200 | [ja]")]
    [InlineData("GET /load/fetch/?fetch=/header/accept-language", "200 | []")]
    [InlineData("GET /load/fetch/?fetch=/header/origin", "200 | []")]
    [InlineData("GET /load/fetch/?fetch=/header/origin&method=POST", "200 | [OWN]")]
    [InlineData("GET /load/fetch-then-read/?fetch=/tagged", "200 | [1] | Set-Cookie: seen=1")]
    [InlineData("GET /load/cookie/?set=1&fetch=/header/cookie", "200 | [c=1]")]
    [InlineData("GET /load/cookie/?set=1,/load&fetch=/header/cookie", "200 | []")]
    public Task Fetching(string request, string answer) => CheckAsync(request, answer);

    [Theory]
    [InlineData("OPTIONS /both/", "204")]
    [InlineData("GET /read/", "200 | endpoint GET")]
    [InlineData("POST /api" + Form, "200")]
    [InlineData("DELETE /api" + Stranger, "200")]
    [InlineData("POST /form/?/say" + OwnForm + Json, "200 | form hello")]
    [InlineData("POST /form/?/leave" + OwnForm + Json, "303")]
    [InlineData("POST /form/" + Html, "200 | form")]
    [InlineData("GET /missing/" + Json, "404 | Content-Type: application/json")]
    [InlineData("GET /value/%61%2f/", "200 | a/ at /value/a%2F/")]
    [InlineData("GET /load/headers/__data.json", "200 | Cache-Control: private, no-cache")]
    [InlineData("GET /load/redirect/?to=/a%0D%0Ab", "307 | Location: /a%0D%0Ab")]
    [InlineData("GET /load/redirect/?to=https://other.test/", "307 | Location: https://other.test/")]
    [InlineData("GET /load/fetch/?fetch=/header/cookie&cookie=b=2 | Cookie: a=1", "200 | [b=2]")]
    [InlineData("GET /load/cookie/ | Cookie: C=1", "200 | [1]")]
    public Task Unlike_SvelteKit(string request, string answer) => CheckAsync(request, answer);

    [Fact]
    public async Task A_star_trusts_every_origin()
    {
        using var site = new TempFolder { ["waymark.yaml"] = TestSite.Bare + "requests: { trusted_origins: ['*'] }" };
        await using var server = await TestServer.AppAsync(site, waymark =>
            waymark.Endpoint("/api").Post(_ => Results.Ok())
        );

        Assert.Equal(200, (await server.SendAsync("POST", "/api", null, ("Origin", "https://other.test"))).Status);
    }

    [Theory]
    [InlineData(4095, 200)]
    [InlineData(4096, 500)]
    public async Task In_development_a_cookie_that_a_browser_would_drop_is_an_error(int length, int status)
    {
        using var site = new TempFolder { ["waymark.yaml"] = TestSite.Bare };
        await using var server = await TestServer.AppAsync(site, waymark =>
        {
            waymark.Development = true;
            waymark
                .Endpoint("/api")
                .Get(e =>
                {
                    e.Cookies.Set("c", new('a', length));
                    return Results.Ok();
                });
        });

        Assert.Equal(status, (await server.GetAsync("/api")).Status);
    }

    private async Task CheckAsync(string request, string answer)
    {
        var reply = await SendAsync(request.Replace("OWN", app.Server.Url).Split(" | "));
        var expected = answer.Replace("OWN", app.Server.Url).Split(" | ");

        Assert.Equal(expected[0], $"{reply.Status}");
        foreach (var part in expected.Skip(1))
        {
            if (part.Split(": ", 2) is [var name, var start])
            {
                Assert.StartsWith(start, reply[name] + "$");
            }
            else if (part.Split(' ') is ["no", var absent])
            {
                Assert.Null(reply[absent]);
            }
            else
            {
                Assert.Equal(part, reply.BodyText);
            }
        }
    }

    private async Task<Reply> SendAsync(string[] lines)
    {
        var first = lines[0].Split(' ');
        var headers = lines.Skip(1).Select(line => line.Split(": ", 2)).ToDictionary(pair => pair[0], pair => pair[1]);
        using var body = headers.Remove("Content-Type", out var type)
            ? new StringContent("text=hello", MediaTypeHeaderValue.Parse(type))
            : null;
        return await app.Server.SendAsync(
            first[0],
            first[1],
            body,
            [.. headers.Select(header => (header.Key, header.Value))]
        );
    }
}
