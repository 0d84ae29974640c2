using System.Runtime.CompilerServices;
using System.Text;
using Markdig.Syntax;
using Waymark.Content.Highlighting;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// Turns entries' Markdown into HTML, summaries and portable Markdown. One instance serves every thread.
/// </summary>
internal sealed class MarkdownRenderer(Highlighter highlighter)
{
    private const int LargestKeptBuilder = 1 << 20;

    [ThreadStatic]
    private static StringBuilder? _spare;

    // A summary lasts as long as its entry, and so across reloads.
    private readonly ConditionalWeakTable<Entry, MarkdownSummary> _summaries = [];
    private bool _areSummariesUsed;

    public Highlighter Highlighter { get; } = highlighter;

    /// <summary>The text of a body, code included, one block to a line.</summary>
    public static string PlainText(Entry entry) =>
        WithBuilder(text =>
        {
            MarkdownText.Append(text, ParseForText(entry));
            return text.ToString();
        });

    /// <summary>A body that is past a limit is reported, and shown as plain text.</summary>
    public RenderedMarkdown Render(Entry entry, IMarkdownHost host, DiagnosticBag diagnostics) =>
        WithBuilder(html =>
        {
            try
            {
                return Write(html, entry, host, diagnostics);
            }
            catch (DiagnosticException fault)
            {
                diagnostics.Add(fault.Diagnostic);
                return Rendered(entry, $"<pre>{HtmlText.Escape(entry.Markdown)}</pre>\n", [], BodyNeeds.None);
            }
        });

    /// <summary>The excerpt and reading time, with no highlighting, links or components.</summary>
    public MarkdownSummary Summarize(Entry entry)
    {
        _areSummariesUsed = true;
        return _summaries.GetValue(entry, static entry =>
            WithBuilder(scratch => Summaries.Of(ParseForText(entry), entry.Markdown, scratch))
        );
    }

    /// <summary>
    /// The body with each URL as the host resolves it; for absolute links, pass a host that gives them.
    /// </summary>
    public static string ToPortableMarkdown(Entry entry, IMarkdownHost host) =>
        MarkdownSyntax.TryParse(entry, HtmlTag.LooksLikeComponent) is { } document
            ? PortableMarkdown.Of(document, entry, host)
            : "";

    private static MarkdownDocument ParseForText(Entry entry) =>
        MarkdownSyntax.TryParse(entry, HtmlTag.LooksLikeComponent) ?? [];

    private RenderedMarkdown Write(StringBuilder html, Entry entry, IMarkdownHost host, DiagnosticBag diagnostics)
    {
        var page = new BodyOutput(entry, host, Highlighter, diagnostics);
        new BodyWriter(html, page).WriteChildren(page.Document);
        var rendered = Rendered(entry, html.ToString(), page.Headings.Toc, page.Needs);

        // A site that shows one excerpt shows them all, and counting now costs far less than parsing again.
        if (page.ReadsAsForText && _areSummariesUsed)
        {
            _summaries.GetValue(entry, _ => Summaries.Of(page.Document, entry.Markdown, html));
        }

        return rendered;
    }

    private RenderedMarkdown Rendered(Entry entry, string html, IReadOnlyList<TocItem> toc, BodyNeeds needs) =>
        new(html, toc, needs, () => Summarize(entry), () => PlainText(entry));

    // A component may render Markdown of its own, so the builder is taken, not shared.
    private static T WithBuilder<T>(Func<StringBuilder, T> write)
    {
        var builder = _spare ?? new(32 * 1024);
        _spare = null;
        var result = write(builder);
        _spare = builder.Capacity <= LargestKeptBuilder ? builder.Clear() : null;
        return result;
    }
}
