using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Waymark.Content.Markdown;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>The offsets of a comment in a body, and what takes its place if anything must.</summary>
internal readonly record struct Comment(int Start, int End, string? Replacement = null);

/// <summary>
/// Finds the comments of HTML, MDX, Liquid, Nunjucks, Tera, Go templates and kramdown that lie outside code.
/// </summary>
internal sealed partial class CommentFinder(Entry entry, bool sparesCode, DiagnosticBag diagnostics)
{
    // Each costs a search to the end of the body.
    private const int MostUnclosed = 100;

    private const RegexOptions Options =
        RegexOptions.IgnorePatternWhitespace
        | RegexOptions.ExplicitCapture
        | RegexOptions.Singleline
        | RegexOptions.CultureInvariant;

    private const string LiquidOpen = @"\{%-?\s*comment\s*-?%\}";
    private const string LiquidClose = @"\{%-?\s*endcomment\s*-?%\}";

    // An empty comment, the mark that ends an excerpt and VitePress's include hide nothing.
    private const string CommentOpen = $$"""
        <!--(?!-?> | \s*((?i:more|truncate)\s*)?--> | \s*@include:)
        | \{\{?-?\s*/\* | \{\{!-- | \{::comment\} | \{\{[<%]\s*comment\s*[>%]\}\}
        | {{LiquidOpen}} | \{%-?\s*\# | \{\#(?=[\s-] | [^{}\n]*\#\})
        | \[(?<=(^|\n)[\ \t>]*\[) (//\]: | (?!\^)[^\[\]\n]{1,999}\]:[\ \t]*(\#|<>)(?=\s|\z))
        """;

    private const string Unclosed = @"(?<unclosed>\z)";

    private readonly string _text = entry.Markdown;
    private MarkdownDocument? _document;
    private List<SourceSpan>? _code;
    private HashSet<string>? _citedLabels;
    private int _unclosed;

    /// <summary>Whether the rest must be read again once the comments found so far have gone.</summary>
    public bool HasStoppedEarly { get; private set; }

    private MarkdownDocument Document => _document ??= MarkdownSyntax.TryParse(entry, HtmlTag.LooksLikeComponent) ?? [];

    private List<SourceSpan> Code =>
        _code ??= [
            .. Document
                .Descendants()
                .Where(node => sparesCode && node is CodeBlock or CodeInline)
                .Select(SpanOf)
                .OrderBy(span => span.Start),
        ];

    public static bool MayHaveAny(string text) => CommentStart.IsMatch(text);

    public IEnumerable<Comment> Find()
    {
        // Within {% raw %}, <pre> and <code> only HTML has comments.
        var rawEnd = 0;
        for (var at = 0; AnyStart.Match(_text, at) is { Success: true } opener; )
        {
            at = opener.Index + 1;
            var isText = opener.Index < rawEnd && !opener.ValueSpan.StartsWith("<!--");
            if (isText || IsEscaped(opener.Index) || CodeAt(opener.Index) is not null)
            {
                continue;
            }

            if (opener.Groups["verbatim"].Success)
            {
                at = EndOfVerbatim(opener) ?? at;
            }
            else if (opener.Groups["raw"].Success)
            {
                rawEnd = EndOfVerbatim(opener) ?? rawEnd;
            }
            else if (CommentAt(opener) is { } comment)
            {
                at = comment.End;
                HasStoppedEarly = CodeAt(comment.End - 1)?.End >= comment.End;
                yield return comment;
                if (HasStoppedEarly)
                {
                    yield break;
                }
            }
        }
    }

    [GeneratedRegex(CommentOpen, Options)]
    private static partial Regex CommentStart { get; }

    [GeneratedRegex(
        CommentOpen
            + """
                | (?<verbatim> <(?i:script|style|textarea)[\s>] | \{(%-?|\{<)\s*highlight\s)
                | (?<raw> <(?i:pre|code)[\s>] | \{%-?\s*raw\s*-?%\})
                """,
        Options
    )]
    private static partial Regex AnyStart { get; }

