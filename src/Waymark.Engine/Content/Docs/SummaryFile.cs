using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Waymark.Content.Markdown;

namespace Waymark.Content.Docs;

/// <summary>
/// A sidebar written as a Markdown list: <c>SUMMARY.md</c> of mdBook and GitBook, or docsify's <c>_sidebar.md</c>.
/// </summary>
internal static class SummaryFile
{
    /// <summary>The entry, without a page if it is such a file.</summary>
    public static Entry Mark(Entry entry)
    {
        var withinManual =
            entry.Docs!.Manual.Length == 0
                ? entry.Id
                : entry.Id[(entry.Id.IndexOf('/', StringComparison.Ordinal) + 1)..];
        return withinManual is "SUMMARY" or "_sidebar" && Read(entry).Count > 0
            ? entry with
            {
                Docs = entry.Docs with { IsSummary = true, IsInSidebar = false },
                Hiding = entry.Hiding.And(new(Hidden.NoPage)),
            }
            : entry;
    }

    /// <summary>A heading starts a group, which runs to the next heading or rule.</summary>
    public static List<SidebarItem> Read(Entry entry)
    {
        var top = new List<SidebarItem>();
        var current = top;
        foreach (var block in Markdig.Markdown.Parse(entry.Markdown))
        {
            switch (block)
            {
                case HeadingBlock heading:
                    current = [];
                    top.Add(
                        new(
                            new(MarkdownText.Of(heading.Inline).Trim()),
                            null,
                            current,
                            MarkdownSyntax.At(entry, heading.Line)
                        )
                    );
                    break;
                case ThematicBreakBlock:
                    current = top;
                    break;
                case ParagraphBlock paragraph:
                    current.AddRange(LinksIn(paragraph).Select(link => ItemOf(link, [], entry, paragraph.Line)));
                    break;
                case ListBlock list:
                    current.AddRange(ItemsOf(list, entry));
                    break;
            }
        }

        top.RemoveAll(item => item is { Target: null, Items: [] });
        return top;
    }

    private static IEnumerable<LinkInline> LinksIn(ParagraphBlock paragraph) =>
        paragraph.Inline?.Descendants<LinkInline>().Where(link => !link.IsImage) ?? [];

    private static SidebarItem ItemOf(LinkInline link, List<SidebarItem> items, Entry entry, int line) =>
        new(
            new(MarkdownText.Of(link).Trim()),
            link.Url is { Length: > 0 } url ? url : null,
            items,
            MarkdownSyntax.At(entry, line)
        );

    private static IEnumerable<SidebarItem> ItemsOf(ListBlock list, Entry entry)
    {
        foreach (var item in list.OfType<ListItemBlock>())
        {
            if (item is not [ParagraphBlock text, ..])
            {
                continue;
            }

            List<SidebarItem> items = [.. item.OfType<ListBlock>().SelectMany(inner => ItemsOf(inner, entry))];
            yield return LinksIn(text).FirstOrDefault() is { } link
                ? ItemOf(link, items, entry, item.Line)
                : new(new(MarkdownText.Of(text.Inline).Trim()), null, items, MarkdownSyntax.At(entry, item.Line));
        }
    }
}
