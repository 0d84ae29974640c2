using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Waymark.Pages;

/// <summary>
/// Sends the requests of <see cref="RequestEvent.Fetch(HttpRequestMessage)"/>, deciding at each hop whose credentials
/// go along.
/// </summary>
internal sealed class Fetcher(AppCode code, InProcessServer app) : IDisposable
{
    private const int MostRedirects = 20;

    // One client serves every visitor, so it must keep no cookies, and must not follow a redirect with the last hop's
    // headers.
    private readonly Lazy<HttpClient> _network = new(() =>
        new(
            new SocketsHttpHandler
            {
                UseCookies = false,
                AllowAutoRedirect = false,
                AutomaticDecompression = DecompressionMethods.All,
                PooledConnectionLifetime = TimeSpan.FromMinutes(2),
            }
        )
    );

    public async Task<HttpResponseMessage> SendAsync(RequestEvent e, HttpRequestMessage request)
    {
        var state = e.State;
        var page = new Uri(state.Origin + state.PathInApp);
        var written = request.RequestUri ?? throw new ArgumentException("The request has no URL.", nameof(request));

        // On Unix, a path given to Uri can come out as an absolute file URL.
        var isRelative = !written.IsAbsoluteUri || written.OriginalString.StartsWith('/');
        if (isRelative && !written.OriginalString.StartsWith('/'))
        {
            e.Reads?.Note(LoadInput.Path);
        }

        var url = isRelative ? new(page, written.OriginalString) : written;
        request.RequestUri = url;
        e.Reads?.NoteDependency(IsSameOrigin(url, page) ? url.PathAndQuery : url.AbsoluteUri);
        for (var hop = 0; hop <= MostRedirects; hop++)
        {
            var ownHeaders = request.Headers.ToList();
            AddCredentials(request, state, page);
            var response = await SendThroughHooksAsync(e, request, page, 0);
            var status = (int)response.StatusCode;
            if (status is not (301 or 302 or 303 or 307 or 308) || response.Headers.Location is not { } location)
            {
                return response;
            }

            var target = new Uri(url, location.OriginalString);
            var staysOnOrigin = IsSameOrigin(target, url);
            request = NextHop(
                request,
                status,
                target,
                ownHeaders.Where(header => staysOnOrigin || !IsCredential(header.Key))
            );
            url = target;
            response.Dispose();
        }

        throw new HttpRequestException($"{written} redirects more than {MostRedirects} times.");
    }

    public void Dispose()
    {
        if (_network.IsValueCreated)
        {
            _network.Value.Dispose();
        }
    }

    private static HttpRequestMessage NextHop(
        HttpRequestMessage last,
        int status,
        Uri target,
        IEnumerable<KeyValuePair<string, IEnumerable<string>>> headers
    )
    {
        var keepsMethod = status is 307 or 308 || last.Method == HttpMethod.Head;
        var next = keepsMethod
            ? new HttpRequestMessage(last.Method, target) { Content = last.Content }
            : new HttpRequestMessage(HttpMethod.Get, target);
        foreach (var (name, values) in headers)
        {
            next.Headers.TryAddWithoutValidation(name, values);
        }

        return next;
    }

    private static bool IsCredential(string header) => header is "Cookie" or "Authorization";

    private static bool IsSameOrigin(Uri url, Uri page) =>
        url.Scheme == page.Scheme && url.IdnHost == page.IdnHost && url.Port == page.Port;

    private static bool IsSubdomain(Uri url, Uri page) =>
        page.HostNameType == UriHostNameType.Dns
        && url.IdnHost.EndsWith("." + page.IdnHost, StringComparison.Ordinal)
        && (url.Scheme == page.Scheme || url.Scheme == Uri.UriSchemeHttps);

    private static void AddUnlessSet(HttpRequestMessage request, string name, string? value)
    {
        if (!string.IsNullOrEmpty(value) && !request.Headers.Contains(name))
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }
    }

    // What the visitor's browser would have said, had it asked the app itself.
    private static void AddBrowserHeaders(HttpRequestMessage request, RequestState state)
    {
        AddUnlessSet(request, HeaderNames.Accept, "*/*");
        if (request.Method != HttpMethod.Get && request.Method != HttpMethod.Head)
        {
            AddUnlessSet(request, HeaderNames.Origin, state.Origin);
        }

        // The output cache would give one visitor's language to the next.
        if (!SharedCaching.IsOutputCached(state.Http))
        {
            AddUnlessSet(request, HeaderNames.AcceptLanguage, state.Http.Request.Headers.AcceptLanguage);
        }
    }

    private static void AddCredentials(HttpRequestMessage request, RequestState state, Uri page)
    {
        var isOwn = IsSameOrigin(request.RequestUri!, page);
        if (isOwn || IsSubdomain(request.RequestUri!, page))
        {
            AddUnlessSet(request, HeaderNames.Cookie, state.Cookies.AsHeader(withChanges: true, request.RequestUri));
        }

        if (isOwn)
        {
            AddUnlessSet(request, HeaderNames.Authorization, state.Http.Request.Headers.Authorization);
        }
    }

    private static void PassCookiesOn(HttpResponseMessage response, RequestState state)
    {
        if (!response.Headers.TryGetValues(HeaderNames.SetCookie, out var cookies))
        {
            return;
        }

        lock (state.Gate)
        {
            if (!state.Http.Response.HasStarted)
            {
                state.Http.Response.Headers.Append(HeaderNames.SetCookie, cookies.ToArray());
            }
        }
    }

    private async Task<HttpResponseMessage> SendThroughHooksAsync(
        RequestEvent e,
        HttpRequestMessage request,
        Uri page,
        int hook
    )
    {
        if (hook < code.FetchHandlers.Count)
        {
            return await code.FetchHandlers[hook](e, request, changed =>
                SendThroughHooksAsync(e, changed, page, hook + 1)
            );
        }

        if (!IsSameOrigin(request.RequestUri!, page))
        {
            return await _network.Value.SendAsync(request, e.Cancellation);
        }

        AddBrowserHeaders(request, e.State);
        var response = await app.SendAsync(request, e.State);
        PassCookiesOn(response, e.State);
        return response;
    }
}
