using System.Globalization;
using System.Net;
using Waymark.Text;
using static System.FormattableString;

namespace Waymark.Patterns.Feeds;

/// <summary>
/// Fetches the documents of one feed, within one allowance of time, and falls back to the cache when a server is away.
/// </summary>
internal sealed class FeedFetcher(Func<Uri, HttpClient> clientFor, FeedOptions options, DiagnosticBag diagnostics)
{
    private const int LongestProblem = 16 * 1024;

    private readonly FeedCache _cache = new(options.CacheDirectory);
    private readonly Dictionary<Uri, FetchedDocument> _fresh = [];
    private readonly HashSet<string> _away = [];
    private readonly long _started = options.Clock.GetTimestamp();

    private TimeSpan TimeLeft => options.TotalTimeout - options.Clock.GetElapsedTime(_started);

    /// <summary>Reads a stream to its end; null if it holds more than <paramref name="mostBytes"/>.</summary>
    public static async Task<byte[]?> ReadCappedAsync(Stream stream, int mostBytes, CancellationToken cancellation)
    {
        using var all = new MemoryStream();
        var buffer = new byte[64 * 1024];
        while (await stream.ReadAsync(buffer, cancellation) is > 0 and var count)
        {
            if (all.Length + count > mostBytes)
            {
                return null;
            }

            all.Write(buffer, 0, count);
        }

        return all.ToArray();
    }

    public static DiagnosticException TooLarge(string name) =>
        new(
            new Location(name),
            $"The feed is larger than {PatternLimits.FeedBytes >> 20} MB, which is the limit.",
            "Ask for a part of it, with a filter in its URL."
        );

    /// <summary>Call once the feed has been read, so that a broken answer never replaces a good copy.</summary>
    public void SaveToCache() => _cache.Write(_fresh, diagnostics);

    public async Task<FetchedDocument> GetAsync(Uri url, int mostBytes, CancellationToken cancellation)
    {
        var cached = _cache.Read(url);
        if (cached?.Body.Length > mostBytes)
        {
            cached = null;
        }

        if (options.Offline)
        {
            return UseOffline(url, cached);
        }

        // A host that has just failed is not waited for again, page after page.
        var failure = new Failure("the server is not answering");
        for (var attempt = 1; cached is null || !_away.Contains(url.Authority); attempt++)
        {
            (var document, failure) = await AttemptAsync(url, cached, mostBytes, cancellation);
            if (document is not null)
            {
                return document;
            }

            var wait = failure.RetryAfter ?? (options.RetryDelay * Math.Pow(2, attempt - 1));
            if (attempt >= options.Attempts || wait >= TimeLeft)
            {
                break;
            }

            await Task.Delay(wait, options.Clock, cancellation);
        }

        _away.Add(url.Authority);
        if (cached is null)
        {
            throw Fault(
                url,
                $"The feed cannot be fetched: {failure.Reason}.",
                "Check the address and your connection, or try again later."
            );
        }

        diagnostics.Warning(
            new(UrlSecrets.Hide(url)),
            $"The feed cannot be fetched: {failure.Reason}. Using a stale copy, cached on {When(cached)}.",
            "Patterns added since then are missing from this run."
        );
        return cached;
    }

    private static string When(FetchedDocument document) =>
        document.CheckedAt.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    private static DiagnosticException Fault(Uri url, string cause, string remedy) =>
        new(new Location(UrlSecrets.Hide(url)), cause, remedy);

    private static Uri RedirectTarget(Uri from, HttpResponseMessage response)
    {
        if (Uri.TryCreate(from, response.Headers.Location, out var target) && FeedAddress.MayLead(from, target))
        {
            return target;
        }

        throw Fault(
            from,
            $"The server redirects to something other than an {from.Scheme} address.",
            "Give the feed's own address."
        );
    }

    /// <summary>Null if it holds more than <paramref name="mostBytes"/>.</summary>
    private static async Task<byte[]?> BodyOfAsync(
        HttpResponseMessage response,
        int mostBytes,
        CancellationToken cancellation
    )
    {
        if (response.Content.Headers.ContentLength > mostBytes)
        {
            return null;
        }

        return await ReadCappedAsync(await response.Content.ReadAsStreamAsync(cancellation), mostBytes, cancellation);
    }

    /// <summary>A problem document says which filter in the URL is wrong.</summary>
    private static async Task<string?> DetailOfAsync(HttpResponseMessage response, CancellationToken cancellation)
    {
        var isProblem = response.Content.Headers.ContentType?.MediaType == QueryProblem.MediaType;
        if (!isProblem || await BodyOfAsync(response, LongestProblem, cancellation) is not { } body)
        {
            return null;
        }

        var problem = DataParser.Parse(TextDecoder.Decode(body).Text, DataFormat.Json, "", new()) as DataMap;
        return FeedReader.Trimmed(problem?["detail"]);
    }

    private static string? TagOf(HttpResponseMessage response)
    {
        var tag = response.Headers.NonValidated.TryGetValues("ETag", out var tags) ? tags.ToString() : null;
        return tag?.All(c => c is >= ' ' and <= '~') == true ? tag : null;
    }

