using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>A container in any generator's spelling. Its first child is a <see cref="BoxHead"/>.</summary>
internal sealed class BoxBlock(BlockParser? parser) : ContainerBlock(parser)
{
    /// <summary>The marks that opened it, as many of which close it; empty if indentation holds it together.</summary>
    public string Fence { get; init; } = "";

    public int ContentIndent { get; init; }

    public BoxHead Head => (BoxHead)this[0];
}

/// <summary>Says what kind of box the block around it is. Its text, which may be empty, is the title.</summary>
internal sealed class BoxHead : LeafBlock
{
    /// <summary>The attribute of a box that folds. Its value is <c>open</c> or <c>closed</c>.</summary>
    public const string Fold = "fold";

    public BoxHead(string name, Dictionary<string, string> attributes)
        : base(null)
    {
        (Name, Attributes) = (name, attributes);
        (IsOpen, ProcessInlines) = (false, true);
        Lines = new(1);
    }

    public string Name { get; }

    public Dictionary<string, string> Attributes { get; }

    /// <summary>Places it on the line that is being read, of which a part is its title.</summary>
    public BoxHead On(BlockProcessor processor, int titleStart, int titleLength)
    {
        (Line, Column) = (processor.LineIndex, processor.Column);
        Span = new(processor.Line.Start, processor.Line.End);
        if (titleLength > 0)
        {
            var title = new StringSlice(processor.Line.Text, titleStart, titleStart + titleLength - 1);
            Lines.Add(new StringLine(title, Line, Column + titleStart - processor.Start, titleStart, NewLine.LineFeed));
        }

        return this;
    }
}

/// <summary>A run of terms, which are paragraphs, and their definitions.</summary>
internal sealed class DefinitionListBlock() : ContainerBlock(null);

internal sealed class DefinitionBlock(BlockParser parser, int contentIndent) : ContainerBlock(parser)
{
    public int ContentIndent { get; } = contentIndent;
}

/// <summary>Where the page's table of contents goes.</summary>
internal sealed class ContentsBlock(BlockParser? parser) : LeafBlock(parser);
