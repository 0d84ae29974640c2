using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Waymark.Content.Highlighting;

/// <summary>Code without the marks that its author wrote in it, which are now among its options.</summary>
internal readonly record struct MarkedCode(string Code, FenceOptions Options);

/// <summary>
/// Reads Shiki's <c>// [!code ++]</c>, Docusaurus's <c>// highlight-next-line</c>, the <c>+++added+++</c> of Svelte's
/// docs and Expressive Code's <c>diff lang="js"</c>.
/// </summary>
internal sealed partial class CodeMarks
{
    private const string CommentOpen = @"(//|\#|--|;+|%|'|<!--|\{?/\*)";
    private const string CommentClose = @"(-->|\*/\}?)?";

    private static readonly SearchValues<string> Signs = SearchValues.Create(
        ["[!code ", "[!!code ", "highlight-", "+++", "---"],
        StringComparison.Ordinal
    );

    private readonly List<string> _lines = [];
    private readonly List<LineMark> _lineMarks = [];
    private readonly List<WordMark> _wordMarks = [];
    private readonly List<string> _words = [];
    private int? _rangeStart;

    public static string Without(string code, string? language) =>
        code.AsSpan().ContainsAny(Signs) ? Take(code, FenceOptions.Parse(language ?? "")).Code : code;

    public static MarkedCode Take(string code, FenceOptions options)
    {
        var language = options.Language?.ToLowerInvariant();
        var isDiff = language == "diff" && options.InnerLanguage is not null;
        if (!isDiff && !code.AsSpan().ContainsAny(Signs))
        {
            return new(code, options);
        }

        // In these, marks are examples of marks.
        var marks = new CodeMarks();
        var isQuoted = language is null or "md" or "markdown" or "mdx" or "text" or "txt";
        if (!isQuoted && code.Length <= HighlightLimits.MarkedLength)
        {
            code = isDiff ? marks.TakeDiffSigns(code) : marks.TakeComments(code);
            var mayMarkChanges =
                language
                is "js"
                    or "ts"
                    or "svelte"
                    or "json"
                    or "jsonc"
                    or "html"
                    or "css"
                    or "sh"
                    or "bash"
                    or "tree";
            code = mayMarkChanges ? marks.TakeChanges(code) : code;
        }

        return new(
            code.Replace("[!!code ", "[!code ", StringComparison.Ordinal),
            options with
            {
                Language = isDiff ? options.InnerLanguage : options.Language,
                LineMarks = [.. options.LineMarks, .. marks._lineMarks],
                WordMarks = marks._wordMarks,
            }
        );
    }

    [GeneratedRegex(
        @"[ \t]?\[!code (word:(?<word>[^\]:]+)|(?<kind>\+\+|--|focus|highlight|hl|error|warning|info))"
            + @"(:(?<count>[0-9]{1,4}))?\]",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex ShikiMark { get; }

    [GeneratedRegex(
        $@"(^|[ \t])[ \t]*{CommentOpen}[ \t]*{CommentClose}[ \t]*\z|//[ \t]*\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex EmptyComment { get; }

    [GeneratedRegex(
        $@"\A[ \t]*{CommentOpen}[ \t]*highlight-(?<what>next-line|start|end)[ \t]*{CommentClose}[ \t]*\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex MagicComment { get; }

    // Not a rule of dashes, a title between two of them, or a comment's own dashes.
    [GeneratedRegex(
        """
            (?<![+'"`])\+\+\+(?![+\ ]|['"`]\+)(?<text>[^+]{1,2000}?(\+{1,2}[^+]{1,2000}?)*?)\+\+\+(?!\+)
            | (?<![-!'"`]|(//|\*|\#)\ ?)---(?![-\ \n>])(?<text>(?s:.){1,2000}?)(?<![-\ ])---(?![->])
            """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Change { get; }

    private string TakeDiffSigns(string code)
    {
        var lines = code.Split('\n');
        var allLeaveRoom = lines.All(line => line is [] or ['+' or '-' or ' ', ..]);
        foreach (var line in lines)
        {
            var hasSign = line is ['+' or '-', ..];
            if (hasSign)
            {
                _lineMarks.Add(new(_lines.Count + 1, _lines.Count + 1, LineMark.KindOf(line[..1])));
            }

            _lines.Add(hasSign || (allLeaveRoom && line.Length > 0) ? line[1..] : line);
        }

        return string.Join('\n', _lines);
    }

    private string TakeComments(string code)
    {
        foreach (var line in code.Split('\n'))
        {
            if (MagicComment.Match(line) is { Success: true } magic)
            {
                TakeMagicComment(magic.Groups["what"].Value);
            }
            else if (TakeShikiMarks(line) is { } kept)
            {
                _lines.Add(kept);
                _words.ForEach(word => MarkWord(kept, word));
            }
        }

        return string.Join('\n', _lines);
    }

    private void TakeMagicComment(string what)
    {
        var next = _lines.Count + 1;
        if (what == "next-line" || (what == "end" && _rangeStart is not null))
        {
            _lineMarks.Add(
                what == "end" ? new(_rangeStart!.Value, next - 1, LineMark.Plain) : new(next, next, LineMark.Plain)
            );
        }

        _rangeStart = what == "start" ? next : _rangeStart;
    }

    /// <summary>Null for a line that holds nothing else, whose marks go to the next.</summary>
    private string? TakeShikiMarks(string line)
    {
        var marks = ShikiMark.Matches(line);
        if (marks.Count == 0)
        {
            return line;
        }

        foreach (Match mark in marks)
        {
            if (mark.Groups["word"] is { Success: true } word)
            {
                _words.Add(word.Value);
                continue;
            }

            var count = mark.Groups["count"] is { Success: true } digits
                ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture)
                : 1;
            _lineMarks.Add(new(_lines.Count + 1, _lines.Count + count, LineMark.KindOf(mark.Groups["kind"].Value)));
        }

        var rest = EmptyComment.Replace(ShikiMark.Replace(line, ""), "").TrimEnd();
        return rest.Length == 0 ? null : rest;
    }

    private void MarkWord(string line, string word)
    {
        for (var at = 0; (at = line.IndexOf(word, at, StringComparison.Ordinal)) >= 0; at += word.Length)
        {
            _wordMarks.Add(new(_lines.Count, at, at + word.Length, "mark"));
        }
    }

    private string TakeChanges(string code)
    {
        var kept = new StringBuilder();
        var (written, line, column) = (0, 1, 0);
        void Keep(ReadOnlySpan<char> text, string? element)
        {
            foreach (var part in text.Split('\n'))
            {
                (line, column) = part.Start.Value > 0 ? (line + 1, 0) : (line, column);
                if (element is not null)
                {
                    _wordMarks.Add(new(line, column, column + text[part].Length, element));
                }

                column += text[part].Length;
            }

            kept.Append(text);
        }

        foreach (Match change in Change.Matches(code))
        {
            Keep(code.AsSpan(written..change.Index), null);
            Keep(change.Groups["text"].ValueSpan, code[change.Index] == '+' ? "ins" : "del");
            written = change.Index + change.Length;
        }

        return kept.Append(code.AsSpan(written)).ToString();
    }
}
