using System.Text;
using Waymark.Text;

namespace Waymark.Patterns.Feeds;

/// <summary>
/// The tokens of private feeds, written as <c>ORIGIN=TOKEN</c> with white space between. The user binds each to its
/// origin, so no redirect, link or repo's settings can send it elsewhere.
/// </summary>
internal sealed class FeedTokens(string? written)
{
    public const string Variable = "WAYMARK_FEED_TOKENS";

    // Read when first needed, so that a fault in it stops only a run that fetches.
    private Dictionary<string, string> ByOrigin => field ??= Parse(written ?? "");

    public string? For(Uri url) => ByOrigin.GetValueOrDefault(OriginOf(url));

    /// <summary>For what a server says, which may quote the request.</summary>
    public string Hide(string text) =>
        ByOrigin.Values.Aggregate(text, (shown, token) => shown.Replace(token, "***", StringComparison.Ordinal));

    public bool AreIn(FetchedDocument document)
    {
        var headers = $"{Uri.UnescapeDataString(document.Url.AbsoluteUri)} {document.ETag}";
        return ByOrigin.Values.Any(token =>
            headers.Contains(token, StringComparison.Ordinal)
            || document.Body.AsSpan().IndexOf(Encoding.ASCII.GetBytes(token)) >= 0
        );
    }

    /// <summary>What to do when a server refuses a request.</summary>
    public string RemedyFor(Uri url) =>
        For(url) is null
            ? $"If the feed is private, set {Variable} to {OriginOf(url)}=TOKEN."
            : $"The server refused the token that {Variable} has for {OriginOf(url)}.";

    private static string OriginOf(Uri url) => url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    private static Dictionary<string, string> Parse(string text)
    {
        var tokens = new Dictionary<string, string>();
        foreach (var (index, entry) in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Index())
        {
            if (entry.Split('=', 2) is not [var address, var token] || AsOrigin(address) is not { } origin)
            {
                throw Fault(index, "does not start with an origin and =");
            }

            if (origin.Scheme != Uri.UriSchemeHttps && !origin.IsLoopback)
            {
                throw Fault(index, "names an http origin, to which its token would travel unencrypted");
            }

            if (token.AsSpan().ContainsAnyExceptInRange('!', '~'))
            {
                throw Fault(index, "has a token with a character that a header cannot hold");
            }

            // A workflow's secret is empty in a fork's pull request, where public feeds should still work.
            if (token.Length > 0)
            {
                tokens[OriginOf(origin)] = token;
            }
        }

        return tokens;
    }

    private static Uri? AsOrigin(string address) =>
        FeedLoader.IsUrl(address)
        && Uri.TryCreate(address, UriKind.Absolute, out var url)
        && url is { PathAndQuery: "/", UserInfo: "" }
            ? url
            : null;

    // The entry is never quoted, since any part of a mistyped one may be the secret.
    private static DiagnosticException Fault(int index, string cause) =>
        new(
            default(Location),
            $"Entry {index + 1} of {Variable} {cause}.",
            "Write each as https://example.org=TOKEN, with no path, and with spaces between them."
        );
}
