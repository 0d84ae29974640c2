using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax.Inlines;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>Writes the text within a block: emphasis, links, images, raw HTML and inline components.</summary>
internal sealed partial class InlineWriter(StringBuilder html, BodyOutput page, Entry entry, ComponentStack components)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private readonly Dictionary<string, string> _abbreviations = ParseContext.Of(page.Document).Abbreviations;
    private int _depth;

    public void Write(ContainerInline? container)
    {
        var outer = components.Enter();
        WriteChildren(container);
        components.Leave(outer);
    }

    /// <summary>
    /// Writes raw HTML that starts at a line and column of the body, with its URLs resolved and its components
    /// rendered.
    /// </summary>
    public void WriteRaw(string raw, int line, int column)
    {
        var written = 0;
        var counted = 0;
        var inCode = false;
        foreach (var tag in HtmlTag.Scan(raw))
        {
            html.Append(raw.AsSpan(written..tag.Start));
            line += raw.AsSpan(counted..tag.Start).Count('\n');
            written = tag.Start;
            counted = tag.Start;
            var at = MarkdownSyntax.At(entry, line, tag.Start == 0 ? column : -1);
            inCode = tag.Name is "pre" or "code" ? !tag.IsClosing : inCode;
            if (!inCode && page.IsComponent(tag.Name))
            {
                components.Add(tag, raw, at);
                written = tag.End;
                continue;
            }

            foreach (
                var (attribute, value) in LinkUrls.Rewrite(raw, tag, url =>
                    page.Host.ResolveUrl(page.Headings.Follow(url), at)
                )
            )
            {
                html.Append(raw.AsSpan(written..attribute.Start)).Append(value);
                written = attribute.End;
            }
        }

        html.Append(raw.AsSpan(written));
    }

    /// <summary>Whether a paragraph holds components and nothing outside them, or opens with a block of JSX.</summary>
    public bool IsOnlyComponents(ContainerInline? paragraph)
    {
        if (paragraph?.FirstChild is not HtmlInline first || entry.AllowedHtml != AllowedHtml.All)
        {
            return false;
        }

        var name = HtmlTag.NameAt(first.Tag) ?? "";
        if (entry.Dialect.HasJsx && name is [>= 'a' and <= 'z', ..] && !HtmlTag.IsPhrasing(name))
        {
            return true;
        }

        var open = 0;
        var inline = paragraph.FirstChild;
        while (inline is not null)
        {
            if (ComponentTagOf(inline) is { } tag)
            {
                open += tag switch
                {
                    { IsClosing: true } => -1,
                    { IsSelfClosing: true } => 0,
                    _ => 1,
                };
            }
            else if (open <= 0 && !IsBlank(inline))
            {
                return false;
            }

            inline = inline is DelimiterInline mark && open > 0 ? mark.FirstChild : inline.NextSibling;
        }

        return open <= 0 || page.SiteComponent(name) is not null;
    }

    [GeneratedRegex(@"^(?:</?(?:strong|em|u|del|sub|sup|mark|code)>|<br>)\z")]
    private static partial Regex FormattingTag { get; }

    private static string ReferenceId(FootnoteLink link) => string.Create(Invariant, $"fnref:{link.Index}");

    private static bool IsBlank(Inline inline) =>
        inline is LineBreakInline || (inline is LiteralInline text && text.Content.AsSpan().IsWhiteSpace());

    private HtmlTag? ComponentTagOf(Inline inline)
    {
        var tag = inline is HtmlInline raw ? HtmlTag.Read(raw.Tag, 0, raw.Tag.Length) : null;
        return tag is not null && page.IsComponent(tag.Name) ? tag : null;
    }

    private Location At(Inline inline) => MarkdownSyntax.At(entry, inline.Line, inline.Column);

    private void WriteChildren(ContainerInline? container)
    {
        _depth++;
        if (_depth > MarkdownLimits.Depth)
        {
            throw MarkdownSyntax.TooDeep(At(container!));
        }

        // A bracket that opened no link is plain text, though the parser leaves the rest of the line inside it.
        for (var inline = container?.FirstChild; inline is not null; inline = MarkdownText.Next(inline, container!))
        {
            var start = html.Length;
            WriteOne(inline);
            if (inline.NextSibling is AttributeList)
            {
                AttributeLists.Apply(html, start, AttributeLists.Of(inline));
            }
        }

        _depth--;
    }

    private void WriteOne(Inline inline)
    {
        switch (inline)
        {
            case LiteralInline text:
                Abbreviations.Write(html, text.Content.AsSpan(), _abbreviations);
                break;
            case LineBreakInline lineBreak:
                html.Append(lineBreak.IsHard ? "<br />\n" : "\n");
                break;
            case CodeInline code:
                html.Append("<code>").AppendEscaped(code.ContentSpan).Append("</code>");
                break;
            case LinkInline { IsImage: true } image:
                WriteImage(image);
                break;
            case LinkInline link:
                var isLinked = OpenLink(link.Url ?? "", link.Title, link);
                Write(link);
                html.Append(isLinked ? "</a>" : "");
                break;
            case AutolinkInline link:
                var isAutolinked = OpenLink(link.IsEmail ? $"mailto:{link.Url}" : link.Url, null, link);
                html.AppendEscaped(link.Url).Append(isAutolinked ? "</a>" : "");
                break;
            case EmphasisInline emphasis:
                WriteEmphasis(emphasis);
                break;
            case HtmlEntityInline entity:
                html.AppendEscaped(entity.Transcoded.AsSpan());
                break;
            case HtmlInline raw when entry.AllowedHtml == AllowedHtml.All:
                WriteRaw(raw.Tag, raw.Line, raw.Column);
                break;
            case HtmlInline raw when FormattingTag.IsMatch(raw.Tag):
                html.Append(raw.Tag);
                break;
            case HtmlInline raw:
                html.AppendEscaped(raw.Tag);
                break;
            case DelimiterInline mark:
                html.AppendEscaped(mark.ToLiteral());
                break;
            case AttributeList list:
                html.AppendEscaped(list.Text);
                break;
            case MarkInline mark:
                WriteMark(mark);
                break;
            case FormulaInline formula:
                page.WriteFormula(html, formula.Tex, formula.IsDisplay, At(formula));
                break;
            case TaskList task:
                WriteCheckbox(task.Checked);
                break;
            case FootnoteLink { IsBackLink: true } back:
                WriteBackLink(back);
                break;
            case FootnoteLink note:
                var number = note.Footnote.Order;
                html.Append(Invariant, $"<sup class=\"footnote-ref\"><a id=\"{ReferenceId(note)}\"");
                html.Append(Invariant, $" href=\"#fn:{number}\">{number}</a></sup>");
                break;
        }
    }

    private void WriteEmphasis(EmphasisInline emphasis)
    {
        var name = emphasis switch
        {
            { DelimiterChar: '~' } => "del",
            { DelimiterCount: 2 } => "strong",
            _ => "em",
        };
        html.Append('<').Append(name).Append('>');
        Write(emphasis);
        html.Append("</").Append(name).Append('>');
    }

    private void WriteCheckbox(bool isDone)
    {
        var label = isDone ? page.Host.Text("task_done", "Done") : page.Host.Text("task_open", "Not done");
        html.Append("<input type=\"checkbox\" disabled").Append(isDone ? " checked" : "");
        html.Append(" aria-label=\"").AppendEscaped(label).Append("\" />");
    }

    private void WriteBackLink(FootnoteLink back)
    {
        html.Append(Invariant, $" <a class=\"footnote-back\" href=\"#{ReferenceId(back)}\" aria-label=\"");
        html.AppendEscaped(page.Host.Text("footnote_back", "Back to reference"));

        // The selector after the arrow keeps phones from drawing it as an emoji.
        html.Append(Invariant, $" {back.Footnote.Order}\">↩\uFE0E</a>");
    }

    private bool OpenLink(string url, string? title, Inline link)
    {
        MarkdownSyntax.CheckLength(html, At(link));
        if (page.Resolve(url, At(link)) is not { } href)
        {
            return false;
        }

        html.Append("<a href=\"").AppendEscaped(href).Append('"');
        WriteTitle(title).Append('>');
        return true;
    }

    private StringBuilder WriteTitle(string? title) =>
        string.IsNullOrEmpty(title) ? html : html.Append(" title=\"").AppendEscaped(title).Append('"');

    private void WriteImage(LinkInline image)
    {
        MarkdownSyntax.CheckLength(html, At(image));
        page.WriteImage(html, image.Url ?? "", MarkdownText.Of(image, withAltText: true), image.Title, At(image));
    }

    private void WriteMark(MarkInline mark)
    {
        var text = HtmlText.Escape(mark.Text);
        html.Append(
            mark.Element switch
            {
                null => text,
                "kbd" => $"<kbd>{text.Replace("+", "</kbd>+<kbd>", StringComparison.Ordinal)}</kbd>",
                var name => $"<{name}>{text}</{name}>",
            }
        );
    }
}
