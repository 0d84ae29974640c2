namespace Waymark.Content.Markdown;

/// <summary>A heading, with the deeper ones that follow it.</summary>
internal sealed record TocItem(string Id, string Text, int Level, IReadOnlyList<TocItem> Children);

/// <summary>What a list shows of an entry. The excerpt is plain text; each CJK character counts as a word.</summary>
internal sealed record MarkdownSummary(string Excerpt, int WordCount, int ReadingMinutes);

/// <summary>An entry's body as HTML, and what was learnt on the way.</summary>
internal sealed class RenderedMarkdown(
    string html,
    IReadOnlyList<TocItem> toc,
    BodyNeeds needs,
    Func<MarkdownSummary> summarize,
    Func<string> plainText
)
{
    private MarkdownSummary? _summary;

    public string Html { get; } = html;

    public IReadOnlyList<TocItem> Toc { get; } = toc;

    public BodyNeeds Needs { get; } = needs;

    /// <summary>Whether the HTML holds a code block, and so needs the highlighter's stylesheet.</summary>
    public bool HasCode => Needs.HasFlag(BodyNeeds.CodeStyles);

    public string Excerpt => Summary.Excerpt;

    public int WordCount => Summary.WordCount;

    public int ReadingMinutes => Summary.ReadingMinutes;

    /// <summary>The text, code included, one block to a line. It is worked out on each call and not kept.</summary>
    public string PlainText => plainText();

    private MarkdownSummary Summary => _summary ??= summarize();
}
