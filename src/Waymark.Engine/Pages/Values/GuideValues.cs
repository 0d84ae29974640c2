using Fluid.Values;
using Waymark.Patterns;

namespace Waymark.Pages;

/// <summary>The variables of a site that has patterns or mappings. docs/theme.md describes them.</summary>
internal static class GuideValues
{
    public static FluidValue? Get(string name, PageView view) =>
        name switch
        {
            "guide" => view.Site.Guide.IsEmpty ? null : new GuideValue(view),
            "pattern" => view.Page.Pattern is { } pattern ? new PatternValue(pattern, view) : null,
            "mapping" => view.Page.Mapping is { } mapping ? new MappingValue(mapping, view) : null,
            "patterns" => Liquid.List(view.Site.Guide.Patterns, pattern => new PatternValue(pattern, view)),
            "mappings" => Liquid.List(view.Site.Guide.Mappings, mapping => new MappingValue(mapping, view)),
            "filter" => FilterValue.Of(view),
            _ => null,
        };

    public static FluidValue Category(string id, PageView view) =>
        Choice(id, view.Site.Guide.CategoryLabel(id, view.Language));

    public static FluidValue Framework(string id, PageView view) =>
        Choice(
            id,
            id == Guide.AllFrameworks
                ? view.Site.Strings.Find(view.Language, "patterns.all_frameworks")
                : view.Site.Guide.FrameworkLabel(id, view.Language)
        );

    public static FluidValue Release(Release? release) =>
        release is null
            ? NilValue.Instance
            : Choice(release.ToString(), $"{release.Package.Label} {Patterns.Release.Shorten(release.Version)}");

    public static FluidValue Links(IReadOnlyList<DocLink> links) =>
        Liquid.List(links, link => Liquid.Object(("label", Liquid.Text(link.Label)), ("url", Liquid.Text(link.Url))));

    private static FluidValue Choice(string id, string? label) =>
        Liquid.Object(("id", Liquid.Text(id)), ("label", Liquid.Text(label)));
}

/// <summary><c>guide</c>. As JSON, it is what the browser needs to read a filter.</summary>
internal sealed class GuideValue(PageView view) : ModelValue
{
    public override IEnumerable<string> JsonMembers => ["name", "packages", "categories", "frameworks"];

    public override IEnumerable<string> Members => [.. JsonMembers, "feed_url", "patterns_url", "releases"];

    private Guide Guide => view.Site.Guide;

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "name" => Liquid.Text(Guide.Name),
            "feed_url" or "patterns_url" when Guide.Patterns.Count == 0 => null,
            "feed_url" => Liquid.Text(view.Site.Urls.File(InLanguage(Patterns.Feeds.PatternFeed.Path))),
            "patterns_url" => Liquid.Text(view.Site.Pages.Find(InLanguage("/patterns"))?.Url),
            "categories" => Liquid.List(Guide.Categories, term => new GuideTermValue(
                term,
                view,
                pattern => pattern.Category == term.Id,
                (mapping, _) => mapping.Category == term.Id
            )),
            "frameworks" => Liquid.List(Guide.Frameworks, term => new GuideTermValue(
                term,
                view,
                pattern => pattern.Frameworks.Any(id => id == term.Id || id == Guide.AllFrameworks),
                (_, entry) => entry.Framework == term.Id
            )),
            "releases" => Liquid.List(PatternQuery.Releases(Guide), GuideValues.Release),
            "packages" => Liquid.List(Guide.Packages, package =>
                Liquid.Object(
                    ("name", Liquid.Text(package.Name)),
                    ("label", Liquid.Text(package.Label)),
                    ("names", Liquid.List([.. package.Names], Liquid.Text)),
                    ("default", Liquid.Flag(package == Guide.DefaultPackage))
                )
            ),
            _ => null,
        };

    private string InLanguage(string path) => view.Site.Urls.InLanguage(path, view.Language);
}

/// <summary>A category or a framework, and what belongs to it.</summary>
internal sealed class GuideTermValue(
    Term term,
    PageView view,
    Func<Pattern, bool> hasPattern,
    Func<Mapping, MappingEntry, bool> hasEntry
) : ModelValue
{
    public override IEnumerable<string> JsonMembers => ["id", "label"];

    public override IEnumerable<string> Members => [.. JsonMembers, "pattern_count", "mapping_count", "mappings"];

    private IEnumerable<Mapping> Mappings =>
        view.Site.Guide.Mappings.Where(mapping => mapping.From.Any(entry => hasEntry(mapping, entry)));

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "id" => Liquid.Text(term.Id),
            "label" => Liquid.Text(term.Label.In(view.Language)),
            "pattern_count" => Liquid.Number(view.Site.Guide.Patterns.Count(hasPattern)),
            "mapping_count" => Liquid.Number(Mappings.Count()),
            "mappings" => Liquid.List([.. Mappings], mapping => new MappingValue(mapping, view)),
            _ => null,
        };
}
