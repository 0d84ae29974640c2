using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Waymark.Routing;

namespace Waymark.Hosting;

/// <summary>A request's path as a site path, with what was taken off its end.</summary>
internal readonly record struct RequestPath(string Path, bool HasSlash, bool IsData)
{
    public const string DataSuffix = "/__data.json";

    /// <summary>Null if the request lies outside the site's base.</summary>
    public static RequestPath? Of(HttpRequest request, Snapshot snapshot)
    {
        var urls = snapshot.Site.Urls;
        var pathBase = urls.Base.Length == 0 ? "" : snapshot.Mount?.Path ?? request.PathBase.Value;
        var path = pathBase + request.Path.Value;

        if (path.Contains("%2F", StringComparison.OrdinalIgnoreCase))
        {
            path = WithEscapedSlashes(path, request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget ?? "");
        }

        return urls.WithoutBase(Text.Composition.Compose(path)) is { } inside ? From(inside) : null;
    }

    /// <summary>Whether the path has a stray <c>%</c>, or escapes that are not UTF-8. Decoding keeps those.</summary>
    public static bool IsMalformed(HttpRequest request)
    {
        if (request.Path.Value?.Contains('%', StringComparison.Ordinal) != true)
        {
            return false;
        }

        var written = UrlPaths
            .SplitSuffix(request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget ?? "")
            .Path;
        return written.Split("%25").Any(piece => Uri.UnescapeDataString(piece).Contains('%', StringComparison.Ordinal));
    }

    /// <summary>From a decoded path that has no base.</summary>
    public static RequestPath From(string path)
    {
        var isData = path.EndsWith(DataSuffix, StringComparison.Ordinal);
        var hasSlash = path.EndsWith('/');
        if (isData || hasSlash)
        {
            path = path[..path.LastIndexOf('/')];
        }

        return new(path.Length == 0 ? "/" : path, hasSlash, isData);
    }

    /// <summary>The URL as it was asked for, encoded in one way only.</summary>
    public string ToUrl(SiteUrls urls)
    {
        var withoutSlash = Path == "/" ? urls.Base : urls.File(Path);
        return HasSlash || withoutSlash.Length == 0 ? withoutSlash + "/" : withoutSlash;
    }

    // The server decodes all but %2F, which leaves that and a decoded %252F alike; the raw target tells them apart.
    private static string WithEscapedSlashes(string path, string rawTarget)
    {
        var written = UrlPaths.SplitSuffix(rawTarget).Path.Split('/');
        var segments = path.Split('/');
        for (var fromEnd = 1; fromEnd <= Math.Min(segments.Length, written.Length); fromEnd++)
        {
            var exact = UrlPaths.Decode(written[^fromEnd]);
            var asServerGivesIt = exact.Replace($"{UrlPaths.EscapedSlash}", "%2F", StringComparison.Ordinal);
            if (asServerGivesIt.Equals(segments[^fromEnd], StringComparison.OrdinalIgnoreCase))
            {
                segments[^fromEnd] = exact;
            }
        }

        return string.Join('/', segments);
    }
}
