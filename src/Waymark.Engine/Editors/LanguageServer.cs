using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Threading.Channels;
using Waymark.Text;

namespace Waymark.Editors;

/// <summary>
/// The language server, without its transport. It takes messages strictly in order, and publishes only when none is
/// waiting, so a burst of typing costs one audit.
/// </summary>
internal sealed class LanguageServer : IDisposable
{
    private readonly Channel<Func<CancellationToken, Task>> _work = Channel.CreateUnbounded<
        Func<CancellationToken, Task>
    >();
    private readonly EditorOptions _options;
    private readonly ProblemPublisher _publisher;
    private readonly Session _session;
    private Stage _stage;
    private bool _takesVersions;

    // The last failure of a message that has no answer to carry it.
    private Diagnostic? _failure;

    public LanguageServer(EditorOptions options, Notify notify)
    {
        _options = options;
        _publisher = new(notify);
        _session = new(options, wake: () => _work.Writer.TryWrite(_ => Task.CompletedTask));
    }

    private enum Stage
    {
        Starting,
        Running,
        ShutDown,
    }

    public static string[] Requests { get; } =
    ["initialize", "shutdown", "textDocument/hover", "textDocument/codeAction"];

    public static string[] Notifications { get; } =
    [
        "exit",
        "textDocument/didOpen",
        "textDocument/didChange",
        "textDocument/didSave",
        "textDocument/didClose",
        "workspace/didChangeWatchedFiles",
        "workspace/didChangeWorkspaceFolders",
    ];

    private static ProtocolJson Json => ProtocolJson.Default;

    /// <summary>Queues a message and gives its answer. A request may throw <see cref="ProtocolException"/>.</summary>
    public Task<JsonElement?> ReceiveAsync(string method, JsonElement parameters)
    {
        var answer = new TaskCompletionSource<JsonElement?>(TaskCreationOptions.RunContinuationsAsynchronously);
        _work.Writer.TryWrite(async cancellation =>
        {
            try
            {
                answer.SetResult(await HandleAsync(method, parameters, cancellation));
            }
            catch (Exception failure) when (Requests.Contains(method))
            {
                answer.SetException(
                    failure as ProtocolException ?? new(ProtocolException.InternalError, failure.Message)
                );
            }
            finally
            {
                answer.TrySetResult(null);
            }
        });
        return answer.Task;
    }

    /// <summary>Ends <see cref="RunAsync"/>, after the messages that have arrived.</summary>
    public void Stop() => _work.Writer.TryComplete();

    /// <summary>True if the editor asked for a shutdown before the end.</summary>
    public async Task<bool> RunAsync(CancellationToken cancellation)
    {
        var lookAgain = Task.Delay(_options.PollingInterval, cancellation);
        var arrival = _work.Reader.WaitToReadAsync(cancellation).AsTask();
        while (await Task.WhenAny(arrival, lookAgain) == lookAgain || await arrival)
        {
            cancellation.ThrowIfCancellationRequested();
            while (_work.Reader.TryRead(out var work))
            {
                await SurviveAsync(work, cancellation);
            }

            await SurviveAsync(_ => PublishAsync(), cancellation);
            if (lookAgain.IsCompleted)
            {
                await SurviveAsync(LookAgainAsync, cancellation);
                lookAgain = Task.Delay(_options.PollingInterval, cancellation);
            }

            arrival = arrival.IsCompleted ? _work.Reader.WaitToReadAsync(cancellation).AsTask() : arrival;
        }

        return _stage == Stage.ShutDown;
    }

    public void Dispose() => _session.Dispose();

    private static T Read<T>(JsonElement parameters, JsonTypeInfo<T> type)
    {
        try
        {
            return parameters.ValueKind == JsonValueKind.Object
                ? parameters.Deserialize(type)!
                : throw new JsonException("They must be an object.");
        }
        catch (JsonException fault)
        {
            throw new ProtocolException(ProtocolException.InvalidParams, $"Bad parameters: {fault.Message}");
        }
    }

    private static bool IsTrue(JsonElement value, params ReadOnlySpan<string> path) =>
        path is [var name, .. var rest]
            ? value.ValueKind == JsonValueKind.Object
                && value.TryGetProperty(name, out var inner)
                && IsTrue(inner, rest)
            : value.ValueKind == JsonValueKind.True;

