using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>A component, or in MDX an element, that starts a line and whose children are blocks.</summary>
internal sealed class ComponentBlock(BlockParser parser, HtmlTag tag, string body) : ContainerBlock(parser)
{
    /// <summary>The opening tag; its offsets are in the whole body.</summary>
    public HtmlTag Tag { get; } = tag;

    /// <summary>The attributes that a reader is likely to see, each on a line.</summary>
    public string Words =>
        string.Concat(
            Tag.Attributes.Where(attribute => attribute.Name is "title" or "label" or "description" or "caption")
                .Select(attribute => attribute.ValueIn(body) + "\n")
        );

    public bool IsEnded { get; set; } = tag.IsSelfClosing;

    /// <summary>
    /// How far the first child is indented. That much is taken from every line, so that indented children are not code.
    /// </summary>
    public int? ChildIndent { get; set; }
}

/// <summary>
/// Reads block components. Those within a line are ordinary inline tags, which <see cref="ComponentStack"/> pairs.
/// </summary>
internal sealed class ComponentBlockParser : BlockParser
{
    private const int CodeIndent = 4;

    public ComponentBlockParser() => OpeningCharacters = ['<'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (OpeningTag(processor) is not { } tag)
        {
            return BlockState.None;
        }

        var line = processor.Line;
        var endsLine = RestOfLine(line.Text, tag.End).IsWhiteSpace();
        var isElement = !char.IsAsciiLetterUpper(tag.Name[0]);
        var isInline = isElement ? !endsLine || tag.IsSelfClosing : !endsLine && IsInline(processor, tag);
        if (isInline)
        {
            return BlockState.None;
        }

        processor.NewBlocks.Push(
            new ComponentBlock(this, tag, line.Text) { Column = processor.Column, Span = new(line.Start, line.End) }
        );
        while (!endsLine && processor.Start < tag.End)
        {
            processor.NextChar();
        }

        return endsLine ? BlockState.ContinueDiscard : BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var component = (ComponentBlock)block;
        if (processor.Start < component.Tag.End)
        {
            return BlockState.ContinueDiscard;
        }

        if (component.IsEnded)
        {
            // Closing it now stops the line from continuing a paragraph inside it.
            processor.Close(component);
            return BlockState.None;
        }

        if (processor.IsBlankLine)
        {
            return BlockState.Continue;
        }

        var line = processor.Line.AsSpan().TrimEnd();
        var closing = $"</{component.Tag.Name}>";
        var endsInClosingTag = line.EndsWith(closing) && line[..^closing.Length] is not [.., '\\'];
        if (endsInClosingTag && ClosesMoreThanItOpens(line, component.Tag.Name) && OwnsClosingTag(processor, component))
        {
            component.IsEnded = true;
            if (line.Length == closing.Length)
            {
                return BlockState.BreakDiscard;
            }

            processor.Line.End = processor.Start + line.Length - closing.Length - 1;
        }

        // In JSX each child may be indented as it likes.
        var isBetweenChildren =
            processor.CurrentBlock == component && ParseContext.Of(processor.Context).Dialect.HasJsx;
        component.ChildIndent = isBetweenChildren ? processor.Indent : component.ChildIndent ?? processor.Indent;
        processor.GoToColumn(processor.ColumnBeforeIndent + Math.Min(processor.Indent, component.ChildIndent.Value));
        return BlockState.Continue;
    }

    private static HtmlTag? OpeningTag(BlockProcessor processor)
    {
        var line = processor.Line;
        var context = ParseContext.Of(processor.Context);
        var name = processor.IsCodeIndent && !context.Dialect.HasJsx ? null : HtmlTag.NameAt(line.AsSpan());
        if (name is null || !(context.IsComponent(name) || IsJsxElement(name, processor)))
        {
            return null;
        }

        // The line is a slice of the whole body, so a tag can run over several lines, unless `>` starts each of them.
        var tag = HtmlTag.Read(line.Text, line.Start, line.Text.Length);
        var runsThroughQuote = tag?.End > line.End + 1 && IsQuoted(processor.CurrentContainer);
        return tag is { IsClosing: false } && !runsThroughQuote ? tag : null;
    }

    private static bool IsJsxElement(string name, BlockProcessor processor)
    {
        var holdsMarkdown = char.IsAsciiLetterLower(name[0]) && !HtmlTag.IsVoid(name) && !HtmlTag.KeepsLines(name);
        var continuesText = HtmlTag.IsPhrasing(name) && processor.CurrentBlock is ParagraphBlock;
        return holdsMarkdown && !continuesText && ParseContext.Of(processor.Context).Dialect.HasJsx;
    }

    /// <summary>Whether a tag with text after it is part of a paragraph.</summary>
    private static bool IsInline(BlockProcessor processor, HtmlTag tag) =>
        tag.IsSelfClosing
        || tag.End > processor.Line.End
        || processor.CurrentBlock is ParagraphBlock
        || ClosesWithinText(processor.Line.Text, tag);

    private static bool IsQuoted(Block? block) => block is QuoteBlock || (block is not null && IsQuoted(block.Parent));

    private static ReadOnlySpan<char> RestOfLine(string text, int from) => UpTo(text.AsSpan(from), "\n");

    private static ReadOnlySpan<char> UpTo(ReadOnlySpan<char> text, string end) =>
        text.IndexOf(end) is >= 0 and var length ? text[..length] : text;

    // `<Kbd>Ctrl</Kbd> copies` starts a paragraph, and so does the same when it wraps onto another line.
    private static bool ClosesWithinText(string text, HtmlTag tag)
    {
        var closing = $"</{tag.Name}>";
        var paragraph = UpTo(text.AsSpan(tag.End), "\n\n");
        var at = paragraph.IndexOf(closing);
        if (at < 0)
        {
            return false;
        }

        var isOnSameLine = !paragraph[..at].Contains('\n');
        return isOnSameLine || !RestOfLine(text, tag.End + at + closing.Length).IsWhiteSpace();
    }

    private static bool ClosesMoreThanItOpens(ReadOnlySpan<char> line, string name) =>
        HtmlTag
            .Scan(line.ToString())
            .Where(tag => tag.Name == name && !tag.IsSelfClosing)
            .Sum(tag => tag.IsClosing ? 1 : -1) > 0;

    // Not when the tag is inside code, or belongs to a component of the same name further in.
    private static bool OwnsClosingTag(BlockProcessor processor, ComponentBlock component)
    {
        var isInFence = processor.CurrentBlock is FencedCodeBlock { ClosingFencedCharCount: 0 };
        var isIndentedCode =
            processor.CurrentBlock is CodeBlock && processor.Indent >= component.ChildIndent + CodeIndent;
        if (isInFence || isIndentedCode)
        {
            return false;
        }

        for (var inner = processor.CurrentBlock; inner is not null && inner != component; inner = inner.Parent)
        {
            if (inner is ComponentBlock { IsEnded: false } nested && nested.Tag.Name == component.Tag.Name)
            {
                return false;
            }
        }

        return true;
    }
}
