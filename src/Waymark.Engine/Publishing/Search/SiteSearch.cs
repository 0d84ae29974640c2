using System.Collections.Concurrent;
using Waymark.Content.Markdown;
using Waymark.Pages;
using Waymark.Patterns;
using Waymark.Patterns.Search;
using Waymark.Publishing.Agents;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Publishing.Search;

/// <summary>A site's search index in each language, as files for a browser and as a search for agents.</summary>
internal sealed class SiteSearch(Site site, PublicPages pages, ResourceCache cache) : IResourceSet
{
    private const string Folder = SiteAssets.Folder + "/search/";
    private const string Immutable = "public, max-age=31536000, immutable";

    // Its name never changes, so it lies outside the folder that hosts cache for ever.
    private const string Manifest = "/waymark-search.json";

    private readonly ConcurrentDictionary<string, Lazy<Task<SearchIndex>>> _indexes = new();

    public string UrlIn(string language) => site.Urls.File(ManifestIn(language));

    public Resource? Find(string path)
    {
        if (path.StartsWith(Folder, StringComparison.Ordinal))
        {
            return FindPiece(path);
        }

        var language = path.EndsWith(Manifest, StringComparison.Ordinal)
            ? site.Settings.Languages.FirstOrDefault(code => ManifestIn(code) == path)
            : null;
        return language is null ? null : cache.Make(path, () => WriteManifestAsync(language));
    }

    public async Task<IEnumerable<string>> PathsAsync()
    {
        var paths = new List<string>();
        foreach (var language in site.Settings.Languages)
        {
            var index = await IndexAsync(language);
            IEnumerable<string> Pieces(string kind, int count) =>
                Enumerable
                    .Range(0, count)
                    .Select(number => FormattableString.Invariant($"{FolderOf(index, language)}{kind}-{number}.json"));
            paths.AddRange([
                ManifestIn(language),
                .. Pieces("terms", index.ShardCount),
                .. Pieces("text", index.Texts.Count),
            ]);
        }

        return paths;
    }

    public async ValueTask<IReadOnlyList<Func<SiteHit>>> SearchAsync(string text, string language)
    {
        var query = new SearchQuery(await IndexAsync(language), text);
        return query
            .Run()
            .ConvertAll<Func<SiteHit>>(hit =>
                () =>
                {
                    var (url, title, excerpt) = query.Describe(hit);
                    return new(title, site.Urls.Absolute(url), excerpt);
                }
            );
    }

    private static byte[]? Piece(SearchIndex index, string name)
    {
        if (ResourceCache.NumberIn(name, "terms-", ".json") is { } shard)
        {
            return shard < index.ShardCount ? index.WriteShard(shard) : null;
        }

        return ResourceCache.NumberIn(name, "text-", ".json") is { } text ? index.Texts.ElementAtOrDefault(text) : null;
    }

    private static string FolderOf(SearchIndex index, string language) => $"{Folder}{language}/{index.Version}/";

    private static string Prose(string markdown) => VisitedPage.TextOf(GuideText.Html(markdown));

    private static string Lines(params IEnumerable<string?> parts) =>
        string.Join('\n', parts.Where(part => !string.IsNullOrWhiteSpace(part)));

    private string ManifestIn(string language) => site.Urls.InLanguage(Manifest, language);

    private Resource? FindPiece(string path)
    {
        if (path[Folder.Length..].Split('/') is not [var language, var version, var name])
        {
            return null;
        }

        return site.Settings.Languages.Contains(language) ? cache.Make(path, WriteAsync) : null;

        async Task<Payload?> WriteAsync()
        {
            var index = await IndexAsync(language);
            var body = index.Version == version ? Piece(index, name) : null;
            return body is null ? null : new(body, MediaTypes.Json) { CacheControl = Immutable };
        }
    }

    private async Task<Payload?> WriteManifestAsync(string language)
    {
        var index = await IndexAsync(language);
        return new(index.WriteManifest(site.Urls.File(FolderOf(index, language))), MediaTypes.Json);
    }

    private Task<SearchIndex> IndexAsync(string language) =>
        _indexes.GetOrAdd(language, _ => new(() => Task.Run(() => BuildIndexAsync(language)))).Value;

    private async Task<SearchIndex> BuildIndexAsync(string language)
    {
        var readable = await pages.ReadableAsync();
        var inLanguage = readable.Where(item => item.Page.Language == language && item.Page.Mapping is null).ToList();
        var documents = InParallel.Map(inLanguage, DocumentsOf).SelectMany(ofPage => ofPage).ToList();
        var home = site.Pages.Find(site.Urls.InLanguage("/", language));
        if (home is { IsIndexable: true } && site.Guide.Mappings.Count > 0 && await pages.IsOpenAsync(home))
        {
            documents.AddRange(Counterpart.In(site.Guide).Select(item => Describe(home, item.Mapping, item.Entry)));
        }

        return new(documents);
    }

    private List<SearchDocument> DocumentsOf(ReadablePage item) =>
        item is { Visited: null, Page.Entry: { Docs: not null } entry }
            ? new PageSections(site, item.Page, entry).Split(Describe(item))
            : [Describe(item)];

    private SearchDocument Describe(ReadablePage item) =>
        item switch
        {
            { Visited: { } visited } => new(item.Page.Url, item.Title, "", () => visited.Text),
            { Page: { Pattern: { } pattern, Language: var language } } => new(
                item.Page.Url,
                item.Title,
                Lines([pattern.Id, .. pattern.SearchSignatures, .. pattern.Keywords]),
                () =>
                    Lines(
                        Prose(pattern.Summary.In(language)),
                        Prose(pattern.Notes.In(language)),
                        pattern.Before,
                        pattern.Replacement
                    )
            ),
            _ => new(item.Page.Url, item.Title, Lines([.. item.Page.Entry!.Tags, .. item.Page.Entry.Authors]), () =>
                Lines(item.Page.Entry.Description, MarkdownRenderer.PlainText(site.Bodies.Whole(item.Page.Entry)))
            ),
        };

    private SearchDocument Describe(SitePage home, Mapping mapping, MappingEntry entry)
    {
        var framework = site.Guide.FrameworkLabel(entry.Framework, home.Language);
        var page = site.Pages.Of(mapping, home.Language) is { } own && site.Visibility.IsSearched(own) ? own : home;
        return new(
            $"{page.Url}#{UrlPaths.Encode(entry.Id)}",
            $"{mapping.Title.In(home.Language)} ({framework}): {entry.Name} → {mapping.Name}",
            Lines([.. entry.Keywords, .. mapping.Keywords]),
            () => Lines(Prose(entry.Note.In(home.Language)), entry.Code, mapping.Code)
        );
    }
}
