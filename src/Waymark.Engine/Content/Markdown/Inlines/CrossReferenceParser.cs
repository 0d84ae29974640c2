using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>
/// Shows only the text of <c>[text][package.Name]</c>, whose address MkDocs' plugins would find in a project's code.
/// </summary>
internal sealed partial class CrossReferenceParser : InlineParser
{
    public CrossReferenceParser() => OpeningCharacters = ['[', ']'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (slice.CurrentChar == ']')
        {
            var isTail =
                processor.Block!.GetData(typeof(CrossReferenceParser)) is SourceSpan tail && tail.Start == slice.Start;
            return isTail && Skip(processor, ref slice, slice.AsSpan()[1..].IndexOf(']') + 2);
        }

        var context = ParseContext.Of(processor.Context);
        var isAfterWord = char.IsLetterOrDigit(slice.PeekCharExtra(-1)) || slice.PeekCharExtra(-1) is ']' or ')';
        if (isAfterWord || !context.Dialect.Reads(SyntaxFamily.References) || slice.MatchStart(Shape) is not { } match)
        {
            return false;
        }

        if (processor.Document.ContainsLinkReferenceDefinition(match.Groups["label"].Value))
        {
            return false;
        }

        var end = match.Groups["tail"];
        processor.Block!.SetData(typeof(CrossReferenceParser), new SourceSpan(end.Index, end.Index + end.Length - 1));
        Skip(processor, ref slice, 1);
        context.Name(ForeignSyntaxes.CrossReference, processor.Inline!.Line, ForeignSyntaxFinder.SampleOf(match.Value));
        return true;
    }

    [GeneratedRegex(
        """
            \A\[( (?>`[^`\n]+`|[^\[\]`\\])+ (?<tail>\]\[(?<label>[A-Za-z_]\w*(\.[\w-]+)+)\])
                | (?<label>`[\w.]+`|\w+(\.\w+)+) (?<tail>\]\[\]) ) (?![(\[])
            """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Shape { get; }

    private static bool Skip(InlineProcessor processor, ref StringSlice slice, int length)
    {
        var nothing = new MarkInline("", null, "");
        processor.Take(ref slice, length, nothing);
        ParseContext.Of(processor.Context).Rendered.Add(nothing.Span);
        return true;
    }
}
