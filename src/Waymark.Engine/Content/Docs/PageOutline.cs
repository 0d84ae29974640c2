using System.Runtime.CompilerServices;
using System.Text;
using Markdig.Syntax;
using Waymark.Content.Markdown;

namespace Waymark.Content.Docs;

/// <summary>A heading of a page. Its trail is its own text after that of the headings above it.</summary>
internal sealed record OutlineHeading(string Id, string Text, int Level, string Trail)
{
    /// <summary>False for a minor heading, and for one inside a tab, a list or a quotation.</summary>
    public bool StartsSection { get; init; }
}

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

    /// <summary>The text before the first heading that starts a section, and then the text under each.</summary>
    public static List<string> TextOfSections(Entry entry)
    {
        var sections = new List<string>();
        var text = new StringBuilder();
        foreach (var block in MarkdownSyntax.TryParse(entry, HtmlTag.LooksLikeComponent) ?? [])
        {
            if (StartsSection(block))
            {
                sections.Add(text.ToString());
                text.Clear();
            }
            else
            {
                MarkdownText.Append(text, block);
            }
        }

        return [.. sections, text.ToString()];
    }

    private static bool StartsSection(Block block) => block is HeadingBlock { Level: <= 4, Parent: MarkdownDocument };

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static List<OutlineHeading> Read(Entry entry, IReadOnlySet<string> pageIds)
    {
        if (MarkdownSyntax.TryParse(entry, HtmlTag.LooksLikeComponent) is not { } document)
        {
            return [];
        }

        var ids = new Headings(document, entry, pageIds, new());
        var outline = new List<OutlineHeading>();
        var above = new Stack<OutlineHeading>();
        foreach (var heading in document.Descendants<HeadingBlock>())
        {
            while (above.TryPeek(out var last) && last.Level >= heading.Level)
            {
                above.Pop();
            }

            var text = MarkdownText.Of(heading.Inline).Trim();
            var trail = above.TryPeek(out var parent) ? parent.Trail + text : text;
            outline.Add(new(ids[heading], text, heading.Level, trail) { StartsSection = StartsSection(heading) });
            above.Push(outline[^1]);
        }

        return outline;
    }
}
