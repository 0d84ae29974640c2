using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content.Docs;

/// <summary>Gives the pages of manuals their places, which depend on their neighbours' names.</summary>
internal sealed class DocsPlaces
{
    private readonly SiteSettings _site;
    private readonly HashSet<string> _foldersWithIndex = [];

    // By a folder and a slug, the one name there that has it; null where several do, as 401-error and 404-error would.
    private readonly Dictionary<(string Folder, string Slug), string?> _names = [];

    public DocsPlaces(IEnumerable<string> paths, SiteSettings site)
    {
        _site = site;
        foreach (var path in site.HasDocs ? paths : [])
        {
            var (names, language) = Read(path);
            if (DocsNames.IsIndex(names[^1]))
            {
                _foldersWithIndex.Add(FolderKey(names, language));
            }

            foreach (var (depth, name) in names.Index())
            {
                var key = (string.Join('/', names[..depth]), DocsNames.SlugOf(name));
                _names[key] = _names.GetValueOrDefault(key, name) == name ? name : null;
            }
        }
    }

    /// <summary>The collection of a file or a page, going by its path with no language folder.</summary>
    public static string CollectionOf(string path, SiteSettings site)
    {
        if (path.Split('/') is not [_, var folder, _, ..])
        {
            return Entry.PagesCollection;
        }

        var name = Composition.Compose(folder);
        return site.HasDocs && site.IsDocs(DocsNames.SlugOf(name)) ? DocsNames.SlugOf(name) : EntryPlace.SlugOf(name);
    }

    /// <summary>Null for a file that is in no manual.</summary>
    public EntryPlace? Of(string path)
    {
        if (!_site.HasDocs)
        {
            return null;
        }

        var (written, language) = Read(path);
        if (!_site.IsDocs(written.Length > 1 ? DocsNames.SlugOf(written[0]) : Entry.PagesCollection))
        {
            return null;
        }

        var stem = written[^1];
        var isIndex =
            DocsNames.IsIndex(stem)
            || (DocsNames.IsReadme(stem) && !_foldersWithIndex.Contains(FolderKey(written, language)));
        var names = isIndex ? written[..^1] : written;
        var shown = names.Select((_, depth) => NameAt(names, depth)).ToArray();
        var slugs = shown.Select(EntryPlace.SlugOf).ToArray();

        // The plain pages' collection has no folder in its addresses, so a chapter of that name must bring its own.
        var inCollection = written.Length > 1 && slugs[0] != Entry.PagesCollection;
        var within = inCollection ? slugs[1..] : slugs;
        return new()
        {
            Id = string.Join('/', isIndex ? [.. names, "_index"] : names),
            SourcePath = path,
            Collection = inCollection ? slugs[0] : Entry.PagesCollection,
            Folder = string.Join('/', within.SkipLast(1)),
            Leaf = within.LastOrDefault() ?? "",
            Name = shown.LastOrDefault() ?? "",
            Language = language,
            IsSection = isIndex,
            IsIndexFile = isIndex,
            IsBranch = isIndex,
            IsHome = names.Length == 0,
            Hidden = HidingOf(path, names),
            Manual = _site.Kind == ContentKind.Docs || !inCollection ? "" : slugs[0],
        };
    }

    private static string FolderKey(string[] names, string? language) => $"{language}/{string.Join('/', names[..^1])}";

    private Hidden HidingOf(string path, string[] names)
    {
        var withinManual = _site.Kind == ContentKind.Docs ? names : [.. names.Skip(1)];
        var draft = EntryPlace.IsDraft(path) ? Hidden.Draft : Hidden.None;
        return withinManual.Any(name => name.StartsWith('_')) ? draft | Hidden.Partial : draft;
    }

    private string NameAt(string[] names, int depth)
    {
        var name = names[depth];
        var isOnlyOne = _names[(string.Join('/', names[..depth]), DocsNames.SlugOf(name))] is not null;
        return isOnlyOne ? DocsNames.WithoutNumber(name) : name;
    }

    private (string[] Names, string? Language) Read(string path)
    {
        var (plain, folderLanguage) = LanguageFolders.Split(Composition.Compose(path), _site);
        var (stem, suffixLanguage) = EntryPlace.SplitName(plain, _site);
        var folders = plain.Split('/')[1..^1].Where(name => !EntryPlace.IsDraft($"/{name}/"));
        return ([.. folders, stem], suffixLanguage ?? folderLanguage);
    }
}
