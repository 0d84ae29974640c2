using Fluid.Values;
using Waymark.Content;

namespace Waymark.Pages;

/// <summary><c>site</c>, in the page's language.</summary>
internal sealed class SiteValue(PageView view) : ModelValue
{
    private static readonly string[] Icons = ["/favicon.svg", "/favicon.png", "/favicon.ico"];

    public override IEnumerable<string> JsonMembers =>
        ["title", "description", "author", "origin", "base", "url", "languages"];

    public override IEnumerable<string> Members => [.. JsonMembers, "icon", "collections", "nav", "data"];

    private Site Site => view.Site;

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "title" => Liquid.Text(Site.Settings.Title.In(view.Language)),
            "description" => Liquid.Text(view.SiteDescription),
            "author" => Liquid.Text(Site.Settings.Author),
            "origin" => Liquid.Text(Site.Settings.Origin),
            "base" => Liquid.Text(Site.Urls.Base),
            "url" => Liquid.Text(Site.HomeUrl(view.Language)),
            "icon" => Icons.FirstOrDefault(Site.Assets.Static.ContainsKey) is { } icon
                ? Liquid.Text(Site.Urls.File(icon))
                : null,
            "languages" => Liquid.List(Site.Settings.Languages, Liquid.Text),
            "collections" => Liquid.List(
                [.. view.Content.Collections.Where(collection => collection != Entry.PagesCollection)],
                collection => new CollectionValue(collection, view)
            ),
            "nav" => Liquid.List(Site.Navigation(view.Language, view.Reader), link =>
                Liquid.Object(
                    ("title", Liquid.Text(link.Title)),
                    ("url", Liquid.Text(link.Url)),
                    ("current", Liquid.Flag(view.Error is null && link.Url == view.Page.Url)),
                    ("active", Liquid.Flag(view.Error is null && link.Covers(view.Page)))
                )
            ),
            "data" => Liquid.From(Site.Data),
            _ => null,
        };
}

/// <summary><c>page</c>. Any other member is looked up in the page's data.</summary>
internal sealed class PageValue(PageView view) : ModelValue
{
    public override IEnumerable<string> JsonMembers =>
        ["title", "description", "url", "lang", "route", "params", "status"];

    public override IEnumerable<string> Members =>
        [.. JsonMembers, "dir", "csr", "is_home", "languages", "data", .. view.Data.Keys()];

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "title" => Liquid.Text(view.Title),
            "description" => Liquid.Text(view.Description),
            "url" => Liquid.Text(view.Error is null ? view.Page.Url : null),
            "lang" => Liquid.Text(view.Language),
            "dir" => Liquid.Text(view.Direction),
            "route" => Liquid.Text(view.Page.Route.Id),
            "params" => PageVariables.Params(view.Page),
            "status" => Liquid.Number(view.Status),
            "csr" => Liquid.Flag(view.Head.AllowsScripts),
            "is_home" => Liquid.Flag(view.IsHome),
            "languages" => Liquid.List(view.Site.Settings.Languages, Language),
            "data" => view.Data.ToLiquid(),
            _ => view.Data.Find(name),
        };

    // Where the page has no translation, the toggle leads to that language's home page.
    private FluidValue Language(string language)
    {
        var translation = view.Error is null
            ? view.Site.Pages.Translations(view.Page).FirstOrDefault(page => page.Language == language)
            : null;
        return Liquid.Object(
            ("lang", Liquid.Text(language)),
            ("name", Liquid.Text(view.Site.Strings.NameOf(language))),
            ("url", Liquid.Text(translation?.Url ?? view.Site.HomeUrl(language))),
            ("current", Liquid.Flag(language == view.Language)),
            ("translated", Liquid.Flag(translation is not null))
        );
    }
}
