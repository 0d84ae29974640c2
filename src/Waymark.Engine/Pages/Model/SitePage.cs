using System.Collections.ObjectModel;
using Waymark.Content;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>One page of a list. <paramref name="Pages"/> holds every page of that list, this one included.</summary>
internal sealed record Listing(
    IReadOnlyList<Entry> All,
    IReadOnlyList<Entry> Entries,
    int Number,
    IReadOnlyList<SitePage> Pages
);

/// <summary>A route at one path, with whatever it shows there.</summary>
internal sealed class SitePage
{
    /// <summary>Carries the language prefix out of a match, for a route with no parameter of its own for it.</summary>
    public const string PrefixParameter = "language prefix";

    public required Route Route { get; init; }

    /// <summary>The site path; see <see cref="Routing.UrlPaths"/>.</summary>
    public required string Path { get; init; }

    /// <summary>Root-relative, encoded, under the base, and with the route's trailing slash.</summary>
    public required string Url { get; init; }

    public required string Language { get; init; }

    public IReadOnlyDictionary<string, string> Params { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The entry that it shows, or for a list the section page that introduces it.</summary>
    public Entry? Entry { get; init; }

    public Listing? Listing { get; init; }

    /// <summary>The one collection that its entry or list belongs to.</summary>
    public string? Collection { get; init; }

    public TaxonomyTerm? Term { get; init; }

    public Pattern? Pattern { get; init; }

    public Mapping? Mapping { get; init; }

    /// <summary>The item of <c>entries</c> that made it.</summary>
    public RouteEntry? Values { get; init; }

    /// <summary>The same for the page's translations; null for a page outside the <see cref="PageTable"/>.</summary>
    public string? TranslationKey { get; init; }

    /// <summary>Whether it is HTML, and not the output of a <c>+server</c> file or an endpoint.</summary>
    public bool IsHtml => Route.Page is not null;

    public bool IsIndexable =>
        IsHtml
        && Route.Options.NoIndex != true
        && Route.Options.Draft != true
        && Entry is null or { NoIndex: false, Draft: false };

    /// <summary>Where to point when something is wrong with it.</summary>
    public Location Source =>
        Entry?.Source ?? Pattern?.Location ?? Mapping?.Location ?? Values?.Location ?? Route.Location;

    /// <summary>Its own title, without the site's. A route's title may be a key of the interface strings.</summary>
    public string? TitleIn(Site site) =>
        Term?.Name
        ?? Pattern?.Title.In(Language)
        ?? Mapping?.Title.In(Language)
        ?? (Entry is { IsBlank: false } ? Entry.Title : null)
        ?? Localize(Route.Page?.Title, site)
        ?? (Collection is null ? null : site.TitleOfCollection(Collection, Language));

    public string? DescriptionIn(Site site) =>
        Pattern?.Summary.In(Language)
        ?? (Mapping is null ? null : NamesOf(Mapping, site))
        ?? Entry?.Description
        ?? (Entry is not null && site.Bodies.Summarize(Entry).Excerpt is { Length: > 0 } excerpt ? excerpt : null)
        ?? Localize(Route.Page?.Description, site)
        ?? (Listing is null || Collection is null ? null : site.DescriptionOfCollection(Collection, Language));

    public override string ToString() => Url;

    private string NamesOf(Mapping mapping, Site site)
    {
        var theirs = mapping.From.Select(entry =>
            $"{site.Guide.FrameworkLabel(entry.Framework, Language)} {entry.Name}"
        );
        return $"{string.Join(", ", theirs)} → {$"{site.Guide.Name} {mapping.Name}".TrimStart()}";
    }

    private string? Localize(LocalizedText? text, Site site)
    {
        var written = text?.In(Language);
        var mayBeKey = written?.Contains('.', StringComparison.Ordinal) == true;
        return mayBeKey ? site.Strings.Find(Language, written!) ?? written : written;
    }
}
