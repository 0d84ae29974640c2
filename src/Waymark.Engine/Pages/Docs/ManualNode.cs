namespace Waymark.Pages;

/// <summary>
/// A line of a manual's sidebar: a page, a group, a group with a page of its own, or a link elsewhere.
/// </summary>
internal sealed class ManualNode
{
    public ManualNode(string label, SitePage? page, IReadOnlyList<ManualNode> children)
    {
        (Label, Page, Children, Url) = (label, page, children, page?.Url);
        Size = 1 + children.Sum(child => child.Size);
        foreach (var (position, child) in children.Index())
        {
            (child.Parent, child.Position) = (this, position);
        }
    }

    public string Label { get; }

    public SitePage? Page { get; }

    public string? Url { get; init; }

    public bool? IsCollapsed { get; init; }

    public IReadOnlyList<ManualNode> Children { get; }

    /// <summary>Null for the manual's root, which the sidebar does not show.</summary>
    public ManualNode? Parent { get; private set; }

    /// <summary>Its place among its parent's children.</summary>
    public int Position { get; private set; }

    /// <summary>How many lines it has, its own included.</summary>
    public int Size { get; }

    /// <summary>Where it leads, or else the first line under it.</summary>
    public string? FirstUrl => Url ?? Children.Select(child => child.FirstUrl).FirstOrDefault(url => url is not null);

    /// <summary>Itself and all under it, in the order of reading.</summary>
    public IEnumerable<ManualNode> Walk() => Children.SelectMany(child => child.Walk()).Prepend(this);

    /// <summary>The groups around it, outermost first, and then itself.</summary>
    public List<ManualNode> Trail() => Parent is null ? [] : [.. Parent.Trail(), this];
}
