using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Waymark.Pages;

/// <summary>Tells when a client already has the response that it asks for.</summary>
internal static class EntityTags
{
    /// <summary>Whether the request's <c>If-None-Match</c> names the response's <c>ETag</c>.</summary>
    public static bool IsUnchanged(HttpContext http) =>
        http.Request.Headers.IfNoneMatch is { Count: > 0 } candidates
        && Replies.IsRead(http.Request)
        && EntityTagHeaderValue.TryParseList(candidates!, out var known)
        && EntityTagHeaderValue.TryParse(http.Response.Headers.ETag.ToString(), out var current)
        && known.Any(other =>
            other.Equals(EntityTagHeaderValue.Any) || other.Compare(current, useStrongComparison: false)
        );

    /// <summary>304 in place of an app's own successful result, if it is tagged and the client has it.</summary>
    public static IResult OrNotModified(IResult result, HttpContext http) =>
        result is IStatusCodeHttpResult { StatusCode: null or StatusCodes.Status200OK } && IsUnchanged(http)
            ? TypedResults.StatusCode(StatusCodes.Status304NotModified)
            : result;
}
