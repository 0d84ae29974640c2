using Waymark.Content;
using Waymark.Content.Docs;
using Waymark.Content.Markdown;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Turns the URLs that an entry's author wrote, which may name source files, into the site's.</summary>
internal sealed class ContentLinks(Site site, DiagnosticBag diagnostics)
{
    private const string ContentRoot = "/content";

    private readonly Dictionary<string, Entry> _entries = site
        .Sources.Content.Entries.Concat(site.Routes.SelectMany(route => route.Page?.Markdown ?? []))
        .Where(entry => entry.SourcePath.Length > 0)
        .DistinctBy(entry => entry.SourcePath)
        .ToDictionary(entry => KeyOf(entry.SourcePath));

    private readonly ILookup<string, string> _published = site.Pages.Files.ToLookup(
        file => KeyOf(file.Value.Path),
        file => file.Key
    );

    private readonly ILookup<string, string> _static = site.Assets.Static.ToLookup(
        file => KeyOf(file.Value.Path),
        file => file.Key
    );
    private readonly Lazy<NamedEntries> _named = new(() => new(site));
    private readonly Lazy<DocsLinks> _docs = new(() => new(site));

    /// <summary>A root-relative URL under the base, unless the URL is external or only a query or fragment.</summary>
    public string Resolve(Entry from, string url, Location at)
    {
        if (url.StartsWith(TemplateTags.ReferenceScheme, StringComparison.Ordinal) && from.SourcePath.Length > 0)
        {
            url = _named.Value.ToUrl(from, url, at);
        }

        var (path, suffix) = UrlPaths.SplitSuffix(url);
        if (UrlPaths.IsExternal(url))
        {
            return url;
        }

        if (path.Length == 0)
        {
            return InPage(from, suffix);
        }

        var page = site.Pages.Of(from);
        foreach (var source in SourcesNamedBy(from, path))
        {
            if (_entries.TryGetValue(source, out var linked))
            {
                return To(linked, from.Language, url, at);
            }

            if (CopyOf(source, page) is { } file)
            {
                return site.Urls.File(file) + suffix;
            }
        }

        if (from.Docs is not null && InDocs(from, url, at) is { } found)
        {
            return found;
        }

        if (path[0] != '/')
        {
            return UrlPaths.Resolve(page?.Url ?? site.Urls.Page(from.DefaultPath), path) + suffix;
        }

        // Under `base: /docs`, a link to /docs/intro/ may mean the collection called docs and not the base.
        var sitePath = UrlPaths.Join(UrlPaths.Decode(path));
        var isMeantWithoutBase = site.Urls.Base.Length > 0 && Exists(sitePath) && !ExistsUnderBase(sitePath);
        return isMeantWithoutBase ? site.Urls.Base + url : site.Urls.UnderBase(url);
    }

    /// <summary>The site's own file that a URL leads to, if there is one.</summary>
    public SourceFile? FileBehind(Entry from, string url)
    {
        var resolved = Resolve(from, url, from.Source);
        if (resolved is not ['/', not '/', ..])
        {
            return null;
        }

        if (site.Urls.WithoutBase(UrlPaths.Decode(UrlPaths.SplitSuffix(resolved).Path)) is not { } path)
        {
            return null;
        }

        return site.Pages.Files.TryGetValue(path, out var file) || site.Assets.Static.TryGetValue(path, out file)
            ? file
            : null;
    }

    private string To(Entry linked, string language, string url, Location at)
    {
        if (PageInLanguage(linked, language) is { } target)
        {
            return target.Url + InPage(target.Entry ?? linked, UrlPaths.SplitSuffix(url).Suffix);
        }

        diagnostics.Warning(
            at,
            $"The link {url} leads to an entry that is not published.",
            "Publish that entry, or remove the link until then."
        );
        return "#";
    }

    private string InPage(Entry entry, string suffix)
    {
        if (entry.Docs is null || suffix is not ['#', _, ..] || site.Pages.Of(entry) is not { } page)
        {
            return suffix;
        }

        var anchor = Uri.UnescapeDataString(suffix[1..]);
        var id = PageOutline.IdMeantBy(
            anchor,
            site.Bodies.Whole(entry),
            RouteTemplates.Of(page.Route, site.Components).Ids
        );
        return id is null || id == anchor ? suffix : $"#{id}";
    }

