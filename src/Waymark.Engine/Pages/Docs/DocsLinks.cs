using Waymark.Content;
using Waymark.Content.Docs;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// Finds the page that a link in a manual means. Each generator has its own way to write one: by file or by address,
/// from the page or from the top, and with or without extensions, numbers and capitals.
/// </summary>
internal sealed class DocsLinks
{
    private readonly Site _site;
    private readonly Dictionary<string, Entry> _byId = [];
    private readonly Dictionary<string, Entry> _byKey = [];
    private readonly ILookup<string, Entry> _byName;

    public DocsLinks(Site site)
    {
        _site = site;
        var originalsFirst = site
            .Sources.Content.Entries.Where(entry => entry.Docs is not null)
            .OrderBy(entry => entry.Language != site.Settings.DefaultLanguage)
            .ThenBy(entry => !entry.IsSection);
        foreach (var entry in originalsFirst)
        {
            _byId.TryAdd(entry.Id, entry);
            _byKey.TryAdd(DocsNames.KeyOf(entry.Id), entry);
        }

        _byName = _byId
            .Values.SelectMany(NamesOf, (entry, name) => (Entry: entry, Name: name))
            .ToLookup(named => named.Name, named => named.Entry);
    }

    /// <summary>The entry, and the language that the link asks for if it names one.</summary>
    public (Entry Entry, string? Language)? Find(Entry from, string path)
    {
        foreach (var candidate in PathsMeantBy(from, path).Where(DiskFolder.IsContent))
        {
            var (plain, language) = LanguageFolders.Split(candidate + "/", _site.Settings);
            var within = plain[EntryPlace.Root.Length..].Trim('/');
            var id = EntryPlace.IsMarkdown(within) ? Path.ChangeExtension(within, null) : within;
            if ((_byId.GetValueOrDefault(id) ?? _byKey.GetValueOrDefault(DocsNames.KeyOf(within))) is { } entry)
            {
                return (entry, language);
            }
        }

        // svelte.dev and wikis link by a page's name alone, and Docusaurus by its id.
        var name = path is ['.', '/', .. var rest] ? rest : path;
        var isBareName = !name.Contains('/', StringComparison.Ordinal) && !EntryPlace.IsMarkdown(name);
        return isBareName && _byName[DocsNames.SlugOf(name)].ToList() is [var only] ? (only, null) : null;
    }

    private static IEnumerable<string> NamesOf(Entry entry)
    {
        var name = Path.GetFileName(DocsNames.KeyOf(entry.Id));
        return entry.Data["id"] is DataScalar id && DocsNames.SlugOf(id.Text) != name
            ? [name, DocsNames.SlugOf(id.Text)]
            : [name];
    }

    private IEnumerable<string> PathsMeantBy(Entry from, string path)
    {
        var folder = _site.Sources.Folder;
        var top = $"{EntryPlace.Root}/{from.Docs!.Manual}";
        yield return DocsFiles.PathNamedBy(folder, from, path);
        if (path[0] != '/')
        {
            // MkDocs and Starlight count from the page's address, which is a folder, and Docusaurus also from the top.
            var namesFile = EntryPlace.IsMarkdown(path);
            yield return namesFile ? "" : folder.Resolve(Path.ChangeExtension(from.SourcePath, null), path);
            yield return path[0] == '.' ? "" : folder.Resolve(top, path);
            yield break;
        }

        yield return folder.Resolve(top, path);

        // The path from the repository's top, or from where the docs were published before.
        yield return folder.Resolve("", path);
        var outside = _site.Urls.WithoutBase(path) is { } inBase && inBase != path ? inBase : null;
        if (
            (outside ?? (path.StartsWith("/docs/", StringComparison.Ordinal) ? path["/docs".Length..] : null)) is
            { } inner
        )
        {
            yield return folder.Resolve(top, inner);
        }
    }
}
