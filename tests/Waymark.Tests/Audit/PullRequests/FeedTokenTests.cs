using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Waymark.Patterns.Feeds;
using Waymark.Tests.Patterns;
using Waymark.Text;

namespace Waymark.Tests.Audit.PullRequests;

public class FeedTokenTests
{
    private const string Token = "madeup4711==";

    [Theory]
    [InlineData("https://example.org/feeds/a.json", Token)]
    [InlineData("https://EXAMPLE.org:443/b", Token)]
    [InlineData("http://example.org/a.json", null)]
    [InlineData("https://example.org:8443/a.json", null)]
    [InlineData("https://docs.example.org/a.json", null)]
    [InlineData("https://unset.example/a.json", null)]
    public void A_token_is_for_one_scheme_host_and_port(string url, string token) =>
        Assert.Equal(token, new FeedTokens($"https://unset.example=\r\nhttps://example.org/={Token}\n").For(new(url)));

    [Theory]
    [InlineData(Token, "does not start with an origin")]
    [InlineData($"https://example.org/feed.json={Token}", "does not start with an origin")]
    [InlineData($"http://example.org={Token}", "unencrypted")]
    [InlineData($"https://example.org={Token}é", "cannot hold")]
    public void A_mistyped_entry_is_refused_and_not_quoted(string written, string cause)
    {
        var fault = Assert.Throws<DiagnosticException>(() => new FeedTokens(written).For(new("https://example.org")));

        Assert.Contains(cause, fault.Message);
        Assert.DoesNotContain("madeup", fault.Message);
    }

    [Fact]
    public async Task A_token_follows_no_redirect_or_link_to_another_origin_and_is_neither_printed_nor_cached()
    {
        var seen = new ConcurrentQueue<string>();
        await using var other = await LoopbackServer.StartAsync(context =>
        {
            seen.Enqueue($"other {context.Request.Headers.Authorization}");
            return context.Response.WriteAsync("""{"items": []}""");
        });
        await using var own = await LoopbackServer.StartAsync(context =>
        {
            var given = context.Request.Headers.Authorization;
            seen.Enqueue($"own {given}");
            if (context.Request.Path == "/next")
            {
                context.Response.Redirect(other.Url);
                return Task.CompletedTask;
            }

            const string Items = """[{"id": "a", "_pattern": {"search_signatures": ["old("]}}]""";
            return context.Response.WriteAsync(
                $$"""{"_asked": "{{given}}", "next_url": "/next", "items": {{Items}}}"""
            );
        });
        using var repo = new TempFolder { ["a.js"] = "old()" };

        var run = await Audit(repo, own.Url, $"{own.Url}={Token}");

        Assert.Equal([$"own Bearer {Token}", $"own Bearer {Token}", "other "], seen);
        Assert.Contains("a.js:1:1", run.Output);
        var cached = string.Concat(repo.Contents("node_modules").Values);
        Assert.Contains(other.Url, cached);
        Assert.DoesNotContain(Token, run.Output + run.Error + cached);
    }

    [Theory]
    [InlineData("", "set WAYMARK_FEED_TOKENS to http://127.0.0.1:")]
    [InlineData(Token, "refused the token")]
    public async Task A_refusal_says_what_to_set(string token, string remedy)
    {
        await using var server = await LoopbackServer.StartAsync(context =>
        {
            var response = context.Features.Get<Microsoft.AspNetCore.Http.Features.IHttpResponseFeature>();
            (response.StatusCode, response.ReasonPhrase) = (401, $"Not {context.Request.Headers.Authorization}");
            return Task.CompletedTask;
        });
        using var repo = new TempFolder();

        var run = await Audit(repo, server.Url, $"{server.Url}={token}");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(remedy, run.Error);
        Assert.DoesNotContain(Token, run.Error);
    }

    private static Task<RunResult> Audit(TempFolder repo, string feed, string tokens) =>
        Run.Program(
            Run.WaymarkCommand,
            ["audit", "--feed", feed],
            repo.Root,
            environment: new()
            {
                [FeedTokens.Variable] = tokens,
                ["WAYMARK_CACHE_DIR"] = repo.PathOf("node_modules/.cache"),
            }
        );
}
