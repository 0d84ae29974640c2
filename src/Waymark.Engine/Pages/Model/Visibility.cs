using Waymark.Content;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Why something is not published.</summary>
internal enum Withheld
{
    Unreadable,
    Draft,
    NoPage,
    Partial,
    Expired,
    Future,
}

/// <summary>
/// The one place that decides who may see an entry, a page or a file, from what its author wrote, the time, and what
/// the app guards. A <c>reader</c> is the guard that someone is known to have passed; a stranger's is
/// <see cref="Guard.None"/>.
/// </summary>
internal sealed class Visibility
{
    private readonly SiteSources _sources;
    private readonly DateTimeOffset _now;
    private readonly bool _showsDrafts;

    // The collections whose entries' route is a draft.
    private readonly HashSet<string> _draftCollections;

    public Visibility(SiteSources sources, DateTimeOffset now, bool showsDrafts, Guards guards)
    {
        (_sources, _now, _showsDrafts, Guards) = (sources, now, showsDrafts, guards);
        Routes = [.. sources.Routes.All.Where(IsPublished)];
        _draftCollections = DraftCollections();
        Entries = [.. sources.Content.Entries.Where(IsPublished)];

        var hidings = AllEntries
            .Select(entry => entry.Hiding)
            .Concat(sources.Content.Assets.SelectMany(asset => asset.Hidings));
        var moments = hidings
            .Where(hiding => hiding.From is not null || hiding.Until is not null)
            .SelectMany(hiding => new[] { hiding.From, hiding.Until })
            .Concat(AllEntries.Select(entry => entry.Date));
        NextChange = showsDrafts
            ? null
            : moments.Where(moment => moment > now && moment != DateTimeOffset.MaxValue).Min();
    }

    public Guards Guards { get; }

    /// <summary>The routes that are published, in order of rank.</summary>
    public IReadOnlyList<Route> Routes { get; }

    /// <summary>The entries that have a page, newest first. Some may be unlisted or guarded.</summary>
    public IReadOnlyList<Entry> Entries { get; }

    /// <summary>When something next comes due or expires.</summary>
    public DateTimeOffset? NextChange { get; }

    private IEnumerable<Entry> AllEntries =>
        _sources.Content.Entries.Concat(_sources.Routes.All.SelectMany(route => route.Page?.Markdown ?? []));

    public static bool IsUnlisted(SitePage page) => page.Entry?.Hiding.HasAny(Hidden.Unlisted) == true;

    public bool IsPublished(Route route) => _showsDrafts || route.Options.Draft != true;

    public bool IsPublished(Entry entry) => WhyWithheld(entry) is null;

    /// <summary>Whether a file is copied: beside this entry of its bundle, or with none where it lies.</summary>
    public bool IsPublished(ContentAsset asset, Entry? owner) => WhyWithheld(asset, owner) is null;

    /// <summary>Whether it would be published if it were not hidden in these ways.</summary>
    public bool IsPublishedBut(Hiding hiding, Hidden ways, DateTimeOffset? date = null) =>
        WhyWithheld(hiding with { Ways = hiding.Ways & ~ways }, date) is null;

    public bool IsPublishedBut(Entry entry, Hidden ways) =>
        !_draftCollections.Contains(entry.Collection) && IsPublishedBut(entry.Hiding, ways, entry.Date);

    public bool IsPublishedBut(ContentAsset asset, Hidden ways) =>
        !_draftCollections.Contains(asset.Collection) && asset.Hidings.Any(hiding => IsPublishedBut(hiding, ways));

    /// <summary>Whether lists, neighbours and tags show a published entry to this reader.</summary>
    public bool IsListed(Entry entry, Guard reader) =>
        !entry.Hiding.HasAny(Hidden.Unlisted) && reader.Covers(GuardOf(entry));

    /// <summary>Whether anything that Waymark writes for this reader may lead to a page.</summary>
    public bool IsListed(SitePage page, Guard reader)
    {
        // The list of a wholly guarded collection keeps its address, but has nothing to show.
        var isEmptied = page is { Route.IsBuiltIn: true, Listing.All.Count: 0, Entry: null, Collection: not null };
        var showsListedEntry = page.Entry is null || IsListed(page.Entry, reader);
        return !isEmptied && showsListedEntry && reader.Covers(Guards.At(page.Route, page.Path));
    }

    /// <summary>Whether one page may link to its translation. Those of an unlisted page may be unlisted too.</summary>
    public bool MayLink(SitePage from, SitePage to) =>
        from == to || IsListed(to, GuardOf(from)) || (IsUnlisted(from) && GuardOf(from).Covers(GuardOf(to)));

    public bool IsInFeeds(SitePage page) => page.Route.Options.NoIndex != true && IsListed(page, Guards.OfViews);

    public bool IsInSitemap(SitePage page) => IsIndexed(page, unless: Hidden.NoSitemap);

    /// <summary>Whether search, the agents' tools and the llms files repeat a page.</summary>
    public bool IsSearched(SitePage page) => IsIndexed(page, unless: Hidden.NoSearch);

    public Guard GuardOf(Entry entry) => Guards.Entries.GetValueOrDefault(entry, Guard.None);

    public Guard GuardOf(SitePage page) => BorrowsGuard(page) ? GuardOf(page.Entry!) : Guards.At(page.Route, page.Path);

