using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Waymark.Content.Highlighting;

namespace Waymark.Content.Markdown;

/// <summary>The words of parsed Markdown, without its markup.</summary>
internal static partial class MarkdownText
{
    /// <summary>
    /// The inline after this one, treating a mark that opened nothing as text and not as a container.
    /// </summary>
    public static Inline? Next(Inline inline, ContainerInline within) =>
        inline is DelimiterInline { FirstChild: { } first } ? first : After(inline, within);

    public static string LinesOf(LeafBlock block)
    {
        var length = 0;
        for (var index = 0; index < block.Lines.Count; index++)
        {
            length += Math.Max(0, block.Lines.Lines[index].Slice.Length) + 1;
        }

        return string.Create(length, block, static (text, block) =>
        {
            for (var index = 0; index < block.Lines.Count; index++)
            {
                var line = block.Lines.Lines[index].Slice.AsSpan();
                line.CopyTo(text);
                text[line.Length] = '\n';
                text = text[(line.Length + 1)..];
            }
        });
    }

    /// <summary>The text of a raw tag or block of HTML; null for any other node.</summary>
    public static string? RawHtmlOf(MarkdownObject node) =>
        node switch
        {
            HtmlBlock block => LinesOf(block),
            HtmlInline inline => inline.Tag,
            _ => null,
        };

    /// <summary>The text of a paragraph, heading or link, on one line.</summary>
    public static string Of(ContainerInline? container, bool withAltText = false, Inline? until = null)
    {
        if (container is { FirstChild: LiteralInline { NextSibling: null } only })
        {
            return only.Content.ToString();
        }

        var text = new StringBuilder();
        AppendInlines(text, container, withAltText, until);
        return text.ToString();
    }

    /// <summary>Appends a block's text, one paragraph, row or line of code to a line.</summary>
    public static void Append(StringBuilder text, Block block)
    {
        var start = text.Length;
        switch (block)
        {
            case LinkReferenceDefinitionGroup:
                return;
            case TableRow row:
                text.AppendJoin(' ', row.Descendants<LeafBlock>().Select(cell => Of(cell.Inline)));
                break;
            case ComponentBlock component:
                text.Append(component.Words);
                component.ToList().ForEach(child => Append(text, child));
                return;
            case FormulaBlock formula:
                text.Append(formula.Tex.Trim());
                break;
            case ContainerBlock container:
                for (var index = 0; index < container.Count; index++)
                {
                    Append(text, container[index]);
                }

                return;
            case CodeBlock code:
                text.Append(CodeMarks.Without(LinesOf(code), (code as FencedCodeBlock)?.Info));
                return;
            case HtmlBlock raw:
                text.Append(Spaces.Replace(WebUtility.HtmlDecode(WithoutTags(LinesOf(raw))), " ").Trim());
                break;
            case HeadingBlock heading:
                Headings.TakeWrittenId(heading);
                AppendInlines(text, heading.Inline, withAltText: false);
                break;
            case LeafBlock leaf:
                AppendInlines(text, leaf.Inline, withAltText: false);
                break;
        }

        if (text.Length > start)
        {
            text.Append('\n');
        }
    }

    /// <summary>
    /// Whether a character is of a script that puts no spaces between words: Chinese or Japanese, punctuation included.
    /// </summary>
    public static bool IsCjk(char c) =>
        c
            is (>= '\u2E80' and <= '\u312F')
                or (>= '\u3190' and <= '\u9FFF')
                or (>= '\uF900' and <= '\uFAFF')
                or (>= '\uFF00' and <= '\uFFEF')
                or (>= '\uD840' and <= '\uD8BF');

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces { get; }

    [GeneratedRegex(
        @"<!--.*?(?:-->|\z)|<(script|style)\b.*?(?:</\1\s*>|\z)|<[!?][^<>]*>",
        RegexOptions.Singleline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    public static partial Regex Unseen { get; }

    private static string WithoutTags(string html)
    {
        html = Unseen.Replace(html, " ");
        var text = new StringBuilder();
        var written = 0;
        foreach (var tag in HtmlTag.Scan(html))
        {
            text.Append(html.AsSpan(written..tag.Start))
                .Append(tag.Name is "a" or "b" or "i" or "em" or "strong" or "span" or "code" ? "" : " ");
            written = tag.End;
        }

        return text.Append(html.AsSpan(written)).ToString();
    }

    private static Inline? After(Inline inline, ContainerInline within)
    {
        while (inline.NextSibling is null && inline.Parent is { } parent && parent != within)
        {
            inline = parent;
        }

        return inline.NextSibling;
    }

    // A loop, not recursion, because this also runs on text that is nested too deeply to render.
    private static void AppendInlines(
        StringBuilder text,
        ContainerInline? container,
        bool withAltText,
        Inline? until = null
    )
    {
        var inline = container?.FirstChild;
        while (inline is not null && inline != until)
        {
            text.Append(OwnTextOf(inline, text));
            var showsChildren = withAltText || inline is not LinkInline { IsImage: true };
            inline =
                inline is ContainerInline { FirstChild: { } first } && showsChildren
                    ? first
                    : After(inline, container!);
        }
    }

    private static ReadOnlySpan<char> OwnTextOf(Inline inline, StringBuilder before) =>
        inline switch
        {
            LiteralInline literal => literal.Content.AsSpan(),
            CodeInline code => code.ContentSpan,
            HtmlEntityInline entity => entity.Transcoded.AsSpan(),
            AttributeList list => list.Text,
            MarkInline mark => mark.Text,
            FormulaInline formula => formula.Tex,
            AutolinkInline link => link.Url,
            DelimiterInline mark => mark.ToLiteral(),
            LineBreakInline lineBreak when IsWithinCjk(lineBreak, before) => "",
            LineBreakInline or HtmlInline { Tag: "<br>" or "<br/>" or "<br />" } => " ",
            _ => "",
        };

    private static bool IsWithinCjk(LineBreakInline lineBreak, StringBuilder before) =>
        lineBreak is { IsHard: false, NextSibling: LiteralInline next }
        && before is [.., var last]
        && IsCjk(last)
        && IsCjk(next.Content.CurrentChar);
}
