using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Waymark.Pages;

/// <summary>Requests for an image, a script or the like, where no one could see an error page.</summary>
internal static class Subresources
{
    private const string Destination = "Sec-Fetch-Dest";

    /// <summary>Spares the loads and the rendering of an error page.</summary>
    public static Payload NotFound { get; } =
        new(PageError.NotFound.Message, MediaTypes.PlainText)
        {
            Status = StatusCodes.Status404NotFound,
            CacheControl = Replies.Uncached,
            Headers = [(HeaderNames.Vary, Destination)],
            IsKept = false,
        };

    // "empty" is a script's fetch, which may well show what it gets.
    public static bool IsAskedFor(HttpRequest request) =>
        request.Headers[Destination].ToString()
            is not ("" or "empty" or "document" or "iframe" or "frame" or "fencedframe" or "embed" or "object");
}
