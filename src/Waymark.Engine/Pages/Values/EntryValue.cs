using Fluid;
using Fluid.Values;
using Waymark.Content;
using Waymark.Content.Markdown;

namespace Waymark.Pages;

/// <summary><c>entry</c>, and each item of a list of entries.</summary>
internal sealed class EntryValue(Entry entry, PageView view) : ModelValue
{
    public override IEnumerable<string> JsonMembers =>
        [
            "id",
            "collection",
            "slug",
            "lang",
            "url",
            "title",
            "description",
            "date",
            "updated",
            "authors",
            "tags",
            "data",
        ];

    public override IEnumerable<string> Members =>
        [
            .. JsonMembers,
            "author",
            "image",
            "draft",
            "html",
            "text",
            "toc",
            "excerpt",
            "reading_time",
            "word_count",
            "previous",
            "next",
            .. KeysInCollection(),
        ];

    protected override object Identity => entry;

    private Site Site => view.Site;

    public static FluidValue Of(Entry? entry, PageView view) =>
        entry is null ? NilValue.Instance : new EntryValue(entry, view);

    public static FluidValue List(IReadOnlyList<Entry> entries, PageView view) =>
        Liquid.List(entries, entry => new EntryValue(entry, view));

    public override string ToStringValue(TemplateContext? context) => entry.Title;

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "id" => Liquid.Text(entry.Id),
            "collection" => Liquid.Text(entry.Collection),
            "slug" => Liquid.Text(entry.Slug),
            "lang" => Liquid.Text(entry.Language),
            "url" => Liquid.Text(Site.Pages.Of(entry)?.Url),
            "title" => Liquid.Text(entry.Title),
            "description" => Liquid.Text(entry.Description),
            "date" => Liquid.Date(entry.Date),
            "updated" => Liquid.Date(entry.Updated),
            "authors" => Liquid.List(entry.Authors, Liquid.Text),
            "author" => Liquid.Text(entry.Authors.Count > 0 ? string.Join(", ", entry.Authors) : null),
            "tags" => Liquid.List(view.Content.TermsOf(entry, TaxonomyTerm.Tags), term => new TermValue(term, view)),
            "image" => entry.Image is { } image
                ? Liquid.Object(
                    ("url", Liquid.Text(Site.Bodies.ImageUrl(entry))),
                    ("alt", Liquid.Text(image.Alt)),
                    ("srcset", Liquid.Text(Site.Bodies.ImageCopies(entry)))
                )
                : null,
            "draft" => Liquid.Flag(entry.Draft),
            "html" => Html(),
            "text" => Liquid.Text(Site.Bodies.Render(entry).PlainText),
            "toc" => Toc(Site.Bodies.Render(entry).Toc),
            "excerpt" => Liquid.Text(entry.Description ?? Summary.Excerpt),
            "reading_time" => Liquid.Number(Summary.ReadingMinutes),
            "word_count" => Liquid.Number(Summary.WordCount),
            "previous" => Of(view.Content.Neighbour(entry, older: true), view),
            "next" => Of(view.Content.Neighbour(entry, older: false), view),
            "data" => Liquid.From(entry.Data),
            _ => Liquid.Field(entry.Data, name),
        };

    private static FluidValue Toc(IReadOnlyList<TocItem> items) =>
        Liquid.List(items, item =>
            Liquid.Object(
                ("id", Liquid.Text(item.Id)),
                ("text", Liquid.Text(item.Text)),
                ("level", Liquid.Number(item.Level)),
                ("children", Toc(item.Children))
            )
        );

    // A key that only some entries have is optional, and no mistake.
    private string[] KeysInCollection() => Site.Mistakes!.KeysIn(entry.Collection, Site.Sources.Content);

    private MarkdownSummary Summary => Site.Bodies.Summarize(entry);

    private HtmlValue Html()
    {
        var body = Site.Bodies.Render(entry);
        view.Head.AddFilesFor(body.Needs);
        return new(body.Html);
    }
}

/// <summary>A tag, or another taxonomy's term. It prints as its name.</summary>
internal sealed class TermValue(TaxonomyTerm term, PageView view) : ModelValue
{
    public override IEnumerable<string> JsonMembers => ["name", "slug", "url", "count"];

    public override IEnumerable<string> Members => [.. JsonMembers, "entries"];

    protected override object Identity => term;

    public override string ToStringValue(TemplateContext? context) => term.Name;

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "name" => Liquid.Text(term.Name),
            "slug" => Liquid.Text(term.Slug),
            "url" => Liquid.Text(view.Site.Pages.Of(term)?.Url),
            "count" => Liquid.Number(term.Entries.Count),
            "entries" => EntryValue.List(term.Entries, view),
            _ => null,
        };
}

/// <summary><c>collection</c>, and each item of <c>site.collections</c>. It prints as its name.</summary>
internal sealed class CollectionValue(string collection, PageView view) : ModelValue
{
    public override IEnumerable<string> JsonMembers => ["name", "title", "url"];

    public override IEnumerable<string> Members => [.. JsonMembers, "entries"];

    public override string ToStringValue(TemplateContext? context) => collection;

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "name" => Liquid.Text(collection),
            "title" => Liquid.Text(view.Site.TitleOfCollection(collection, view.Language)),
            "url" => Liquid.Text(view.Site.Pages.ListOf(collection, view.Language)?.Url),
            "entries" => EntryValue.List(view.Content.In(collection, view.Language), view),
            _ => null,
        };
}
