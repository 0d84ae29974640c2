using Microsoft.AspNetCore.Authorization;
using Waymark.Content;

namespace Waymark.Pages;

/// <summary>
/// One thing that <c>RequireAuthorization</c> asks for. With no part, it is the app's default policy.
/// </summary>
internal sealed record AccessRule(string? Name = null, AuthorizationPolicy? Policy = null, IAuthorizeData? Data = null)
{
    public static IEnumerable<AccessRule> Named(string[] names)
    {
        ArgumentNullException.ThrowIfNull(names);
        Array.ForEach(names, name => ArgumentException.ThrowIfNullOrWhiteSpace(name, nameof(names)));
        return names.Select(name => new AccessRule(name)).DefaultIfEmpty(new());
    }

    public static AuthorizationPolicy Build(Action<AuthorizationPolicyBuilder> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        var builder = new AuthorizationPolicyBuilder();
        configure(builder);
        return builder.Build();
    }
}

/// <summary>What stands between a stranger and a page, and so what is known of whoever is shown that page.</summary>
/// <param name="Refusal">
/// How the app's own code turns a stranger away, as <c>302 /login</c>; null if it does not.
/// </param>
/// <param name="Rules">The policies that the page's route requires.</param>
internal sealed record Guard(string? Refusal, IReadOnlyList<AccessRule> Rules)
{
    /// <summary>
    /// The refusal of a page that failed when it was asked for, so that nothing is known of who may see it.
    /// </summary>
    public const string Failed = "failed";

    public static Guard None { get; } = new(null, []);

    /// <summary>Not any page's guard: a reader who passes them all.</summary>
    public static Guard All { get; } = new("all", []);

    public bool Exists => Refusal is not null || Rules.Count > 0;

    /// <summary>Whether someone who has passed this guard can be taken to pass the other.</summary>
    public bool Covers(Guard other)
    {
        if (!other.Exists || ReferenceEquals(this, All))
        {
            return true;
        }

        var isRefusedAlike = other.Refusal is null || (other.Refusal == Refusal && Refusal != Failed);
        return isRefusedAlike && other.Rules.All(Rules.Contains);
    }

    public bool Equals(Guard? other) =>
        other is not null && Refusal == other.Refusal && Rules.SequenceEqual(other.Rules);

    public override int GetHashCode() => HashCode.Combine(Refusal, Rules.Count);
}

/// <summary>What an app keeps from strangers.</summary>
internal sealed record Guards
{
    public static Guards None { get; } = new();

    /// <summary>The policies of each route that has any.</summary>
    public IReadOnlyDictionary<Route, IReadOnlyList<AccessRule>> Rules { get; init; } =
        new Dictionary<Route, IReadOnlyList<AccessRule>>();

    /// <summary>How a stranger was turned away, by the page's site path.</summary>
    public IReadOnlyDictionary<string, string> Refusals { get; init; } = new Dictionary<string, string>();

    /// <summary>The guard on each entry's own page.</summary>
    public IReadOnlyDictionary<Entry, Guard> Entries { get; init; } = new Dictionary<Entry, Guard>();

    /// <summary>The guard on the feeds, search and the other views, when all of a site lies behind one.</summary>
    public Guard OfViews { get; init; } = Guard.None;

    public bool IsEmpty => Rules.Count == 0 && Refusals.Count == 0;

    public Guard At(Route route, string path)
    {
        if (IsEmpty)
        {
            return Guard.None;
        }

        var (refusal, rules) = (Refusals.GetValueOrDefault(path), Rules.GetValueOrDefault(route));
        return refusal is null && rules is null ? Guard.None : new(refusal, rules ?? []);
    }
}
