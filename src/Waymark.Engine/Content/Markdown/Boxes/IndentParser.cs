using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>Blocks that are indented further than they need be. It has no HTML of its own.</summary>
internal sealed class IndentBlock(BlockParser parser, int indent) : ContainerBlock(parser)
{
    public int Indent { get; } = indent;
}

/// <summary>MDX has no indented code, so a fence or a list is one however far it is indented.</summary>
internal sealed class IndentParser : BlockParser
{
    public IndentParser() => OpeningCharacters = [.. "`~:#>-*|0123456789"];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var isFence = processor.Line.AsSpan() is ['`', '`', '`', ..] or ['~', '~', '~', ..];
        if (!processor.IsCodeIndent || (!isFence && processor.CurrentBlock is ParagraphBlock))
        {
            return BlockState.None;
        }

        processor.NewBlocks.Push(new IndentBlock(this, processor.Indent) { Column = processor.Column });
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        processor.ContinueIndented(((IndentBlock)block).Indent);
}
