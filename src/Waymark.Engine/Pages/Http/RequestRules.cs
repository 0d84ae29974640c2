using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>What a site accepts from its visitors: the <c>requests</c> key of waymark.yaml, and fixed limits.</summary>
internal sealed record RequestRules(int BodyBytes, IReadOnlyList<string> TrustedOrigins)
{
    public const int LongestPath = 2048;
    public const int LongestQuery = 4096;
    private const int DefaultBodyBytes = 10 * 1024 * 1024;

    public static PageError UrlTooLong { get; } =
        new(StatusCodes.Status414UriTooLong, $"A path may have {LongestPath} characters, and a query {LongestQuery}.");

    public PageError TooLarge =>
        new(
            StatusCodes.Status413PayloadTooLarge,
            $"The request is larger than {BodyBytes} bytes, which is this site's limit."
        );

    public static RequestRules Read(FieldReader config)
    {
        var fields = config.Section("requests");
        var rules = new RequestRules(
            fields?.Integer("max_body_bytes", min: 1) ?? DefaultBodyBytes,
            [.. fields?.TextList("trusted_origins").Select(origin => origin.TrimEnd('/')) ?? []]
        );
        fields?.RejectUnknownKeys();
        return rules;
    }

    public static bool HasTooLongUrl(HttpRequest request) =>
        request.Path.Value?.Length > LongestPath || request.QueryString.Value?.Length > LongestQuery;

    /// <summary>
    /// Whether a browser sent this from another site. Browsers always say where a post comes from, so a request that
    /// says nothing is not a browser's, and carries no one's cookies by accident.
    /// </summary>
    public bool IsCrossSite(RequestState state)
    {
        var headers = state.Http.Request.Headers;
        var (origin, fetchSite) = (headers.Origin.ToString(), headers["Sec-Fetch-Site"].ToString());
        if (TrustedOrigins.Contains("*") || TrustedOrigins.Contains(origin, StringComparer.OrdinalIgnoreCase))
        {
            return false;
        }

        if (fetchSite.Length > 0)
        {
            return fetchSite is not ("same-origin" or "none");
        }

        // Behind a proxy the request's own origin may be an inner one, so the site's public origin counts too.
        var isPublicOrigin = origin == state.Site.Settings.Origin && origin != Settings.SiteSettings.PlaceholderOrigin;
        return origin.Length > 0 && !isPublicOrigin && !origin.Equals(state.Origin, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>
    /// Has the server refuse a longer body as it arrives. False if the request already says that it is longer.
    /// </summary>
    public bool LimitBody(HttpContext http)
    {
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = BodyBytes;
        }

        return !(http.Request.ContentLength > BodyBytes);
    }
}