    private static Failure Busy(HttpResponseMessage response, string answered, DateTimeOffset now)
    {
        var header = response.Headers.RetryAfter;
        if ((header?.Delta ?? header?.Date - (response.Headers.Date ?? now)) is not { } asked)
        {
            return new($"the server {answered}");
        }

        var wait = asked < TimeSpan.Zero ? TimeSpan.Zero : asked;
        return new(Invariant($"the server {answered} and asked to wait {wait.TotalSeconds:0} seconds"), wait);
    }

    private FetchedDocument UseOffline(Uri url, FetchedDocument? cached)
    {
        if (cached is null)
        {
            throw Fault(
                url,
                "There is no cached copy of this feed, and --offline forbids fetching it.",
                "Run once without --offline."
            );
        }

        diagnostics.Note(
            new(UrlSecrets.Hide(url)),
            $"Offline: using the cached copy from {When(cached)}, which may be stale."
        );
        return cached;
    }

    private Failure TooLate(TimeSpan allowed) =>
        allowed < options.RequestTimeout
            ? new(
                Invariant($"it took more than {options.TotalTimeout.TotalSeconds} seconds in all, which is the limit")
            )
            : new(Invariant($"the request timed out after {options.RequestTimeout.TotalSeconds} seconds"));

    private async Task<Outcome> AttemptAsync(
        Uri url,
        FetchedDocument? cached,
        int mostBytes,
        CancellationToken cancellation
    )
    {
        var allowed = TimeSpan.FromTicks(Math.Clamp(TimeLeft.Ticks, 0, options.RequestTimeout.Ticks));
        using var timer = new CancellationTokenSource(allowed, options.Clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, timer.Token);
        try
        {
            var target = url;
            for (var redirects = 0; redirects <= PatternLimits.Redirects; redirects++)
            {
                // A validator means something only to the address that gave it.
                var known = cached?.Url == target ? cached : null;
                using var response = await SendAsync(target, known, either.Token);
                if ((int)response.StatusCode is not (301 or 302 or 303 or 307 or 308))
                {
                    return await AcceptAsync(url, target, response, known, mostBytes, either.Token);
                }

                target = RedirectTarget(target, response);
            }

            throw Fault(
                url,
                $"The server redirects more than {PatternLimits.Redirects} times, which is the limit.",
                "Give the feed's own address."
            );
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new(null, TooLate(allowed));
        }
        catch (Exception fault)
            when (fault is HttpRequestException or IOException or InvalidDataException or InvalidOperationException)
        {
            return new(null, new(options.Tokens.Hide(fault.GetBaseException().Message.TrimEnd('.'))));
        }
    }

    private async Task<HttpResponseMessage> SendAsync(Uri url, FetchedDocument? known, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        request.Headers.TryAddWithoutValidation(
            "Accept",
            $"{PatternFeed.MediaType}, application/json;q=0.9, text/html;q=0.8, */*;q=0.1"
        );
        request.Headers.TryAddWithoutValidation("User-Agent", "waymark");
        if (options.Tokens.For(url) is { } token)
        {
            request.Headers.TryAddWithoutValidation("Authorization", $"Bearer {token}");
        }

        if (known?.ETag is { } tag)
        {
            request.Headers.TryAddWithoutValidation("If-None-Match", tag);
        }
        else if (known?.LastModified is { } modified)
        {
            request.Headers.TryAddWithoutValidation("If-Modified-Since", modified);
        }

        return await clientFor(url).SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
    }

    private async Task<Outcome> AcceptAsync(
        Uri url,
        Uri target,
        HttpResponseMessage response,
        FetchedDocument? known,
        int mostBytes,
        CancellationToken cancellation
    )
    {
        var (status, now) = ((int)response.StatusCode, options.Clock.GetUtcNow());
        var answered = options.Tokens.Hide($"answered {status} {response.ReasonPhrase}".TrimEnd());
        if (response.StatusCode == HttpStatusCode.NotModified && known is not null)
        {
            _fresh[url] = known with { CheckedAt = now };
            return new(_fresh[url]);
        }

        if (status is 408 or 429 or >= 500)
        {
            return new(null, Busy(response, answered, now));
        }

        if (!response.IsSuccessStatusCode)
        {
            var remedy = status is 401 or 403
                ? options.Tokens.RemedyFor(target)
                : options.Tokens.Hide(await DetailOfAsync(response, cancellation) ?? "Check the address.");
            throw Fault(url, $"The feed cannot be fetched: the server {answered}.", remedy);
        }

        var body = await BodyOfAsync(response, mostBytes, cancellation) ?? throw TooLarge(UrlSecrets.Hide(url));
        var modified = response.Content.Headers.LastModified?.ToString("R", CultureInfo.InvariantCulture);
        var document = new FetchedDocument(target, body, TagOf(response), modified, now);
        if (response.Headers.CacheControl is not { NoStore: true } && !options.Tokens.AreIn(document))
        {
            _fresh[url] = document;
        }

        return new(document);
    }

    /// <summary>A document, or else why there is none yet.</summary>
    private readonly record struct Outcome(FetchedDocument? Document, Failure Failure = default);

    /// <summary>A failure that may pass.</summary>
    private readonly record struct Failure(string Reason, TimeSpan? RetryAfter = null);
}
