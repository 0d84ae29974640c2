using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Waymark.Content.Markdown;

/// <summary>
/// <c>{.wide}</c> as Pandoc, MkDocs and VitePress write it, or kramdown's <c>{: .wide}</c>. It is text unless it stands
/// where it describes something.
/// </summary>
internal sealed class AttributeList(string text, LeafBlock block) : LeafInline
{
    /// <summary>What the page shows of it: nothing, once it is applied.</summary>
    public string Text { get; private set; } = text;

    private bool IsKramdown => Text is ['{', ':', ..];

    private bool IsLast => MarkdownText.Next(this, block.Inline!) is null;

    private bool IsFirst => block.Inline!.FirstChild == this;

    public bool TryApply()
    {
        if (block.Inline is null || Parent is null || Target() is not { } target)
        {
            return false;
        }

        var attributes = AttributeLists.Read(Text[(IsKramdown ? 2 : 1)..^1]);
        if (target is Block)
        {
            TrimAround();
        }

        Text = "";
        if (attributes.Remove("toc") && target is ListBlock { Parent: { } parent } list)
        {
            parent[parent.IndexOf(list)] = new ContentsBlock(null);
        }

        AttributeLists.Give(target, attributes);
        if (IsFirst && IsLast && block is ParagraphBlock)
        {
            block.Parent?.Remove(block);
        }

        return true;
    }

    private MarkdownObject? Target()
    {
        var namesId = Text.Contains('#', StringComparison.Ordinal);
        var touchesInline = PreviousSibling is LinkInline or EmphasisInline or CodeInline or MarkInline;
        if (block is HeadingBlock && IsLast && !IsFirst && (namesId || !touchesInline))
        {
            return block;
        }

        if (touchesInline)
        {
            return PreviousSibling;
        }

        return block is ParagraphBlock ? TargetFromParagraph() : null;
    }

    private Block? TargetFromParagraph()
    {
        if (IsFirst && IsLast)
        {
            return Neighbour();
        }

        if (IsLast && PreviousSibling is LineBreakInline)
        {
            return OutermostFromColumn();
        }

        // Prose may well end in {a=b}.
        var isPlainlyList =
            IsKramdown
            || Text.AsSpan(1).TrimStart() is ['.' or '#', ..]
            || Text.Contains("class=", StringComparison.Ordinal);
        var opensParagraph = IsFirst && IsKramdown;
        if (!opensParagraph && !(IsLast && isPlainlyList))
        {
            return null;
        }

        return block.Parent is ListItemBlock { Count: 1 } item ? item : block;
    }

    // On a line of its own it belongs to the block that it touches, or else to the one before.
    private Block? Neighbour()
    {
        if (block.Parent is not { } siblings)
        {
            return null;
        }

        var index = siblings.IndexOf(block);
        var next = index + 1 < siblings.Count ? siblings[index + 1] : null;
        if (next?.Line == block.Line + 1)
        {
            return next;
        }

        return index > 0 && siblings[index - 1] is not LinkReferenceDefinitionGroup ? siblings[index - 1] : next;
    }

    // Below a quotation or a list, and not indented, it is read as more of the last paragraph.
    private Block OutermostFromColumn()
    {
        Block target = block;
        while (target.Parent is { Parent: not null } outer and not BoxBlock && Column <= outer.Column)
        {
            var isAround = outer is QuoteBlock or ListBlock or ListItemBlock;
            if (!isAround)
            {
                break;
            }

            target = outer;
        }

        return target;
    }

    private void TrimAround()
    {
        if (IsFirst && NextSibling is LineBreakInline)
        {
            NextSibling.Remove();
        }
        else if (PreviousSibling is LineBreakInline)
        {
            PreviousSibling.Remove();
        }
        else if (PreviousSibling is LiteralInline before)
        {
            before.Content.TrimEnd();
        }
    }
}

internal sealed partial class AttributeListParser : InlineParser
{
    public AttributeListParser() => OpeningCharacters = ['{'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var context = ParseContext.Of(processor.Context);
        var isInBraces = slice.PeekCharExtra(-1) is '{' or '$';
        if (isInBraces || !context.Dialect.Reads(SyntaxFamily.Attributes) || slice.MatchStart(Shape) is not { } match)
        {
            return false;
        }

        var list = new AttributeList(match.Value, processor.Block!);
        processor.Take(ref slice, match.Length, list);
        context.AttributeLists.Add(list);
        return true;
    }

    // Rust's {:#x} and {:.2} are not among them.
    [GeneratedRegex(
        """
            \A\{ (?!:\#\w\}) (?<kramdown>:)? \ *
            (?>( \#\w[\w.:-]* | \.[A-Za-z_][\w:-]* | [A-Za-z][\w:-]*=("[^"\n]*"|'[^'\n]*'|[\w%.\#/:;-]+)
               | data-[\w-]+ | (?(kramdown)toc\b|(?!)) | (?<=\S\ +)(download|hidden|open)\b
               ) ,?\ * )+ \}
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    public static partial Regex Shape { get; }
}
