using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>Reads <c>: text</c> below a term. Markdig's own parser wants more spaces than Hugo's authors write.</summary>
internal sealed class DefinitionParser : BlockParser
{
    private const int WidestMarker = 4;

    public DefinitionParser() => OpeningCharacters = [':'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var context = ParseContext.Of(processor.Context);
        var isMarker = processor.Line.AsSpan().TrimEnd() is [':', ' ' or '\t', ..];
        var followsTerm =
            isMarker && processor.GetCurrentContainerOpened()?.LastChild is ParagraphBlock or DefinitionBlock;
        if (!followsTerm || !context.MayOpen(processor, SyntaxFamily.Definitions))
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
}
