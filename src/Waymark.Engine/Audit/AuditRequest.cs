using Waymark.Audit.Versions;
using Waymark.Patterns;

namespace Waymark.Audit;

/// <summary>What to audit, and against what.</summary>
internal sealed record AuditRequest
{
    /// <summary>Folders or files.</summary>
    public required IReadOnlyList<string> Paths { get; init; }

    /// <summary>
    /// If given, the only files to read, named from the repo. Every manifest still counts, so that each file is judged
    /// as in an audit of the whole.
    /// </summary>
    public IReadOnlySet<string>? Files { get; init; }

    /// <summary>
    /// With none, each repo's settings choose, or else the built-in guides; its dependencies add theirs.
    /// </summary>
    public IReadOnlyList<string> Feeds { get; init; } = [];

    /// <summary>
    /// The feed's query: <c>since</c>, <c>category</c> and <c>framework</c>, each as often as wanted.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, string?>> Filters { get; init; } = [];

    /// <summary>If there are any, the ids of the only patterns to audit with.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>The least pressing level to audit with. With none, each repo's settings choose.</summary>
    public Urgency? Urgency { get; init; }

    public IReadOnlyList<Assumption> Assumed { get; init; } = [];

    public DateTimeOffset? AddedSince { get; init; }

    public string? Language { get; init; }

    public bool Offline { get; init; }

    /// <summary>Lets a repo's own settings name feeds that must be fetched.</summary>
    public bool AllowRepoFeeds { get; init; }

    /// <summary>Lets the guide in a dependency be replaced by the edition at its <c>feed_url</c>.</summary>
    public bool AllowGuideUpdates { get; init; }

    public bool AllowRemoteFixes { get; init; }

    public bool MarkdownSamples { get; init; }

    /// <summary>
    /// A real path above which no manifest or settings are read, for a caller that serves only part of the disk.
    /// </summary>
    public string? ConfinedTo { get; init; }

    /// <summary>Gives each finding the fingerprint that SARIF needs.</summary>
    public bool LineHashes { get; init; }

    /// <summary>Told, from any thread, how many more files have been read.</summary>
    public Action<int>? Progress { get; init; }
}
