using System.Text.RegularExpressions;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>
/// Reads <c>:::tip Title</c> as VitePress, Docusaurus, Starlight and Pandoc write it, and MkDocs' <c>/// tip</c>.
/// </summary>
internal sealed partial class FencedBoxParser : BlockParser
{
    public FencedBoxParser() => OpeningCharacters = [':', '/'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var context = ParseContext.Of(processor.Context);
        if (!context.MayOpen(processor, SyntaxFamily.Containers) || processor.MatchLine(Opening) is not { } opening)
        {
            return BlockState.None;
        }

        var fence = opening.Groups["fence"].Value;
        var attributes = AttributeLists.Read(opening.Groups["attributes"].Value);
        var name = opening.Groups["name"] is { Success: true } written ? written.Value : KindAmong(attributes);
        var isKnown = BuiltInComponents.HasBox(name);
        var endsHere = opening.Groups["end"].Success;
        var needsClosing = !isKnown || fence[0] == '/';
        if (needsClosing && !endsHere && context.LastMatchOf(Closing) < processor.Start)
        {
            return BlockState.None;
        }

        context.MarkRendered(processor.Start, fence.Length);
        if (opening.Groups["attributes"] is { Success: true } list)
        {
            context.MarkRendered(list.Index - 1, list.Length + 2);
        }

        if (!isKnown)
        {
            context.Name(ForeignSyntaxes.OtherContainer, processor.LineIndex, fence + name, name);
        }

        var title = opening.Groups["title"];
        var box = new BoxBlock(this) { Fence = fence, Column = processor.Column };
        box.Add(new BoxHead(name, attributes).On(processor, title.Index, title.Length));
        context.GroupIfTab(box);
        processor.NewBlocks.Push(box);
        return endsHere ? BlockState.BreakDiscard : BlockState.ContinueDiscard;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var box = (BoxBlock)block;
        if (box is { Fence: ['/', ..], Count: 1 } && processor.Indent >= 4 && processor.MatchLine(Option) is { } option)
        {
            box.Head.Attributes[option.Groups["key"].Value] = option.Groups["value"].Value;
            return BlockState.ContinueDiscard;
        }

        if (processor.CurrentChar != box.Fence[0] || processor.MatchLine(Closing) is not { } closing)
        {
            return BlockState.Continue;
        }

        if (!IsClosedBy(closing.Groups["fence"].Length, box, processor.CurrentBlock))
        {
            return BlockState.Continue;
        }

        ParseContext.Of(processor.Context).MarkRendered(processor.Start, closing.Length);
        return BlockState.BreakDiscard;
    }

    [GeneratedRegex(
        """
            \A(?<fence>:{3,}|/{3,}) [\ \t]*
            ( (?<name>\p{L}[\w-]*) (?=[\s\[{]|\z) | \{(?<name>[a-z][\w-]*)\} | (?=\{) )
            ( \[(?<title>.*)\] | [\ \t]+(\|[\ \t]*)?(?<title>[^\s{].*?) )??
            ( [\ \t]*\{(?<attributes>[^{}]*)\} )?
            (?<end>[\ \t]+:{3,})? [\ \t]*\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Opening { get; }

    [GeneratedRegex(@"^[ \t>]*(?<fence>:{3,}|/{3,})[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex Closing { get; }

    [GeneratedRegex(@"\A(?<key>[a-z_]+):[ \t]*(?<value>.*)")]
    private static partial Regex Option { get; }

    // Pandoc and Quarto name the kind by a class, as in {.callout-note}.
    private static string KindAmong(Dictionary<string, string> attributes)
    {
        var kind = attributes.GetValueOrDefault("class", "").Split(' ')[0];
        kind = kind.StartsWith("callout-", StringComparison.Ordinal) ? kind["callout-".Length..] : kind;
        return BuiltInComponents.HasBox(kind) ? kind : BuiltInComponents.Group;
    }

    // Not when the marks are inside code, or fit a box further in at least as well.
    private static bool IsClosedBy(int marks, BoxBlock box, Block? innermost)
    {
        if (marks < box.Fence.Length || innermost is FencedCodeBlock { ClosingFencedCharCount: 0 })
        {
            return false;
        }

        for (var inner = innermost; inner is not null && inner != box; inner = inner.Parent)
        {
            var isRival =
                inner is BoxBlock { Fence: [var mark, ..] } nested
                && mark == box.Fence[0]
                && nested.Fence.Length >= box.Fence.Length
                && nested.Fence.Length <= marks;
            if (isRival)
            {
                return false;
            }
        }

        return true;
    }
}
