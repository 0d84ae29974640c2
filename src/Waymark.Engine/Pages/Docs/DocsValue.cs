using Fluid.Values;
using Waymark.Content;
using Waymark.Content.Docs;

namespace Waymark.Pages;

/// <summary><c>docs</c>: a page's place in its manual.</summary>
internal sealed class DocsValue(PageView view, string name, string? markdownUrl) : ModelValue
{
    private const int MostCards = 100;

    public override IEnumerable<string> Members =>
        [
            "has_sidebar",
            "sidebar",
            "items",
            "breadcrumbs",
            "previous",
            "next",
            "children",
            "heading",
            "heading_id",
            "outline",
            "splash",
            "hero",
            "edit_url",
            "markdown_url",
        ];

    private Site Site => view.Site;

    private Entry? Entry => view.Page.Entry;

    private DocsKeys? Keys => Entry?.Docs;

    private bool IsSplash => Keys?.IsSplash == true;

    private Manual Manual => Site.Manuals.Get(name, view.Language, view.Reader);

    /// <summary>Null for a page that is in no manual.</summary>
    public static DocsValue? Of(PageView view, Func<string?> markdownUrl)
    {
        // A guide's mappings keep the home page, and the manual then starts at its first page.
        var isGuideHome = view.IsHome && view.Site.Guide.Mappings.Count > 0;
        var name = view.Error is null && !isGuideHome ? Manual.NameOf(view.Page, view.Site.Settings) : null;
        return name is null ? null : new(view, name, markdownUrl());
    }

    protected override FluidValue? Get(string member) =>
        member switch
        {
            "has_sidebar" => Liquid.Flag(!IsSplash && Manual.Root.Children.Count > 0),
            "sidebar" => new HtmlValue(new SidebarWriter(Manual, view).Write()),
            "items" => Liquid.List(Manual.Root.Children, Line),
            "breadcrumbs" => Liquid.List(Breadcrumbs(), Line),
            "previous" => Line(Manual.Neighbour(view.Page, -1)),
            "next" => Line(Manual.Neighbour(view.Page, 1)),
            "children" => Liquid.List([.. Manual.ChildrenOf(view.Page, Folder()).Take(MostCards)], Line),
            "heading" => Liquid.Text(Keys?.Heading?.Text ?? view.Title ?? Site.Settings.Title.In(view.Language)),
            "heading_id" => Liquid.Text(HeadingId()),
            "outline" => Liquid.Flag(Keys is { HasOutline: true, IsSplash: false }),
            "splash" => Liquid.Flag(IsSplash),
            "hero" => Keys?.Hero is { } hero ? HeroOf(hero) : null,
            "edit_url" => Liquid.Text(EditUrl()),
            "markdown_url" => Liquid.Text(markdownUrl),
            _ => null,
        };

    private FluidValue Line(ManualNode? node)
    {
        if (node is null)
        {
            return NilValue.Instance;
        }

        string[] members = ["title", "url", "first_url", "description", "current", "children"];
        return Liquid.Map(
            () => members,
            member =>
                member switch
                {
                    "title" => Liquid.Text(node.Label),
                    "url" => Liquid.Text(node.Url),
                    "first_url" => Liquid.Text(node.FirstUrl),
                    "description" => Liquid.Text(node.Page?.DescriptionIn(Site)),
                    "current" => Liquid.Flag(node.Page == view.Page),
                    "children" => Liquid.List(node.Children, Line),
                    _ => null,
                }
        );
    }

    private List<ManualNode> Breadcrumbs()
    {
        var top =
            name.Length == 0
                ? Site.Pages.Find(Site.Urls.InLanguage("/", view.Language))
                : Site.Pages.ListOf(name, view.Language);
        if (top == view.Page)
        {
            return [];
        }

        var label =
            name.Length == 0
                ? Site.Strings.Find(view.Language, "docs.home")!
                : Site.TitleOfCollection(name, view.Language);
        var trail = Manual.NodeOf(view.Page)?.Trail() ?? [new(view.Title ?? "", view.Page, [])];
        return [new(label, top, []), .. trail];
    }

    /// <summary>The folder that the page stands for, from the top of its manual.</summary>
    private string? Folder()
    {
        if (Entry is { IsSection: false })
        {
            return null;
        }

        var path = Entry is null ? view.Page.Collection ?? "" : Entry.Id[..^"_index".Length];
        return name.Length == 0 ? path : path.Split('/', 2).ElementAtOrDefault(1) ?? "";
    }

    // Links to the heading that became the title still arrive, unless something else has its id.
    private string? HeadingId()
    {
        if (Keys?.Heading?.Id is not { } id || RouteTemplates.Of(view.Page.Route, Site.Components).Ids.Contains(id))
        {
            return null;
        }

        return Site.Bodies.Render(Entry!).Html.Contains($" id=\"{id}\"", StringComparison.Ordinal) ? null : id;
    }

    private string? EditUrl() =>
        Keys is { HasEditLink: true }
            ? Site.Manuals.SettingsOf(name).EditUrlOf(Entry!.SourcePath[(EntryPlace.Root.Length + 1)..])
            : null;

    private FluidValue HeroOf(Hero hero) =>
        Liquid.Object(
            ("name", Liquid.Text(hero.Name)),
            ("text", Liquid.Text(hero.Text)),
            ("tagline", Liquid.Text(hero.Tagline)),
            (
                "image",
                Liquid.Text(hero.Image is { } image ? Site.Bodies.UrlOf(Entry!, image.Url, image.Location) : null)
            ),
            ("image_alt", Liquid.Text(hero.Image?.Alt)),
            ("actions", Liquid.List(hero.Actions, LinkOf)),
            ("features", Liquid.List(hero.Features, LinkOf))
        );

    private FluidValue LinkOf(HeroLink link) =>
        Liquid.Object(
            ("text", Liquid.Text(link.Text)),
            ("url", Liquid.Text(link.Url is null ? null : Site.Bodies.UrlOf(Entry!, link.Url, link.Location))),
            ("details", Liquid.Text(link.Details)),
            ("icon", Liquid.Text(link.Icon)),
            ("primary", Liquid.Flag(link.IsPrimary))
        );
}
