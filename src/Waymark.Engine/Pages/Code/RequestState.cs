using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Net.Http.Headers;

namespace Waymark.Pages;

/// <summary>Marks a request that the static export makes in process.</summary>
internal abstract class ExportFeature
{
    /// <summary>Why the response is an error, for the build to report.</summary>
    public Exception? Failure { get; set; }
}

/// <summary>What all the code that serves one request shares.</summary>
internal sealed class RequestState(HttpContext http, Site site, ISiteOutputs outputs, RequestServices services)
    : IDisposable
{
    private HashSet<string>? _headersSet;
    private CancellationTokenSource? _work;
    private bool _isComplete;

    public HttpContext Http { get; } = http;

    public Site Site { get; } = site;

    public ISiteOutputs Outputs { get; } = outputs;

    public RequestServices Services { get; } = services;

    /// <summary>Loads run side by side, and <see cref="HttpContext"/> is not thread-safe.</summary>
    public Lock Gate { get; } = new();

    /// <summary>The encoded path that the visitor sees, with the base.</summary>
    public required string VisiblePath { get; init; }

    /// <summary>
    /// The same without the request's path base, so that the app's code works wherever it is mounted.
    /// </summary>
    public string PathInApp => VisiblePath[Site.Urls.PathBase.Length..] is { Length: > 0 } path ? path : "/";

    public required bool IsDataRequest { get; init; }

    public bool IsExport => Http.Features.Get<ExportFeature>() is not null;

    /// <summary>The page that the path leads to, once it has been routed.</summary>
    public SitePage? Page { get; set; }

    public string? RemoteFunction { get; set; }

    /// <summary>Whether a hook routed it by another path than the visitor's.</summary>
    public bool IsRerouted { get; set; }

    public IReadOnlyDictionary<string, string> Params => Page?.Params ?? ReadOnlyDictionary<string, string>.Empty;

    public string Origin => $"{Http.Request.Scheme}://{Http.Request.Host.ToUriComponent()}";

    public ResolveOptions? Options { get; set; }

    /// <summary>Whether the app's code has looked at something that may differ between two strangers.</summary>
    public bool VariesByVisitor { get; set; }

    /// <summary>Whether the app's code has had a hand in the response.</summary>
    public bool RanCode { get; set; }

    /// <summary>Whether anything has ended in an error, if only one streamed part.</summary>
    public bool HasFailed { get; set; }

    public RequestCookies Cookies => Once(ref field, () => new(this));

    public ConcurrentDictionary<string, object?> Locals => Once(ref field, () => new());

    public CancellationToken Cancellation
    {
        get
        {
            lock (Gate)
            {
                if (_isComplete)
                {
                    return new(canceled: true);
                }

                _work ??= CancellationTokenSource.CreateLinkedTokenSource(Http.RequestAborted);
                return _work.Token;
            }
        }
    }

    /// <summary>Services apart from the request's. They last as long as the response, for its streamed parts.</summary>
    public IServiceProvider CreateScope()
    {
        lock (Gate)
        {
            if (_isComplete)
            {
                throw new OperationCanceledException();
            }

            var scope = Http.RequestServices.CreateAsyncScope();
            Http.Response.RegisterForDisposeAsync(scope);
            return scope.ServiceProvider;
        }
    }

    public void SetHeaders((string Name, string Value)[] headers)
    {
        lock (Gate)
        {
            EnsureHeadersAreOpen();
            _headersSet ??= new(StringComparer.OrdinalIgnoreCase);
            foreach (var (name, value) in headers)
            {
                if (name.Equals(HeaderNames.SetCookie, StringComparison.OrdinalIgnoreCase))
                {
                    throw new InvalidOperationException("SetHeaders cannot set set-cookie. Use Cookies.Set.");
                }

                if (name.Equals("Server-Timing", StringComparison.OrdinalIgnoreCase))
                {
                    Http.Response.Headers.Append(name, value);
                    continue;
                }

                if (!_headersSet.Add(name))
                {
                    throw new InvalidOperationException(
                        $"The header \"{name}\" is already set for this request. Set it in one place."
                    );
                }

                Http.Response.Headers[name] = value;
            }
        }
    }

    public void EnsureHeadersAreOpen()
    {
        if (_isComplete || Http.Response.HasStarted)
        {
            throw new InvalidOperationException(
                "The page has started, so headers and cookies cannot change. "
                    + "Set them before the load returns, not in a streamed task."
            );
        }
    }

    /// <summary>Stops the work that nothing waits for any more.</summary>
    public void Dispose()
    {
        lock (Gate)
        {
            _isComplete = true;
        }

        _work?.Cancel();
        _work?.Dispose();
    }

    private T Once<T>(ref T? value, Func<T> create)
        where T : class
    {
        lock (Gate)
        {
            return value ??= create();
        }
    }
}
