using System.Buffers;
using System.Text;

namespace Waymark.Routing;

/// <summary>
/// A <em>site path</em> names a page or file inside the program: decoded, starting with a slash, with no base and no
/// slash at the end (<c>/</c>, <c>/tags/чай</c>). File names on disk stay decoded too; only URLs are percent-encoded.
/// </summary>
internal static class UrlPaths
{
    /// <summary>
    /// Stands for <c>%2F</c>, a slash inside a segment. No request or file name can hold this character itself.
    /// </summary>
    public const char EscapedSlash = '\0';

    private static readonly SearchValues<char> Plain = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/@,=:!$+"
    );

    private static readonly SearchValues<char> FitForUrl = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!#$%&'()*+,-./:;=?@[]^_{|}~"
    );

    /// <summary>Joins parts into a site path, whatever slashes they have.</summary>
    public static string Join(params ReadOnlySpan<string?> parts) =>
        "/" + string.Join('/', string.Join('/', parts).Split('/', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Whether a site path can be both a URL and a file inside the output folder.</summary>
    public static bool IsSafe(string path)
    {
        foreach (var segment in path.AsSpan().Split('/'))
        {
            var name = path.AsSpan(segment);
            if (name is "." or ".." || name.Contains('\\') || name.ContainsAnyInRange('\0', '\u001F'))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a browser can ask for a site path, which it cannot if a segment is . or ..</summary>
    public static bool IsReachable(string path) => !path.Split('/').Any(name => name is "." or "..");

    /// <summary>
    /// Percent-encodes a decoded path. The result needs no further escaping in HTML, XML, Markdown or a header.
    /// </summary>
    public static string Encode(string path) =>
        path.AsSpan().ContainsAnyExcept(Plain)
            ? Escape(path, Plain.Contains).Replace("%00", "%2F", StringComparison.Ordinal)
            : path;

    /// <summary>Decodes a URL's path, once.</summary>
    public static string Decode(string encoded) =>
        encoded.Contains('%', StringComparison.Ordinal)
            ? string.Join('/', encoded.Split('/').Select(DecodeSegment))
            : encoded;

    /// <summary>Whether a URL has a scheme or a host of its own.</summary>
    public static bool IsExternal(ReadOnlySpan<char> url) =>
        url is ['/', '/', ..] || (url.IndexOfAny(":/?#") is > 0 and var end && url[end] == ':');

    /// <summary>Splits a URL before its query or fragment.</summary>
    public static (string Path, string Suffix) SplitSuffix(string url) =>
        url.AsSpan().IndexOfAny('?', '#') is >= 0 and var at ? (url[..at], url[at..]) : (url, "");

    /// <summary>Resolves a relative path against a root-relative one, as a browser does.</summary>
    public static string Resolve(string from, string relative)
    {
        if (relative.Length == 0)
        {
            return from;
        }

        var isFromRoot = relative[0] == '/';
        if (isFromRoot && !relative.Contains("/.", StringComparison.Ordinal))
        {
            return relative;
        }

        var folder = isFromRoot ? "" : from[..(from.LastIndexOf('/') + 1)];
        var parts = (folder + relative).Split('/');
        var kept = new List<string>();
        foreach (var part in parts.Skip(1))
        {
            if (part is not ("." or ".."))
            {
                kept.Add(part);
            }
            else if (part == ".." && kept.Count > 0)
            {
                kept.RemoveAt(kept.Count - 1);
            }
        }

        return "/" + string.Join('/', parts[^1] is "." or ".." ? kept.Append("") : kept);
    }

    /// <summary>
    /// Encodes only what cannot stand in a URL, leaving its structure and existing escapes as they are.
    /// </summary>
    public static string EncodeLoosely(string url) =>
        url.AsSpan().ContainsAnyExcept(FitForUrl) ? Escape(url, FitForUrl.Contains) : url;

    private static string DecodeSegment(string segment) =>
        Uri.UnescapeDataString(segment).Replace('\0', '\uFFFD').Replace('/', EscapedSlash);

    private static string Escape(string text, Func<char, bool> keep)
    {
        const string Hex = "0123456789ABCDEF";
        var encoded = new StringBuilder(text.Length + 16);
        foreach (var b in Encoding.UTF8.GetBytes(text))
        {
            if (b < 0x80 && keep((char)b))
            {
                encoded.Append((char)b);
            }
            else
            {
                encoded.Append('%').Append(Hex[b >> 4]).Append(Hex[b & 15]);
            }
        }

        return encoded.ToString();
    }
}
