using System.Diagnostics;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>What outlives a site's snapshots: the app's code, and the means of running it.</summary>
internal sealed partial class RequestServices(
    AppCode code,
    Func<DataSerializer> serializer,
    Fetcher fetcher,
    ILogger logger
)
{
    private readonly Lazy<DataSerializer> _serializer = new(serializer);
    private readonly Lazy<LoadMemory> _memory = new(() => new());

    public static ActivitySource Tracing { get; } = new("Waymark");

    public AppCode Code { get; } = code;

    public DataSerializer Serializer => _serializer.Value;

    public LoadMemory Memory => _memory.Value;

    public Fetcher Fetcher { get; } = fetcher;

    /// <summary>Whether visitors are the site's authors, who need to see a template's fault.</summary>
    public bool ShowsFaults { get; init; }

    /// <summary>Set where visitors are the app's developers. It gives what adds live reloading to a page.</summary>
    public Func<Site, ResolveOptions>? FailurePageOptions { get; init; }

    /// <summary>Runs a piece of the app's code in a span of its own.</summary>
    public static async Task<T> TraceAsync<T>(string name, RequestState state, string? detail, Func<Task<T>> work)
    {
        state.RanCode = true;
        using var span = Tracing.StartActivity(name);
        span?.SetTag("http.route", state.Page?.Route.Id).SetTag(name + ".name", detail);
        try
        {
            return await work();
        }
        catch (Exception failure)
            when (failure is not (ExpectedError or ExpectedRedirect or OperationCanceledException))
        {
            span?.AddException(failure).SetStatus(ActivityStatusCode.Error, failure.Message);
            FailurePage.NoteOrigin(failure, name, detail, state.Page?.Route.Id);
            throw;
        }
    }

    /// <summary>
    /// What the visitor is told of a failure. An unexpected one is logged, and passed to the app's hook.
    /// </summary>
    public async Task<PageError> DescribeAsync(Exception failure, RequestState state)
    {
        state.HasFailed = true;
        switch (failure)
        {
            case ExpectedError expected:
                return expected.Error;
            case BadHttpRequestException bad:
                return new(bad.StatusCode);
            case OperationCanceledException when state.Cancellation.IsCancellationRequested:
                return new(StatusCodes.Status499ClientClosedRequest);
        }

        var id = RandomNumberGenerator.GetHexString(12, lowercase: true);
        if (state.Http.Features.Get<ExportFeature>() is { } export)
        {
            export.Failure ??= failure;
        }

        // A template's fault names its own file and line, which say more than a stack trace.
        var fault = (failure as DiagnosticException)?.Diagnostic;
        if (fault is null || !state.IsExport)
        {
            var cause = fault?.ToString() ?? TerminalText.Line(failure.Message);
            LogFailure(logger, fault is null ? failure : null, id, state.VisiblePath, cause);
        }

        var forDeveloper = FailurePageOptions?.Invoke(state.Site) is { TransformPageChunk: { } addReloading }
            ? new FailurePage(failure, state, html => addReloading(html, true))
            : null;
        try
        {
            var message = Code.HandleError is { } hook ? await hook(new(new HookEvent(state), failure, id)) : null;
            var forAuthor = ShowsFaults ? fault?.ToString() : null;
            return new(500, message ?? forAuthor ?? "Internal Error", id) { ForDeveloper = forDeveloper };
        }
        catch (ExpectedError chosen)
        {
            return chosen.Error with { Id = id };
        }
        catch (Exception hookFailure)
        {
            LogFailure(logger, hookFailure, id, state.VisiblePath, "The HandleError hook failed too.");
            return new(500, "Internal Error", id) { ForDeveloper = forDeveloper };
        }
    }

    [LoggerMessage(EventId = 1, Level = LogLevel.Error, Message = "Error {ErrorId} at {Path}: {Cause}")]
    private static partial void LogFailure(
        ILogger logger,
        Exception? exception,
        string errorId,
        string path,
        string cause
    );
}
