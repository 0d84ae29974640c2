using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.RegularExpressions;
using Waymark.Audit;
using Waymark.Editors;
using Waymark.Tests.Audit;

namespace Waymark.Tests.Editors;

/// <summary>An editor with one folder open, which talks to a server in this process.</summary>
internal sealed class Editor : IAsyncDisposable
{
    private readonly TempFolder _folder;
    private readonly LanguageServer _server;
    private readonly Task _running;
    private readonly ConcurrentDictionary<string, JsonElement> _published = [];
    private readonly Dictionary<string, int> _versions = [];

    public Editor(TempFolder folder, AuditRequest request = null)
    {
        _folder = folder;
        var options = new EditorOptions(request ?? new() { Paths = [] })
        {
            PollingInterval = TimeSpan.FromMilliseconds(50),
        };
        _server = new(options, Hear);
        _running = _server.RunAsync(CancellationToken.None);
        var capabilities = new { workspace = new { workspaceEdit = new { documentChanges = true } } };
        _ = Send("initialize", new { rootUri = UriOf(""), capabilities });
    }

    public Dictionary<string, string> Buffers { get; } = [];

    public ConcurrentQueue<string> Messages { get; } = new();

    /// <summary>Without the server's own code: lines end in LF, CRLF or CR, and columns count UTF-16.</summary>
    public static string Apply(string text, JsonElement edits)
    {
        var starts = Regex.Matches(text, @"\r\n|\r|\n").Select(end => end.Index + end.Length).Prepend(0).ToArray();
        foreach (var edit in edits.EnumerateArray().Reverse())
        {
            var range = edit.GetProperty("range");
            text =
                text[..Offset(range.GetProperty("start"))]
                + edit.Text("newText")
                + text[Offset(range.GetProperty("end"))..];
        }

        return text;

        int Offset(JsonElement at) =>
            starts[at.GetProperty("line").GetInt32()] + at.GetProperty("character").GetInt32();
    }

    /// <summary>As <c>code severity line:character</c>, or with the message for a fault.</summary>
    public static string Brief(JsonElement problem)
    {
        var start = problem.GetProperty("range").GetProperty("start");
        var name = problem.TryGetProperty("code", out var code) ? code.ToString() : problem.Text("message");
        var severity = (ProblemSeverity)problem.GetProperty("severity").GetInt32();
        return $"{name} {severity} {start.Text("line")}:{start.Text("character")}";
    }

    public string UriOf(string file) => new Uri(_folder.PathOf(file)).AbsoluteUri;

    public async Task<JsonElement> Send(string method, object parameters) =>
        await _server.ReceiveAsync(method, parameters as JsonElement? ?? JsonSerializer.SerializeToElement(parameters))
        ?? default;

    /// <summary>Opens a buffer, or replaces its text, and gives the problems of that version.</summary>
    public async Task<string[]> Type(string file, string text)
    {
        var (uri, version) = (UriOf(file), _versions[file] = _versions.GetValueOrDefault(file) + 1);
        Buffers[file] = text;
        await (
            version == 1
                ? Send(
                    "textDocument/didOpen",
                    new
                    {
                        textDocument = new
                        {
                            uri,
                            version,
                            text,
                        },
                    }
                )
                : Send(
                    "textDocument/didChange",
                    new { textDocument = new { uri, version }, contentChanges = new[] { new { text } } }
                )
        );
        await Eventually.TrueAsync(
            () =>
                _published.TryGetValue(file, out var sent)
                && sent.TryGetProperty("version", out var own)
                && own.GetInt32() == version,
            $"problems of {file}"
        );
        return Briefs(file);
    }

    public JsonElement[] Problems(string file) =>
        _published.TryGetValue(file, out var sent) ? [.. sent.GetProperty("diagnostics").EnumerateArray()] : [];

    public string[] Briefs(string file) => [.. Problems(file).Select(Brief)];

    /// <summary>Waits until a file's problems, one on each line, match a regex.</summary>
    public Task Shows(string file, string regex) =>
        Eventually.TrueAsync(() => Regex.IsMatch(string.Join('\n', Briefs(file)), regex), $"{regex} in {file}");

    public async Task<string> Hover(string file, int line, int character)
    {
        var hover = await Send(
            "textDocument/hover",
            new { textDocument = new { uri = UriOf(file) }, position = new { line, character } }
        );
        return hover.ValueKind == JsonValueKind.Object ? hover.GetProperty("contents").Text("value") : null;
    }

    public async Task<JsonElement[]> Actions(string file, int line, string only = null)
    {
        var at = new { line, character = 0 };
        var context = new { only = only is null ? null : new[] { only } };
        var parameters = new
        {
            textDocument = new { uri = UriOf(file) },
            range = new { start = at, end = at },
            context,
        };
        return [.. (await Send("textDocument/codeAction", parameters)).EnumerateArray()];
    }

    /// <summary>Applies the one action whose title starts so, opening the files that it edits.</summary>
    public async Task Choose(string file, int line, string title, string only = null)
    {
        var actions = await Actions(file, line, only);
        var action = Assert.Single(actions, each => each.Text("title").StartsWith(title, StringComparison.Ordinal));
        foreach (var change in action.GetProperty("edit").GetProperty("documentChanges").EnumerateArray())
        {
            var document = change.GetProperty("textDocument");
            var name = NameOf(document.Text("uri"));
            Assert.Equal(_versions.TryGetValue(name, out var version) ? $"{version}" : "", document.Text("version"));
            await Type(name, Apply(Buffers.GetValueOrDefault(name) ?? _folder[name], change.GetProperty("edits")));
        }
    }

    public async ValueTask DisposeAsync()
    {
        _server.Stop();
        await _running;
        _server.Dispose();
    }

    private string NameOf(string uri) => Path.GetRelativePath(_folder.Root, new Uri(uri).LocalPath);

    private Task Hear(string method, JsonElement parameters)
    {
        if (method == "textDocument/publishDiagnostics")
        {
            _published[NameOf(parameters.Text("uri"))] = parameters;
        }
        else
        {
            Messages.Enqueue(parameters.Text("message"));
        }

        return Task.CompletedTask;
    }
}