    // A failure in one message must not cost the user the server, nor pass in silence.
    private async Task SurviveAsync(Func<CancellationToken, Task> work, CancellationToken cancellation)
    {
        try
        {
            await work(cancellation);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            _failure = new(Severity.Error, default, failure.Message, "Findings may be out of date.");
            await SayAsync();
        }
    }

    private async Task LookAgainAsync(CancellationToken cancellation)
    {
        await _session.RefreshAsync(retries: false, cancellation);
        await PublishAsync();
    }

    private async Task PublishAsync()
    {
        if (_stage == Stage.Running)
        {
            await _publisher.PublishAsync(_session.Problems());
            await SayAsync();
        }
    }

    private Task SayAsync() => _publisher.SayAsync(_session.Messages().Append(_failure).OfType<Diagnostic>());

    private async Task<JsonElement?> HandleAsync(string method, JsonElement parameters, CancellationToken cancellation)
    {
        if (method == "exit")
        {
            Stop();
        }
        else if (Requests.Contains(method))
        {
            return Answer(method, parameters);
        }
        else if (_stage == Stage.Running)
        {
            await NoticeAsync(method, parameters, cancellation);
        }

        return null;
    }

    private JsonElement? Answer(string method, JsonElement parameters) =>
        (_stage, method) switch
        {
            (Stage.Starting, "initialize") => Initialize(Read(parameters, Json.InitializeParams)),
            (Stage.Starting, _) => throw new ProtocolException(ProtocolException.NotInitialized, "Initialize first."),
            (Stage.Running, "textDocument/hover") => Hover(Read(parameters, Json.HoverParams)),
            (Stage.Running, "textDocument/codeAction") => Actions(Read(parameters, Json.ActionParams)),
            (Stage.Running, "shutdown") => ShutDown(),
            _ => throw new ProtocolException(ProtocolException.InvalidRequest, $"It is too late for {method}."),
        };

    private async Task NoticeAsync(string method, JsonElement parameters, CancellationToken cancellation)
    {
        switch (method)
        {
            case "textDocument/didChange":
                _session.Change(Read(parameters, Json.ChangeParams));
                return;
            case "textDocument/didOpen":
                _session.Open(Read(parameters, Json.OpenParams).TextDocument);
                break;
            case "textDocument/didClose":
                _session.Close(Read(parameters, Json.DocumentParams).TextDocument.Uri);
                break;
            case "workspace/didChangeWorkspaceFolders":
                _session.ChangeFolders(Read(parameters, Json.FolderChangeParams).Event);
                break;
        }

        await _session.RefreshAsync(retries: method == "textDocument/didSave", cancellation);
    }

    private JsonElement Initialize(InitializeParams client)
    {
        WorkspaceFolder[] root = client.RootUri is { } uri ? [new(uri)] : [];
        _session.ChangeFolders(new(client.WorkspaceFolders ?? root, Removed: []));
        _takesVersions = IsTrue(client.Capabilities, "workspace", "workspaceEdit", "documentChanges");
        _stage = Stage.Running;

        // Whole texts are asked for: they cost little, and cannot drift from the buffer that a fix will edit.
        return JsonElement.Parse(
            $$"""
            {
              "capabilities": {
                "positionEncoding": "utf-16",
                "textDocumentSync": { "openClose": true, "change": 1, "save": true },
                "hoverProvider": true,
                "codeActionProvider": { "codeActionKinds": ["{{CodeActions.QuickFix}}", "{{CodeActions.FixAll}}"] },
                "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } }
              },
              "serverInfo": { "name": "waymark", "version": "{{GetType().Assembly.GetName().Version!.ToString(3)}}" }
            }
            """
        );
    }

    private JsonElement? ShutDown()
    {
        _stage = Stage.ShutDown;
        return null;
    }

    private JsonElement? Hover(HoverParams asked) =>
        _session.FileAt(asked.TextDocument.Uri)?.HoverAt(asked.Position) is { } hover
            ? JsonSerializer.SerializeToElement(hover, Json.Hover)
            : null;

    private JsonElement Actions(ActionParams asked)
    {
        var actions = _session.FileAt(asked.TextDocument.Uri) is { } file
            ? new CodeActions(file, _session.DocumentAt, _takesVersions).For(asked.Range, asked.Context?.Only)
            : [];
        return JsonSerializer.SerializeToElement(actions, Json.ListCodeAction);
    }
}
