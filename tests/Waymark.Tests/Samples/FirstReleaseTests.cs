using Microsoft.Extensions.DependencyInjection;

namespace Waymark.Tests.Samples;

public sealed class FirstReleaseTests
{
    // The method, the URL, and the status and text of version 0.1.0. It wrongly gave 500 for ?/null, ?/task and
    // ?/stored.
    private const string Answers = """
        GET /lambda/ 200 hook hook
        GET /typed/ 200 hook typed
        GET /method/ 200 hook method
        GET /task/ 200 hook task
        GET /stored/ 200 hook stored
        GET /anonymous/ 200 hook anonymous
        GET /throws/ 410 hook Gone
        POST /lambda/ 422 hook hook sent
        POST /lambda/?/null 200 hook hook
        POST /lambda/?/typed 200 hook hook typed
        POST /lambda/?/async 200 hook hook task
        POST /lambda/?/method 200 hook hook method
        POST /lambda/?/task 200 hook hook task
        POST /lambda/?/stored 200 hook hook stored
        POST /lambda/?/result 200 result
        POST /lambda/?/leave 303 This page has moved.
        GET /api 200 get
        POST /api 200 task
        PUT /api 200 put
        DELETE /api 204
        """;

    [Fact]
    public async Task An_app_of_the_first_release_calls_the_same_overloads_and_answers_as_it_did()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] = TestSite.Bare,
            ["routes/+layout.liquid"] = "{{ data.outer }} {{ content }}",
            ["routes/+error.liquid"] = "{{ error.message }}",
        };
        foreach (var name in new[] { "lambda", "typed", "method", "task", "stored", "anonymous", "throws" })
        {
            site[$"routes/{name}/+page.liquid"] = "{{ data.text }} {{ form.text }}{{ data.unknown }}";
        }

        await using var server = await TestServer.AppAsync(site, FirstReleaseApp.Attach, FirstReleaseApp.AddServices);

        Assert.Empty(server.App.Services.GetRequiredService<WaymarkOptions>().Code.Handlers);
        foreach (var expected in Answers.ReplaceLineEndings("\n").Split('\n'))
        {
            var (method, url) = (expected.Split(' ')[0], expected.Split(' ')[1]);
            using var form = method == "POST" ? new FormUrlEncodedContent([new("text", "sent")]) : null;
            var reply = await server.SendAsync(method, url, form);
            Assert.Equal(expected, $"{method} {url} {reply.Status} {reply.BodyText}".TrimEnd());
        }
    }
}
