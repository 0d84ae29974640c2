using Fluid.Values;
using Microsoft.AspNetCore.Http;

namespace Waymark.Pages;

/// <summary>The variables that every template of a page can use. docs/templates.md describes them.</summary>
internal sealed class PageVariables(PageView view) : ModelValue
{
    public override IEnumerable<string> Members =>
        [
            "site",
            "page",
            "data",
            "params",
            "url",
            "head",
            "entry",
            "entries",
            "pagination",
            "term",
            "tag",
            "collection",
            "collections",
            "terms",
            "tags",
            "form",
            "error",
            "csp",
            "guide",
            "pattern",
            "patterns",
            "mapping",
            "mappings",
            "filter",
            "docs",
            "feeds",
            "search",
        ];

    private Site Site => view.Site;

    private SitePage Page => view.Page;

    private FluidValue Data => field ??= view.Data.ToLiquid();

    // A guarded page's error may be what turns a stranger away.
    private bool IsRefused => view.Error is not null && Site.Visibility.GuardOf(Page).Exists;

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "site" => new SiteValue(view),
            "page" => new PageValue(view),
            "data" => Data,
            "params" => Params(Page),
            "url" => new UrlValue(view),
            "head" => new HtmlValue(DocumentHead.Placeholder),
            "entry" or "entries" or "pagination" or "term" or "tag" when IsRefused => null,
            "entry" => EntryValue.Of(Page.Entry, view),
            "entries" => Page.Listing is { } listing ? EntryValue.List(listing.Entries, view) : null,
            "pagination" => Page.Listing is { } listing ? Pagination(listing) : null,
            "collection" => Page.Collection is { } collection ? new CollectionValue(collection, view) : null,
            "collections" => Liquid.Map(() => view.Content.Collections, Entries),
            "term" or "tag" => Page.Term is { } term ? new TermValue(term, view) : null,
            "terms" => Terms(Page.Route.Binding?.Taxonomy ?? TaxonomyTerm.Tags),
            "tags" => Terms(TaxonomyTerm.Tags),
            "form" => view.Form?.ToLiquid(),
            "error" => view.Error is { } error ? new ErrorValue(error) : null,
            "csp" => Liquid.Object(("nonce", Liquid.Text(view.Head.Nonce))),
            _ => GuideValues.Get(name, view) ?? view.Outputs.Variable(name, view),
        };

    public static FluidValue Params(SitePage page) =>
        Liquid.Map(
            () => page.Params.Keys,
            key => page.Params.TryGetValue(key, out var value) ? Liquid.Text(value) : null
        );

    private FluidValue Entries(string collection) => EntryValue.List(view.Content.In(collection, view.Language), view);

    private FluidValue Terms(string taxonomy) =>
        Liquid.List(view.Content.Terms(taxonomy, view.Language), term => new TermValue(term, view));

    private static FluidValue Pagination(Listing listing)
    {
        FluidValue Url(int number) =>
            Liquid.Text(number >= 1 && number <= listing.Pages.Count ? listing.Pages[number - 1].Url : null);
        return Liquid.Object(
            ("page", Liquid.Number(listing.Number)),
            ("pages", Liquid.Number(listing.Pages.Count)),
            ("total", Liquid.Number(listing.All.Count)),
            ("previous", Url(listing.Number - 1)),
            ("next", Url(listing.Number + 1)),
            ("urls", Liquid.List(listing.Pages, page => Liquid.Text(page.Url)))
        );
    }
}

/// <summary><c>url</c>. Reading the query makes the page depend on it, so it is then rendered for each query.</summary>
internal sealed class UrlValue(PageView view) : ModelValue
{
    public override IEnumerable<string> Members => ["origin", "path", "query"];

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "origin" => Liquid.Text(view.Site.Settings.Origin),
            "path" => Liquid.Text(view.VisiblePath),
            "query" => FirstValues(view.ReadQuery()),
            _ => null,
        };

    private static FluidValue FirstValues(IQueryCollection query) =>
        Liquid.Map(() => query.Keys, key => query.TryGetValue(key, out var values) ? Liquid.Text(values[0]) : null);
}

internal sealed class ErrorValue(PageError error) : ModelValue
{
    public override IEnumerable<string> JsonMembers => ["status", "message", "id"];

    public override string ToStringValue(Fluid.TemplateContext? context) => error.Message;

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "status" => Liquid.Number(error.Status),
            "message" => Liquid.Text(error.Message),
            "id" => Liquid.Text(error.Id),
            _ => null,
        };
}