    private string? InDocs(Entry from, string url, Location at)
    {
        var (written, suffix) = UrlPaths.SplitSuffix(url);
        var path = Composition.Compose(UrlPaths.Decode(written));
        if (path.Any(char.IsControl))
        {
            return null;
        }

        var source = DocsFiles.PathNamedBy(site.Sources.Folder, from, path);
        if (_published[KeyOf(source)].Concat(_static[KeyOf(source)]).FirstOrDefault() is { } file)
        {
            return site.Urls.File(file) + suffix;
        }

        if (path[0] == '/' && site.Pages.Find(UrlPaths.Join(path)) is { } page && page.Language == from.Language)
        {
            return page.Url + (page.Entry is { } shown ? InPage(shown, suffix) : suffix);
        }

        if (_docs.Value.Find(from, path) is var (linked, language))
        {
            return To(linked, language ?? from.Language, url, at);
        }

        var isBesideDocs = path[0] == '.' && !DiskFolder.IsContent(source) && !DocsFiles.IsMedia(source);
        return isBesideDocs && Path.Exists(site.Sources.Folder.PathOnDisk(source))
            ? InRepository(from, path, suffix, at)
            : null;
    }

    // A sample or the licence can be read where the docs are edited.
    private string InRepository(Entry from, string path, string suffix, Location at)
    {
        var fromTop = $"{Inheritance.FolderOf(from.SourcePath)}/{path}"[(EntryPlace.Root.Length + 1)..];
        if (site.Manuals.SettingsOf(from.Docs!.Manual).EditUrlOf(fromTop) is { } edit)
        {
            return edit.Replace("/edit/", "/blob/", StringComparison.Ordinal) + suffix;
        }

        diagnostics.Warning(
            at,
            $"The link to {path} is broken: that file lies outside the docs, and is not published.",
            "Set `edit_url` in waymark.yaml, and such links lead to the repository."
        );
        return "#";
    }

    private static string KeyOf(string sourcePath) => "/" + Composition.Compose(sourcePath);

    // `@/` is how Zola names its content folder, which here may have become one collection.
    private static IEnumerable<string> SourcesNamedBy(Entry from, string written)
    {
        var path = Composition.Compose(UrlPaths.Decode(written));
        return path switch
        {
            ['@', '/', ..] =>
            [
                ContentRoot + path[1..],
                string.Join('/', KeyOf(from.SourcePath).Split('/').Take(3)) + path[1..],
            ],
            ['/', ..] => EntryPlace.IsMarkdown(path) ? [path, ContentRoot + path] : [],
            _ => from.SourcePath.Length > 0 ? [UrlPaths.Resolve(KeyOf(from.SourcePath), path)] : [],
        };
    }

    // Translations of a bundle each have their own copy of its files.
    private string? CopyOf(string source, SitePage? page)
    {
        bool IsBesidePage(string copy) =>
            page is not null && copy.StartsWith(page.Path + "/", StringComparison.Ordinal);

        return _published[source].FirstOrDefault(IsBesidePage) ?? _published[source].FirstOrDefault();
    }

    private bool ExistsUnderBase(string path) => site.Urls.WithoutBase(path) is { Length: > 0 } inner && Exists(inner);

    private bool Exists(string path) =>
        site.Pages.Find(path) is not null || site.Pages.Files.ContainsKey(path) || site.Assets.Static.ContainsKey(path);

    // A translation that links to `other.md` means the reader's language, where there is one.
    private SitePage? PageInLanguage(Entry entry, string language)
    {
        var page = site.Pages.Of(entry);
        var mayHaveTranslation = entry.Language == site.Settings.DefaultLanguage && language != entry.Language;
        if (page is null || !mayHaveTranslation)
        {
            return page;
        }

        return site.Pages.Translations(page).FirstOrDefault(other => other.Language == language) ?? page;
    }
}
