using System.Runtime.CompilerServices;
using Markdig.Syntax;
using Waymark.Content.Markdown;

namespace Waymark.Content.Docs;

/// <summary>A heading of a page. Its trail is its own text after that of the headings above it.</summary>
internal sealed record OutlineHeading(string Id, string Text, int Level, string Trail);

/// <summary>A page's headings, known without rendering it. They last as long as its entry.</summary>
internal static class PageOutline
{
    private static readonly ConditionalWeakTable<Entry, List<OutlineHeading>> Known = [];

    /// <param name="entry">The page's entry.</param>
    /// <param name="pageIds">The ids in the templates around it.</param>
    public static IReadOnlyList<OutlineHeading> Of(Entry entry, IReadOnlySet<string> pageIds) =>
        Known.GetValue(entry, _ => Read(entry, pageIds));

    /// <summary>
    /// The id of the heading that an anchor means. Generators differ in what they make of capitals and punctuation, so
    /// <c>#build-ssr</c> finds the heading "build.ssr". Null if no one heading fits.
    /// </summary>
    public static string? IdMeantBy(string anchor, Entry entry, IReadOnlySet<string> pageIds)
    {
        var headings = Of(entry, pageIds);
        var isWrittenOut = entry.Markdown.Contains($"id=\"{anchor}\"", StringComparison.Ordinal);
        if (isWrittenOut || pageIds.Contains(anchor) || headings.Any(heading => heading.Id == anchor))
        {
            return anchor;
        }

        var wanted = Letters(anchor);
        var found = headings.FirstOrDefault(heading => Letters(heading.Id) == wanted)
            ?? headings.FirstOrDefault(heading => Letters(heading.Trail) == wanted);
        return wanted.Length == 0 ? null : found?.Id;
    }

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static List<OutlineHeading> Read(Entry entry, IReadOnlySet<string> pageIds)
    {
        if (MarkdownSyntax.TryParse(entry, HtmlTag.LooksLikeComponent) is not { } document)
        {
            return [];
        }

        var headings = new Headings(document, entry, pageIds, new());
        foreach (var heading in document.Descendants<HeadingBlock>())
        {
            headings.Add(heading);
        }

        return [.. Flatten(headings.Toc, "")];
    }

    private static IEnumerable<OutlineHeading> Flatten(IEnumerable<TocItem> items, string above) =>
        items.SelectMany(item =>
            Flatten(item.Children, above + item.Text).Prepend(new(item.Id, item.Text, item.Level, above + item.Text))
        );
}
