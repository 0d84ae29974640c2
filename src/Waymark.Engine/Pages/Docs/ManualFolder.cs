using Waymark.Content;
using Waymark.Content.Docs;

namespace Waymark.Pages;

/// <summary>A page as a manual in one language has it: translated, or else in the site's first language.</summary>
/// <param name="Page">The page.</param>
/// <param name="Original">Its entry in the first language, whose order a translation keeps.</param>
internal sealed record ManualPage(SitePage Page, Entry? Original)
{
    public Entry Entry => Page.Entry!;

    public DocsKeys Keys => Entry.Docs!;

    public decimal? Order => Keys.Order ?? Original?.Docs?.Order;

    public string Label => Keys.Label ?? Entry.Title;

    public bool IsInSidebar => Keys.IsInSidebar && !IsLandingPage && !IsPartial && !Entry.IsBlank;

    private bool IsLandingPage => Keys.IsSplash && Entry.Slug.Length == 0;

    // Development shows these as it does drafts, but they will never be pages.
    private bool IsPartial => Entry.Draft && !Entry.Hiding.HasAny(Hidden.Draft);
}

/// <summary>A file or a folder of a manual, with what lies in it. <c>setup.md</c> and <c>setup/</c> are one.</summary>
internal sealed class ManualFolder(string name)
{
    private readonly Dictionary<string, ManualFolder> _children = [];

    /// <summary>As written, with its number.</summary>
    public string Name { get; } = name;

    public ManualPage? Page { get; private set; }

    public FolderKeys? Keys { get; set; }

    /// <summary>What the site's settings call it, if it is a collection.</summary>
    public string? Title { get; set; }

    public IEnumerable<ManualFolder> Children => _children.Values;

    private decimal? Order => Keys?.Order ?? Page?.Order ?? DocsNames.NumberOf(Name);

    private string NameAsLabel => EntryReader.TitleFromName(DocsNames.WithoutNumber(Name)) ?? Name;

    public void Add(ReadOnlySpan<string> names, ManualPage page)
    {
        if (names is [var first, .. var rest])
        {
            _children.TryAdd(first, new(first));
            _children[first].Add(rest, page);
        }
        else if (Page is null)
        {
            Page = page;
        }
        else
        {
            // Both setup.md and setup/index.md: the one that came second becomes a line in the group.
            _children[""] = new("") { Page = page };
        }
    }

    /// <summary>What a path names, however it spells it.</summary>
    public ManualFolder? Find(string path)
    {
        var stem =
            EntryPlace.IsMarkdown(path) || Routing.SiteUrls.NamesHtmlFile(path)
                ? Path.ChangeExtension(path, null)
                : path;
        var found = this;
        foreach (var name in stem.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(name => name != "."))
        {
            var isOwnPage = DocsNames.IsIndex(name) || DocsNames.IsReadme(name);
            found = found?.Child(name) ?? (isOwnPage ? found : null);
        }

        return found;
    }

    /// <summary>
    /// Its contents: first those with an order or a number, then the rest in the natural order of their names.
    /// </summary>
    public List<ManualNode> Lines() =>
        [
            .. _children
                .Values.OrderBy(child => child.Order ?? decimal.MaxValue)
                .ThenBy(child => child.Name.ToLowerInvariant(), NumericOrder.Instance)
                .ThenBy(child => child.Name, StringComparer.Ordinal)
                .Select(child => child.ToLine())
                .OfType<ManualNode>(),
        ];

    /// <summary>Null if it has nothing for the sidebar.</summary>
    public ManualNode? ToLine(string? label = null, bool? isCollapsed = null)
    {
        var lines = Lines();
        var page = Page is { IsInSidebar: true } ? Page : null;
        if (page is null && lines.Count == 0)
        {
            return null;
        }

        label ??= Keys?.Label ?? page?.Keys.Label ?? Title;
        isCollapsed ??= Keys?.IsCollapsed ?? page?.Keys.IsCollapsed;

        // "Overview" would be a poor name for a group, so such a page comes first in its group instead.
        if (page is not null && lines.Count > 0 && DocsNames.IsGeneric(page.Label))
        {
            lines.Insert(0, new(page.Label, page.Page, []));
            page = null;
        }

        return new(label ?? page?.Label ?? NameAsLabel, page?.Page, lines) { IsCollapsed = isCollapsed };
    }

    private ManualFolder? Child(string name) =>
        _children.GetValueOrDefault(name)
        ?? _children.Values.FirstOrDefault(child => DocsNames.SlugOf(child.Name) == DocsNames.SlugOf(name));
}
