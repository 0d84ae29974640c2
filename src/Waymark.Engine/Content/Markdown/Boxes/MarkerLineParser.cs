using System.Text.RegularExpressions;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>Reads the lines that are not text: <c>[[toc]]</c>, and <c>*[HTML]: meaning</c>.</summary>
internal sealed partial class MarkerLineParser : BlockParser
{
    public MarkerLineParser() => OpeningCharacters = ['[', '*'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var context = ParseContext.Of(processor.Context);
        var line = processor.Line.AsSpan().TrimEnd();
        if (IsContentsMarker(line) && context.MayOpen(processor, SyntaxFamily.Toc))
        {
            context.MarkRendered(processor.Start, line.Length);
            processor.NewBlocks.Push(new ContentsBlock(this) { Span = new(processor.Start, processor.Line.End) });
            return BlockState.BreakDiscard;
        }

        var mayDefine = line is ['*', '[', ..] && context.MayOpen(processor, SyntaxFamily.Definitions);
        if (!mayDefine || processor.MatchLine(Abbreviation) is not { } abbreviation)
        {
            return BlockState.None;
        }

        context.MarkRendered(processor.Start, line.Length);
        context.Abbreviations.TryAdd(abbreviation.Groups["short"].Value, abbreviation.Groups["long"].Value.Trim());
        return BlockState.BreakDiscard;
    }

    [GeneratedRegex(@"\A\*\[(?<short>[^\]]{1,100})\]:(?<long>.*)")]
    private static partial Regex Abbreviation { get; }

    private static bool IsContentsMarker(ReadOnlySpan<char> line) =>
        line is "[[toc]]" or "[[TOC]]" or "[[_TOC_]]" or "[TOC]";
}
