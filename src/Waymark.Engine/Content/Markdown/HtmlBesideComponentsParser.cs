using Markdig.Parsers;

namespace Waymark.Content.Markdown;

/// <summary>Markdig's parser of raw HTML, kept from the tags whose children are Markdown.</summary>
internal sealed class HtmlBesideComponentsParser : HtmlBlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        var context = ParseContext.Of(processor.Context);
        var line = processor.Line;
        if (HtmlTag.NameAt(line.AsSpan()) is { } name && IsLeftToParagraph(name, context))
        {
            return BlockState.None;
        }

        var state = base.TryOpen(processor);
        if (state == BlockState.None || !AsksForMarkdown(line.Text, line.Start, line.End + 1))
        {
            return state;
        }

        context.MarkRendered(line.Start, line.Length);
        return BlockState.Break;
    }

    private static bool IsLeftToParagraph(string name, ParseContext context) =>
        context.IsComponent(name) || (context.Dialect.HasJsx && !HtmlTag.KeepsLines(name));

    // MkDocs' <div markdown> and kramdown's <div markdown="1">.
    private static bool AsksForMarkdown(string text, int start, int end) =>
        text.AsSpan(start..end).Contains(" markdown", StringComparison.Ordinal)
        && HtmlTag.Read(text, start, end) is { } tag
        && text.AsSpan(tag.End..end).IsWhiteSpace()
        && tag.ValuesIn(text).GetValueOrDefault("markdown", "0") != "0";
}
