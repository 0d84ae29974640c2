using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>
/// Reads <c>: text</c> below a term. Markdig's own parser wants more spaces than Hugo's authors write.
/// </summary>
internal sealed class DefinitionParser : BlockParser
{
    private const int WidestMarker = 4;

    public DefinitionParser() => OpeningCharacters = [':'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var context = ParseContext.Of(processor.Context);
        var isMarker = processor.Line.AsSpan().TrimEnd() is [':', ' ' or '\t', ..];
        if (!isMarker || !context.MayOpen(processor, SyntaxFamily.Definitions) || ContinuesText(processor))
        {
            return BlockState.None;
        }

        var (column, indent) = (processor.Column, processor.Indent);
        context.MarkRendered(processor.Start, 1);
        do
        {
            processor.NextChar();
        } while (processor.CurrentChar is ' ' or '\t');

        var width = Math.Min(processor.Column - column, WidestMarker);
        var definition = new DefinitionBlock(this, indent + width) { Column = column };
        context.Ungrouped.Add(definition);
        processor.NewBlocks.Push(definition);
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        processor.ContinueIndented(((DefinitionBlock)block).ContentIndent);

    // Below a list or a quotation, the line is more of their last paragraph.
    private static bool ContinuesText(BlockProcessor processor) =>
        processor.CurrentBlock is ParagraphBlock
        && processor.GetCurrentContainerOpened()?.LastChild is not (ParagraphBlock or DefinitionBlock);
}
