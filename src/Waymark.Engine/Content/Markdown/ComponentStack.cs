using System.Text;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// Pairs components' tags as HTML is written: what is written between the two becomes the component's children.
/// </summary>
internal sealed class ComponentStack(StringBuilder html, BodyOutput page)
{
    private readonly Stack<OpenComponent> _open = [];
    private int _floor;

    /// <summary>Acts on a component's tag, whose attributes are in <paramref name="text"/>.</summary>
    public void Add(HtmlTag tag, string text, Location at)
    {
        if (!tag.IsClosing)
        {
            if (_open.Count >= MarkdownLimits.Depth)
            {
                throw MarkdownSyntax.TooDeep(at);
            }

            _open.Push(new(tag.Name, tag.ValuesIn(text), html.Length, at));
        }

        if (tag.IsClosing || tag.IsSelfClosing)
        {
            Close(tag.Name, at);
        }
    }

    public void Close(string name, Location at)
    {
        if (!_open.Take(_open.Count - _floor).Any(open => open.Name == name))
        {
            Report(
                name,
                at,
                $"</{name}> closes nothing.",
                $"Open it with <{name}> in the same paragraph, or put both tags on lines of their own."
            );
            return;
        }

        while (_open.Peek().Name != name)
        {
            Abandon();
        }

        var (_, attributes, start, opened) = _open.Pop();
        var children = html.ToString(start, html.Length - start);
        html.Length = start;

        // A template's file ends in a line feed, which would show as a space after an inline component.
        html.Append(page.Render(new(name, attributes, children, opened)).AsSpan().Trim('\n'));
        MarkdownSyntax.CheckLength(html, opened);
    }

    /// <summary>Starts an element that no component may straddle. Pass the result to <see cref="Leave"/>.</summary>
    public int Enter()
    {
        var outer = _floor;
        _floor = _open.Count;
        return outer;
    }

    public void Leave(int outer)
    {
        while (_open.Count > _floor)
        {
            Abandon();
        }

        _floor = outer;
    }

    private void Abandon()
    {
        var (name, attributes, start, at) = _open.Pop();

        // As in Vec<T>.
        var isText = attributes.Count == 0 && !page.Entry.Dialect.HasJsx && page.SiteComponent(name) is null;
        html.Insert(start, isText ? $"&lt;{name}&gt;" : "");
        Report(
            name,
            at,
            $"<{name}> is never closed.",
            $"End it with </{name}>, or write <{name} /> if it has no children."
        );
    }

    // A tag that names no component at all is among the site's warnings already.
    private void Report(string name, Location at, string cause, string remedy)
    {
        if (page.SiteComponent(name) is not null)
        {
            page.Diagnostics.Error(at, cause, remedy);
        }
        else if (BuiltInComponents.Has(name))
        {
            page.Diagnostics.Warning(at, cause, remedy);
        }
    }

    /// <summary>A component whose children start at an offset of the HTML.</summary>
    private readonly record struct OpenComponent(
        string Name,
        Dictionary<string, string> Attributes,
        int Start,
        Location At
    );
}
