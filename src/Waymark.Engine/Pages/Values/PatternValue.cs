using Fluid;
using Fluid.Values;
using Waymark.Patterns;

namespace Waymark.Pages;

/// <summary><c>pattern</c>, and each item of <c>patterns</c>. It prints as its title.</summary>
internal sealed class PatternValue(Pattern pattern, PageView view) : ModelValue
{
    public override IEnumerable<string> JsonMembers =>
        ["id", "title", "summary", "url", "since", "category", "frameworks", "urgency", "signatures", "replacement"];

    public override IEnumerable<string> Members =>
        [
            .. JsonMembers,
            "notes",
            "requires",
            "removed_in",
            "date_added",
            "before",
            "language",
            "release_url",
            "docs",
            "search_words",
        ];

    protected override object Identity => pattern;

    private string Title => pattern.Title.In(view.Language);

    public override string ToStringValue(TemplateContext? context) => Title;

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "id" => Liquid.Text(pattern.Id),
            "title" => Liquid.Text(Title),
            "summary" => Liquid.Text(pattern.Summary.In(view.Language)),
            "notes" => Liquid.Text(pattern.Notes.In(view.Language)),
            "url" => Liquid.Text(view.Site.Pages.Of(pattern, view.Language)?.Url),
            "since" => GuideValues.Release(pattern.Since),
            "requires" => Liquid.List(pattern.Requires, GuideValues.Release),
            "removed_in" => GuideValues.Release(pattern.RemovedIn),
            "date_added" => Liquid.Date(pattern.DateAdded),
            "category" => GuideValues.Category(pattern.Category, view),
            "frameworks" => Liquid.List(pattern.Frameworks, id => GuideValues.Framework(id, view)),
            "urgency" => Liquid.Text(pattern.Urgency.ToString().ToLowerInvariant()),
            "signatures" => Liquid.List(pattern.SearchSignatures, Liquid.Text),
            "before" => Liquid.Text(pattern.Before),
            "replacement" => Liquid.Text(pattern.Replacement),
            "language" => Liquid.Text(pattern.ReplacementLanguage),
            "release_url" => Liquid.Text(pattern.ReleaseUrl),
            "docs" => GuideValues.Links(pattern.Docs),
            "search_words" => Liquid.Text(CardText.Of(pattern, view.Language).NotShown),
            _ => null,
        };
}

/// <summary>Each item of <c>mappings</c>. It prints as its title.</summary>
internal sealed class MappingValue(Mapping mapping, PageView view) : ModelValue
{
    public override IEnumerable<string> JsonMembers =>
        ["id", "title", "category", "name", "code", "language", "docs", "from"];

    public override IEnumerable<string> Members => [.. JsonMembers, "patterns", "url", "previous", "next"];

    protected override object Identity => mapping;

    private string Title => mapping.Title.In(view.Language);

    public override string ToStringValue(TemplateContext? context) => Title;

    public FluidValue ValueOf(MappingEntry entry) =>
        Liquid.Object(
            ("id", Liquid.Text(entry.Id)),
            ("framework", GuideValues.Framework(entry.Framework, view)),
            ("name", Liquid.Text(entry.Name)),
            ("code", Liquid.Text(entry.Code)),
            ("language", Liquid.Text(entry.Language)),
            ("note", Liquid.Text(entry.Note.In(view.Language))),
            ("docs", GuideValues.Links(entry.Docs)),
            ("search_words", Liquid.Text(CardText.Of(mapping, entry, view.Language).NotShown)),
            ("link_words", Liquid.Text(CardText.OfLink(mapping, entry, view.Language).NotShown))
        );

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "id" => Liquid.Text(mapping.Id),
            "title" => Liquid.Text(Title),
            "category" => GuideValues.Category(mapping.Category, view),
            "name" => Liquid.Text(mapping.Name),
            "code" => Liquid.Text(mapping.Code),
            "language" => Liquid.Text(mapping.Language),
            "docs" => GuideValues.Links(mapping.Docs),
            "patterns" => Liquid.List(mapping.Patterns, id =>
                view.Site.Guide.FindPattern(id) is { } pattern ? new PatternValue(pattern, view) : NilValue.Instance
            ),
            "from" => Liquid.List(mapping.From, ValueOf),
            "url" => Liquid.Text(view.Site.Pages.Of(mapping, view.Language)?.Url),
            "previous" => Neighbour(-1),
            "next" => Neighbour(1),
            _ => null,
        };

    private MappingValue? Neighbour(int step)
    {
        var all = view.Site.Guide.Mappings;
        var position = all.TakeWhile(other => !ReferenceEquals(other, mapping)).Count();
        return all.ElementAtOrDefault(position + step) is { } neighbour ? new(neighbour, view) : null;
    }
}
