namespace Waymark.Patterns.Feeds;

/// <summary>How feeds are fetched.</summary>
internal sealed record FeedOptions
{
    /// <summary>Use cached copies only.</summary>
    public bool Offline { get; init; }

    /// <summary>The language to ask a feed for. One that lacks it answers in its own.</summary>
    public string? Language { get; init; }

    /// <summary>Null for no cache.</summary>
    public string? CacheDirectory { get; init; } = FeedCache.DefaultDirectory(Environment.GetEnvironmentVariable);

    public FeedTokens Tokens { get; init; } = new(Environment.GetEnvironmentVariable(FeedTokens.Variable));

    /// <summary>For one request, from connecting to its last byte.</summary>
    public TimeSpan RequestTimeout { get; init; } = TimeSpan.FromSeconds(15);

    /// <summary>For one feed: every page, retry and wait.</summary>
    public TimeSpan TotalTimeout { get; init; } = TimeSpan.FromSeconds(60);

    public int Attempts { get; init; } = 3;

    /// <summary>Before the second attempt, unless the server names a time; it doubles after that.</summary>
    public TimeSpan RetryDelay { get; init; } = TimeSpan.FromMilliseconds(300);

    public TimeProvider Clock { get; init; } = TimeProvider.System;
}

/// <summary>A feed to load: a URL, a file, a site's folder or a built-in guide's name.</summary>
internal sealed record FeedRequest(string Source)
{
    /// <summary>What a relative path starts from, if not the current folder.</summary>
    public string? Directory { get; init; }

    /// <summary>
    /// False when the user did not choose the feed: it then reaches no URL, not even through a local file's links.
    /// </summary>
    public bool MayFetch { get; init; } = true;

    /// <summary>When set, a local feed must really lie in this folder.</summary>
    public string? ConfinedTo { get; init; }
}

/// <param name="Guide">Its patterns. Their regexes have not been tried.</param>
/// <param name="Source">As the user gave it, but for secrets in a URL.</param>
/// <param name="IsRemote">Whether any part came from a URL, or from the cached copy of one.</param>
/// <param name="IsBuiltIn">Whether it ships in the program.</param>
internal sealed record LoadedFeed(Guide Guide, string Source, bool IsRemote = false, bool IsBuiltIn = false)
{
    /// <summary>Where the feed says that it is published.</summary>
    public string? FeedUrl { get; init; }

    /// <summary>The dependency that carries it. The user did not choose such a feed, so its faults only warn.</summary>
    public string? ShippedIn { get; init; }
}
