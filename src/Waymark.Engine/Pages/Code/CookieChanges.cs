using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Waymark.Pages;

/// <summary>Reads the cookies that a response sets so far, as a browser would.</summary>
internal static class CookieChanges
{
    /// <summary>Of two with one name, the one that counts comes later: the longer path, or else the newer.</summary>
    public static IEnumerable<SetCookieHeaderValue> Of(HttpResponse response) =>
        response
            .Headers.SetCookie.Select(header => SetCookieHeaderValue.TryParse(header, out var cookie) ? cookie : null)
            .OfType<SetCookieHeaderValue>()
            .OrderBy(cookie => cookie.Path.Length);

    public static bool IsDeletion(SetCookieHeaderValue cookie) =>
        cookie.MaxAge is { } age ? age <= TimeSpan.Zero : cookie.Expires <= TimeProvider.System.GetUtcNow();

    public static bool ReachesHost(SetCookieHeaderValue cookie, string host) =>
        cookie.Domain.Length == 0
        || $".{host}".EndsWith($".{cookie.Domain.ToString().TrimStart('.')}", StringComparison.OrdinalIgnoreCase);

    public static bool ReachesPath(SetCookieHeaderValue cookie, string path) =>
        $"{path}/".StartsWith($"{cookie.Path.ToString().TrimEnd('/')}/", StringComparison.Ordinal);
}
