using System.Text.Json;
using Waymark.Text;

namespace Waymark.Editors;

/// <summary>Sends a notification to the editor.</summary>
internal delegate Task Notify(string method, JsonElement parameters);

/// <summary>Tells the editor what has changed since it was last told.</summary>
internal sealed class ProblemPublisher(Notify notify)
{
    private Dictionary<string, PublishedProblems> _problems = [];
    private HashSet<Diagnostic> _messages = [];

    public async Task PublishAsync(List<PublishedProblems> files)
    {
        var earlier = _problems;
        _problems = files.ToDictionary(file => file.Uri);
        var cleared = earlier.Keys.Except(_problems.Keys).Select(uri => new PublishedProblems(uri, null, []));
        foreach (var file in cleared.Concat(files.Where(IsNew)))
        {
            var parameters = JsonSerializer.SerializeToElement(file, ProtocolJson.Default.PublishedProblems);
            await notify("textDocument/publishDiagnostics", parameters);
        }

        bool IsNew(PublishedProblems file) =>
            !earlier.TryGetValue(file.Uri, out var sent)
            || sent.Version != file.Version
            || !sent.Diagnostics.SequenceEqual(file.Diagnostics);
    }

    /// <summary>Each is said once for as long as it holds. Notes go to the editor's log.</summary>
    public async Task SayAsync(IEnumerable<Diagnostic> faults)
    {
        var earlier = _messages;
        _messages = [.. faults];
        foreach (var fault in _messages.Except(earlier))
        {
            var message = new Message(OpenFile.SeverityOf(fault.Severity), $"Waymark: {fault}");
            await notify(
                fault.Severity == Severity.Note ? "window/logMessage" : "window/showMessage",
                JsonSerializer.SerializeToElement(message, ProtocolJson.Default.Message)
            );
        }
    }
}
