using System.CommandLine;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using StreamJsonRpc;
using Waymark.Cli.Audit;
using Waymark.Editors;
using Waymark.Text;

namespace Waymark.Cli;

/// <summary><c>waymark lsp</c>. Standard output carries the protocol and nothing else.</summary>
internal static class LspCommand
{
    public static Command Create()
    {
        var audit = new AuditOptions();
        audit.Baseline.Description += $" Default: the nearest {EditorOptions.UsualBaseline}.";
        audit.AllowRemoteFixes.Description = "Offer the rewrites of a feed that was fetched.";
        var command = new CommandWithExamples(
            "lsp",
            "Serve findings and fixes to an editor, over the Language Server Protocol.",
            "waymark lsp",
            "waymark lsp --urgency deprecated --feed https://example.org/feeds/patterns.json"
        )
        {
            audit.Feeds,
            audit.Urgency,
            audit.Assume,
            audit.Language,
            audit.Baseline,
            audit.Offline,
            audit.AllowRepoFeeds,
            audit.AllowGuideUpdates,
            audit.AllowRemoteFixes,
            // Some editors add this to every server's command.
            new Option<bool>("--stdio") { Hidden = true },
        };
        command.SetAction(
            (parsed, cancellation) =>
                RunAsync(new(audit.RequestFor(parsed), parsed.GetValue(audit.Baseline)), cancellation)
        );
        return command;
    }

    private static async Task<int> RunAsync(EditorOptions options, CancellationToken cancellation)
    {
        if (!Console.IsInputRedirected)
        {
            Terminal.Say(
                "Waiting for an editor on standard input. "
                    + "Add `waymark lsp` to your editor's language servers; Ctrl+C stops this one."
            );
        }

        using var framing = new HeaderDelimitedMessageHandler(
            Console.OpenStandardOutput(),
            Console.OpenStandardInput(),
            NewFormatter()
        );
        using var rpc = new JsonRpc(framing);
        using var server = new LanguageServer(options, (method, parameters) => NotifyAsync(rpc, method, parameters));
        foreach (var method in LanguageServer.Requests.Concat(LanguageServer.Notifications))
        {
            var receiver = new Receiver(server, method);
            var attribute = new JsonRpcMethodAttribute(method) { UseSingleObjectParameterDeserialization = true };
            rpc.AddLocalRpcMethod(typeof(Receiver).GetMethod(nameof(Receiver.ReceiveAsync))!, receiver, attribute);
        }

        rpc.Disconnected += (_, end) =>
        {
            if (end.Reason is not (DisconnectedReason.RemotePartyTerminated or DisconnectedReason.LocallyDisposed))
            {
                var cause = $"The editor's message cannot be read: {end.Exception?.Message ?? end.Description}";
                Terminal.Report(new Diagnostic(Severity.Error, default, cause, "Restart the server."));
            }

            // Messages that came before the end may still be on their way to the server, in this same queue.
            rpc.SynchronizationContext!.Post(_ => server.Stop(), null);
        };
        rpc.StartListening();

        // The protocol's own exit codes.
        return await server.RunAsync(cancellation) ? 0 : 1;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only JsonElement crosses the formatter.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Only JsonElement crosses the formatter.")]
    private static SystemTextJsonFormatter NewFormatter() =>
        new() { JsonSerializerOptions = { TypeInfoResolver = ProtocolJson.Default } };

    private static async Task NotifyAsync(JsonRpc rpc, string method, JsonElement parameters)
    {
        var values = parameters.EnumerateObject().ToDictionary(each => each.Name, each => (object?)each.Value);
        try
        {
            await rpc.NotifyWithParameterObjectAsync(method, values, argumentDeclaredTypes: null);
        }
        catch (Exception fault) when (fault is ConnectionLostException or ObjectDisposedException or IOException)
        {
            // The editor has gone, and the server is about to stop.
        }
    }

    private sealed class Receiver(LanguageServer server, string method)
    {
        public async Task<JsonElement?> ReceiveAsync(JsonElement? parameters = null)
        {
            try
            {
                // The formatter reuses its buffer once this has yielded.
                return await server.ReceiveAsync(method, parameters?.Clone() ?? default);
            }
            catch (ProtocolException refusal)
            {
                throw new LocalRpcException(refusal.Message) { ErrorCode = refusal.Code };
            }
        }
    }
}