    /// <summary>A second view of a guarded entry, such as a page for printing, is guarded as the entry is.</summary>
    public bool BorrowsGuard(SitePage page) =>
        page.Entry is not null && GuardOf(page.Entry).Exists && !Guards.At(page.Route, page.Path).Exists;

    /// <summary>Whether an export leaves a page out, because only a server could tell who may have it.</summary>
    public bool NeedsServer(SitePage page) => GuardOf(page).Rules.Count > 0 || BorrowsGuard(page);

    /// <summary>The entries, routes and files that are not published, each with the reason in words.</summary>
    public IEnumerable<(string File, string Reason)> HeldBack()
    {
        foreach (var entry in _sources.Content.Entries)
        {
            if (WhyWithheld(entry) is { } reason)
            {
                yield return (entry.Source.File, Describe(reason, entry));
            }
        }

        foreach (var route in _sources.Routes.All)
        {
            var texts = route.Page?.Markdown ?? [];
            if (texts.Count == 0 && !IsPublished(route))
            {
                yield return (route.Location.File ?? route.Id, Describe(Withheld.Draft, null));
            }

            foreach (var text in texts.Where(text => !IsPublished(route) || !IsPublished(text)))
            {
                yield return (text.Source.File, Describe(WhyWithheld(text) ?? Withheld.Draft, text));
            }
        }

        var bundles = _sources.Content.Entries.ToLookup(entry => entry.Id);
        foreach (var asset in _sources.Content.Assets)
        {
            var reasons = bundles[asset.OwnerId ?? ""]
                .DefaultIfEmpty()
                .Select(owner => WhyWithheld(asset, owner))
                .ToList();
            if (reasons.TrueForAll(reason => reason is not null))
            {
                yield return (_sources.Folder.NameOf(asset.File.Path), Describe(reasons[0]!.Value, null));
            }
        }
    }

    private static bool Names(Entry entry, ContentAsset asset)
    {
        var name = Path.GetFileName(asset.File.Path);
        bool IsIn(string? text) =>
            text is not null
            && (
                text.Contains(name, StringComparison.Ordinal)
                || text.Contains(Uri.EscapeDataString(name), StringComparison.Ordinal)
            );
        return IsIn(entry.Markdown) || IsIn(entry.Image?.Url);
    }

    private string Describe(Withheld reason, Entry? entry) =>
        reason switch
        {
            Withheld.Unreadable => "not understood",
            Withheld.Draft => "draft",
            Withheld.NoPage => "not rendered",
            Withheld.Partial => "name starts with _",
            Withheld.Expired => entry?.Hiding.Until is { } until ? $"expired ({Dates.ToRfc3339(until)})" : "expired",
            _ => entry?.Date is { } date && date > _now ? $"future ({Dates.ToRfc3339(date)})" : "future",
        };

    private bool IsIndexed(SitePage page, Hidden unless) =>
        page.IsIndexable && page.Entry?.Hiding.HasAny(unless) != true && IsListed(page, Guards.OfViews);

    private Withheld? WhyWithheld(Entry entry) =>
        _draftCollections.Contains(entry.Collection) ? Withheld.Draft : WhyWithheld(entry.Hiding, entry.Date);

    private Withheld? WhyWithheld(ContentAsset asset, Entry? owner)
    {
        if (owner is not null && WhyWithheld(owner) is { } ownersReason)
        {
            return ownersReason;
        }

        var isInDraftCollection =
            _draftCollections.Count > 0
            && asset.Collection != Entry.PagesCollection
            && _draftCollections.Contains(asset.Collection);
        if (!_showsDrafts && (asset.Draft || isInDraftCollection))
        {
            return Withheld.Draft;
        }

        var isUnused = owner is null
            ? asset.Hidings.All(hiding => hiding.HasAny(Hidden.NoFiles))
            : owner.Hiding.HasAny(Hidden.NoFiles) && !Names(owner, asset);
        if (isUnused && !_showsDrafts)
        {
            return Withheld.NoPage;
        }

        var reasons = asset.Hidings.Select(hiding => WhyWithheld(hiding, date: null)).ToList();
        return reasons.Contains(null) ? null : reasons[0];
    }

    private Withheld? WhyWithheld(Hiding hiding, DateTimeOffset? date) =>
        hiding switch
        {
            _ when hiding.HasAny(Hidden.Unreadable) => Withheld.Unreadable,
            _ when _showsDrafts => null,
            _ when hiding.HasAny(Hidden.Draft) => Withheld.Draft,
            _ when hiding.HasAny(Hidden.NoPage) => Withheld.NoPage,
            _ when hiding.HasAny(Hidden.Partial) => Withheld.Partial,
            _ when hiding.Until <= _now => Withheld.Expired,
            _ when date > _now || hiding.From > _now => Withheld.Future,
            _ => null,
        };

    private HashSet<string> DraftCollections()
    {
        static HashSet<string> BoundBy(IEnumerable<Route> routes) =>
            [
                .. routes
                    .Where(route => route.Page?.Binding?.Kind == BindingKind.Entries)
                    .SelectMany(route => route.Binding!.Collections),
            ];

        var drafts = BoundBy(_sources.Routes.All.Except(Routes));
        if (
            drafts.Contains(RouteBinding.EveryCollection)
            && BoundBy(Routes) is var shown
            && !shown.Contains(RouteBinding.EveryCollection)
        )
        {
            drafts.UnionWith(
                _sources.Content.Entries.Select(entry => entry.Collection).Except([.. shown, Entry.PagesCollection])
            );
        }

        return drafts;
    }
}
