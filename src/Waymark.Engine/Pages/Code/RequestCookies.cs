using Microsoft.AspNetCore.Http;
using Waymark.Pages;
using Waymark.Routing;
using SetCookieHeaderValue = Microsoft.Net.Http.Headers.SetCookieHeaderValue;

namespace Waymark;

/// <summary>The visitor's cookies, with the changes made so far in this request.</summary>
public sealed class RequestCookies
{
    // A browser drops a cookie whose name and value are longer (RFC 6265bis, 5.6).
    private const int LongestCookie = 4096;

    private readonly RequestState _state;

    internal RequestCookies(RequestState state) => _state = state;

    private string DefaultPath => _state.Site.Urls is var urls && urls.Base != urls.PathBase ? urls.Base : "/";

    /// <summary>A cookie's value, or null.</summary>
    public string? Get(string name)
    {
        lock (_state.Gate)
        {
            var request = _state.Http.Request;
            var changes =
                _state.Http.Response.Headers.SetCookie.Count == 0
                    ? []
                    : ChangesFor(request.Host.Host, _state.VisiblePath);
            if (changes.LastOrDefault(cookie => cookie.Name == name) is not { } change)
            {
                return request.Cookies[name];
            }

            return CookieChanges.IsDeletion(change) ? null : Uri.UnescapeDataString(change.Value.ToString());
        }
    }

    /// <summary>
    /// Sets a cookie. Unless configured otherwise it is HttpOnly, SameSite=Lax, for the whole site, and Secure except
    /// over plain HTTP to this machine.
    /// </summary>
    public void Set(string name, string value, Action<CookieOptions>? configure = null) =>
        Change(name, value, configure);

    /// <summary>Deletes a cookie. Configure the path and domain as they were set.</summary>
    public void Delete(string name, Action<CookieOptions>? configure = null) => Change(name, null, configure);

    /// <summary>
    /// The cookies as a request header, in order of name, with or without what the response sets so far. Given a
    /// destination, only the changes that a browser would send there count.
    /// </summary>
    internal string AsHeader(bool withChanges, Uri? destination = null)
    {
        lock (_state.Gate)
        {
            var (sent, set) = (_state.Http.Request.Headers.Cookie, _state.Http.Response.Headers.SetCookie);
            if (sent.Count + set.Count == 0)
            {
                return "";
            }

            var cookies = new SortedDictionary<string, string>(StringComparer.Ordinal);
            const StringSplitOptions Tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
            foreach (var pair in sent.SelectMany(header => header!.Split(';', Tidily)))
            {
                cookies.TryAdd(pair.Split('=')[0], pair);
            }

            var changes = destination is null
                ? CookieChanges.Of(_state.Http.Response)
                : ChangesFor(destination.IdnHost, _state.Site.Urls.PathBase + destination.AbsolutePath);
            foreach (var cookie in withChanges ? changes : [])
            {
                cookies.Remove(cookie.Name.ToString());
                if (cookie.Value.Length > 0)
                {
                    cookies[cookie.Name.ToString()] = $"{cookie.Name}={cookie.Value}";
                }
            }

            return string.Join("; ", cookies.Values);
        }
    }

    // A cookie for the whole site also reaches the app's endpoints outside the site's base.
    private IEnumerable<SetCookieHeaderValue> ChangesFor(string host, string path) =>
        CookieChanges
            .Of(_state.Http.Response)
            .Where(cookie => CookieChanges.ReachesHost(cookie, host))
            .Where(cookie => cookie.Path == DefaultPath || CookieChanges.ReachesPath(cookie, path));

    private void Change(string name, string? value, Action<CookieOptions>? configure)
    {
        if (_state.Services.ShowsFaults && name.Length + Uri.EscapeDataString(value ?? "").Length > LongestCookie)
        {
            throw new InvalidOperationException(
                $"The cookie \"{name}\" is longer than {LongestCookie} bytes, so a browser would drop it. "
                    + "Keep the value on the server, and its key in the cookie."
            );
        }

        var isOnLoopback = Uri.TryCreate(_state.Origin, UriKind.Absolute, out var origin) && origin.IsLoopback;
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = _state.Http.Request.IsHttps || !isOnLoopback,
            Path = DefaultPath,
        };
        configure?.Invoke(options);
        if (options.Path is [not '/', ..] relative)
        {
            options.Path = UrlPaths.Resolve(_state.VisiblePath, relative);
        }

        lock (_state.Gate)
        {
            _state.EnsureHeadersAreOpen();
            if (value is null)
            {
                _state.Http.Response.Cookies.Delete(name, options);
            }
            else
            {
                _state.Http.Response.Cookies.Append(name, value, options);
            }
        }
    }
}
