using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>Opens nothing: it runs before the parsers that nest blocks, and stops them at the limit.</summary>
internal sealed class BlockLimitParser : BlockParser
{
    public BlockLimitParser() => OpeningCharacters = [.. "><[-+*0123456789:/!?="];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var context = ParseContext.Of(processor.Context);
        context.Step(processor.LineIndex);
        var depth = 0;
        for (Block? block = processor.CurrentContainer; block is not null; block = block.Parent)
        {
            depth++;
        }

        return depth <= MarkdownLimits.Depth
            ? BlockState.None
            : throw MarkdownSyntax.TooDeep(context.At(processor.LineIndex));
    }
}

/// <summary>Matches nothing: it runs before the inline parsers, and stops them at the limits.</summary>
internal sealed class InlineLimitParser : InlineParser
{
    public InlineLimitParser() => OpeningCharacters = [.. "*_~[]<`&"];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var context = ParseContext.Of(processor.Context);
        var isTimeToCheck = context.Step(processor.Block!.Line);
        if (isTimeToCheck && OpenMarksIn(processor.Root) > MarkdownLimits.MarksInParagraph)
        {
            throw new DiagnosticException(
                context.At(context.Line),
                $"The paragraph has more than {MarkdownLimits.MarksInParagraph} emphasis marks and open brackets, "
                    + "which is the limit.",
                "Split it with blank lines, or put it in a code block."
            );
        }

        return false;
    }

    // Until a paragraph ends, each mark holds everything after it.
    private static int OpenMarksIn(ContainerInline? paragraph)
    {
        var marks = 0;
        var open = paragraph?.LastChild as ContainerInline;
        while (open is { IsClosed: false })
        {
            marks++;
            open = open.LastChild as ContainerInline;
        }

        return marks;
    }
}
