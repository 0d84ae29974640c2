using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace Waymark.Content.Markdown;

/// <summary>Steps that several of Waymark's parsers take.</summary>
internal static class ParserSteps
{
    // No marker is longer, and a pattern may try each way to split what it is given.
    private const int LongestMarker = 1_000;

    /// <summary>Matches the rest of the line. The groups' offsets are in the whole body.</summary>
    public static Match? MatchLine(this BlockProcessor processor, Regex shape) => processor.Line.MatchStart(shape);

    public static Match? MatchStart(this StringSlice text, Regex shape) =>
        shape.Match(text.Text, text.Start, Math.Min(text.Length, LongestMarker)) is { Success: true } match
            ? match
            : null;

    /// <summary>Keeps a block open over blank lines and those that are indented so far.</summary>
    public static BlockState ContinueIndented(this BlockProcessor processor, int indent)
    {
        if (processor.IsBlankLine)
        {
            return BlockState.Continue;
        }

        if (processor.Indent < indent)
        {
            return BlockState.None;
        }

        processor.GoToColumn(processor.ColumnBeforeIndent + indent);
        return BlockState.Continue;
    }

    /// <summary>Makes an inline of the next characters.</summary>
    public static void Take(this InlineProcessor processor, ref StringSlice slice, int length, Inline inline)
    {
        var start = processor.GetSourcePosition(slice.Start, out var line, out var column);
        inline.Span = new(start, processor.GetSourcePosition(slice.Start + length - 1));
        (inline.Line, inline.Column) = (line, column);
        processor.Inline = inline;
        slice.Start += length;
    }
}
