using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Waymark.Content.Markdown;

/// <summary>What each character of a parsed body is part of.</summary>
internal sealed partial class BodyRegions
{
    private readonly Region[] _regions;

    public BodyRegions(MarkdownDocument document, string source)
    {
        _regions = new Region[source.Length];
        foreach (var node in document.Descendants())
        {
            switch (node)
            {
                case FencedCodeBlock fence:
                    MarkLines(fence, Region.Code);
                    MarkOpening(fence, source);
                    break;
                case CodeBlock code:
                    MarkLines(code, Region.Code);
                    break;
                case CodeInline code:
                    Mark(code.Span.Start, code.Span.Length, Region.Code);
                    break;
                case HtmlBlock raw:
                    MarkLines(raw, Region.Html);
                    break;
            }
        }

        MarkRawElements(source);
        foreach (var span in ParseContext.Of(document).Rendered)
        {
            Mark(span.Start, span.Length, Region.Code);
        }
    }

    private enum Region : byte
    {
        Markdown,
        Html,
        RawCode,
        Fence,
        Code,
    }

    public bool Is(SyntaxPlace place, int offset) =>
        (place, _regions[offset]) switch
        {
            (SyntaxPlace.Fence, var region) => region is Region.Fence,
            (SyntaxPlace.Markdown, var region) => region is Region.Markdown,
            (SyntaxPlace.Text, var region) => region is Region.Markdown or Region.Html,
            (_, var region) => region is Region.Markdown or Region.Html or Region.RawCode,
        };

    [GeneratedRegex(
        @"(?<!\\)<(?:!--|(pre|code|kbd|samp|script|style|textarea)(?=[\s>]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex RawOpening { get; }

    // An element's first character stays as it is, since some foreign syntax is a comment or a script.
    private void MarkRawElements(string source)
    {
        var unclosed = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var from = 0;
        while (RawOpening.Match(source, from) is { Success: true } opening)
        {
            from = opening.Index + opening.Length;
            var name = opening.Groups[1].Value.ToLowerInvariant();
            if (_regions[opening.Index] is Region.Code or Region.Fence || unclosed.Contains(name))
            {
                continue;
            }

            var end = source.IndexOf(name.Length == 0 ? "-->" : $"</{name}", from, StringComparison.OrdinalIgnoreCase);
            if (end < 0)
            {
                unclosed.Add(name);
                continue;
            }

            Mark(from, end - from, name is "pre" or "code" or "kbd" or "samp" ? Region.RawCode : Region.Code);
            from = end;
        }
    }

    private void MarkOpening(FencedCodeBlock fence, string source)
    {
        var start = Math.Clamp(fence.Span.Start, 0, source.Length);
        var length = source.AsSpan(start).IndexOf('\n');
        Mark(start, length < 0 ? source.Length : length, Region.Fence);
    }

    private void MarkLines(LeafBlock block, Region region)
    {
        foreach (var line in block.Lines.Lines.AsSpan(0, block.Lines.Count))
        {
            Mark(line.Slice.Start, line.Slice.Length, region);
        }
    }

    private void Mark(int start, int length, Region region)
    {
        start = Math.Clamp(start, 0, _regions.Length);
        _regions.AsSpan(start, Math.Clamp(length, 0, _regions.Length - start)).Fill(region);
    }
}
