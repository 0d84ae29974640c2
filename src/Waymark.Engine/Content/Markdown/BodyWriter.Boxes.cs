using Markdig.Syntax;
using Waymark.Text;

namespace Waymark.Content.Markdown;

// The blocks that CommonMark and GitHub do not have.
internal sealed partial class BodyWriter
{
    private static readonly string[] BoxAttributes = ["id", "class"];

    private string Captured(Action write)
    {
        var start = NewLine().Length;
        write();
        var written = _html.ToString(start, _html.Length - start);
        _html.Length = start;
        return written;
    }

    private void WriteBox(ContainerBlock box, BoxHead head)
    {
        var title = head.Inline?.FirstChild is null ? null : Captured(() => _inlines.Write(head.Inline)).Trim();
        var children = Captured(() => WriteContent(box, head.Name));
        var call = new ComponentCall(head.Name, head.Attributes, children, At(box)) { TitleHtml = title };
        var start = NewLine().Length;
        if (!BuiltInComponents.HasBox(head.Name) && _page.SiteComponent(head.Name) is not null)
        {
            if (title is not null)
            {
                head.Attributes.TryAdd("title", MarkdownText.Of(head.Inline));
            }

            _html.Append(_page.Render(call));
        }
        else
        {
            var hasOwnElement = BuiltInComponents.HasBox(head.Name) && head.Name != BuiltInComponents.Group;
            _html.Append(hasOwnElement ? _page.BuiltIn.Render(call) : _page.BuiltIn.Wrap($"box {head.Name}", call));
            var attributes = head.Attributes.Where(attribute => BoxAttributes.Contains(attribute.Key));
            AttributeLists.Apply(_html, start, IsTrusted ? attributes.ToDictionary() : null);
        }

        MarkdownSyntax.CheckLength(NewLine(), call.At);
    }

    private void WriteContent(ContainerBlock box, string name)
    {
        if (!BuiltInComponents.IsCodeGroup(name))
        {
            WriteChildren(box);
            return;
        }

        foreach (var child in box)
        {
            if (child is CodeBlock code)
            {
                WriteCodeAsTab(code);
            }
            else
            {
                Write(child, tight: false);
            }
        }
    }

    private void WriteCodeAsTab(CodeBlock code)
    {
        var options = OptionsOf(code);
        var block = Captured(() =>
            _page.WriteCode(_html, MarkdownText.LinesOf(code), options with { Title = null }, At(code))
        );
        var label = HtmlText.Escape(options.Title ?? options.Language ?? "");
        var tab = new ComponentCall("tab", new Dictionary<string, string>(), block, At(code)) { TitleHtml = label };
        _html.Append(_page.BuiltIn.Render(tab)).Append('\n');
    }

    private void WriteComponent(ComponentBlock component)
    {
        NewLine();
        if (!char.IsAsciiLetterUpper(component.Tag.Name[0]))
        {
            WriteElement(component);
            return;
        }

        var outer = _components.Enter();
        _components.Add(component.Tag, _entry.Markdown, At(component));
        WriteContent(component, _page.SiteComponent(component.Tag.Name) is null ? component.Tag.Name : "");
        if (component is { IsEnded: true, Tag.IsSelfClosing: false })
        {
            _components.Close(component.Tag.Name, At(component));
        }

        _components.Leave(outer);
        NewLine();
    }

    // In MDX, what an element holds is Markdown too.
    private void WriteElement(ComponentBlock element)
    {
        var tag = element.Tag;
        _inlines.WriteRaw(_entry.Markdown[tag.Start..tag.End], element.Line, element.Column);
        WriteChildren(element, tight: HtmlTag.HoldsOnlyText(tag.Name));
        _html.Append(element.IsEnded ? $"</{tag.Name}>\n" : "");
    }

    private void WriteDefinitions(DefinitionListBlock list)
    {
        NewLine().Append("<dl>\n");
        foreach (var item in list)
        {
            if (item is DefinitionBlock definition)
            {
                _html.Append("<dd>");
                WriteChildren(definition, tight: definition.Count == 1);
                _html.Append("</dd>\n");
                continue;
            }

            var start = _html.Length;
            _html.Append("<dt>");
            _inlines.Write(((ParagraphBlock)item).Inline);
            _html.Append("</dt>\n");
            ApplyAttributes(item, start);
        }

        _html.Append("</dl>\n");
    }
}
