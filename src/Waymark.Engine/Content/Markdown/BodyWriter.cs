using System.Globalization;
using System.Text;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax;
using Waymark.Content.Highlighting;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// Writes one parsed body as HTML that needs no inline style or script. <see cref="InlineWriter"/> writes the text
/// within blocks.
/// </summary>
internal sealed partial class BodyWriter
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private readonly StringBuilder _html;
    private readonly BodyOutput _page;
    private readonly Entry _entry;
    private readonly ComponentStack _components;
    private readonly InlineWriter _inlines;
    private readonly bool _hasAttributes;

    public BodyWriter(StringBuilder html, BodyOutput page)
    {
        (_html, _page, _entry) = (html, page, page.Entry);
        _components = new(html, page);
        _inlines = new(html, page, _entry, _components);
        _hasAttributes = ParseContext.Of(page.Document).AttributeLists.Count > 0;
    }

    private bool IsTrusted => _entry.AllowedHtml == AllowedHtml.All;

    /// <param name="container">The blocks to write.</param>
    /// <param name="tight">Whether paragraphs go without their tags, as in a tight list.</param>
    public void WriteChildren(ContainerBlock container, bool tight = false)
    {
        var outer = _components.Enter();
        for (var index = 0; index < container.Count; index++)
        {
            var start = _html.Length;
            Write(container[index], tight);
            ApplyAttributes(container[index], start);
        }

        _components.Leave(outer);
    }

    private void Write(Block block, bool tight)
    {
        switch (block)
        {
            case ParagraphBlock paragraph:
                WriteParagraph(paragraph, tight);
                break;
            case HeadingBlock heading:
                WriteHeading(heading);
                break;
            case CodeBlock code:
                _page.WriteCode(NewLine(), MarkdownText.LinesOf(code), OptionsOf(code), At(code));
                break;
            case ListBlock list:
                WriteList(list);
                break;
            case ContainerBlock and [BoxHead head, ..]:
                WriteBox((ContainerBlock)block, head);
                break;
            case QuoteBlock quote:
                WriteQuote(quote);
                break;
            case HtmlBlock raw:
                NewLine();
                _inlines.WriteRaw(MarkdownText.LinesOf(raw), raw.Line, raw.Column);
                break;
            case ThematicBreakBlock:
                NewLine().Append("<hr />\n");
                break;
            case Table table:
                WriteTable(table);
                break;
            case ComponentBlock component:
                WriteComponent(component);
                break;
            case IndentBlock indented:
                WriteChildren(indented, tight);
                break;
            case DefinitionListBlock definitions:
                WriteDefinitions(definitions);
                break;
            case FormulaBlock formula:
                _page.WriteFormula(NewLine(), formula.Tex, isDisplay: true, At(formula));
                break;
            case ContentsBlock:
                NewLine().Append(_page.BuiltIn.Contents());
                break;
            case FootnoteGroup { Count: > 0 } notes:
                WriteFootnotes(notes);
                break;
        }
    }

    private Location At(Block block) => MarkdownSyntax.At(_entry, block.Line, block.Column);

    private StringBuilder NewLine() => _html.Length == 0 || _html[^1] == '\n' ? _html : _html.Append('\n');

    private void WriteParagraph(ParagraphBlock paragraph, bool tight)
    {
        var needsOwnTag = _hasAttributes && AttributeLists.Of(paragraph) is not null;
        if (tight && !needsOwnTag)
        {
            _inlines.Write(paragraph.Inline);
        }
        else if (_inlines.IsOnlyComponents(paragraph.Inline))
        {
            // A component may well render a block, which cannot stand inside <p>.
            _inlines.Write(paragraph.Inline);
            _html.Append('\n');
        }
        else
        {
            NewLine().Append("<p>");
            _inlines.Write(paragraph.Inline);
            _html.Append("</p>\n");
        }
    }

    private static FenceOptions OptionsOf(CodeBlock code) =>
        code is FencedCodeBlock { Info.Length: > 0 } fence
            ? FenceOptions.Parse($"{fence.Info} {fence.Arguments}")
            : FenceOptions.None;

    // A heading's id is settled with the others.
    private void ApplyAttributes(Block block, int start)
    {
        if (_hasAttributes && AttributeLists.Of(block) is { } attributes)
        {
            var others = attributes.Where(attribute => block is not HeadingBlock || attribute.Key != "id");
            AttributeLists.Apply(_html, start, others.ToDictionary());
        }
    }

    private void WriteHeading(HeadingBlock heading)
    {
        var id = HtmlText.Escape(_page.Headings[heading]);
        NewLine().Append(Invariant, $"<h{heading.Level} id=\"{id}\">");
        _inlines.Write(heading.Inline);
        _html
            .Append(Invariant, $"<a class=\"anchor\" href=\"#{id}\" aria-label=\"")
            .AppendEscaped(_page.Host.Text("heading_link", "Link to this section"))
            .Append(Invariant, $"\"></a></h{heading.Level}>\n");
    }

    private void WriteList(ListBlock list)
    {
        var opening = list switch
        {
            { IsOrdered: false } => "<ul>\n",
            { OrderedStart: null or "1" } => "<ol>\n",
            _ => $"<ol start=\"{list.OrderedStart}\">\n",
        };
        NewLine().Append(opening);
        foreach (ListItemBlock item in list)
        {
            var start = _html.Length;
            _html.Append(item is [ParagraphBlock { Inline.FirstChild: TaskList }, ..] ? "<li class=\"task\">" : "<li>");
            WriteChildren(item, !list.IsLoose);
            _html.Append("</li>\n");
            ApplyAttributes(item, start);
        }

        _html.Append(list.IsOrdered ? "</ol>\n" : "</ul>\n");
    }

    private void WriteQuote(QuoteBlock quote)
    {
        NewLine().Append("<blockquote>\n");
        WriteChildren(quote);
        NewLine().Append("</blockquote>\n");
    }

    private void WriteTable(Table table)
    {
        // A region that scrolls must be reachable by keyboard.
        NewLine().Append("<div class=\"table-scroll\" tabindex=\"0\"><table>\n");

        // Markdown cannot leave the header out, so rich text's table that has none is written with an empty one.
        var header = (TableRow)table[0];
        if (_entry.AllowedHtml != AllowedHtml.Formatting || header.Any(HasText))
        {
            _html.Append("<thead>\n");
            WriteRow(table, header, isHeader: true);
            _html.Append("</thead>\n");
        }

        if (table.Count > 1)
        {
            _html.Append("<tbody>\n");
            for (var index = 1; index < table.Count; index++)
            {
                WriteRow(table, (TableRow)table[index], isHeader: false);
            }

            _html.Append("</tbody>\n");
        }

        _html.Append("</table></div>\n");
    }

    private static bool HasText(Block cell) => cell is TableCell and [LeafBlock { Inline.FirstChild: not null }, ..];

    private void WriteRow(Table table, TableRow row, bool isHeader)
    {
        _html.Append("<tr>");
        for (var column = 0; column < row.Count; column++)
        {
            // An empty corner heads nothing, and screen readers would announce it as if it did.
            var name = isHeader && HasText(row[column]) ? "th" : "td";
            var alignment = table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment switch
            {
                TableColumnAlign.Center => " class=\"align-center\"",
                TableColumnAlign.Right => " class=\"align-right\"",
                _ => "",
            };
            _html.Append('<').Append(name).Append(alignment).Append('>');
            WriteChildren((TableCell)row[column], tight: true);
            _html.Append("</").Append(name).Append('>');
        }

        _html.Append("</tr>\n");
    }

    private void WriteFootnotes(FootnoteGroup notes)
    {
        NewLine()
            .Append("<section class=\"footnotes\" aria-label=\"")
            .AppendEscaped(_page.Host.Text("footnotes", "Footnotes"))
            .Append("\">\n<ol>\n");
        foreach (var note in notes.OfType<Footnote>().OrderBy(note => note.Order))
        {
            _html.Append(Invariant, $"<li id=\"fn:{note.Order}\">");
            WriteChildren(note);
            _html.Append("</li>\n");
        }

        _html.Append("</ol>\n</section>\n");
    }
}
