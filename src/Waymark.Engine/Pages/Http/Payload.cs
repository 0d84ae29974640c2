using System.IO.Compression;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// A finished response. One that is kept in a snapshot is hashed and compressed once, however often it is sent.
/// </summary>
internal sealed class Payload(byte[] body, string contentType) : IResult
{
    // Below this, the headers outweigh the saving.
    public const int SmallestCompressed = 256;

    /// <summary>A cache may keep the response, but asks each time whether it has changed.</summary>
    public const string Revalidate = "public, max-age=0, must-revalidate";

    private string? _tag;
    private byte[]? _brotli;
    private byte[]? _gzip;

    public Payload(string text, string contentType)
        : this(GC.AllocateUninitializedArray<byte>(Encoding.UTF8.GetByteCount(text)), contentType) =>
        Encoding.UTF8.GetBytes(text, Body);

    public byte[] Body { get; } = body;

    public string ContentType { get; } = contentType;

    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>Used unless the app has set its own.</summary>
    public string CacheControl { get; init; } = Revalidate;

    public IReadOnlyList<(string Name, string Value)> Headers { get; init; } = [];

    /// <summary>False for a response made for one request, which is left to the app's compression middleware.</summary>
    public bool IsKept { get; init; } = true;

    public static byte[] Compress(byte[] content, string encoding, CompressionLevel level)
    {
        using var packed = new MemoryStream();
        using (Stream packer = encoding == "br" ? new BrotliStream(packed, level) : new GZipStream(packed, level))
        {
            packer.Write(content);
        }

        return packed.ToArray();
    }

    public static void AddHeaders(HttpResponse response, IReadOnlyList<(string Name, string Value)> headers)
    {
        foreach (var (name, value) in headers)
        {
            if (name is "Vary" or "Link" or "Server-Timing")
            {
                response.Headers.Append(name, value);
            }
            else
            {
                response.Headers.TryAdd(name, value);
            }
        }
    }

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var (request, response) = (httpContext.Request, httpContext.Response);
        var headers = response.Headers;
        response.StatusCode = Status;
        SharedCaching.SetDefault(response, CacheControl);
        headers.XContentTypeOptions = "nosniff";
        AddHeaders(response, Headers);
        if (Status == StatusCodes.Status204NoContent)
        {
            return Task.CompletedTask;
        }

        var isCompressible = IsKept && Body.Length >= SmallestCompressed && MediaTypes.IsCompressible(ContentType);
        if (isCompressible)
        {
            headers.Append(HeaderNames.Vary, HeaderNames.AcceptEncoding);
        }

        if (Status == StatusCodes.Status200OK && Replies.IsRead(request))
        {
            // Weak, because it stands for the content in every encoding.
            _tag ??= $"W/\"{ContentHash.Of(Body)}\"";
            headers.TryAdd(HeaderNames.ETag, _tag);
            if (EntityTags.IsUnchanged(httpContext))
            {
                response.StatusCode = StatusCodes.Status304NotModified;
                return Task.CompletedTask;
            }
        }

        var encoding = isCompressible ? Negotiation.Encoding(request) : null;
        var sent = encoding switch
        {
            null => Body,
            "br" => _brotli ??= Compress(Body, encoding, CompressionLevel.Optimal),
            _ => _gzip ??= Compress(Body, encoding, CompressionLevel.Optimal),
        };
        headers.ContentEncoding = encoding;
        headers.TryAdd(HeaderNames.ContentType, ContentType);
        response.ContentLength = sent.Length;
        return HttpMethods.IsHead(request.Method) ? Task.CompletedTask : response.Body.WriteAsync(sent, 0, sent.Length);
    }
}
