using Waymark.Content;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// A link in a site's navigation: each collection's list, and each page whose front matter has <c>nav</c>.
/// </summary>
internal sealed record NavLink(string Title, SitePage Page)
{
    private const decimal CollectionOrder = 20;
    private const decimal DefaultOrder = 30;

    // A few pages, such as About, are worth linking unasked; many would crowd the header.
    private const int MostUnaskedPages = 4;

    public string Url => Page.Url;

    /// <summary>Whether it stands for all the pages of a docs site.</summary>
    private bool IsToManual { get; init; }

    /// <summary><c>nav: 10</c> gives a place, <c>nav: true</c> the usual one, and <c>nav: false</c> none.</summary>
    public static decimal? OrderOf(DataValue? nav) =>
        nav switch
        {
            DataScalar scalar when scalar.AsNumber() is { } order => order,
            DataScalar scalar when scalar.AsBoolean() == true => DefaultOrder,
            _ => null,
        };

    public static DataValue? SettingOf(Entry? entry) =>
        entry?.Data.Fields.FirstOrDefault(field => field.Key.Equals("nav", StringComparison.OrdinalIgnoreCase)).Value;

    public static bool LinksUnasked(PublishedContent content, string language) =>
        content.In(Entry.PagesCollection, language).Count <= MostUnaskedPages;

    public static IReadOnlyList<NavLink> For(Site site, string language, Guard reader)
    {
        var linksUnasked = LinksUnasked(site.ContentFor(reader), language);
        var home = site.HomeUrl(language);
        var links = site
            .Pages.All.Where(page => page.Language == language && page.Url != home)
            .Where(page => Manual.NameOf(page, site.Settings) != "" || SettingOf(page.Entry) is not null)
            .Select(page => (Page: page, Order: OrderOf(page, linksUnasked)))
            .Where(link =>
                link.Order is not null && (IsAskedFor(link.Page) || site.Visibility.IsListed(link.Page, reader))
            )
            .OrderBy(link => link.Order)
            .ThenBy(link => link.Page.Path, NumericOrder.Instance)
            .Select(link => new NavLink(link.Page.TitleIn(site) ?? link.Page.Path, link.Page))
            .ToList();
        if (ToManual(site, language, reader, isAmongOthers: links.Count > 0) is { } docs)
        {
            links.Insert(0, docs);
        }

        return links;
    }

    /// <summary>Whether a page lies in this link's part of the site.</summary>
    public bool Covers(SitePage page) => IsToManual ? page.Entry?.Docs is { IsSplash: false } : Holds(page);

    // The sidebar stands for a docs site's folders, so the header needs only a way back to it from the other pages.
    private static NavLink? ToManual(Site site, string language, Guard reader, bool isAmongOthers)
    {
        if (site.Settings.Kind != Settings.ContentKind.Docs)
        {
            return null;
        }

        var home = site.HomeUrl(language);
        var pages = site.Manuals.Get("", language, reader).InOrder.Select(node => node.Page!);
        var first = pages.FirstOrDefault(page => page.Url != home || site.Guide.Mappings.Count == 0);
        var isNeeded = first is not null && (isAmongOthers || first.Url != home);
        return isNeeded ? new(site.Strings.Find(language, "docs.title")!, first!) { IsToManual = true } : null;
    }

    private bool Holds(SitePage page) =>
        (page.Path + "/").StartsWith(Page.Path + "/", StringComparison.Ordinal)
        || (Page.Listing is not null && Page.Collection is not null && Page.Collection == page.Collection);

    // A route that names its own place is linked even if it is guarded, as a link that leads to signing in is.
    private static bool IsAskedFor(SitePage page) =>
        page is { Entry: null, Route: { IsBuiltIn: false, Page.NavOrder: not null } };

    private static decimal? OrderOf(SitePage page, bool linksUnasked)
    {
        if (SettingOf(page.Entry) is { } nav)
        {
            return OrderOf(nav);
        }

        if (page.Route.Binding?.Kind == BindingKind.Entries)
        {
            var isPlainPage = page.Entry is { Collection: Entry.PagesCollection, NoIndex: false };
            return linksUnasked && isPlainPage ? DefaultOrder : null;
        }

        return page switch
        {
            { Listing.Number: > 1 } or { Term: not null } or { Pattern: not null } or { Mapping: not null } => null,
            { Entry: { IsSection: true, Slug.Length: > 0 } } => null,
            { Route.Page.NavOrder: { } order } => order,
            { Listing: null } or { Collection: null } => null,
            _ => CollectionOrder,
        };
    }
}