    [GeneratedRegex(
        $$"""
            \G(
              <!-- .*? (--!?> | {{Unclosed}})
            | \{\{?-?\s*/\* (?<words>.*?) (\*/ (\s*-?\}\}? | (?<code>)) | {{Unclosed}})
            | \{\{!-- .*? (--\}\} | {{Unclosed}})
            | \{::comment\} .*? (\{:/(comment)?\} | {{Unclosed}})
            | \{\{[<%] .*? (\{\{[<%]\s*/\s*comment\s*[>%]\}\} | {{Unclosed}})
            | {{LiquidOpen}}
              (?>([^{]+ | {{LiquidOpen}}(?<depth>) | {{LiquidClose}}(?<-depth>) | (?!{{LiquidClose}})\{)*)
              ({{LiquidClose}} | {{Unclosed}})
            | \{% .*? (%\} | {{Unclosed}})
            | \{\# .*? (\#\} | {{Unclosed}})
            | \[(?<label>[^\]]+)\]:
              ([\ \t]*(\#|<>)\s+ [("'] ([^\n] | \n(?![\ \t]*[\n\[])){0,5000}? [)"'][\ \t]*(?=\n|\z) | [^\n]*)
            )
            """,
        Options
    )]
    private static partial Regex WholeComment { get; }

    [GeneratedRegex(
        """
            \G( <(?<tag>\w+) .*? </\k<tag>\s*>
              | \{(%-?|\{<)\s*(?<tag>\w+) .*? \{(%-?\s*end|\{<\s*/\s*)\k<tag>\b )
            """,
        Options | RegexOptions.IgnoreCase
    )]
    private static partial Regex WholeVerbatim { get; }

    // A fence that is never closed has no end of its own, and runs to its last line.
    private static SourceSpan SpanOf(MarkdownObject node) =>
        node is CodeBlock { Lines: { Count: > 0 } lines }
            ? new(node.Span.Start, Math.Max(node.Span.End, lines.Lines[lines.Count - 1].Slice.End))
            : node.Span;

    private bool IsEscaped(int at) => (at - _text.AsSpan(0, at).TrimEnd('\\').Length) % 2 == 1;

    private SourceSpan? CodeAt(int at)
    {
        var found = Code.BinarySearch(new(at, at), Comparer<SourceSpan>.Create((a, b) => a.Start - b.Start));
        var index = found >= 0 ? found : ~found - 1;
        return index >= 0 && at <= Code[index].End ? Code[index] : null;
    }

    // Prose may mention a tag whose end comes only in a later example.
    private int? EndOfVerbatim(Match opener)
    {
        if (_unclosed >= MostUnclosed)
        {
            return null;
        }

        var whole = WholeVerbatim.Match(_text, opener.Index);
        var end = whole.Index + whole.Length;
        var isClosed = whole.Success && CodeAt(end - 1) is null;
        _unclosed += isClosed ? 0 : 1;
        return isClosed ? end : null;
    }

    private Comment? CommentAt(Match opener)
    {
        var whole = WholeComment.Match(_text, opener.Index);
        var comment = new Comment(whole.Index, whole.Index + whole.Length);
        if (whole.Groups["label"] is { Success: true } label)
        {
            return IsCited(label.Value) ? null : comment;
        }

        var isUnclosed = whole.Groups["unclosed"].Success;
        var isInProse = _text.AsSpan(0, opener.Index).TrimEnd(" \t") is not ([] or [.., '\n']);
        var endsInExample = whole.ValueSpan.StartsWith("<!--") && CodeAt(comment.End - 1) is not null;
        var isOnlyMentioned = whole.Groups["code"].Success || (isInProse && (isUnclosed || endsInExample));
        if (isOnlyMentioned && ++_unclosed <= MostUnclosed)
        {
            return null;
        }

        if (isUnclosed)
        {
            diagnostics.Warning(
                MarkdownSyntax.At(entry, _text.AsSpan(0, opener.Index).Count('\n')),
                "This comment is never closed, so the rest of the file is left out.",
                "Close it, or put it in backticks if readers should see it."
            );
        }

        // Docusaurus ends an excerpt, and gives a heading its id, with a comment.
        var words = whole.Groups["words"].Value.Trim();
        var isInHeading = _text[_text.LastIndexOf('\n', opener.Index) + 1] == '#';
        return words switch
        {
            "truncate" => comment with { Replacement = "<!-- more -->" },
            ['#', _, ..] when isInHeading && !words.Any(char.IsWhiteSpace) => comment with
            {
                Replacement = $"{{{words}}}",
            },
            _ => comment,
        };
    }

    // `[top]: #` is a link's address if the text cites it.
    private bool IsCited(string label)
    {
        _citedLabels ??= new(
            Document.Descendants<LinkInline>().Select(link => link.Reference?.Label).OfType<string>(),
            StringComparer.OrdinalIgnoreCase
        );
        return label is not ("//" or "comment") && _citedLabels.Contains(label);
    }
}
