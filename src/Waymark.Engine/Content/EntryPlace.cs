using System.Text.RegularExpressions;
using Waymark.Content.Markdown;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>What a Markdown file's path says about its entry.</summary>
internal sealed partial record EntryPlace
{
    public const string Root = DiskFolder.Content;
    private const string Drafts = "_drafts";

    public required string Id { get; init; }

    public required string SourcePath { get; init; }

    public string Collection { get; init; } = Entry.PagesCollection;

    /// <summary>The slug of the folders between the collection and the entry.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The last part of the slug; empty for a collection's own page.</summary>
    public string Leaf { get; init; } = "";

    /// <summary>The file's or folder's name as written, without date, language or extension.</summary>
    public string Name { get; init; } = "";

    public string? Language { get; init; }

    public bool IsSection { get; init; }

    /// <summary>Whether this is an <c>index.md</c> that owns the other files of its folder.</summary>
    public bool IsBundle { get; init; }

    /// <summary>Whether this is an <c>index</c> or <c>_index</c> file, which speaks for its folder.</summary>
    public bool IsIndexFile { get; init; }

    /// <summary>Whether this is an <c>_index</c> file, whose neighbours are pages in their own right.</summary>
    public bool IsBranch { get; init; }

    public bool IsHome { get; init; }

    /// <summary>For a page of docs, the collection that is its manual; empty where the whole site is.</summary>
    public string? Manual { get; init; }

    /// <summary>How its name and its folders' names hide it.</summary>
    public Hidden Hidden { get; init; }

    public static bool IsMarkdown(string path) =>
        path.EndsWith(".md", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".markdown", StringComparison.OrdinalIgnoreCase)
        || Dialect.FlavourOf(path) != Flavour.Markdown;

    public static bool IsDraft(string path) => path.Contains($"/{Drafts}/", StringComparison.OrdinalIgnoreCase);

    /// <summary>A file's name without its extension and, if the site has that language, its language suffix.</summary>
    public static (string Stem, string? Language) SplitName(string path, SiteSettings site)
    {
        var stem = Path.GetFileNameWithoutExtension(path);
        var dot = stem.LastIndexOf('.');
        var language = dot > 0 ? site.FindLanguage(stem[(dot + 1)..].Replace('_', '-')) : null;
        return language is null ? (stem, null) : (stem[..dot], language);
    }

    public static bool IsIndex(string stem) => stem.Equals("index", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Reads a path under <c>content/</c>. <c>content/about/index.md</c> is a page when it is alone in its folder, and
    /// the section page of a collection when it is not, which <paramref name="amongEntries"/> tells.
    /// </summary>
    public static EntryPlace Of(string path, SiteSettings site, bool amongEntries)
    {
        var (plain, folderLanguage) = LanguageFolders.Split(Composition.Compose(path), site);
        var (stem, language) = SplitName(plain, site);
        var folders = plain.Split('/')[1..^1];
        var names = folders.Where(name => !name.Equals(Drafts, StringComparison.OrdinalIgnoreCase)).ToList();
        var isBranch = stem.Equals("_index", StringComparison.OrdinalIgnoreCase);
        var isIndex = IsIndex(stem);
        var isSection = isBranch || (isIndex && names.Count == 1 && amongEntries);
        var isBundle = isIndex && !isSection && names.Count > 0;
        if (!isBranch && !isIndex)
        {
            names.Add(stem);
        }

        var inCollection = names.Count > (isSection ? 0 : 1);
        var slugNames = inCollection ? names[1..] : names;
        var lastName = names.LastOrDefault() ?? "";
        var name = isSection ? lastName : DatePrefix.Replace(lastName, "");
        var ownName = (isSection, isIndex) switch
        {
            (true, _) => "_index",
            (_, true) => "index",
            _ => stem,
        };
        return new()
        {
            Id = string.Join('/', isBundle ? folders : [.. folders, ownName]),
            SourcePath = path,
            Collection = inCollection ? SlugOf(names[0]) : Entry.PagesCollection,
            Folder = string.Join('/', slugNames.SkipLast(1).Select(SlugOf)),
            Leaf = slugNames.Count == 0 ? "" : SlugOf(name),
            Name = name,
            Language = language ?? folderLanguage,
            IsHome = (isBranch || isIndex) && folders.Length == 0,
            IsSection = isSection,
            IsBundle = isBundle,
            IsIndexFile = isBranch || isIndex,
            IsBranch = isBranch,
            Hidden =
                (IsDraft(path) ? Hidden.Draft : Hidden.None)
                | (IsPartial(names, inCollection) ? Hidden.Partial : Hidden.None),
        };
    }

    public static string DefaultPathOf(string collection, string slug, string language, SiteSettings site) =>
        UrlPaths.Join(
            language == site.DefaultLanguage ? null : language,
            collection == Entry.PagesCollection ? null : collection,
            slug
        );

    /// <summary>A name's slug. One made only of punctuation has no letters to keep, so it gets a stable code.</summary>
    public static string SlugOf(string name) =>
        Slugs.From(name) is { Length: > 0 } slug ? slug : ContentHash.Of(name)[..8];

    // Jekyll, Astro and Docusaurus make no page of such a name. But Jekyll's collections have one, as _posts does.
    private static bool IsPartial(List<string> names, bool inCollection)
    {
        var isJekyllsOwn = names is ["_includes" or "_layouts" or "_site" or "_partials" or "_templates", ..];
        return isJekyllsOwn || names.Skip(inCollection ? 1 : 0).Any(name => name is ['_', ..] and not "_posts");
    }

    [GeneratedRegex(@"^[0-9]{4}[-_.][0-9]{1,2}[-_.][0-9]{1,2}[-_ ]+(?=.)")]
    private static partial Regex DatePrefix { get; }
}
