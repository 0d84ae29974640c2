using System.Text;
using System.Text.RegularExpressions;
using Markdig.Extensions.Footnotes;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Waymark.Routing;

namespace Waymark.Content.Markdown;

/// <summary>A body as its author wrote it, but with URLs that work away from its page.</summary>
internal sealed partial class PortableMarkdown(Entry entry, IMarkdownHost host)
{
    private readonly HashSet<LinkReferenceDefinition> _resolved = [];

    private string Source => entry.Markdown;

    private bool IsTrusted => entry.AllowedHtml == AllowedHtml.All;

    public static string Of(MarkdownDocument document, Entry entry, IMarkdownHost host)
    {
        var source = entry.Markdown;
        var portable = new PortableMarkdown(entry, host);
        var edits = document.Descendants().SelectMany(portable.EditsOf).ToList();
        edits.AddRange(document.Descendants<LinkReferenceDefinition>().SelectMany(portable.RemovalIfUncited));
        var output = new StringBuilder(source.Length + 256);
        var written = 0;
        foreach (var (span, text) in edits.OrderBy(edit => edit.Span.Start))
        {
            if (span.Start >= written && span.End < source.Length)
            {
                output.Append(source.AsSpan(written..span.Start)).Append(text);
                written = span.End + 1;
            }
        }

        var body = output.Append(source.AsSpan(written)).ToString().Trim('\n');
        return body.Length > 0 ? body + "\n" : "";
    }

    // A tag that runs over several lines of a quotation has these inside it.
    [GeneratedRegex(@"(?<=\n)[ >]*> (?= *[a-zA-Z])")]
    private static partial Regex QuoteMarks { get; }

    private static Edit EscapeBracket(int at) => new(new(at, at), @"\<");

    private IEnumerable<Edit> EditsOf(MarkdownObject node) =>
        node switch
        {
            // A reference link's destination is in its definition. Only one that is used is resolved, as on the page.
            LinkInline { Reference: { } definition } when !_resolved.Add(definition) => [],
            LinkInline { Reference: { Url: { } url } definition } => Destination(node, url, definition.UrlSpan),
            LinkInline { IsAutoLink: false, Url: { Length: > 0 } url } link => Destination(node, url, link.UrlSpan),
            HtmlInline raw when IsTrusted && raw.Span.Start <= raw.Span.End => Tags(node, raw.Span.Start, raw.Span.End),
            ComponentBlock { Tag: var tag } => Tags(node, tag.Start, tag.End - 1),
            ContentsBlock { Span.IsEmpty: false, Parser: not null } => [new(node.Span, "")],
            HtmlBlock { Lines: { Count: > 0 and var count, Lines: var lines } } => Tags(
                node,
                lines[0].Slice.Start,
                lines[count - 1].Slice.End
            ),

            // What is text here would be HTML, or a live link, to another renderer.
            AutolinkInline link when !IsTrusted && !LinkUrls.IsHarmless(link.Url) => [EscapeBracket(link.Span.Start)],
            LiteralInline text when entry.AllowedHtml == AllowedHtml.None => Brackets(text.Span),
            _ => [],
        };

    // The page shows no definition that nothing cites, and what cited this one may have been a comment.
    private Edit[] RemovalIfUncited(LinkReferenceDefinition definition)
    {
        var span = definition switch
        {
            FootnoteLinkReferenceDefinition { Footnote: { Order: < 0 } note } => SpanOf(note),
            FootnoteLinkReferenceDefinition => SourceSpan.Empty,
            _ => _resolved.Contains(definition) ? SourceSpan.Empty : definition.Span,
        };
        return span.IsEmpty ? [] : [new(span, "")];
    }

    private SourceSpan SpanOf(Footnote note)
    {
        var lineStart = Source.LastIndexOf('\n', Math.Min(note.Span.Start, Source.Length - 1)) + 1;
        var label = Source.IndexOf("[^", lineStart, StringComparison.Ordinal);
        var end = note.Descendants().Append(note).Max(node => node.Span.End);
        return label < 0 ? SourceSpan.Empty : new(label, Math.Min(end, Source.Length - 1));
    }

    private string Resolve(string url, MarkdownObject node) =>
        IsTrusted || LinkUrls.IsHarmless(url)
            ? host.ResolveUrl(url, MarkdownSyntax.At(entry, node.Line, node.Column))
            : "#";

    private Edit[] Destination(MarkdownObject link, string url, SourceSpan span)
    {
        var resolved = span.IsEmpty ? url : Resolve(url, link);
        if (resolved == url)
        {
            return [];
        }

        var encoded = UrlPaths
            .EncodeLoosely(resolved)
            .Replace("(", "%28", StringComparison.Ordinal)
            .Replace(")", "%29", StringComparison.Ordinal);
        return [new(span, encoded)];
    }

    private IEnumerable<Edit> Tags(MarkdownObject node, int start, int end)
    {
        var written = Source[start..Math.Min(end + 1, Source.Length)];
        var raw = QuoteMarks.Replace(written, marks => new(' ', marks.Length));
        return from tag in HtmlTag.Scan(raw)
            from change in LinkUrls.Rewrite(raw, tag, url => Resolve(url, node))
            select new Edit(new(start + change.Attribute.Start, start + change.Attribute.End - 1), change.Value);
    }

    private IEnumerable<Edit> Brackets(SourceSpan span) =>
        Enumerable.Range(span.Start, Math.Max(0, span.Length)).Where(IsUnescapedBracket).Select(EscapeBracket);

    private bool IsUnescapedBracket(int at)
    {
        if (at >= Source.Length || Source[at] != '<')
        {
            return false;
        }

        var backslashes = at - Source.AsSpan(0, at).TrimEnd('\\').Length;
        return backslashes % 2 == 0;
    }

    private readonly record struct Edit(SourceSpan Span, string Text);
}
