using System.Collections.Concurrent;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;
using Waymark.Text;

namespace Waymark.Audit.Matching;

/// <summary>A pattern and the feed that it came from.</summary>
internal sealed record FeedPattern(Pattern Pattern, LoadedFeed Feed);

/// <summary>
/// The rules of many patterns, by the kinds of file that they are for. Any number of threads may share it.
/// </summary>
internal sealed class RuleSet
{
    private readonly Dictionary<LoadedFeed, PathFilter[]> _filtersByFeed = new(ReferenceEqualityComparer.Instance);
    private readonly ConcurrentDictionary<string, Lazy<RuleGroup>> _groups = new();
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _extensions;
    private readonly List<PendingRule> _rules = [];

    /// <summary>A rule that cannot run is reported and left out.</summary>
    public RuleSet(IReadOnlyList<FeedPattern> patterns, DiagnosticBag diagnostics)
    {
        Patterns = patterns;
        Packages = [.. patterns.Select(entry => entry.Pattern.Since.Package).Distinct()];
        Feeds = [.. patterns.Select(pattern => pattern.Feed).Distinct()];
        var compiler = new RuleCompiler(diagnostics);
        foreach (var (index, (pattern, feed)) in patterns.Index())
        {
            _rules.AddRange(compiler.Prepare(pattern, index, isTrusted: feed.IsBuiltIn));
        }

        foreach (var feed in Feeds)
        {
            var own = _rules.Where(rule => patterns[rule.PatternIndex].Feed == feed);
            _filtersByFeed[feed] = [.. own.Select(rule => rule.Paths).Distinct()];
        }

        _extensions = _filtersByFeed
            .Values.SelectMany(filters => filters.SelectMany(filter => filter.Extensions))
            .ToHashSet(StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();
    }

    public IReadOnlyList<FeedPattern> Patterns { get; }

    public LoadedFeed[] Feeds { get; }

    public Package[] Packages { get; }

    /// <summary>All that can run, in the order of their patterns.</summary>
    public CompiledRule[] Rules => field ??= Compiled(_rules);

    /// <summary>
    /// The ids that an ignore comment may name, chosen for this audit or not. With none, any will do.
    /// </summary>
    public IReadOnlySet<string>? KnownIds { get; init; }

    /// <summary>The rules that may be for a file, going by its extension alone.</summary>
    public RuleGroup GroupFor(string path)
    {
        var extension = _extensions.TryGetValue(Glob.ExtensionOf(path), out var named) ? named : "";
        return _groups.GetOrAdd(extension, static (key, set) => new(() => set.NewGroup(key)), this).Value;
    }

    /// <summary>Whether any of a feed's rules looks at such a file, so that it is worth reading.</summary>
    public bool Wants(string path, LoadedFeed feed)
    {
        foreach (var filter in _filtersByFeed[feed])
        {
            if (filter.Accepts(path))
            {
                return true;
            }
        }

        return false;
    }

    private static CompiledRule[] Compiled(IEnumerable<PendingRule> rules) =>
        [.. rules.Select(rule => rule.Compiled.Value).OfType<CompiledRule>()];

    private RuleGroup NewGroup(string extension)
    {
        var rules = _rules.FindAll(rule => rule.Paths.MayAccept(extension));
        Parallel.ForEach(rules, rule => _ = rule.Compiled.Value);
        return new(Compiled(rules));
    }
}
