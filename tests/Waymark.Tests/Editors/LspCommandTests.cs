using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Waymark.Tests.Audit;
using static Waymark.Tests.Audit.Audits;

namespace Waymark.Tests.Editors;

public class LspCommandTests
{
    private const string Initialize = """ "id": "first", "method": "initialize", "params": {"capabilities": {}} """;

    [Fact]
    public async Task A_real_neovim_set_up_by_the_manual_shows_a_finding_and_applies_its_fix()
    {
        var manual = Regex.Matches(File.ReadAllText(Repo.PathOf("docs/editors.md")), "(?s)```lua\n(.*?)```");
        using var repo = new TempFolder
        {
            ["package.json"] = Manifest("5.30.0"),
            ["A.svelte"] = "<p>Old</p>\r\n",
            ["init.lua"] = $"if vim.fn.has('nvim-0.11') == 1 then\n{manual[0].Groups[1]}else\n{manual[1].Groups[1]}end",
        };
        var script = Repo.PathOf("tests/Waymark.Tests/Editors/neovim.lua");

        var run = await Run.Program(
            "nvim",
            ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "A.svelte", "-S", script],
            repo.Root,
            environment: new()
            {
                ["PATH"] = Run.PathWithWaymark,
                ["XDG_CACHE_HOME"] = repo.PathOf("cache"),
                ["XDG_STATE_HOME"] = repo.PathOf("state"),
            }
        );

        Assert.StartsWith("waymark event-attributes at on:click\nFix this: event-attributes", run.Succeeded());
        Assert.Equal("<p>é</p>\r\n😀 <button onclick={go}>Go</button>\r\n", repo["A.svelte"]);
    }

    [Fact]
    public async Task Requests_out_of_turn_or_shape_get_the_protocols_errors_and_the_server_goes_on()
    {
        var run = await Serve(
            """ "id": 1, "method": "textDocument/hover", "params": {} """,
            Initialize,
            """ "method": "initialized", "params": {} """,
            """ "method": "$/cancelRequest", "params": {"id": 1} """,
            """ "method": "textDocument/didOpen", "params": {"textDocument": 7} """,
            """ "id": 2, "method": "textDocument/hover", "params": {"position": "here"} """,
            """ "id": 3, "method": "textDocument/rename", "params": {} """,
            """ "id": 4, "method": "textDocument/hover", "params": {"textDocument": {"uri": "a:b"}, "position": {"line": 0, "character": 0}} """,
            """ "id": 5, "method": "shutdown" """,
            """ "id": 6, "method": "shutdown", "params": null """
        );

        Assert.Equal(["1 -32002", "2 -32602", "3 -32601", "4 ", "5 ", "6 -32600"], run.Answers.Order().SkipLast(1));
        Assert.Contains("window/showMessage", run.Output);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("Content-Length: 3\r\n\r\n{{{", "The editor's message cannot be read")]
    [InlineData("hello\r\n\r\n", "The editor's message cannot be read")]
    public async Task Input_that_ends_or_breaks_off_ends_the_server(string input, string message)
    {
        var run = await Run.Program(Run.WaymarkCommand, ["lsp", "--stdio"], input: input);

        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
        Assert.DoesNotContain("   at ", run.Error);
    }

    /// <summary>Sends the messages, reads an answer for each request, and then sends <c>exit</c>.</summary>
    private static async Task<Conversation> Serve(params string[] messages)
    {
        using var server = Run.Start(Run.WaymarkCommand, ["lsp"]);
        await Write(messages);
        var (answers, output) = (new List<string>(), "");
        while (answers.Count < messages.Count(message => message.StartsWith(" \"id\"", StringComparison.Ordinal)))
        {
            var message = await Read().WaitAsync(TimeSpan.FromMinutes(1));
            output += message;
            if (message.TryGetProperty("id", out var id))
            {
                answers.Add(
                    $"{id} {(message.TryGetProperty("error", out var error) ? error.Text("code") : message.Text("result"))}"
                );
            }
        }

        await Write(""" "method": "exit" """);
        await server.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        return new(answers, output, await server.StandardError.ReadToEndAsync(), server.ExitCode);

        Task Write(params string[] members)
        {
            var bodies = members.Select(each => $$"""{"jsonrpc": "2.0", {{each}}}""");
            return server.StandardInput.WriteAsync(
                string.Concat(
                    bodies.Select(body => $"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}")
                )
            );
        }

        // The server escapes what is not ASCII, so its bytes are as many as its characters.
        async Task<JsonElement> Read()
        {
            var header = await server.StandardOutput.ReadLineAsync();
            var body = new char[int.Parse(header["Content-Length: ".Length..], provider: null)];
            await server.StandardOutput.ReadLineAsync();
            await server.StandardOutput.ReadBlockAsync(body);
            return JsonElement.Parse(body);
        }
    }

    private sealed record Conversation(List<string> Answers, string Output, string Error, int ExitCode);
}
