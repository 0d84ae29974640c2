using Waymark.Content;
using Waymark.Content.Docs;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Makes one manual's sidebar, from its folders or as its author spelled it out.</summary>
internal sealed class ManualBuilder(Site site, string name, string language, DiagnosticBag diagnostics)
{
    private readonly ManualFolder _top = new(name);

    public Manual Build(IEnumerable<Entry> entries, IReadOnlyList<SidebarItem> spelled)
    {
        foreach (var versions in entries.GroupBy(entry => entry.Id))
        {
            var original = versions.FirstOrDefault(entry => entry.Language == site.Settings.DefaultLanguage);
            var shown = versions.FirstOrDefault(entry => entry.Language == language) ?? original;
            if (shown is not null && site.Pages.Of(shown) is { } page)
            {
                var names = shown.Id.Split('/').AsSpan(name.Length == 0 ? 0 : 1);
                _top.Add(shown.IsSection ? names[..^1] : names, new(page, original));
            }
        }

        DescribeFolders();
        var lines = spelled.Count > 0 ? Spell(spelled) : _top.Lines();
        if (spelled.Count == 0 && _top.Page is { IsInSidebar: true } first)
        {
            lines.Insert(0, new(first.Label, first.Page, []));
        }

        return new(new("", null, lines), _top);
    }

    private void DescribeFolders()
    {
        foreach (var (path, keys) in site.Sources.Content.Folders)
        {
            if (WithinManual(path) is { } within)
            {
                _top.Find(within)?.Keys = keys;
            }
        }

        foreach (var folder in name.Length == 0 ? _top.Children : [])
        {
            var collection = site.Sources.ContentSettings.Collections.GetValueOrDefault(DocsNames.SlugOf(folder.Name));
            folder.Title = collection?.Title?.In(language);
        }
    }

    private string? WithinManual(string path)
    {
        if (name.Length == 0)
        {
            return path;
        }

        return path.TrimStart('/').Split('/', 2) is [var first, var rest] && DocsNames.SlugOf(first) == name
            ? rest
            : null;
    }

    private List<ManualNode> Spell(IReadOnlyList<SidebarItem> items) => [.. items.Select(Spell).OfType<ManualNode>()];

    private ManualNode? Spell(SidebarItem item)
    {
        var label = item.Label?.In(language);
        var children = Spell(item.Items);
        if (item.Target is not { } target)
        {
            // A folder's page that opens a group with no label of its own is the group's page, as in MkDocs.
            var hasOwnPage =
                item.Items is [{ Label: null }, _, ..]
                && children is [{ Page.Entry.IsSection: true, Children: [] }, ..];
            return hasOwnPage
                ? new(label ?? "", children[0].Page, children[1..]) { IsCollapsed = item.IsCollapsed }
                : Group(label, children, item);
        }

        if (UrlPaths.IsExternal(target))
        {
            var url = Content.Markdown.LinkUrls.IsHarmless(target) ? UrlPaths.EncodeLoosely(target) : "#";
            return new(label ?? target, null, children) { Url = url, IsCollapsed = item.IsCollapsed };
        }

        var (written, suffix) = UrlPaths.SplitSuffix(target);
        var path = Composition.Compose(UrlPaths.Decode(written));
        var found = _top.Find(path) ?? (WithinManual(path) is { } within ? _top.Find(within) : null);
        var namesFolder = !EntryPlace.IsMarkdown(path) && !DocsNames.IsIndex(Path.GetFileName(path)) && found != _top;
        if (found is not null && namesFolder && children.Count == 0 && found.Children.Any())
        {
            return found.ToLine(label, item.IsCollapsed);
        }

        if (found?.Page is { } page)
        {
            // A label that is only in the first language would hide a translated title.
            var isForAnotherLanguage =
                page.Entry != page.Original && item.Label?.Translations.ContainsKey(language) != true;
            var shown = isForAnotherLanguage ? page.Label : label ?? page.Label;
            return new(shown, page.Page, children)
            {
                Url = page.Page.Url + UrlPaths.EncodeLoosely(suffix),
                IsCollapsed = item.IsCollapsed,
            };
        }

        return Elsewhere(item, path, children);
    }

    private ManualNode? Elsewhere(SidebarItem item, string path, List<ManualNode> children)
    {
        var label = item.Label?.In(language);
        var sitePath = UrlPaths.Join(DocsNames.KeyOf(path));
        var other = site.Pages.Find(site.Urls.InLanguage(sitePath, language)) ?? site.Pages.Find(sitePath);
        if (other is not null && other.Entry?.Docs?.Manual != name && site.Visibility.IsListed(other, Guard.None))
        {
            return new(label ?? other.TitleIn(site) ?? path, null, children) { Url = other.Url };
        }

        // A page that is held back leaves the sidebar in silence, and its label with it.
        var key = DocsNames.KeyOf($"{name}/{WithinManual(path) ?? path}");
        var exists = site.Sources.Content.Entries.Any(entry =>
            $"{DocsNames.KeyOf(entry.Id)}/".StartsWith($"{key}/", StringComparison.Ordinal)
        );
        if (!exists)
        {
            diagnostics.Warning(
                item.Location,
                $"The sidebar names \"{item.Target}\", but the docs have no such page or folder.",
                "Write its path from the top of the docs, as in guide/install.md."
            );
        }

        return Group(exists ? EntryReader.TitleFromName(Path.GetFileName(key)) : label, children, item);
    }

    private static ManualNode? Group(string? label, List<ManualNode> children, SidebarItem item) =>
        children.Count == 0 ? null : new(label ?? "", null, children) { IsCollapsed = item.IsCollapsed };
}
