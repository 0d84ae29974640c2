using System.Globalization;
using Waymark.Content;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>The pages of a route whose front matter binds it to collections, a taxonomy or the patterns.</summary>
internal sealed class BoundPages(Site site, DiagnosticBag diagnostics)
{
    private readonly ILookup<string, Entry> _byCollection = site.Visibility.Entries.ToLookup(entry => entry.Collection);
    private readonly EntryLists _lists = new(site);

    public IEnumerable<SitePage> Of(Route route)
    {
        var binding = route.Binding!;
        WarnOfUnknownCollections(route, binding);
        var languages = route.IsLocalized ? site.Settings.Languages : [site.Settings.DefaultLanguage];
        return binding.Kind switch
        {
            BindingKind.Entries => EntryPages(route, binding),
            BindingKind.List => languages.SelectMany(language => _lists.OfCollections(route, binding, language)),
            BindingKind.Terms => languages.SelectMany(language => _lists.OfTerms(route, binding, language)),
            BindingKind.TermIndex => languages
                .Select(language => Single(route, language, null))
                .Where(page => !route.IsBuiltIn || HasTerms(page, binding.Taxonomy!)),
            BindingKind.Patterns => languages.SelectMany(language =>
                site.Guide.Patterns.Select(pattern => Single(route, language, pattern))
            ),
            BindingKind.Mappings when route.IsBuiltIn && site.Routes.Any(IsOwnUnderMappings) => [],
            BindingKind.Mappings => languages.SelectMany(language =>
                site.Guide.Mappings.Select(mapping => Single(route, language, null, mapping))
            ),
            _ => languages
                .Where(_ => !route.IsBuiltIn || site.Guide.Patterns.Count > 0)
                .Select(language => Single(route, language, null)),
        };
    }

    public static Dictionary<string, string> Filled(Route route, string value) =>
        RouteBinding.ItemParameters(route.Pattern).ToDictionary(parameter => parameter.Name, _ => value);

    // Such a route may answer any address there, which the theme's pages would then take from it.
    private static bool IsOwnUnderMappings(Route route) =>
        !route.IsBuiltIn && route.Binding is null && route.Id.StartsWith("/mappings/[", StringComparison.Ordinal);

    private bool HasTerms(SitePage index, string taxonomy) =>
        site.ContentFor(site.Visibility.GuardOf(index)).Terms(taxonomy, index.Language).Count > 0;

    private void WarnOfUnknownCollections(Route route, RouteBinding binding)
    {
        var known = site
            .Sources.Content.Entries.Select(entry => entry.Collection)
            .Concat(site.Sources.ContentSettings.Declared);
        var named = route.IsBuiltIn ? [] : binding.Collections.Where(name => name != RouteBinding.EveryCollection);
        foreach (var name in named.Where(name => !known.Contains(name)))
        {
            diagnostics.Warning(
                binding.Location,
                $"There is no collection \"{name}\".",
                Spelling.Nearest(name, known.Distinct()) is { } nearest
                    ? $"Did you mean \"{nearest}\"?"
                    : $"Add Markdown files under content/{name}/."
            );
        }
    }

    private SitePage Single(Route route, string language, Patterns.Pattern? pattern, Patterns.Mapping? mapping = null)
    {
        var id = pattern?.Id ?? mapping?.Id;
        var values = Filled(route, id ?? "");
        var path = ListedPages.PathOf(site, route, values, language) ?? "/";
        return new()
        {
            Route = route,
            Path = path,
            Url = site.Urls.Page(path, route.TrailingSlash),
            Params = values,
            Language = language,
            Pattern = pattern,
            Mapping = mapping,
            TranslationKey = $"{route.Id}\n{id}",
        };
    }

    private IEnumerable<SitePage> EntryPages(Route route, RouteBinding binding)
    {
        var named = site
            .Routes.Where(other => !other.IsBuiltIn && other.Page?.Binding?.Kind == BindingKind.Entries)
            .SelectMany(other => other.Binding!.Collections)
            .ToHashSet();
        var takesTheRest = binding.Collections.Contains(RouteBinding.EveryCollection);
        bool IsBound(string name) =>
            binding.Collections.Contains(name)
            || (takesTheRest && name != Entry.PagesCollection && !named.Contains(name));

        var collections = _byCollection.Select(entries => entries.Key).Where(IsBound).Order(StringComparer.Ordinal);
        var parameters = RouteBinding.ItemParameters(route.Pattern).ToList();
        return InParallel
            .Map([.. collections.SelectMany(name => _byCollection[name])], entry => PageOf(route, parameters, entry))
            .OfType<SitePage>();
    }

    private SitePage? PageOf(Route route, List<RouteParameter> parameters, Entry entry)
    {
        var isSection = entry.IsSection || entry.Slug.Length == 0;
        if (isSection && route.Page is null)
        {
            return null;
        }

        // An entry's own path is its page's; a `+server` view of it goes where its route says.
        var values = ValuesOf(route, parameters, entry);
        var ownPath = route.Page is null ? null : entry.OwnPath;
        var keepsItsPlace = route.IsBuiltIn || isSection;
        var path = ownPath
            ?? (
                keepsItsPlace
                    ? entry.DefaultPath
                    : ListedPages.PathOf(site, route, values, entry.Language, slashesSeparate: true)
            );
        if (path is null)
        {
            var missing = parameters
                .First(parameter => parameter.Kind == ParameterKind.Required && !values.ContainsKey(parameter.Name))
                .Name;
            var key = missing is "year" or "month" or "day" ? "date" : missing;
            diagnostics.Error(
                entry.Source,
                $"The route {route.Id} needs this entry's {missing}.",
                $"Add `{key}:` to its front matter."
            );
            return null;
        }

        return new()
        {
            Route = route,
            Path = path,
            Url = site.Urls.Page(path, route.TrailingSlash),
            Params = values,
            Language = entry.Language,
            Entry = entry,
            Collection = entry.Collection == Entry.PagesCollection ? null : entry.Collection,
            TranslationKey = $"{route.Id}\n{entry.Id}",
        };
    }

    private static Dictionary<string, string> ValuesOf(Route route, List<RouteParameter> parameters, Entry entry)
    {
        var values = new Dictionary<string, string>();
        foreach (var parameter in parameters)
        {
            var standsForSlug = parameter == parameters[^1] && !route.Pattern.Has("slug");
            if (ValueOf(parameter.Name, entry, standsForSlug) is { Length: > 0 } value)
            {
                values[parameter.Name] = value;
            }
        }

        return values;
    }

    // A parameter takes the part of the date, or the key of the front matter, that it is named for.
    private static string? ValueOf(string name, Entry entry, bool standsForSlug) =>
        name switch
        {
            "slug" => entry.Slug,
            "collection" => entry.Collection,
            "year" => entry.Date?.Year.ToString(CultureInfo.InvariantCulture),
            "month" => entry.Date?.Month.ToString("00", CultureInfo.InvariantCulture),
            "day" => entry.Date?.Day.ToString("00", CultureInfo.InvariantCulture),
            _ when new FieldReader(entry.Data, new()).TextList(name) is [var first, ..] => Slugs.From(first),
            _ => standsForSlug ? entry.Slug : null,
        };
}
