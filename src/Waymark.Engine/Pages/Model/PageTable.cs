using Waymark.Content;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// Every path that is known in advance: pages, the redirects to them, and the files kept beside content.
/// </summary>
internal sealed class PageTable
{
    private readonly IReadOnlyDictionary<string, SitePage> _byPath;
    private readonly Visibility _visibility;
    private readonly Dictionary<Entry, SitePage> _entries = [];
    private readonly Dictionary<(string Taxonomy, string Slug, string Language), SitePage> _terms = [];
    private readonly Dictionary<(string Collection, string Language), SitePage> _lists = [];
    private readonly Dictionary<(string Id, string Language), SitePage> _patterns = [];
    private readonly Dictionary<(string Id, string Language), SitePage> _mappings = [];
    private readonly Lazy<ILookup<string?, SitePage>> _translations;

    public PageTable(
        IReadOnlyList<SitePage> pages,
        IReadOnlyDictionary<string, SitePage> byPath,
        IReadOnlyList<string> languages,
        Visibility visibility
    )
    {
        (All, _byPath, _visibility) = (pages, byPath, visibility);
        _translations = new(() =>
            languages
                .SelectMany(language => pages.Where(page => page.Language == language))
                .ToLookup(page => page.TranslationKey)
        );
        foreach (var page in pages.Where(page => page.IsHtml && page.Listing?.Number is null or 1))
        {
            if (page.Term is { } term)
            {
                _terms.TryAdd((term.Taxonomy, term.Slug, term.Language), page);
            }
            else if (page.Entry is { } entry)
            {
                _entries.TryAdd(entry, page);
            }

            if (page.Pattern is { } pattern)
            {
                _patterns.TryAdd((pattern.Id, page.Language), page);
            }

            if (page.Mapping is { } mapping)
            {
                _mappings.TryAdd((mapping.Id, page.Language), page);
            }

            if (page is { Listing: not null, Term: null, Collection: { } collection, Entry: null or { Slug: "" } })
            {
                _lists.TryAdd((collection, page.Language), page);
            }
        }
    }

    /// <summary>In order of the routes' rank.</summary>
    public IReadOnlyList<SitePage> All { get; }

    /// <summary>By the site path of each alias.</summary>
    public Dictionary<string, SitePage> Redirects { get; } = [];

    /// <summary>Files under <c>content/</c>, by the site path where each is published.</summary>
    public Dictionary<string, SourceFile> Files { get; } = [];

    /// <summary>The page whose guard each of <see cref="Files"/> shares. Only files with a guard are here.</summary>
    public Dictionary<string, SitePage> FileOwners { get; } = [];

    public SitePage? Find(string path) => _byPath.GetValueOrDefault(path);

    public SitePage? Of(Entry entry) => _entries.GetValueOrDefault(entry);

    public SitePage? Of(TaxonomyTerm term) => _terms.GetValueOrDefault((term.Taxonomy, term.Slug, term.Language));

    public SitePage? Of(Pattern pattern, string language) => _patterns.GetValueOrDefault((pattern.Id, language));

    public SitePage? Of(Mapping mapping, string language) => _mappings.GetValueOrDefault((mapping.Id, language));

    /// <summary>The first page of a collection's own list.</summary>
    public SitePage? ListOf(string collection, string language) => _lists.GetValueOrDefault((collection, language));

    /// <summary>The page and the translations that it may link to, in the site's order of languages.</summary>
    public IEnumerable<SitePage> Translations(SitePage page) =>
        page.TranslationKey is null
            ? [page]
            : _translations.Value[page.TranslationKey].Where(other => _visibility.MayLink(page, other));
}
