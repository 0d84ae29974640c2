using Waymark.Settings;

namespace Waymark.Pages;

/// <summary>A manual in one language as one reader may see it: its sidebar, and so the order of its pages.</summary>
internal sealed class Manual
{
    private readonly Dictionary<SitePage, int> _positions = [];
    private readonly List<ManualNode> _inOrder = [];

    public Manual(ManualNode root, ManualFolder folders)
    {
        (Root, Folders) = (root, folders);
        foreach (var node in root.Walk())
        {
            if (node.Page is { } page && _positions.TryAdd(page, _inOrder.Count))
            {
                _inOrder.Add(node);
            }
        }
    }

    public ManualNode Root { get; }

    public ManualFolder Folders { get; }

    /// <summary>The lines that lead to its pages, in the order of reading.</summary>
    public IReadOnlyList<ManualNode> InOrder => _inOrder;

    public ManualNode? NodeOf(SitePage page) =>
        _positions.TryGetValue(page, out var position) ? _inOrder[position] : null;

    public ManualNode? Neighbour(SitePage page, int step) =>
        _positions.TryGetValue(page, out var position) ? _inOrder.ElementAtOrDefault(position + step) : null;

    /// <summary>The pages that the sidebar has under a page, or else those in the folder that it stands for.</summary>
    public IReadOnlyList<ManualNode> ChildrenOf(SitePage page, string? folder)
    {
        if (NodeOf(page) is { Children.Count: > 0 } group)
        {
            return group.Children;
        }

        var top = folder is null ? null : Folders.Find(folder);
        var all = top == Folders ? Root.Children : top?.Lines() ?? [];
        return [.. all.Where(node => node.Page != page)];
    }

    public static string? NameOf(SitePage page, SiteSettings site)
    {
        if (page.Entry is { } entry)
        {
            return entry.Docs?.Manual;
        }

        // A content source's entries lie in no folder, so their collection keeps its list.
        var listsOthers = page is { Collection: not null, Listing.All: [{ Docs: null }, ..] };
        var isFolder =
            page is { Listing: not null, Term: null, Route.IsBuiltIn: true }
            && site.IsDocs(page.Collection)
            && !listsOthers;
        var manual = site.Kind == ContentKind.Docs ? "" : page.Collection;
        return isFolder ? manual : null;
    }
}
