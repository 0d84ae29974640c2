using System.Text.RegularExpressions;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>Reads the <c>[!NOTE]</c> that opens a quotation, and so makes a box of it.</summary>
internal sealed partial class AlertParser : BlockParser
{
    private const int LongestTitle = 70;

    public AlertParser() => OpeningCharacters = ['['];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var isFirstInQuote = processor.CurrentBlock is QuoteBlock { Count: 0, IsOpen: true };
        if (!isFirstInQuote || processor.IsCodeIndent || processor.MatchLine(Marker) is not { } marker)
        {
            return BlockState.None;
        }

        var kind = marker.Groups["kind"].Value.ToLowerInvariant();
        var attributes = new Dictionary<string, string> { ["type"] = kind };
        if (marker.Groups["fold"] is { Success: true } fold)
        {
            attributes[BoxHead.Fold] = fold.Value == "+" ? "open" : "closed";
        }

        var text = marker.Groups["text"];
        var folds = kind == "details" || attributes.ContainsKey(BoxHead.Fold);
        var isTitle = text.Length == 0 || folds || IsTitle(text.ValueSpan, processor);
        var head = new BoxHead(kind == "details" ? kind : "admonition", attributes);
        ((QuoteBlock)processor.CurrentBlock!).Add(head.On(processor, text.Index, isTitle ? text.Length : 0));
        ParseContext.Of(processor.Context).MarkRendered(processor.Start, kind.Length + 3);
        while (!isTitle && processor.Start < text.Index)
        {
            processor.NextChar();
        }

        return isTitle ? BlockState.ContinueDiscard : BlockState.Continue;
    }

    [GeneratedRegex(@"\A\[!(?<kind>[A-Za-z][A-Za-z-]*)\](?<fold>[-+])?([ \t]+(?<text>\S.*?))?[ \t]*\z")]
    private static partial Regex Marker { get; }

    [GeneratedRegex(@"\G\n[ \t]*>[ \t>]*(\n[ \t]*>[ \t>]*)?[^\s\p{Ll}>]")]
    private static partial Regex NewSentenceInQuote { get; }

    // Obsidian, Hugo and VitePress put a title after the marker; Svelte's docs start the text there.
    private static bool IsTitle(ReadOnlySpan<char> text, BlockProcessor processor) =>
        text.Length <= LongestTitle
        && text[^1] is not ('.' or ':' or ',' or ';' or '。' or '：')
        && NewSentenceInQuote.IsMatch(processor.Line.Text, processor.Line.End + 1);
}
