using System.Text;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// Writes a page's sidebar as nested lists. Every page carries one, so a large manual's shows only the groups around
/// the page, and of a long group only the part near it: the work for a page does not grow with the manual.
/// </summary>
internal sealed class SidebarWriter(Manual manual, PageView view)
{
    private const int MostLinesShownWhole = 400;
    private const int MostLinesUnfolded = 60;
    private const int MostLinesOfGroup = 100;

    private readonly StringBuilder _html = new();
    private readonly List<ManualNode> _trail = manual.NodeOf(view.Page)?.Trail() ?? [];

    private bool IsWhole => manual.Root.Size <= MostLinesShownWhole;

    public string Write()
    {
        WriteList(manual.Root, depth: 0);
        return _html.ToString();
    }

    private void WriteList(ManualNode group, int depth)
    {
        var lines = group.Children;
        var near = _trail.ElementAtOrDefault(depth) is { } step && step.Parent == group ? step.Position : 0;
        var count = IsWhole ? lines.Count : Math.Min(lines.Count, MostLinesOfGroup);
        var first = Math.Clamp(near - (count / 2), 0, lines.Count - count);
        var after = lines.Count - first - count;
        _html.Append("<ul>");
        if (first > 0)
        {
            WriteMore(lines[Math.Max(0, first - (count / 2))], first);
        }

        for (var index = first; index < first + count; index++)
        {
            WriteLine(lines[index], depth);
        }

        if (after > 0)
        {
            WriteMore(lines[Math.Min(lines.Count - 1, first + count + (count / 2))], after);
        }

        _html.Append("</ul>");
    }

    private void WriteMore(ManualNode target, int count)
    {
        var number = count.ToString(System.Globalization.CultureInfo.InvariantCulture);
        var label = view.Site.Strings.Format(view.Language, "docs.more", _ => number);
        _html
            .Append("<li class=\"more\"><a href=\"")
            .AppendEscaped(target.FirstUrl)
            .Append("\">")
            .AppendEscaped(label)
            .Append("</a></li>");
    }

    private void WriteLine(ManualNode node, int depth)
    {
        var isOnTrail = _trail.ElementAtOrDefault(depth) == node;
        if (node.Children.Count == 0 || !(IsWhole || isOnTrail))
        {
            _html.Append(node.Children.Count == 0 ? "<li>" : "<li class=\"group closed\">");
            WriteLink(node, node.FirstUrl);
            _html.Append("</li>");
            return;
        }

        var startsOpen = !node.IsCollapsed ?? (depth == 0 && manual.Root.Size <= MostLinesUnfolded);
        _html.Append("<li class=\"group\">");

        // A link inside a summary is out of a screen reader's reach, so a group's own page comes before it.
        if (node.Url is not null)
        {
            WriteLink(node, node.Url);
        }

        _html
            .Append(isOnTrail || startsOpen ? "<details open>" : "<details>")
            .Append(node.Url is null ? "<summary><span>" : "<summary><span class=\"visually-hidden\">")
            .AppendEscaped(node.Label)
            .Append("</span></summary>");
        WriteList(node, depth + 1);
        _html.Append("</details></li>");
    }

    private void WriteLink(ManualNode node, string? url)
    {
        _html.Append("<a href=\"").AppendEscaped(url).Append('"');
        if (node.Page == view.Page && node.Url == view.Page.Url)
        {
            _html.Append(" aria-current=\"page\"");
        }
        else if (node.Page is { } page && page.Language != view.Language)
        {
            _html.Append(" lang=\"").Append(page.Language).Append("\" hreflang=\"").Append(page.Language).Append('"');
        }

        _html.Append('>').AppendEscaped(node.Label).Append("</a>");
    }
}
