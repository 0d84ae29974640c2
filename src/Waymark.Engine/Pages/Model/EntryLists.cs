using System.Globalization;
using Waymark.Content;
using Waymark.Routing;

namespace Waymark.Pages;

/// <summary>
/// The pages of a route that lists entries. Each list holds what the readers of its first page may see.
/// </summary>
internal sealed class EntryLists(Site site)
{
    private ILookup<(string Collection, string Language), Entry>? _nestedSections;

    private Guard Everyone => site.Visibility.Guards.IsEmpty ? Guard.None : Guard.All;

    public IEnumerable<SitePage> OfCollections(Route route, RouteBinding binding, string language)
    {
        var collection = binding.Collections is [not RouteBinding.EveryCollection and var only] ? only : null;
        var isHome =
            !route.OpenParameters.Any() && route.Pattern.Segments.Count == (route.HasLanguageParameter ? 1 : 0);
        var sectionName = isHome ? Entry.PagesCollection : collection;
        var section = sectionName is null ? null : site.Content.Section(sectionName, language);
        var list = new ListSubject(route, language)
        {
            Section = section,
            Collection = collection,
            FixedPath = route.IsBuiltIn && !isHome ? section?.OwnPath : null,
        };

        var content = ContentAt(list);
        var entries =
            isHome && route.IsBuiltIn ? OfThemesHome(content, language) : content.In(binding.Collections, language);
        var hasSomething = section is not null || site.ContentFor(Everyone).In(binding.Collections, language).Count > 0;
        var isWanted =
            isHome || hasSomething || (IsWrittenByName(route, collection) && language == site.Settings.DefaultLanguage);
        var pages = isWanted ? Paginate(list, entries) : [];
        return collection is not null && IsFirstListOf(route, binding)
            ? pages.Concat(OfFolders(route, collection, language))
            : pages;
    }

    public IEnumerable<SitePage> OfTerms(Route route, RouteBinding binding, string language)
    {
        foreach (var any in site.ContentFor(Everyone).Terms(binding.Taxonomy!, language))
        {
            var list = new ListSubject(route, language) { Values = BoundPages.Filled(route, any.Slug) };
            if (ContentAt(list).Term(any.Taxonomy, any.Slug, language) is not { } term)
            {
                continue;
            }

            var entries =
                binding.Collections.Count == 0
                    ? term.Entries
                    : [.. term.Entries.Where(entry => PublishedContent.Includes(binding.Collections, entry))];
            foreach (var page in entries.Count == 0 ? [] : Paginate(list with { Term = term }, entries))
            {
                yield return page;
            }
        }
    }

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    // Posts may lie directly in content/, and a plain page that the navigation has no room for must be reachable too.
    private static List<Entry> OfThemesHome(PublishedContent content, string language)
    {
        var areInNavigation = NavLink.LinksUnasked(content, language);
        bool NeedsLink(Entry page) =>
            !page.NoIndex && NavLink.SettingOf(page) is null && (page.Date is not null || !areInNavigation);

        var entries = content.In([RouteBinding.EveryCollection, Entry.PagesCollection], language);
        return [.. entries.Where(entry => entry.Collection != Entry.PagesCollection || NeedsLink(entry))];
    }

    // A list that stands for each collection must not give away the name of one that is wholly held back.
    private bool IsWrittenByName(Route route, string? collection)
    {
        var standsForEach = route.Location.File?.Contains("@collection", StringComparison.Ordinal) == true;
        return !route.IsBuiltIn && (!standsForEach || site.ContentFor(Everyone).Collections.Contains(collection));
    }

    private bool IsFirstListOf(Route route, RouteBinding binding) =>
        route.Page is not null && site.Routes.First(other => other.Page?.Binding?.Overlaps(binding) == true) == route;

    // Each nested `_index.md` lists its own folder with the same template.
    private IEnumerable<SitePage> OfFolders(Route route, string collection, string language)
    {
        _nestedSections ??= site
            .Visibility.Entries.Where(entry => entry is { IsSection: true, Slug.Length: > 0 })
            .ToLookup(entry => (entry.Collection, entry.Language));
        return _nestedSections[(collection, language)]
            .SelectMany(section =>
            {
                var list = new ListSubject(route, language)
                {
                    Section = section,
                    Collection = collection,
                    FixedPath = section.OwnPath ?? section.DefaultPath,
                };
                if (section.Docs is not null && route.IsBuiltIn)
                {
                    return Paginate(list, []);
                }

                var folder = Inheritance.FolderOf(section.SourcePath) + "/";
                var entries = ContentAt(list).In(collection, language);
                return Paginate(
                    list,
                    [.. entries.Where(entry => entry.SourcePath.StartsWith(folder, StringComparison.Ordinal))]
                );
            });
    }

    private PublishedContent ContentAt(ListSubject list)
    {
        var guards = site.Visibility.Guards;
        return site.ContentFor(guards.IsEmpty ? Guard.None : guards.At(list.Route, PlaceOf(list, 1).Path));
    }

    private List<SitePage> Paginate(ListSubject list, IReadOnlyList<Entry> entries)
    {
        var route = list.Route;

        // The theme shows a folder of docs as its page and its contents, never as a list in pages.
        var pageSize =
            route.IsBuiltIn && list.Term is null && site.Settings.IsDocs(list.Collection)
                ? null
                : route.Binding!.PageSize;
        var chunks = pageSize is { } size && entries.Count > size ? [.. entries.Chunk(size)] : new[] { entries };
        var folderId = list.Section?.Slug.Length > 0 ? list.Section.Id : "";
        var pages = new List<SitePage>();
        foreach (var chunk in chunks)
        {
            var number = pages.Count + 1;
            var (path, values) = PlaceOf(list, number);
            pages.Add(
                new()
                {
                    Route = route,
                    Path = path,
                    Url = site.Urls.Page(path, route.TrailingSlash),
                    Params = values,
                    Language = list.Language,
                    Entry = list.Section,
                    Collection = list.Collection,
                    Term = list.Term,
                    Listing = new(entries, chunk, number, pages),
                    TranslationKey = $"{route.Id}\n{list.Term?.Slug}\n{folderId}\n{number}",
                }
            );
        }

        return pages;
    }

    // Later pages fill the route's `page` parameter, or else follow the first as `page/2`.
    private (string Path, Dictionary<string, string> Values) PlaceOf(ListSubject list, int number)
    {
        var parameter = list.FixedPath is null
            ? list.Route.Pattern.Parameters.FirstOrDefault(parameter => parameter.Name == RouteBinding.PageParameter)
            : null;
        var values = new Dictionary<string, string>(list.Values);
        if (parameter is not null && (number > 1 || parameter.Kind == ParameterKind.Required))
        {
            values[parameter.Name] = Digits(number);
        }

        var first = list.FixedPath ?? ListedPages.PathOf(site, list.Route, values, list.Language)!;
        var followsFirst = parameter is null && number > 1;
        return (followsFirst ? UrlPaths.Join(first, "page", Digits(number)) : first, values);
    }

    private sealed record ListSubject(Route Route, string Language)
    {
        public Dictionary<string, string> Values { get; init; } = [];

        /// <summary>Where its first page is, if its section decides that and not its route.</summary>
        public string? FixedPath { get; init; }

        public Entry? Section { get; init; }

        public string? Collection { get; init; }

        public TaxonomyTerm? Term { get; init; }
    }
}
