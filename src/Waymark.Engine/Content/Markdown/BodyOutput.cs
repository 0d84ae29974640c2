using System.Globalization;
using System.Text;
using Markdig.Syntax;
using Waymark.Content.Highlighting;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>What the writers of one body share, and the elements that Markdown and components both write.</summary>
internal sealed class BodyOutput
{
    private int _diagrams;

    public BodyOutput(Entry entry, IMarkdownHost host, Highlighter highlighter, DiagnosticBag diagnostics)
    {
        (Entry, Host, Highlighter, Diagnostics) = (entry, host, highlighter, diagnostics);
        BuiltIn = new(this);
        Document = MarkdownSyntax.Parse(entry, IsComponent);
        Headings = new(Document, entry, host.PageIds, diagnostics);
    }

    public Entry Entry { get; }

    public IMarkdownHost Host { get; }

    public DiagnosticBag Diagnostics { get; }

    public BuiltInComponents BuiltIn { get; }

    public MarkdownDocument Document { get; }

    public Headings Headings { get; }

    public BodyNeeds Needs { get; set; }

    /// <summary>Whether <see cref="Document"/> is what a parse that knows nothing of the site would give.</summary>
    public bool ReadsAsForText { get; private set; } = true;

    /// <summary>Keeps this body's ids and names apart from those of others on the same page.</summary>
    public string ShortId => field ??= ContentHash.Of(Entry.Id)[..4];

    private Highlighter Highlighter { get; }

    /// <summary>The site's component for a name. <c>new-in</c> may be <c>NewIn</c> or <c>new_in</c>.</summary>
    public static string? SiteComponent(string name, Func<string, bool> exists) =>
        Array.Find([name, name.Replace("-", "", StringComparison.Ordinal), name.Replace('-', '_')], exists.Invoke);

    public string? SiteComponent(string name) =>
        Entry.AllowedHtml == AllowedHtml.All ? SiteComponent(name, Host.HasComponent) : null;

    /// <summary>Whether a tag is taken for a component's, even if there is no such component.</summary>
    public bool IsComponent(string name)
    {
        if (!char.IsAsciiLetterUpper(name[0]))
        {
            return false;
        }

        // To a browser, <Table> in plain Markdown is a table, unless it was a shortcode.
        var looksSo = HtmlTag.LooksLikeComponent(name);
        var isHtml =
            !Entry.Dialect.HasJsx
            && HtmlTag.IsElement(name)
            && !BuiltInComponents.Has(name)
            && !Entry.Dialect.Translated.Any(use => use.Component == name);
        var isComponent =
            SiteComponent(name) is not null || (looksSo && !isHtml && Entry.Dialect.Reads(SyntaxFamily.Components));
        ReadsAsForText &= isComponent == looksSo;
        return isComponent;
    }

    /// <summary>Of a component that nobody has, the children remain; the site's warnings name it.</summary>
    public string Render(ComponentCall call)
    {
        if (SiteComponent(call.Name) is { } name)
        {
            return Host.RenderComponent(name, call.Attributes, call.ChildrenHtml, call.At);
        }

        if (call.Is("hidden"))
        {
            return "";
        }

        return BuiltInComponents.Has(call.Name) ? BuiltIn.Render(call) : BuiltIn.Link(call, "");
    }

    /// <summary>Null for a URL that this entry is not trusted with.</summary>
    public string? Resolve(string url, Location at) =>
        Entry.AllowedHtml == AllowedHtml.All || LinkUrls.IsHarmless(url)
            ? UrlPaths.EncodeLoosely(Host.ResolveUrl(Headings.Follow(url), at))
            : null;

    /// <summary>The HTML of a line of Markdown that is not part of the body, such as a caption.</summary>
    public string InlineHtml(string markdown, Location at)
    {
        var line = Entry with { Markdown = markdown, MarkdownLine = at.Line, FileLines = null };
        if (MarkdownSyntax.TryParse(line, _ => false) is not [ParagraphBlock paragraph])
        {
            return HtmlText.Escape(markdown);
        }

        var html = new StringBuilder();
        new InlineWriter(html, this, line, new(html, this)).Write(paragraph.Inline);
        return html.ToString();
    }

    public void WriteCode(StringBuilder html, string code, FenceOptions options, Location at)
    {
        var language = Entry.AllowedHtml == AllowedHtml.Formatting ? null : options.Language?.ToLowerInvariant();
        if (language is "math" or "katex" && Entry.Dialect.Reads(SyntaxFamily.Math))
        {
            WriteFormula(html, code, isDisplay: true, at);
            return;
        }

        if (language is "mermaid" && Entry.Dialect.Reads(SyntaxFamily.Diagrams) && TryWriteDiagram(html, code, at))
        {
            return;
        }

        Needs |= BodyNeeds.CodeStyles;
        var marked = CodeMarks.Take(code, options);
        Highlighter.Write(html, marked.Code, marked.Options, at, Diagnostics);
    }

    public void WriteFormula(StringBuilder html, string tex, bool isDisplay, Location at)
    {
        try
        {
            html.Append(Formula.ToMathML(tex, isDisplay, Macros));
            Needs |= BodyNeeds.BlockStyles;
        }
        catch (FormatException fault)
        {
            Diagnostics.Warning(
                at,
                $"The formula is shown as it is written: {fault.Message}",
                "Correct it, or put a backslash before a dollar sign that starts no formula."
            );
            html.Append("<code class=\"language-math\">").AppendEscaped(tex.Trim()).Append("</code>");
        }
    }

    public void WriteImage(StringBuilder html, string url, string alt, string? title, Location at)
    {
        if (Resolve(url, at) is not { } source)
        {
            html.AppendEscaped(alt);
            return;
        }

        html.Append("<img src=\"").AppendEscaped(source).Append("\" alt=\"").AppendEscaped(alt).Append('"');
        if (!string.IsNullOrEmpty(title))
        {
            html.Append(" title=\"").AppendEscaped(title).Append('"');
        }

        if (SizeOf(url) is var (width, height))
        {
            html.Append(CultureInfo.InvariantCulture, $" width=\"{width}\" height=\"{height}\"");
            if (Host.SmallerCopies(url, width) is { } copies)
            {
                html.Append(" srcset=\"").AppendEscaped(copies.SourceSet);
                html.Append("\" sizes=\"").AppendEscaped(copies.Sizes).Append('"');
            }
        }

        html.Append(" loading=\"lazy\" decoding=\"async\" />");
    }

    /// <summary>What the body's formulas have defined so far.</summary>
    private Dictionary<string, TexMacro> Macros => field ??= [];

    private bool TryWriteDiagram(StringBuilder html, string source, Location at)
    {
        _diagrams++;
        if (Diagram.ToSvg(source, $"d{ShortId}-{_diagrams}-", at, Diagnostics) is not { } svg)
        {
            return false;
        }

        Needs |= BodyNeeds.BlockStyles;
        html.Append("<div class=\"diagram\" tabindex=\"0\">").Append(svg).Append("</div>\n");
        return true;
    }

    private (int Width, int Height)? SizeOf(string url)
    {
        try
        {
            if (Entry.ImageSizes?.TryGetValue(url, out var known) == true)
            {
                return known;
            }

            using var file = Host.OpenImage(url);
            return file is null ? null : ImageSize.Read(file);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Whatever publishes the file reports that it cannot be read.
            return null;
        }
    }
}
