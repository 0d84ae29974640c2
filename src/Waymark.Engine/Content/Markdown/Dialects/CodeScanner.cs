using System.Text.RegularExpressions;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>A fenced block, by offsets in its body.</summary>
/// <param name="Start">Its opening marks.</param>
/// <param name="CodeStart">Its first line of code.</param>
/// <param name="CodeEnd">The start of its closing line.</param>
/// <param name="End">Just past its closing marks.</param>
/// <param name="Info">What follows the opening marks.</param>
internal readonly record struct Fence(int Start, int CodeStart, int CodeEnd, int End, string Info);

/// <summary>
/// Tells code from text in a body that cannot be parsed yet, because other generators' tags are still in it.
/// </summary>
internal sealed partial class CodeScanner(Entry entry)
{
    private readonly string _text = entry.Markdown;
    private List<SourceSpan>? _indented;

    /// <summary>The fence that opens at an offset, if one does.</summary>
    public Fence? FenceAt(int at)
    {
        if (Opening.Match(_text, at) is not { Success: true } opening)
        {
            return null;
        }

        var marks = opening.Groups["marks"].ValueSpan;
        var isQuoted = PrefixOf(at).Contains('>', StringComparison.Ordinal);
        var codeStart = Math.Min(opening.Index + opening.Length + 1, _text.Length);
        var info = opening.Groups["info"].Value.Trim();
        var column = at - LineStart(at);
        for (var line = codeStart; line < _text.Length; line = LineEnd(line) + 1)
        {
            var whole = _text.AsSpan(line..LineEnd(line));
            if (isQuoted && !whole.Contains('>'))
            {
                return new(at, codeStart, line, line, info);
            }

            var bare = whole.TrimStart(isQuoted ? " \t>" : " \t");
            var isTooDeep = whole.Length - bare.Length >= column + 4;
            if (!isTooDeep && bare.StartsWith(marks) && bare.TrimStart(marks[0]).IsWhiteSpace())
            {
                return new(at, codeStart, line, LineEnd(line), info);
            }
        }

        return new(at, codeStart, _text.Length, _text.Length, info);
    }

    /// <summary>The end of the code span that opens at an offset; or else of its backticks.</summary>
    public int EndOfSpan(int at)
    {
        var isEscaped = at > 0 && _text[at - 1] == '\\';
        return at + (isEscaped ? 1 : Span.Match(_text, at).Length);
    }

    /// <summary>Only a parse can tell, so the body is parsed if the line is indented enough to be code.</summary>
    public bool IsInIndentedCode(int at)
    {
        if (entry.Dialect.HasJsx || !DeepIndent.IsMatch(_text, LineStart(at)))
        {
            return false;
        }

        _indented ??=
        [
            .. (MarkdownSyntax.TryParse(entry, HtmlTag.LooksLikeComponent) ?? [])
                .Descendants<CodeBlock>()
                .Where(code => code is not FencedCodeBlock)
                .Select(code => code.Span),
        ];
        return _indented.Exists(span => span.Start <= at && at <= span.End);
    }

    public int LineStart(int at) => _text.AsSpan(0, at).LastIndexOf('\n') + 1;

    public int LineEnd(int at) => _text.IndexOf('\n', at) is >= 0 and var end ? end : _text.Length;

    /// <summary>What must start a new line for it to stay in the same list or quotation.</summary>
    public string PrefixOf(int at) =>
        string.Concat(Markers.Match(_text, LineStart(at)).Value.Select(mark => mark is '>' or '\t' ? mark : ' '));

    /// <summary>A fenced block whose lines after the first start with a prefix.</summary>
    public static string Fenced(string info, string code, string prefix)
    {
        var longest = Backticks.Matches(code).Select(run => run.Length).Append(2).Max();
        var marks = new string('`', longest + 1);
        var lines = code.Length == 0 ? "" : code.TrimEnd('\n') + "\n";
        return $"{marks}{info.Replace('`', '\'')}\n{lines}{marks}".Replace(
            "\n",
            "\n" + prefix,
            StringComparison.Ordinal
        );
    }

    /// <summary>Lines without the indentation that all of them have.</summary>
    public static string Unindented(string text)
    {
        var lines = text.Split('\n');
        var indents = lines
            .Where(line => !string.IsNullOrWhiteSpace(line))
            .Select(line => line.Length - line.TrimStart(' ', '\t').Length);
        var indent = indents.DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
    }

    [GeneratedRegex(
        @"\G(?<=^[ \t>]{0,200}(([-*+:]|[0-9]{1,9}[.)])[ \t]{1,4}){0,3})"
            + @"((?<marks>(?>`{3,}))(?<info>[^`\n]*)|(?<marks>~{3,})(?<info>.*))$",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Opening { get; }

    [GeneratedRegex(
        @"\G(?<marks>(?>`+))(([^\n]|\n(?![ \t>]*(\n|```|~~~|[-*+#|] ))){1,2000}?(?<!`)\k<marks>(?!`))?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Span { get; }

    [GeneratedRegex(@"\G[ >]{0,20}?( {4}|\t)")]
    private static partial Regex DeepIndent { get; }

    [GeneratedRegex(@"\G([ \t>]|([-*+:]|[0-9]{1,9}[.)])(?=[ \t]))*", RegexOptions.ExplicitCapture)]
    private static partial Regex Markers { get; }

    [GeneratedRegex("`+")]
    private static partial Regex Backticks { get; }
}
