using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Hashing;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Waymark.Pages;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>
/// Sends the files that a snapshot listed. A request's path only ever picks from that list; it never reaches the file
/// system.
/// </summary>
internal sealed class PublicFiles(DiskFolder folder)
{
    private const int LargestKeptText = 2 * 1024 * 1024;

    private readonly ConcurrentDictionary<string, Payload> _texts = new();
    private readonly ConcurrentDictionary<string, (DateTime Modified, EntityTagHeaderValue Tag)> _tags = new();

    /// <summary>Null if the file has gone, or has become a link that leaves the site.</summary>
    public IResult? Respond(SourceFile file, HttpRequest request)
    {
        if (!Replies.IsRead(request))
        {
            return Replies.MethodNotAllowed(request, [HttpMethods.Get, HttpMethods.Head]);
        }

        if (_texts.TryGetValue(file.Path, out var kept))
        {
            return kept;
        }

        var onDisk = new FileInfo(RealPaths.Resolve(folder.PathOnDisk(file.Path)));
        if (!folder.Contains(onDisk.FullName) || !onDisk.Exists)
        {
            return null;
        }

        var type = MediaTypes.Of(file.Path);
        if (onDisk.Length == 0 || (onDisk.Length <= LargestKeptText && MediaTypes.IsCompressible(type)))
        {
            return folder.ReadBytes(file with { Length = onDisk.Length }, new()) is { } content
                ? _texts.GetOrAdd(file.Path, new Payload(content, type))
                : null;
        }

        var headers = request.HttpContext.Response.Headers;
        headers.TryAdd(HeaderNames.CacheControl, Payload.Revalidate);
        headers.XContentTypeOptions = "nosniff";
        return TypedResults.Stream(
            onDisk.OpenRead(),
            type,
            entityTag: TagOf(file, onDisk),
            enableRangeProcessing: true
        );
    }

    // From the content and not the time, so that every replica gives the same one.
    private EntityTagHeaderValue TagOf(SourceFile file, FileInfo onDisk)
    {
        if (!_tags.TryGetValue(file.Path, out var known) || known.Modified != onDisk.LastWriteTimeUtc)
        {
            using var stream = onDisk.OpenRead();
            var hash = new XxHash3();
            hash.Append(stream);
            var digits = hash.GetCurrentHashAsUInt64().ToString("x16", CultureInfo.InvariantCulture);
            known = (onDisk.LastWriteTimeUtc, new($"\"{digits}\""));
            _tags[file.Path] = known;
        }

        return known.Tag;
    }
}
